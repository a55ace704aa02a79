# Generated from the records in crds/src. After changing them, run: mvn -pl crds test -Dcrds.write
apiVersion: apiextensions.k8s.io/v1
kind: CustomResourceDefinition
metadata:
  name: triggers.eventing.knative.dev
spec:
  group: eventing.knative.dev
  names:
    kind: Trigger
    plural: triggers
    singular: trigger
    categories:
    - all
    - knative
    - eventing
  scope: Namespaced
  versions:
  - additionalPrinterColumns:
    - jsonPath: .spec.broker
      name: Broker
      priority: 0
      type: string
    - jsonPath: .status.subscriberUri
      name: Subscriber_URI
      priority: 0
      type: string
    - jsonPath: .metadata.creationTimestamp
      name: Age
      priority: 0
      type: date
    - jsonPath: ".status.conditions[?(@.type==\"Ready\")].status"
      name: Ready
      priority: 0
      type: string
    - jsonPath: ".status.conditions[?(@.type==\"Ready\")].reason"
      name: Reason
      priority: 0
      type: string
    name: v1
    schema:
      openAPIV3Schema:
        description: Delivers a Broker's events that pass a filter. It becomes one of Pinion's Triggers.
        properties:
          spec:
            properties:
              broker:
                description: "The Broker, in this namespace. Default: default."
                maxLength: 253
                type: string
                x-kubernetes-validations:
                - message: broker cannot be changed
                  rule: self == oldSelf
              delivery:
                description: "Replaces the Broker's, whole."
                properties:
                  backoffDelay:
                    description: "The first wait. Default: PT0.2S."
                    maxLength: 64
                    type: string
                    x-kubernetes-validations:
                    - message: "write a duration with a unit, such as 200ms or PT0.2S"
                      rule: "self.matches('^(0|([0-9]*[.]?[0-9]+(ns|us|µs|ms|s|m|h))+)$') || (self.matches('^P([0-9]{1,4}D)?(T([0-9]{1,6}H)?([0-9]{1,6}M)?([0-9]{1,6}([.][0-9]{1,9})?S)?)?$') && self.matches('[DHMS]$'))"
                  backoffPolicy:
                    description: "linear or exponential, the default."
                    maxLength: 64
                    type: string
                    x-kubernetes-validations:
                    - message: write linear or exponential
                      rule: "self in ['linear', 'exponential']"
                  deadLetterSink:
                    description: Gets the events that could not be delivered. Without it the bus keeps them.
                    properties:
                      CACerts:
                        description: Not supported.
                        maxLength: 65536
                        type: string
                      audience:
                        description: Not supported.
                        maxLength: 2048
                        type: string
                      ref:
                        description: "An object with status.address.url, or a Service."
                        properties:
                          apiVersion:
                            description: Its group and version.
                            maxLength: 320
                            type: string
                          kind:
                            description: Its kind.
                            maxLength: 63
                            type: string
                          name:
                            description: Its name.
                            maxLength: 253
                            type: string
                          namespace:
                            description: "Default: that of the object that names it."
                            maxLength: 63
                            type: string
                        required:
                        - apiVersion
                        - kind
                        - name
                        type: object
                      uri:
                        description: "A URL; beside ref, one that is relative to its address."
                        maxLength: 2048
                        type: string
                    type: object
                    x-kubernetes-validations:
                    - message: "write uri, ref or both"
                      rule: has(self.uri) || has(self.ref)
                    - message: "write a whole URL in uri alone, and a relative one beside ref"
                      rule: "!has(self.uri) || has(self.ref) != self.uri.matches('^[a-zA-Z]+://')"
                    - message: Pinion supports neither CACerts nor audience
                      rule: '!has(self.CACerts) && !has(self.audience)'
                  format:
                    description: "binary, the default, or json for structured mode."
                    maxLength: 64
                    type: string
                    x-kubernetes-validations:
                    - message: write binary or json
                      rule: "self in ['binary', 'json']"
                  retry:
                    description: "Attempts after the first. Default: 0, and 10 where there is no delivery at all."
                    minimum: 0.0
                    type: integer
                  retryAfterMax:
                    description: "The longest Retry-After that is honoured. Default: none is."
                    maxLength: 64
                    type: string
                    x-kubernetes-validations:
                    - message: "write a duration with a unit, such as 200ms or PT0.2S"
                      rule: "self.matches('^(0|([0-9]*[.]?[0-9]+(ns|us|µs|ms|s|m|h))+)$') || (self.matches('^P([0-9]{1,4}D)?(T([0-9]{1,6}H)?([0-9]{1,6}M)?([0-9]{1,6}([.][0-9]{1,9})?S)?)?$') && self.matches('[DHMS]$'))"
                  timeout:
                    description: "For one attempt. Default: PT5M."
                    maxLength: 64
                    type: string
                    x-kubernetes-validations:
                    - message: "write a duration with a unit, such as 200ms or PT0.2S"
                      rule: "self.matches('^(0|([0-9]*[.]?[0-9]+(ns|us|µs|ms|s|m|h))+)$') || (self.matches('^P([0-9]{1,4}D)?(T([0-9]{1,6}H)?([0-9]{1,6}M)?([0-9]{1,6}([.][0-9]{1,9})?S)?)?$') && self.matches('[DHMS]$'))"
                type: object
              filter:
                description: Ignored beside filters.
                properties:
                  attributes:
                    additionalProperties:
                      type: string
                    description: Values that attributes must have. An empty one stands for any.
                    maxProperties: 32
                    type: object
                    x-kubernetes-validations:
                    - message: write attribute names in lower-case letters and digits
                      rule: "self.all(name, name.matches('^[a-z][a-z0-9]*$'))"
                type: object
              filters:
                description: All must pass.
                items:
                  properties:
                    all:
                      description: Filters that must all pass.
                      x-kubernetes-preserve-unknown-fields: true
                    any:
                      description: Filters of which one must pass.
                      x-kubernetes-preserve-unknown-fields: true
                    cesql:
                      description: A CloudEvents SQL expression.
                      type: string
                    exact:
                      additionalProperties:
                        type: string
                      description: Attributes that must have these values.
                      maxProperties: 32
                      type: object
                      x-kubernetes-validations:
                      - message: write attribute names in lower-case letters and digits
                        rule: "self.all(name, name.matches('^[a-z][a-z0-9]*$'))"
                    not:
                      description: A filter that must fail.
                      x-kubernetes-preserve-unknown-fields: true
                    prefix:
                      additionalProperties:
                        type: string
                      description: Attributes that must begin with these values.
                      maxProperties: 32
                      type: object
                      x-kubernetes-validations:
                      - message: write attribute names in lower-case letters and digits
                        rule: "self.all(name, name.matches('^[a-z][a-z0-9]*$'))"
                    suffix:
                      additionalProperties:
                        type: string
                      description: Attributes that must end with these values.
                      maxProperties: 32
                      type: object
                      x-kubernetes-validations:
                      - message: write attribute names in lower-case letters and digits
                        rule: "self.all(name, name.matches('^[a-z][a-z0-9]*$'))"
                  type: object
                  x-kubernetes-validations:
                  - message: write one dialect in each element
                    rule: "[has(self.exact), has(self.prefix), has(self.suffix), has(self.cesql)].filter(given, given).size() <= 1"
                maxItems: 16
                type: array
              subscriber:
                description: Where the events go. Its replies go back to the Broker.
                properties:
                  CACerts:
                    description: Not supported.
                    maxLength: 65536
                    type: string
                  audience:
                    description: Not supported.
                    maxLength: 2048
                    type: string
                  ref:
                    description: "An object with status.address.url, or a Service."
                    properties:
                      apiVersion:
                        description: Its group and version.
                        maxLength: 320
                        type: string
                      kind:
                        description: Its kind.
                        maxLength: 63
                        type: string
                      name:
                        description: Its name.
                        maxLength: 253
                        type: string
                      namespace:
                        description: "Default: that of the object that names it."
                        maxLength: 63
                        type: string
                    required:
                    - apiVersion
                    - kind
                    - name
                    type: object
                  uri:
                    description: "A URL; beside ref, one that is relative to its address."
                    maxLength: 2048
                    type: string
                type: object
                x-kubernetes-validations:
                - message: "write uri, ref or both"
                  rule: has(self.uri) || has(self.ref)
                - message: "write a whole URL in uri alone, and a relative one beside ref"
                  rule: "!has(self.uri) || has(self.ref) != self.uri.matches('^[a-zA-Z]+://')"
                - message: Pinion supports neither CACerts nor audience
                  rule: '!has(self.CACerts) && !has(self.audience)'
            required:
            - subscriber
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
              deadLetterSinkUri:
                description: Where dead letters go.
                type: string
              observedGeneration:
                description: The generation of the spec that this status describes; -1 until the operator has seen it.
                type: integer
              subscriberUri:
                description: Where the events go.
                type: string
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
