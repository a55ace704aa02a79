# Generated from the records in crds/src. After changing them, run: mvn -pl crds test -Dcrds.write
apiVersion: apiextensions.k8s.io/v1
kind: CustomResourceDefinition
metadata:
  name: triggers.events.openfunction.io
spec:
  group: events.openfunction.io
  names:
    kind: Trigger
    plural: triggers
    singular: trigger
  scope: Namespaced
  versions:
  - additionalPrinterColumns:
    - jsonPath: .spec.eventBus
      name: EventBus
      priority: 0
      type: string
    - jsonPath: ".status.conditions[?(@.type==\"Ready\")].reason"
      name: Status
      priority: 0
      type: string
    - jsonPath: .metadata.creationTimestamp
      name: Age
      priority: 0
      type: date
    name: v1alpha1
    schema:
      openAPIV3Schema:
        description: Delivers the events of a bus to subscribers.
        properties:
          spec:
            properties:
              eventBus:
                description: "The EventBus of this namespace, or else the ClusterEventBus, of this name."
                type: string
              inputs:
                additionalProperties:
                  properties:
                    event:
                      description: The name of one of its events.
                      type: string
                    eventSource:
                      description: The name of an EventSource.
                      type: string
                    namespace:
                      description: The EventSource's namespace. Another than this one needs a shared ClusterEventBus.
                      type: string
                  required:
                  - event
                  - eventSource
                  type: object
                description: "The events of sources that count, each under the name that conditions use. Without inputs, every event of the bus counts."
                type: object
              logLevel:
                description: "Accepted for compatibility. Failures are always logged, and payloads never."
                type: string
              subscribers:
                description: Who gets which events.
                items:
                  properties:
                    condition:
                      description: "A CEL expression over the inputs, the attributes as event, and the payload as data. Default: true."
                      type: string
                    deadLetterSink:
                      description: "Where events go that could not be delivered. Default: the bus keeps them."
                      properties:
                        ref:
                          description: The object that takes the events. It is followed when its address changes.
                          properties:
                            apiVersion:
                              description: Such as core.openfunction.io/v1beta2.
                              type: string
                            kind:
                              description: "Function, Service, EventBus, or any kind that has status.address.url."
                              type: string
                            name:
                              description: The name of the object.
                              type: string
                            namespace:
                              description: "Its namespace. Default: this one."
                              type: string
                            tag:
                              description: "For a Function: a tag of its traffic."
                              type: string
                            version:
                              anyOf:
                              - type: integer
                              - type: string
                              description: "For a Function: a version's number or spec.version label. Default: the Function's split."
                              x-kubernetes-int-or-string: true
                          required:
                          - apiVersion
                          - kind
                          - name
                          type: object
                          x-kubernetes-validations:
                          - message: keep only one of version and tag
                            rule: '!has(self.version) || !has(self.tag)'
                        uri:
                          description: "An http or https URL. Beside ref it may be relative, such as /orders."
                          maxLength: 2048
                          type: string
                      type: object
                      x-kubernetes-validations:
                      - message: "write uri, ref or both"
                        rule: has(self.uri) || has(self.ref)
                    deadLetterTopic:
                      description: The topic to which those are published.
                      maxLength: 200
                      pattern: "^[A-Za-z0-9][-_A-Za-z0-9]*(\\.[-_A-Za-z0-9]+)*$"
                      type: string
                    delivery:
                      description: "Retries, pace and order."
                      properties:
                        backoffDelay:
                          description: "The first wait. Default: 200ms."
                          maxLength: 64
                          type: string
                          x-kubernetes-validations:
                          - message: "write a duration with a unit, such as 200ms or PT0.2S"
                            rule: "self.matches('^(0|([0-9]*[.]?[0-9]+(ns|us|µs|ms|s|m|h))+)$') || (self.matches('^P([0-9]{1,4}D)?(T([0-9]{1,6}H)?([0-9]{1,6}M)?([0-9]{1,6}([.][0-9]{1,9})?S)?)?$') && self.matches('[DHMS]$'))"
                        backoffPolicy:
                          description: "linear waits backoffDelay each time; exponential, the default, doubles the wait."
                          maxLength: 64
                          type: string
                          x-kubernetes-validations:
                          - message: write linear or exponential
                            rule: "self in ['linear', 'exponential']"
                        format:
                          description: "How events are posted: binary, the default, or json for the structured mode of CloudEvents. Async calls ignore it."
                          maxLength: 64
                          type: string
                          x-kubernetes-validations:
                          - message: write binary or json
                            rule: "self in ['binary', 'json']"
                        maxInFlight:
                          description: "The most deliveries at once, from each broker pod. Default: 100."
                          maximum: 1000.0
                          minimum: 1.0
                          type: integer
                        ordered:
                          description: "Whether events with the same partitionkey are delivered one at a time, in the order in which they were stored."
                          type: boolean
                        retry:
                          description: "Attempts after the first. Default: 10."
                          type: integer
                          x-kubernetes-validations:
                          - message: write 0 or more
                            rule: self >= 0
                        retryAfterMax:
                          description: "The longest Retry-After that is honoured; 0 ignores the header. Default: 10m."
                          maxLength: 64
                          type: string
                          x-kubernetes-validations:
                          - message: "write a duration with a unit, such as 200ms or PT0.2S"
                            rule: "self.matches('^(0|([0-9]*[.]?[0-9]+(ns|us|µs|ms|s|m|h))+)$') || (self.matches('^P([0-9]{1,4}D)?(T([0-9]{1,6}H)?([0-9]{1,6}M)?([0-9]{1,6}([.][0-9]{1,9})?S)?)?$') && self.matches('[DHMS]$'))"
                        timeout:
                          description: "How long one attempt may take. Default: 5m."
                          maxLength: 64
                          type: string
                          x-kubernetes-validations:
                          - message: "write a duration with a unit, such as 200ms or PT0.2S"
                            rule: "self.matches('^(0|([0-9]*[.]?[0-9]+(ns|us|µs|ms|s|m|h))+)$') || (self.matches('^P([0-9]{1,4}D)?(T([0-9]{1,6}H)?([0-9]{1,6}M)?([0-9]{1,6}([.][0-9]{1,9})?S)?)?$') && self.matches('[DHMS]$'))"
                      type: object
                    filter:
                      description: Attributes that the event must have. It is ignored beside filters.
                      properties:
                        attributes:
                          additionalProperties:
                            type: string
                          description: Attributes and their values. An empty value stands for any.
                          type: object
                      type: object
                    filters:
                      description: Filters that must all pass.
                      items:
                        properties:
                          all:
                            description: A list of filters that must all pass.
                            x-kubernetes-preserve-unknown-fields: true
                          any:
                            description: A list of filters of which one must pass.
                            x-kubernetes-preserve-unknown-fields: true
                          cesql:
                            description: An expression in CloudEvents SQL.
                            type: string
                          exact:
                            additionalProperties:
                              type: string
                            description: Attributes and their values.
                            type: object
                          not:
                            description: A filter that must fail.
                            x-kubernetes-preserve-unknown-fields: true
                          prefix:
                            additionalProperties:
                              type: string
                            description: Attributes and how their values begin.
                            type: object
                          suffix:
                            additionalProperties:
                              type: string
                            description: Attributes and how their values end.
                            type: object
                        type: object
                      maxItems: 64
                      type: array
                    name:
                      description: "Its name in metrics and dead letters. Default: one that the operator gives."
                      maxLength: 63
                      pattern: "^[a-z0-9]([-a-z0-9]*[a-z0-9])?$"
                      type: string
                    reply:
                      description: "Where the sink's replies go. Default: back to the bus."
                      properties:
                        ref:
                          description: The object that takes the events. It is followed when its address changes.
                          properties:
                            apiVersion:
                              description: Such as core.openfunction.io/v1beta2.
                              type: string
                            kind:
                              description: "Function, Service, EventBus, or any kind that has status.address.url."
                              type: string
                            name:
                              description: The name of the object.
                              type: string
                            namespace:
                              description: "Its namespace. Default: this one."
                              type: string
                            tag:
                              description: "For a Function: a tag of its traffic."
                              type: string
                            version:
                              anyOf:
                              - type: integer
                              - type: string
                              description: "For a Function: a version's number or spec.version label. Default: the Function's split."
                              x-kubernetes-int-or-string: true
                          required:
                          - apiVersion
                          - kind
                          - name
                          type: object
                          x-kubernetes-validations:
                          - message: keep only one of version and tag
                            rule: '!has(self.version) || !has(self.tag)'
                        uri:
                          description: "An http or https URL. Beside ref it may be relative, such as /orders."
                          maxLength: 2048
                          type: string
                      type: object
                      x-kubernetes-validations:
                      - message: "write uri, ref or both"
                        rule: has(self.uri) || has(self.ref)
                    sink:
                      description: Where the events are posted.
                      properties:
                        ref:
                          description: The object that takes the events. It is followed when its address changes.
                          properties:
                            apiVersion:
                              description: Such as core.openfunction.io/v1beta2.
                              type: string
                            kind:
                              description: "Function, Service, EventBus, or any kind that has status.address.url."
                              type: string
                            name:
                              description: The name of the object.
                              type: string
                            namespace:
                              description: "Its namespace. Default: this one."
                              type: string
                            tag:
                              description: "For a Function: a tag of its traffic."
                              type: string
                            version:
                              anyOf:
                              - type: integer
                              - type: string
                              description: "For a Function: a version's number or spec.version label. Default: the Function's split."
                              x-kubernetes-int-or-string: true
                          required:
                          - apiVersion
                          - kind
                          - name
                          type: object
                          x-kubernetes-validations:
                          - message: keep only one of version and tag
                            rule: '!has(self.version) || !has(self.tag)'
                        uri:
                          description: "An http or https URL. Beside ref it may be relative, such as /orders."
                          maxLength: 2048
                          type: string
                      type: object
                      x-kubernetes-validations:
                      - message: "write uri, ref or both"
                        rule: has(self.uri) || has(self.ref)
                    topic:
                      description: "The topic of the bus to which they are published, for Dapr-triggered functions."
                      maxLength: 200
                      pattern: "^[A-Za-z0-9][-_A-Za-z0-9]*(\\.[-_A-Za-z0-9]+)*$"
                      type: string
                  type: object
                  x-kubernetes-validations:
                  - message: "write sink, topic or both"
                    rule: has(self.sink) || has(self.topic)
                maxItems: 256
                type: array
              window:
                description: "How long an input stays true after its event. Default: 60s."
                maxLength: 64
                type: string
                x-kubernetes-validations:
                - message: "write a duration with a unit, such as 200ms or PT0.2S"
                  rule: "self.matches('^(0|([0-9]*[.]?[0-9]+(ns|us|µs|ms|s|m|h))+)$') || (self.matches('^P([0-9]{1,4}D)?(T([0-9]{1,6}H)?([0-9]{1,6}M)?([0-9]{1,6}([.][0-9]{1,9})?S)?)?$') && self.matches('[DHMS]$'))"
            required:
            - eventBus
            - subscribers
            type: object
            description: What is wanted.
          status:
            properties:
              conditions:
                description: "Ready, Reconciling (still trying) and Stalled (cannot go on until something is changed)."
                items:
                  properties:
                    lastTransitionTime:
                      description: "When the status last changed, in RFC 3339 form."
                      type: string
                    message:
                      description: "The cause, and what to do about it."
                      type: string
                    observedGeneration:
                      description: The generation of the spec that was judged.
                      type: integer
                    reason:
                      description: "The cause, as one stable word."
                      type: string
                    status:
                      description: "True, False or Unknown."
                      type: string
                    type:
                      description: What the condition is about.
                      type: string
                  required:
                  - message
                  - reason
                  - status
                  - type
                  type: object
                type: array
                x-kubernetes-list-type: map
                x-kubernetes-list-map-keys:
                - type
              eventBus:
                description: The bus that serves.
                properties:
                  kind:
                    description: EventBus or ClusterEventBus.
                    type: string
                  url:
                    description: Where it takes this namespace's events.
                    type: string
                required:
                - kind
                - url
                type: object
              observedGeneration:
                description: The generation of the spec that this status describes; -1 until the operator has seen it.
                type: integer
              subscribers:
                description: "The subscribers, in the order of the spec."
                items:
                  properties:
                    deadLetterSinkUri:
                      description: Where its dead letters are posted.
                      type: string
                    destinationHash:
                      description: "A hash of its sink and topic, by which it is recognised after an edit."
                      type: string
                    name:
                      description: Its name in metrics and dead letters. Its backlog belongs to this name.
                      type: string
                    replyUri:
                      description: Where its replies are posted.
                      type: string
                    selectionHash:
                      description: "A hash of its condition and filters, by which it is recognised after an edit."
                      type: string
                    sinkUri:
                      description: Where its events are posted.
                      type: string
                  required:
                  - name
                  type: object
                type: array
            type: object
            description: What the operator found.
            default:
              observedGeneration: -1
        type: object
        required:
        - spec
    served: true
    storage: true
    subresources:
      status: {}
