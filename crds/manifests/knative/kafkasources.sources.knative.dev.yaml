# Generated from the records in crds/src. After changing them, run: mvn -pl crds test -Dcrds.write
apiVersion: apiextensions.k8s.io/v1
kind: CustomResourceDefinition
metadata:
  name: kafkasources.sources.knative.dev
spec:
  group: sources.knative.dev
  names:
    kind: KafkaSource
    plural: kafkasources
    singular: kafkasource
    categories:
    - all
    - knative
    - sources
  scope: Namespaced
  versions:
  - additionalPrinterColumns:
    - jsonPath: .spec.topics
      name: Topics
      priority: 0
      type: string
    - jsonPath: .spec.bootstrapServers
      name: BootstrapServers
      priority: 0
      type: string
    - jsonPath: ".status.conditions[?(@.type==\"Ready\")].status"
      name: Ready
      priority: 0
      type: string
    - jsonPath: ".status.conditions[?(@.type==\"Ready\")].reason"
      name: Reason
      priority: 0
      type: string
    - jsonPath: .metadata.creationTimestamp
      name: Age
      priority: 0
      type: date
    name: v1
    schema:
      openAPIV3Schema:
        description: Sends the records of Kafka topics as events. It becomes an EventSource.
        properties:
          spec:
            properties:
              bootstrapServers:
                description: Each as HOST:PORT.
                items:
                  type: string
                minItems: 1
                type: array
              ceOverrides:
                description: Changes to every event.
                properties:
                  extensions:
                    additionalProperties:
                      type: string
                    description: Attributes that are set on every event.
                    maxProperties: 30
                    type: object
                    x-kubernetes-validations:
                    - message: write names of at most 20 lower-case letters and digits
                      rule: "self.all(name, name.matches('^[a-z0-9]{1,20}$'))"
                type: object
              consumerGroup:
                description: "Default: knative-kafka-source-NAMESPACE.NAME."
                maxLength: 255
                type: string
                x-kubernetes-validations:
                - message: consumerGroup cannot be changed
                  rule: self == oldSelf
              consumers:
                description: Accepted. Each pod of the namespace's broker is one.
                type: integer
              delivery:
                description: "With no deadLetterSink, a record is tried until the sink takes it."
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
              initialOffset:
                description: "Where a new group begins: latest, the default, or earliest."
                maxLength: 64
                type: string
                x-kubernetes-validations:
                - message: write latest or earliest
                  rule: "self in ['latest', 'earliest']"
              net:
                description: How to connect.
                properties:
                  sasl:
                    description: Logging in.
                    properties:
                      enable:
                        description: Whether to log in.
                        type: boolean
                      password:
                        description: The password.
                        properties:
                          secretKeyRef:
                            description: A key of a Secret in this namespace.
                            properties:
                              key:
                                description: The key in the Secret.
                                type: string
                              name:
                                description: The name of the Secret.
                                type: string
                            required:
                            - key
                            - name
                            type: object
                        type: object
                      type:
                        description: "PLAIN, the default, SCRAM-SHA-256 or SCRAM-SHA-512."
                        properties:
                          secretKeyRef:
                            description: A key of a Secret in this namespace.
                            properties:
                              key:
                                description: The key in the Secret.
                                type: string
                              name:
                                description: The name of the Secret.
                                type: string
                            required:
                            - key
                            - name
                            type: object
                        type: object
                      user:
                        description: The user.
                        properties:
                          secretKeyRef:
                            description: A key of a Secret in this namespace.
                            properties:
                              key:
                                description: The key in the Secret.
                                type: string
                              name:
                                description: The name of the Secret.
                                type: string
                            required:
                            - key
                            - name
                            type: object
                        type: object
                    type: object
                  tls:
                    description: Encryption.
                    properties:
                      caCert:
                        description: The authorities to trust.
                        properties:
                          secretKeyRef:
                            description: A key of a Secret in this namespace.
                            properties:
                              key:
                                description: The key in the Secret.
                                type: string
                              name:
                                description: The name of the Secret.
                                type: string
                            required:
                            - key
                            - name
                            type: object
                        type: object
                      cert:
                        description: The client's certificate.
                        properties:
                          secretKeyRef:
                            description: A key of a Secret in this namespace.
                            properties:
                              key:
                                description: The key in the Secret.
                                type: string
                              name:
                                description: The name of the Secret.
                                type: string
                            required:
                            - key
                            - name
                            type: object
                        type: object
                      enable:
                        description: Whether to use TLS.
                        type: boolean
                      key:
                        description: "The client's key, in PKCS #8 form."
                        properties:
                          secretKeyRef:
                            description: A key of a Secret in this namespace.
                            properties:
                              key:
                                description: The key in the Secret.
                                type: string
                              name:
                                description: The name of the Secret.
                                type: string
                            required:
                            - key
                            - name
                            type: object
                        type: object
                    type: object
                type: object
              ordering:
                description: Accepted. Records with one key always keep their order.
                maxLength: 64
                type: string
                x-kubernetes-validations:
                - message: write ordered or unordered
                  rule: "self in ['ordered', 'unordered']"
              sink:
                description: Where the events go.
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
              topics:
                description: The topics to read.
                items:
                  type: string
                minItems: 1
                type: array
            required:
            - bootstrapServers
            - sink
            - topics
            type: object
            description: What is wanted.
          status:
            properties:
              ceAttributes:
                description: The events that it sends.
                items:
                  properties:
                    source:
                      description: Their source.
                      type: string
                    type:
                      description: Their type.
                      type: string
                  required:
                  - source
                  - type
                  type: object
                type: array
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
              observedGeneration:
                description: The generation of the spec that this status describes; -1 until the operator has seen it.
                type: integer
              sinkUri:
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
  - additionalPrinterColumns:
    - jsonPath: .spec.topics
      name: Topics
      priority: 0
      type: string
    - jsonPath: .spec.bootstrapServers
      name: BootstrapServers
      priority: 0
      type: string
    - jsonPath: ".status.conditions[?(@.type==\"Ready\")].status"
      name: Ready
      priority: 0
      type: string
    - jsonPath: ".status.conditions[?(@.type==\"Ready\")].reason"
      name: Reason
      priority: 0
      type: string
    - jsonPath: .metadata.creationTimestamp
      name: Age
      priority: 0
      type: date
    name: v1beta1
    schema:
      openAPIV3Schema:
        description: Sends the records of Kafka topics as events. It becomes an EventSource.
        properties:
          spec:
            properties:
              bootstrapServers:
                description: Each as HOST:PORT.
                items:
                  type: string
                minItems: 1
                type: array
              ceOverrides:
                description: Changes to every event.
                properties:
                  extensions:
                    additionalProperties:
                      type: string
                    description: Attributes that are set on every event.
                    maxProperties: 30
                    type: object
                    x-kubernetes-validations:
                    - message: write names of at most 20 lower-case letters and digits
                      rule: "self.all(name, name.matches('^[a-z0-9]{1,20}$'))"
                type: object
              consumerGroup:
                description: "Default: knative-kafka-source-NAMESPACE.NAME."
                maxLength: 255
                type: string
                x-kubernetes-validations:
                - message: consumerGroup cannot be changed
                  rule: self == oldSelf
              consumers:
                description: Accepted. Each pod of the namespace's broker is one.
                type: integer
              delivery:
                description: "With no deadLetterSink, a record is tried until the sink takes it."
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
              initialOffset:
                description: "Where a new group begins: latest, the default, or earliest."
                maxLength: 64
                type: string
                x-kubernetes-validations:
                - message: write latest or earliest
                  rule: "self in ['latest', 'earliest']"
              net:
                description: How to connect.
                properties:
                  sasl:
                    description: Logging in.
                    properties:
                      enable:
                        description: Whether to log in.
                        type: boolean
                      password:
                        description: The password.
                        properties:
                          secretKeyRef:
                            description: A key of a Secret in this namespace.
                            properties:
                              key:
                                description: The key in the Secret.
                                type: string
                              name:
                                description: The name of the Secret.
                                type: string
                            required:
                            - key
                            - name
                            type: object
                        type: object
                      type:
                        description: "PLAIN, the default, SCRAM-SHA-256 or SCRAM-SHA-512."
                        properties:
                          secretKeyRef:
                            description: A key of a Secret in this namespace.
                            properties:
                              key:
                                description: The key in the Secret.
                                type: string
                              name:
                                description: The name of the Secret.
                                type: string
                            required:
                            - key
                            - name
                            type: object
                        type: object
                      user:
                        description: The user.
                        properties:
                          secretKeyRef:
                            description: A key of a Secret in this namespace.
                            properties:
                              key:
                                description: The key in the Secret.
                                type: string
                              name:
                                description: The name of the Secret.
                                type: string
                            required:
                            - key
                            - name
                            type: object
                        type: object
                    type: object
                  tls:
                    description: Encryption.
                    properties:
                      caCert:
                        description: The authorities to trust.
                        properties:
                          secretKeyRef:
                            description: A key of a Secret in this namespace.
                            properties:
                              key:
                                description: The key in the Secret.
                                type: string
                              name:
                                description: The name of the Secret.
                                type: string
                            required:
                            - key
                            - name
                            type: object
                        type: object
                      cert:
                        description: The client's certificate.
                        properties:
                          secretKeyRef:
                            description: A key of a Secret in this namespace.
                            properties:
                              key:
                                description: The key in the Secret.
                                type: string
                              name:
                                description: The name of the Secret.
                                type: string
                            required:
                            - key
                            - name
                            type: object
                        type: object
                      enable:
                        description: Whether to use TLS.
                        type: boolean
                      key:
                        description: "The client's key, in PKCS #8 form."
                        properties:
                          secretKeyRef:
                            description: A key of a Secret in this namespace.
                            properties:
                              key:
                                description: The key in the Secret.
                                type: string
                              name:
                                description: The name of the Secret.
                                type: string
                            required:
                            - key
                            - name
                            type: object
                        type: object
                    type: object
                type: object
              ordering:
                description: Accepted. Records with one key always keep their order.
                maxLength: 64
                type: string
                x-kubernetes-validations:
                - message: write ordered or unordered
                  rule: "self in ['ordered', 'unordered']"
              sink:
                description: Where the events go.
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
              topics:
                description: The topics to read.
                items:
                  type: string
                minItems: 1
                type: array
            required:
            - bootstrapServers
            - sink
            - topics
            type: object
            description: What is wanted.
          status:
            properties:
              ceAttributes:
                description: The events that it sends.
                items:
                  properties:
                    source:
                      description: Their source.
                      type: string
                    type:
                      description: Their type.
                      type: string
                  required:
                  - source
                  - type
                  type: object
                type: array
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
              observedGeneration:
                description: The generation of the spec that this status describes; -1 until the operator has seen it.
                type: integer
              sinkUri:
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
    storage: false
    subresources:
      status: {}
