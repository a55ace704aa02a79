# Generated from the records in crds/src. After changing them, run: mvn -pl crds test -Dcrds.write
apiVersion: apiextensions.k8s.io/v1
kind: CustomResourceDefinition
metadata:
  name: eventbuses.events.openfunction.io
spec:
  group: events.openfunction.io
  names:
    kind: EventBus
    plural: eventbuses
    shortNames:
    - eb
    singular: eventbus
  scope: Namespaced
  versions:
  - additionalPrinterColumns:
    - jsonPath: .status.address.url
      name: Address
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
        description: Stores the events of a namespace until every subscriber has them.
        properties:
          spec:
            properties:
              eventTypeLimit:
                description: "How many pairs of type and source status.eventTypes may list. Default: none are noted."
                maximum: 200.0
                minimum: 1.0
                type: integer
              jetStream:
                description: A NATS server of your own.
                properties:
                  ackWait:
                    description: "How long the store waits for a broker that has gone silent before it hands its events to another. Default: 30s."
                    maxLength: 64
                    type: string
                    x-kubernetes-validations:
                    - message: "write a duration that is not negative, with a unit, such as 90s or 1h30m"
                      rule: "self.matches('^(0|([0-9]*[.]?[0-9]+(ns|us|µs|ms|s|m|h))+)$')"
                  credentialsRef:
                    description: "A NATS credentials file, with a JWT and a seed."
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
                  passwordRef:
                    description: The user's password.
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
                  replicas:
                    description: "How many servers hold each event. Default: 1."
                    maximum: 5.0
                    minimum: 1.0
                    type: integer
                  tls:
                    description: Requires TLS.
                    properties:
                      caCertRef:
                        description: "The authorities to trust, in PEM form. Default: the public ones."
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
                      clientCertRef:
                        description: "The client's certificate, in PEM form."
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
                      clientKeyRef:
                        description: "The client's key, in PEM form."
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
                  tokenRef:
                    description: A token.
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
                  url:
                    description: Such as nats://nats.default:4222 or tls://nats.example.com; several are separated by commas.
                    type: string
                  usernameRef:
                    description: The user.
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
                required:
                - url
                type: object
              managed:
                description: The NATS servers that the operator runs. This is the default store.
                properties:
                  replicas:
                    description: "1 or 3. Default: 1."
                    type: integer
                    x-kubernetes-validations:
                    - message: write 1 or 3
                      rule: self == 1 || self == 3
                  storage:
                    description: "The size of each server's volume. Default: 5Gi, and 20Gi for a ClusterEventBus."
                    pattern: "^[+-]?([0-9]+(\\.[0-9]*)?|\\.[0-9]+)([KMGTPE]i|[numkMGTPE]|[eE][+-]?[0-9]{1,2})?$"
                    type: string
                  storageClassName:
                    description: "The class of the volumes. Default: the cluster's."
                    type: string
                type: object
              maxHops:
                description: "How often an event may be passed on, by replies or from bus to bus, before it becomes a dead letter. Default: 16."
                maximum: 255.0
                minimum: 1.0
                type: integer
              natsStreaming:
                description: OpenFunction's form of jetStream. The server must have JetStream.
                properties:
                  ackWaitTime:
                    description: As jetStream.ackWait.
                    maxLength: 64
                    type: string
                    x-kubernetes-validations:
                    - message: "write a duration that is not negative, with a unit, such as 90s or 1h30m"
                      rule: "self.matches('^(0|([0-9]*[.]?[0-9]+(ns|us|µs|ms|s|m|h))+)$')"
                  consumerID:
                    description: Accepted for compatibility.
                    type: string
                  deliverAll:
                    description: A new subscriber begins with the whole history.
                    type: boolean
                  deliverNew:
                    description: A new subscriber gets only later events. This is the default.
                    type: boolean
                  durableSubscriptionName:
                    description: Accepted for compatibility. Every subscriber is durable.
                    type: string
                  maxInFlight:
                    description: The default of a subscriber's delivery.maxInFlight.
                    type: integer
                  natsStreamingClusterID:
                    description: Accepted for compatibility.
                    type: string
                  natsURL:
                    description: "The server, such as nats://nats.default:4222."
                    type: string
                  scaleOption:
                    description: Has KEDA scale the broker by the backlog of the bus's subscribers.
                    properties:
                      advanced:
                        description: Settings of KEDA's HorizontalPodAutoscaler.
                        properties:
                          horizontalPodAutoscalerConfig:
                            description: The HorizontalPodAutoscaler.
                            properties:
                              behavior:
                                description: How fast it scales.
                                properties:
                                  scaleDown:
                                    description: Rules for removing pods.
                                    properties:
                                      policies:
                                        description: Limits on the change in one period.
                                        items:
                                          properties:
                                            periodSeconds:
                                              description: The length of the period.
                                              type: integer
                                              x-kubernetes-validations:
                                              - message: write 0 or more
                                                rule: self >= 0
                                            type:
                                              description: Pods or Percent.
                                              maxLength: 64
                                              type: string
                                              x-kubernetes-validations:
                                              - message: write Pods or Percent
                                                rule: "self in ['Pods', 'Percent']"
                                            value:
                                              description: The largest change.
                                              type: integer
                                          required:
                                          - periodSeconds
                                          - type
                                          - value
                                          type: object
                                        maxItems: 64
                                        type: array
                                      selectPolicy:
                                        description: "Which policy counts: Max, Min or Disabled."
                                        maxLength: 64
                                        type: string
                                        x-kubernetes-validations:
                                        - message: "write Max, Min or Disabled"
                                          rule: "self in ['Max', 'Min', 'Disabled']"
                                      stabilizationWindowSeconds:
                                        description: Seconds of past recommendations to consider.
                                        type: integer
                                        x-kubernetes-validations:
                                        - message: write 0 to 3600
                                          rule: self >= 0 && self <= 3600
                                    type: object
                                  scaleUp:
                                    description: Rules for adding pods.
                                    properties:
                                      policies:
                                        description: Limits on the change in one period.
                                        items:
                                          properties:
                                            periodSeconds:
                                              description: The length of the period.
                                              type: integer
                                              x-kubernetes-validations:
                                              - message: write 0 or more
                                                rule: self >= 0
                                            type:
                                              description: Pods or Percent.
                                              maxLength: 64
                                              type: string
                                              x-kubernetes-validations:
                                              - message: write Pods or Percent
                                                rule: "self in ['Pods', 'Percent']"
                                            value:
                                              description: The largest change.
                                              type: integer
                                          required:
                                          - periodSeconds
                                          - type
                                          - value
                                          type: object
                                        maxItems: 64
                                        type: array
                                      selectPolicy:
                                        description: "Which policy counts: Max, Min or Disabled."
                                        maxLength: 64
                                        type: string
                                        x-kubernetes-validations:
                                        - message: "write Max, Min or Disabled"
                                          rule: "self in ['Max', 'Min', 'Disabled']"
                                      stabilizationWindowSeconds:
                                        description: Seconds of past recommendations to consider.
                                        type: integer
                                        x-kubernetes-validations:
                                        - message: write 0 to 3600
                                          rule: self >= 0 && self <= 3600
                                    type: object
                                type: object
                              name:
                                description: Its name.
                                type: string
                            type: object
                          restoreToOriginalReplicaCount:
                            description: Whether the number of pods is restored when the ScaledObject is deleted.
                            type: boolean
                        type: object
                      authRef:
                        description: The scaler's credentials.
                        properties:
                          kind:
                            description: TriggerAuthentication or ClusterTriggerAuthentication.
                            type: string
                          name:
                            description: The name of the object.
                            type: string
                        required:
                        - name
                        type: object
                      consumerGroup:
                        description: "For Kafka: the group whose lag is measured. Default: the source's."
                        type: string
                      cooldownPeriod:
                        description: Passed on to KEDA.
                        type: integer
                        x-kubernetes-validations:
                        - message: write 0 or more
                          rule: self >= 0
                      durableName:
                        description: Accepted for compatibility.
                        type: string
                      lagThreshold:
                        description: "The backlog per broker pod to aim for. Default: 10."
                        type: string
                      maxReplicaCount:
                        description: The most broker pods.
                        type: integer
                        x-kubernetes-validations:
                        - message: write 0 or more
                          rule: self >= 0
                      metadata:
                        additionalProperties:
                          x-kubernetes-preserve-unknown-fields: true
                        description: Further settings of KEDA's scaler.
                        type: object
                      minReplicaCount:
                        description: The fewest broker pods; there is always one.
                        type: integer
                        x-kubernetes-validations:
                        - message: write 0 or more
                          rule: self >= 0
                      natsServerMonitoringEndpoint:
                        description: "For NATS: the host and port of its HTTP monitoring."
                        type: string
                      pollingInterval:
                        description: "Seconds between looks at the backlog. Default: 30."
                        type: integer
                        x-kubernetes-validations:
                        - message: write 0 or more
                          rule: self >= 0
                      queueGroup:
                        description: Accepted for compatibility.
                        type: string
                      subject:
                        description: Accepted for compatibility.
                        type: string
                      topic:
                        description: "For Kafka: the topic whose lag is measured. Default: the source's."
                        type: string
                    type: object
                  startAtSequence:
                    description: A new subscriber begins at this number in the history.
                    type: integer
                  startAtTime:
                    description: "A new subscriber begins at this time in the history, written in RFC 3339 form."
                    type: string
                  startAtTimeDelta:
                    description: A new subscriber begins this far back in the history.
                    maxLength: 64
                    type: string
                    x-kubernetes-validations:
                    - message: "write a duration that is not negative, with a unit, such as 90s or 1h30m"
                      rule: "self.matches('^(0|([0-9]*[.]?[0-9]+(ns|us|µs|ms|s|m|h))+)$')"
                  startAtTimeFormat:
                    description: Accepted for compatibility.
                    type: string
                  startWithLastReceived:
                    description: A new subscriber begins with the last event of the history.
                    type: boolean
                  subscriptionType:
                    description: Accepted for compatibility. Brokers always share a subscriber's events.
                    type: string
                required:
                - natsURL
                type: object
              retention:
                description: How much is stored for one namespace.
                properties:
                  maxAge:
                    description: "How long history, dead letters and topics are kept. Events that wait for delivery never expire. Default: 168h."
                    maxLength: 64
                    type: string
                    x-kubernetes-validations:
                    - message: "write a duration that is not negative, with a unit, such as 90s or 1h30m"
                      rule: "self.matches('^(0|([0-9]*[.]?[0-9]+(ns|us|µs|ms|s|m|h))+)$')"
                  maxBytes:
                    description: "The most that may wait for delivery; then new events are refused. History, dead letters and each topic may have a quarter as much. Default: 1Gi."
                    pattern: "^[+-]?([0-9]+(\\.[0-9]*)?|\\.[0-9]+)([KMGTPE]i|[numkMGTPE]|[eE][+-]?[0-9]{1,2})?$"
                    type: string
                type: object
              shared:
                description: "For a ClusterEventBus: whether a Trigger's input may name another namespace, and what is sent to its own address reaches every namespace."
                type: boolean
              topic:
                description: Accepted for compatibility.
                type: string
            type: object
            x-kubernetes-validations:
            - message: "keep only one of natsStreaming, jetStream and managed"
              rule: "(has(self.natsStreaming) ? 1 : 0) + (has(self.jetStream) ? 1 : 0) + (has(self.managed) ? 1 : 0) <= 1"
            description: What is wanted.
          status:
            properties:
              address:
                description: Where the bus takes CloudEvents.
                properties:
                  url:
                    description: The URL inside the cluster.
                    type: string
                required:
                - url
                type: object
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
              daprComponent:
                description: The Dapr pub/sub Component through which functions use the bus's topics.
                type: string
              eventTypes:
                description: "What the bus has stored, up to spec.eventTypeLimit."
                items:
                  properties:
                    source:
                      description: The attribute source.
                      type: string
                    type:
                      description: The attribute type.
                      type: string
                  required:
                  - source
                  - type
                  type: object
                type: array
              observedGeneration:
                description: The generation of the spec that this status describes; -1 until the operator has seen it.
                type: integer
            type: object
            description: What the operator found.
            default:
              observedGeneration: -1
        type: object
    served: true
    storage: true
    subresources:
      status: {}
