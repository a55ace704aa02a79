# Generated from the records in crds/src. After changing them, run: mvn -pl crds test -Dcrds.write
apiVersion: apiextensions.k8s.io/v1
kind: CustomResourceDefinition
metadata:
  name: eventsources.events.openfunction.io
spec:
  group: events.openfunction.io
  names:
    kind: EventSource
    plural: eventsources
    shortNames:
    - es
    singular: eventsource
  scope: Namespaced
  versions:
  - additionalPrinterColumns:
    - jsonPath: .spec.eventBus
      name: EventBus
      priority: 0
      type: string
    - jsonPath: .status.sinkUri
      name: Sink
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
        description: "Takes events from outside systems, and sends them to a sink, a bus or both."
        properties:
          spec:
            properties:
              attributes:
                additionalProperties:
                  type: string
                description: "CloudEvents attributes that are set on every event, in place of its own."
                maxProperties: 32
                type: object
                x-kubernetes-validations:
                - message: write each name with at most 63 lower-case letters and digits
                  rule: "self.all(name, name.matches('^[a-z0-9]{1,63}$'))"
                - message: "id, specversion, time, data, datacontenttype and pinionhops belong to each event, and cannot be set"
                  rule: "self.all(name, !(name in ['id', 'specversion', 'time', 'data', 'datacontenttype', 'pinionhops']))"
                - message: type and source cannot be empty
                  rule: "['type', 'source'].all(name, !(name in self) || self[name] != '')"
              build:
                description: Accepted for compatibility.
                x-kubernetes-preserve-unknown-fields: true
              cron:
                additionalProperties:
                  properties:
                    attempts:
                      description: "After how many failed attempts a tick is dropped. Default: 3 in a Function; in an EventSource, none is."
                      maximum: 100.0
                      minimum: 1.0
                      type: integer
                    contentType:
                      description: The payload's media type.
                      type: string
                    data:
                      description: "The payload of each event. Default: none."
                      type: string
                    dataBase64:
                      description: "The payload in base64, in place of data."
                      type: string
                    schedule:
                      description: "Five fields, or six with seconds first; a descriptor such as @hourly; or @every and a duration."
                      type: string
                    timezone:
                      description: "Such as Europe/Paris. Default: UTC."
                      type: string
                  required:
                  - schedule
                  type: object
                  x-kubernetes-validations:
                  - message: keep only one of data and dataBase64
                    rule: '!has(self.data) || !has(self.dataBase64)'
                description: "Schedules, by the name of the event."
                maxProperties: 100
                type: object
              deadLetterSink:
                description: "Where events go that sink did not take. Default: the bus keeps them; with no bus, the source waits until sink takes them."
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
              delivery:
                description: Retries and pace of the deliveries to sink.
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
              eventBus:
                description: "The EventBus of this namespace, or else the ClusterEventBus, that stores the events."
                type: string
              kafka:
                additionalProperties:
                  properties:
                    authRequired:
                      description: "Whether to log in with SASL, which also turns TLS on unless disableTls is set."
                      type: boolean
                    brokers:
                      description: "Hosts and ports, separated by commas."
                      type: string
                    consumerGroup:
                      description: "Default: <namespace>-esc-kafka-<event>, as in OpenFunction."
                      type: string
                    disableTls:
                      description: Logs in with no TLS.
                      type: boolean
                    initialOffset:
                      description: "Where a new group begins: latest, the default, or earliest."
                      maxLength: 64
                      type: string
                      x-kubernetes-validations:
                      - message: write latest or earliest
                        rule: "self in ['latest', 'earliest']"
                    knativeEvents:
                      description: "Makes the events of Knative's KafkaSource, and keeps the order of each partition."
                      properties:
                        keyType:
                          description: "How a record's key is read: string, the default, int, float or byte-array."
                          maxLength: 64
                          type: string
                          x-kubernetes-validations:
                          - message: "write string, int, float or byte-array"
                            rule: "self in ['string', 'int', 'float', 'byte-array']"
                        source:
                          description: "The events' source, to which # and the topic are added."
                          type: string
                      required:
                      - source
                      type: object
                    maxMessageBytes:
                      description: The most that is fetched from one partition at once. A larger record is fetched all the same.
                      type: integer
                    saslMechanism:
                      description: "PLAIN, the default, SCRAM-SHA-256 or SCRAM-SHA-512."
                      maxLength: 64
                      type: string
                      x-kubernetes-validations:
                      - message: "write PLAIN, SCRAM-SHA-256 or SCRAM-SHA-512"
                        rule: "self in ['PLAIN', 'SCRAM-SHA-256', 'SCRAM-SHA-512']"
                    saslMechanismRef:
                      description: "The mechanism, from a Secret."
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
                    saslPassword:
                      description: The user's password.
                      type: string
                    saslPasswordRef:
                      description: "The user's password, from a Secret."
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
                    saslUsername:
                      description: The user.
                      type: string
                    saslUsernameRef:
                      description: "The user, from a Secret."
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
                    scaleOption:
                      description: Has KEDA scale the broker by the group's lag.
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
                    tls:
                      description: Turns TLS on.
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
                    topic:
                      description: The topic; several are separated by commas.
                      type: string
                  required:
                  - brokers
                  type: object
                description: "Kafka topics, by the name of the event."
                maxProperties: 100
                type: object
              kubernetes:
                additionalProperties:
                  properties:
                    apiVersion:
                      description: Such as v1 or apps/v1.
                      type: string
                    kind:
                      description: Such as ConfigMap.
                      type: string
                    knativeEvents:
                      description: "Makes the events of Knative's ApiServerSource, with no add for what exists when the watch starts."
                      type: boolean
                    labelSelector:
                      description: "Such as app=shop,tier!=test. Default: every object."
                      type: string
                    mode:
                      description: "Reference, the default, sends the object's kind and name; Resource sends all of it."
                      maxLength: 64
                      type: string
                      x-kubernetes-validations:
                      - message: write Reference or Resource
                        rule: "self in ['Reference', 'Resource']"
                    namespaces:
                      description: "The namespaces to watch. Default: this one. A cluster-scoped kind has none."
                      items:
                        type: string
                      maxItems: 500
                      type: array
                    owner:
                      description: Only objects whose controller is of this kind.
                      properties:
                        apiVersion:
                          description: "Such as apps/v1. Default: any."
                          type: string
                        kind:
                          description: "Such as ReplicaSet. Default: any."
                          type: string
                      type: object
                    serviceAccountName:
                      description: "The ServiceAccount of this namespace that may list and watch the kind. Default: default."
                      type: string
                  required:
                  - apiVersion
                  - kind
                  type: object
                description: "Kinds of this namespace whose changes are watched, by the name of the event."
                maxProperties: 100
                type: object
              logLevel:
                description: "Accepted for compatibility. Failures are always logged, and payloads never."
                type: string
              mqtt:
                additionalProperties:
                  properties:
                    caCert:
                      description: "The authorities to trust, in PEM form."
                      type: string
                    cleanSession:
                      description: "Whether the server forgets what arrives while the source is away. Default: false."
                      type: boolean
                    clientCert:
                      description: "The client's certificate, in PEM form."
                      type: string
                    clientKey:
                      description: "The client's key, in PEM form."
                      type: string
                    consumerID:
                      description: "The client id. Default: <namespace>-esc-mqtt-<event>, as in OpenFunction."
                      type: string
                    passwordRef:
                      description: "The user's password, from a Secret."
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
                    qos:
                      description: "With 0 the server sends no message again. 2 counts as 1, the default."
                      type: integer
                    retain:
                      description: Accepted for compatibility; it is a setting of publishers.
                      type: boolean
                    tls:
                      description: "The same three, from Secrets."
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
                    topic:
                      description: "The topic, which may have wildcards."
                      type: string
                    url:
                      description: "Such as tcp://user:password@host:1883, or ssl://host:8883 for TLS."
                      type: string
                    username:
                      description: "The user, if url has none."
                      type: string
                  required:
                  - topic
                  - url
                  type: object
                description: "MQTT topics, by the name of the event."
                maxProperties: 100
                type: object
              redis:
                additionalProperties:
                  properties:
                    consumerGroup:
                      description: "Default: <namespace>-esc-redis-<EventSource>-<event>."
                      type: string
                    dialTimeout:
                      description: "How long connecting may take. Default: 5s."
                      type: string
                    enableTLS:
                      description: Whether to use TLS.
                      type: boolean
                    failover:
                      description: Whether redisHost names sentinels.
                      type: boolean
                    field:
                      description: "The field of an entry that holds the payload. Default: data. An entry without it is sent as a JSON object."
                      type: string
                    idleCheckFrequency:
                      description: Accepted for compatibility. The source needs no pool of connections.
                      type: string
                    idleTimeout:
                      description: Accepted for compatibility. The source needs no pool of connections.
                      type: string
                    maxConnAge:
                      description: Accepted for compatibility. The source needs no pool of connections.
                      type: string
                    minIdleConns:
                      description: Accepted for compatibility. The source needs no pool of connections.
                      type: integer
                    poolSize:
                      description: Accepted for compatibility. The source needs no pool of connections.
                      type: integer
                    poolTimeout:
                      description: Accepted for compatibility. The source needs no pool of connections.
                      type: string
                    processingTimeout:
                      description: Accepted for compatibility. What is unacknowledged is read again as soon as the source starts.
                      type: string
                    readTimeout:
                      description: "How long an answer may take. Default: 10s."
                      type: string
                    redeliverInterval:
                      description: Accepted for compatibility. What is unacknowledged is read again as soon as the source starts.
                      type: string
                    redisDB:
                      description: The number of the database.
                      type: integer
                    redisHost:
                      description: "The host and port; for a cluster or for sentinels, several, separated by commas."
                      type: string
                    redisMaxRetries:
                      description: Accepted for compatibility. The source never gives up.
                      type: integer
                    redisMaxRetryInterval:
                      description: The longest such wait.
                      type: string
                    redisMinRetryInterval:
                      description: The first wait before connecting again.
                      type: string
                    redisPassword:
                      description: The password.
                      type: string
                    redisPasswordRef:
                      description: "The password, from a Secret."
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
                    redisType:
                      description: "node, the default, or cluster."
                      type: string
                    redisUsername:
                      description: The user.
                      type: string
                    sentinelMasterName:
                      description: The master that the sentinels are asked for.
                      type: string
                    stream:
                      description: "The stream's key. Default: the name of the event."
                      type: string
                    tls:
                      description: "Turns TLS on, with these certificates."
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
                    writeTimeout:
                      description: Accepted for compatibility.
                      type: string
                  required:
                  - redisHost
                  type: object
                description: "Redis streams, by the name of the event."
                maxProperties: 100
                type: object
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
              webhook:
                additionalProperties:
                  properties:
                    cloudEventsOnly:
                      description: "Takes events as a bus does: anything but a CloudEvent gets 400, and one that is sent twice is delivered twice."
                      type: boolean
                    hmac:
                      description: A signature of the body that callers must send.
                      properties:
                        algorithm:
                          description: "sha1, sha256 or sha512. Default: sha256."
                          maxLength: 64
                          type: string
                          x-kubernetes-validations:
                          - message: "write sha1, sha256 or sha512"
                            rule: "self in ['sha1', 'sha256', 'sha512']"
                        header:
                          description: "The header that has the signature, in hex or base64, with or without a prefix such as sha256=. Default: X-Hub-Signature-256."
                          type: string
                        secretRef:
                          description: The key.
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
                      - secretRef
                      type: object
                    idHeader:
                      description: "The header that has the event's id, such as X-GitHub-Delivery. Default: Idempotency-Key."
                      type: string
                    tokenRef:
                      description: "A token that callers must send as Authorization: Bearer."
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
                description: "URLs that take any HTTP POST, by the name of the event."
                maxProperties: 100
                type: object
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
                description: The bus that stores the events.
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
              sinkUri:
                description: Where the events are posted.
                type: string
              webhooks:
                additionalProperties:
                  type: string
                description: "The URL of each webhook, inside the cluster."
                type: object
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
