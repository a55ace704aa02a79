# Generated from the records in crds/src. After changing them, run: mvn -pl crds test -Dcrds.write
apiVersion: apiextensions.k8s.io/v1
kind: CustomResourceDefinition
metadata:
  name: functions.core.openfunction.io
spec:
  group: core.openfunction.io
  names:
    kind: Function
    plural: functions
    shortNames:
    - fn
    singular: function
  scope: Namespaced
  versions:
  - additionalPrinterColumns:
    - jsonPath: .status.build.state
      name: BuildState
      priority: 0
      type: string
    - jsonPath: .status.serving.state
      name: ServingState
      priority: 0
      type: string
    - jsonPath: .status.build.resourceRef
      name: Builder
      priority: 0
      type: string
    - jsonPath: .status.serving.resourceRef
      name: Serving
      priority: 0
      type: string
    - jsonPath: ".status.addresses[?(@.type==\"Internal\")].value"
      name: Address
      priority: 0
      type: string
    - jsonPath: ".status.conditions[?(@.type==\"Ready\")].status"
      name: Ready
      priority: 0
      type: string
    - jsonPath: .metadata.creationTimestamp
      name: Age
      priority: 0
      type: date
    - jsonPath: ".status.conditions[?(@.type==\"Ready\")].message"
      name: Message
      priority: 1
      type: string
    name: v1beta2
    schema:
      openAPIV3Schema:
        description: "A function: the image that it runs, what triggers it and how it is reached."
        properties:
          spec:
            properties:
              build:
                description: How to build the image from source.
                properties:
                  builder:
                    description: The builder image.
                    type: string
                  builderCredentials:
                    description: The Secret that pulls the builder image.
                    properties:
                      name:
                        description: The name of a Secret in the function's namespace.
                        maxLength: 253
                        type: string
                    type: object
                  builderMaxAge:
                    description: How long a finished build is kept; 0 sets no limit.
                    maxLength: 64
                    type: string
                    x-kubernetes-validations:
                    - message: "write a duration that is not negative, with a unit, such as 90s or 1h30m"
                      rule: "self.matches('^(0|([0-9]*[.]?[0-9]+(ns|us|µs|ms|s|m|h))+)$')"
                  caCertRef:
                    description: "A Secret's key with private authorities in PEM form, for registries and the git server."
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
                  dockerfile:
                    description: The path of the Dockerfile in the source.
                    type: string
                  env:
                    additionalProperties:
                      type: string
                    description: Variables for the build.
                    type: object
                  failedBuildsHistoryLimit:
                    description: "How many failed builds are kept. Default: 1."
                    type: integer
                    x-kubernetes-validations:
                    - message: write 0 or more
                      rule: self >= 0
                  insecureRegistry:
                    description: "Whether the registry of the image, and of a bundle, may speak plain HTTP."
                    type: boolean
                  shipwright:
                    description: The build strategy and its parameters.
                    properties:
                      params:
                        description: "The strategy's parameters: a list of {name, value, values, configMapValue, secretValue}, or a map from name to value."
                        x-kubernetes-preserve-unknown-fields: true
                      strategy:
                        description: "The build strategy. Default: openfunction, or buildah with no builder."
                        properties:
                          kind:
                            description: BuildStrategy or ClusterBuildStrategy.
                            maxLength: 64
                            type: string
                            x-kubernetes-validations:
                            - message: write BuildStrategy or ClusterBuildStrategy
                              rule: "self in ['BuildStrategy', 'ClusterBuildStrategy']"
                          name:
                            description: The name of the strategy.
                            type: string
                        required:
                        - name
                        type: object
                      timeout:
                        description: Accepted for compatibility; write build.timeout.
                        maxLength: 64
                        type: string
                        x-kubernetes-validations:
                        - message: "write a duration that is not negative, with a unit, such as 90s or 1h30m"
                          rule: "self.matches('^(0|([0-9]*[.]?[0-9]+(ns|us|µs|ms|s|m|h))+)$')"
                    type: object
                  srcRepo:
                    description: Where the source is.
                    properties:
                      bundleContainer:
                        description: An image that holds the source. It wins over url.
                        properties:
                          image:
                            description: The image that holds the source.
                            type: string
                        required:
                        - image
                        type: object
                      credentials:
                        description: The Secret that reads the source.
                        properties:
                          name:
                            description: The name of a Secret in the function's namespace.
                            maxLength: 253
                            type: string
                        type: object
                      revision:
                        description: "A branch, tag or commit. Default: the default branch."
                        type: string
                      sourceSubPath:
                        description: The folder of the function in the repository.
                        type: string
                      url:
                        description: The git repository.
                        maxLength: 4096
                        type: string
                    type: object
                    x-kubernetes-validations:
                    - message: write url (a git repository) or bundleContainer.image (an image that holds the source)
                      rule: (has(self.url) && self.url != '') || has(self.bundleContainer)
                  successfulBuildsHistoryLimit:
                    description: "How many successful builds are kept. Default: 0."
                    type: integer
                    x-kubernetes-validations:
                    - message: write 0 or more
                      rule: self >= 0
                  timeout:
                    description: "How long a build may take. Default: 1h."
                    maxLength: 64
                    type: string
                    x-kubernetes-validations:
                    - message: "write a duration that is not negative, with a unit, such as 90s or 1h30m"
                      rule: "self.matches('^(0|([0-9]*[.]?[0-9]+(ns|us|µs|ms|s|m|h))+)$')"
                required:
                - srcRepo
                type: object
                x-kubernetes-validations:
                - message: write builder (a builder image) or dockerfile (a path in the source)
                  rule: has(self.builder) || has(self.dockerfile)
              image:
                description: "The image to run, and the one that a build pushes."
                maxLength: 4096
                type: string
                x-kubernetes-validations:
                - message: "write the image to run, such as registry.example.com/hello:v1"
                  rule: self != ''
              imageCredentials:
                description: "The Secret that pulls the image, and pushes it after a build."
                properties:
                  name:
                    description: The name of a Secret in the function's namespace.
                    maxLength: 253
                    type: string
                type: object
              rolloutStrategy:
                description: "How a new version takes over. Default: all at once, when it has started."
                properties:
                  canary:
                    description: Moves the share of latest to a new version in steps.
                    properties:
                      steps:
                        description: "After the last step, the new version has the whole share."
                        items:
                          properties:
                            pause:
                              description: How long the step lasts.
                              properties:
                                duration:
                                  description: "Such as 5m. Without it the step lasts until it is edited, unless its weight is 100."
                                  maxLength: 64
                                  type: string
                                  x-kubernetes-validations:
                                  - message: "write a duration that is not negative, with a unit, such as 90s or 1h30m"
                                    rule: "self.matches('^(0|([0-9]*[.]?[0-9]+(ns|us|µs|ms|s|m|h))+)$')"
                              type: object
                            weight:
                              description: The percentage of latest's requests that the new version gets.
                              maximum: 100.0
                              minimum: 0.0
                              type: integer
                          required:
                          - weight
                          type: object
                        maxItems: 20
                        type: array
                    type: object
                type: object
              serving:
                description: How to run it. Without it an image is only built.
                properties:
                  annotations:
                    additionalProperties:
                      type: string
                    description: Annotations of the function's pods.
                    type: object
                  bindings:
                    additionalProperties:
                      properties:
                        ignoreErrors:
                          description: Whether Dapr starts although the component fails.
                          type: boolean
                        initTimeout:
                          description: How long the component may take to start.
                          type: string
                        metadata:
                          description: The component's settings.
                          items:
                            properties:
                              name:
                                description: The name of the setting.
                                type: string
                              secretKeyRef:
                                description: A Secret that holds its value.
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
                              value:
                                description: "Its value, of any type."
                                x-kubernetes-preserve-unknown-fields: true
                            required:
                            - name
                            type: object
                          type: array
                        type:
                          description: "The component's type, such as bindings.kafka."
                          type: string
                        version:
                          description: "The component's version, such as v1."
                          type: string
                      required:
                      - metadata
                      - type
                      - version
                      type: object
                    description: "Dapr bindings, by name."
                    type: object
                  hooks:
                    description: Hooks that the functions framework runs around each call.
                    properties:
                      policy:
                        description: Override replaces the cluster's hooks; anything else adds to them.
                        type: string
                      post:
                        description: "Hooks that run after each call, in order."
                        items:
                          type: string
                        type: array
                      pre:
                        description: "Hooks that run before each call, in order."
                        items:
                          type: string
                        type: array
                    type: object
                  labels:
                    additionalProperties:
                      type: string
                    description: Labels of the function's pods.
                    type: object
                  outputs:
                    description: Where the function sends events.
                    items:
                      properties:
                        dapr:
                          description: The component to send to.
                          properties:
                            component:
                              description: Another spelling of name.
                              type: string
                            metadata:
                              additionalProperties:
                                x-kubernetes-preserve-unknown-fields: true
                              description: Metadata sent with each event. A value of any type is sent as text.
                              type: object
                            name:
                              description: "The component: one declared in this function, or an existing one."
                              type: string
                            operation:
                              description: "The binding's operation, such as create."
                              type: string
                            outputName:
                              description: The name under which the function's code knows this output.
                              type: string
                            topic:
                              description: "The topic, for a pub/sub component."
                              type: string
                            type:
                              description: "The component's type, such as bindings.kafka."
                              type: string
                          type: object
                          x-kubernetes-validations:
                          - message: write either name or component
                            rule: has(self.name) != has(self.component)
                      type: object
                    type: array
                  params:
                    additionalProperties:
                      type: string
                    description: Environment variables of the function's container.
                    type: object
                  pubsub:
                    additionalProperties:
                      properties:
                        ignoreErrors:
                          description: Whether Dapr starts although the component fails.
                          type: boolean
                        initTimeout:
                          description: How long the component may take to start.
                          type: string
                        metadata:
                          description: The component's settings.
                          items:
                            properties:
                              name:
                                description: The name of the setting.
                                type: string
                              secretKeyRef:
                                description: A Secret that holds its value.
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
                              value:
                                description: "Its value, of any type."
                                x-kubernetes-preserve-unknown-fields: true
                            required:
                            - name
                            type: object
                          type: array
                        type:
                          description: "The component's type, such as bindings.kafka."
                          type: string
                        version:
                          description: "The component's version, such as v1."
                          type: string
                      required:
                      - metadata
                      - type
                      - version
                      type: object
                    description: "Dapr pub/sub components, by name."
                    type: object
                  runtime:
                    description: "knative or async, as in v1beta1. It decides nothing; the triggers do."
                    type: string
                  scaleOptions:
                    description: How many pods run.
                    properties:
                      keda:
                        description: Settings in KEDA's terms.
                        properties:
                          httpScaledObject:
                            description: Scales an HTTP function with engine keda.
                            properties:
                              cooldownPeriod:
                                description: "Seconds without demand before the last pod stops. Default: 300."
                                type: integer
                                x-kubernetes-validations:
                                - message: write 0 or more
                                  rule: self >= 0
                              targetPendingRequests:
                                description: "Requests in flight per pod to aim for. Default: 100."
                                type: integer
                                x-kubernetes-validations:
                                - message: write 0 or more
                                  rule: self >= 0
                            type: object
                          scaledJob:
                            description: Starts Jobs.
                            properties:
                              failedJobsHistoryLimit:
                                description: How many failed Jobs are kept.
                                type: integer
                                x-kubernetes-validations:
                                - message: write 0 or more
                                  rule: self >= 0
                              pollingInterval:
                                description: "Seconds between looks at the triggers. Default: 30."
                                type: integer
                                x-kubernetes-validations:
                                - message: write 0 or more
                                  rule: self >= 0
                              restartPolicy:
                                description: "The restart policy of the Jobs' pods. Default: OnFailure."
                                maxLength: 64
                                type: string
                                x-kubernetes-validations:
                                - message: "write Always, OnFailure or Never"
                                  rule: "self in ['Always', 'OnFailure', 'Never']"
                              scalingStrategy:
                                description: How demand becomes a number of Jobs.
                                properties:
                                  customScalingQueueLengthDeduction:
                                    description: Taken off the queue's length by the custom strategy.
                                    type: integer
                                    x-kubernetes-validations:
                                    - message: write 0 or more
                                      rule: self >= 0
                                  customScalingRunningJobPercentage:
                                    description: The share of running Jobs that the custom strategy takes off.
                                    maxLength: 64
                                    type: string
                                    x-kubernetes-validations:
                                    - message: "write a percentage, such as 50%"
                                      rule: "self == '' || self.matches('^[0-9.]+ *%$')"
                                  multipleScalersCalculation:
                                    description: "How several scalers combine: min, avg, sum or max."
                                    type: string
                                  pendingPodConditions:
                                    description: The pod conditions that must hold before a Job counts as running.
                                    items:
                                      type: string
                                    type: array
                                  strategy:
                                    description: "default, custom or accurate."
                                    maxLength: 64
                                    type: string
                                    x-kubernetes-validations:
                                    - message: "write default, custom or accurate"
                                      rule: "self in ['', 'default', 'custom', 'accurate']"
                                type: object
                                x-kubernetes-validations:
                                - message: the custom strategy needs customScalingQueueLengthDeduction and customScalingRunningJobPercentage
                                  rule: '!has(self.strategy) || self.strategy != ''custom'' || (has(self.customScalingQueueLengthDeduction) && has(self.customScalingRunningJobPercentage))'
                              successfulJobsHistoryLimit:
                                description: How many successful Jobs are kept.
                                type: integer
                                x-kubernetes-validations:
                                - message: write 0 or more
                                  rule: self >= 0
                            type: object
                          scaledObject:
                            description: Scales a Deployment or StatefulSet.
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
                              cooldownPeriod:
                                description: "Seconds without demand before the last pod stops. Default: 300."
                                type: integer
                                x-kubernetes-validations:
                                - message: write 0 or more
                                  rule: self >= 0
                              fallback:
                                description: What runs while a scaler fails.
                                properties:
                                  failureThreshold:
                                    description: Failures in a row before falling back.
                                    type: integer
                                    x-kubernetes-validations:
                                    - message: write 1 or more
                                      rule: self >= 1
                                  replicas:
                                    description: The number of pods to fall back to.
                                    type: integer
                                    x-kubernetes-validations:
                                    - message: write 0 or more
                                      rule: self >= 0
                                required:
                                - failureThreshold
                                - replicas
                                type: object
                              maxReplicaCount:
                                description: Another spelling of scaleOptions.maxReplicas.
                                type: integer
                                x-kubernetes-validations:
                                - message: write 0 or more
                                  rule: self >= 0
                              minReplicaCount:
                                description: Another spelling of scaleOptions.minReplicas.
                                type: integer
                                x-kubernetes-validations:
                                - message: write 0 or more
                                  rule: self >= 0
                              pollingInterval:
                                description: "Seconds between looks at the triggers. Default: 30."
                                type: integer
                                x-kubernetes-validations:
                                - message: write 0 or more
                                  rule: self >= 0
                            type: object
                          triggers:
                            description: The KEDA scalers that measure demand.
                            items:
                              properties:
                                authenticationRef:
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
                                metadata:
                                  additionalProperties:
                                    x-kubernetes-preserve-unknown-fields: true
                                  description: The scaler's settings. A value of any type is passed on as text.
                                  type: object
                                metricType:
                                  description: "AverageValue, Value or Utilization."
                                  type: string
                                name:
                                  description: A name for the trigger.
                                  type: string
                                type:
                                  description: "The scaler, such as kafka."
                                  type: string
                                useCachedMetrics:
                                  description: Whether the metric is kept between looks.
                                  type: boolean
                              required:
                              - metadata
                              - type
                              type: object
                            type: array
                        type: object
                        x-kubernetes-validations:
                        - message: "keep only one of scaledObject, scaledJob and httpScaledObject"
                          rule: "(has(self.scaledObject) ? 1 : 0) + (has(self.scaledJob) ? 1 : 0) + (has(self.httpScaledObject) ? 1 : 0) <= 1"
                      knative:
                        additionalProperties:
                          type: string
                        description: Settings by their autoscaling.knative.dev/ names.
                        type: object
                      maxReplicas:
                        description: The most pods.
                        type: integer
                        x-kubernetes-validations:
                        - message: write 0 or more
                          rule: self >= 0
                      minReplicas:
                        description: The fewest pods.
                        type: integer
                        x-kubernetes-validations:
                        - message: write 0 or more
                          rule: self >= 0
                    type: object
                    x-kubernetes-validations:
                    - message: write a maxReplicas of at least minReplicas; it is needed when minReplicas is above 10
                      rule: "!has(self.minReplicas) || self.minReplicas <= (has(self.maxReplicas) ? self.maxReplicas : 10)"
                  states:
                    additionalProperties:
                      properties:
                        spec:
                          description: The store. Without it the key names an existing component.
                          properties:
                            ignoreErrors:
                              description: Whether Dapr starts although the component fails.
                              type: boolean
                            initTimeout:
                              description: How long the component may take to start.
                              type: string
                            metadata:
                              description: The component's settings.
                              items:
                                properties:
                                  name:
                                    description: The name of the setting.
                                    type: string
                                  secretKeyRef:
                                    description: A Secret that holds its value.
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
                                  value:
                                    description: "Its value, of any type."
                                    x-kubernetes-preserve-unknown-fields: true
                                required:
                                - name
                                type: object
                              type: array
                            type:
                              description: "The component's type, such as bindings.kafka."
                              type: string
                            version:
                              description: "The component's version, such as v1."
                              type: string
                          required:
                          - metadata
                          - type
                          - version
                          type: object
                      type: object
                    description: "Dapr state stores, by name."
                    type: object
                  template:
                    description: The spec of the function's pods. The container named function runs spec.image; it is added if absent.
                    properties:
                      activeDeadlineSeconds:
                        type: integer
                      affinity:
                        properties:
                          nodeAffinity:
                            properties:
                              preferredDuringSchedulingIgnoredDuringExecution:
                                items:
                                  properties:
                                    preference:
                                      properties:
                                        matchExpressions:
                                          items:
                                            properties:
                                              key:
                                                type: string
                                              operator:
                                                type: string
                                              values:
                                                items:
                                                  type: string
                                                type: array
                                            type: object
                                          type: array
                                        matchFields:
                                          items:
                                            properties:
                                              key:
                                                type: string
                                              operator:
                                                type: string
                                              values:
                                                items:
                                                  type: string
                                                type: array
                                            type: object
                                          type: array
                                      type: object
                                    weight:
                                      type: integer
                                  type: object
                                type: array
                              requiredDuringSchedulingIgnoredDuringExecution:
                                properties:
                                  nodeSelectorTerms:
                                    items:
                                      properties:
                                        matchExpressions:
                                          items:
                                            properties:
                                              key:
                                                type: string
                                              operator:
                                                type: string
                                              values:
                                                items:
                                                  type: string
                                                type: array
                                            type: object
                                          type: array
                                        matchFields:
                                          items:
                                            properties:
                                              key:
                                                type: string
                                              operator:
                                                type: string
                                              values:
                                                items:
                                                  type: string
                                                type: array
                                            type: object
                                          type: array
                                      type: object
                                    type: array
                                type: object
                            type: object
                          podAffinity:
                            properties:
                              preferredDuringSchedulingIgnoredDuringExecution:
                                items:
                                  properties:
                                    podAffinityTerm:
                                      properties:
                                        labelSelector:
                                          properties:
                                            matchExpressions:
                                              items:
                                                properties:
                                                  key:
                                                    type: string
                                                  operator:
                                                    type: string
                                                  values:
                                                    items:
                                                      type: string
                                                    type: array
                                                type: object
                                              type: array
                                            matchLabels:
                                              additionalProperties:
                                                type: string
                                              type: object
                                          type: object
                                        matchLabelKeys:
                                          items:
                                            type: string
                                          type: array
                                        mismatchLabelKeys:
                                          items:
                                            type: string
                                          type: array
                                        namespaceSelector:
                                          properties:
                                            matchExpressions:
                                              items:
                                                properties:
                                                  key:
                                                    type: string
                                                  operator:
                                                    type: string
                                                  values:
                                                    items:
                                                      type: string
                                                    type: array
                                                type: object
                                              type: array
                                            matchLabels:
                                              additionalProperties:
                                                type: string
                                              type: object
                                          type: object
                                        namespaces:
                                          items:
                                            type: string
                                          type: array
                                        topologyKey:
                                          type: string
                                      type: object
                                    weight:
                                      type: integer
                                  type: object
                                type: array
                              requiredDuringSchedulingIgnoredDuringExecution:
                                items:
                                  properties:
                                    labelSelector:
                                      properties:
                                        matchExpressions:
                                          items:
                                            properties:
                                              key:
                                                type: string
                                              operator:
                                                type: string
                                              values:
                                                items:
                                                  type: string
                                                type: array
                                            type: object
                                          type: array
                                        matchLabels:
                                          additionalProperties:
                                            type: string
                                          type: object
                                      type: object
                                    matchLabelKeys:
                                      items:
                                        type: string
                                      type: array
                                    mismatchLabelKeys:
                                      items:
                                        type: string
                                      type: array
                                    namespaceSelector:
                                      properties:
                                        matchExpressions:
                                          items:
                                            properties:
                                              key:
                                                type: string
                                              operator:
                                                type: string
                                              values:
                                                items:
                                                  type: string
                                                type: array
                                            type: object
                                          type: array
                                        matchLabels:
                                          additionalProperties:
                                            type: string
                                          type: object
                                      type: object
                                    namespaces:
                                      items:
                                        type: string
                                      type: array
                                    topologyKey:
                                      type: string
                                  type: object
                                type: array
                            type: object
                          podAntiAffinity:
                            properties:
                              preferredDuringSchedulingIgnoredDuringExecution:
                                items:
                                  properties:
                                    podAffinityTerm:
                                      properties:
                                        labelSelector:
                                          properties:
                                            matchExpressions:
                                              items:
                                                properties:
                                                  key:
                                                    type: string
                                                  operator:
                                                    type: string
                                                  values:
                                                    items:
                                                      type: string
                                                    type: array
                                                type: object
                                              type: array
                                            matchLabels:
                                              additionalProperties:
                                                type: string
                                              type: object
                                          type: object
                                        matchLabelKeys:
                                          items:
                                            type: string
                                          type: array
                                        mismatchLabelKeys:
                                          items:
                                            type: string
                                          type: array
                                        namespaceSelector:
                                          properties:
                                            matchExpressions:
                                              items:
                                                properties:
                                                  key:
                                                    type: string
                                                  operator:
                                                    type: string
                                                  values:
                                                    items:
                                                      type: string
                                                    type: array
                                                type: object
                                              type: array
                                            matchLabels:
                                              additionalProperties:
                                                type: string
                                              type: object
                                          type: object
                                        namespaces:
                                          items:
                                            type: string
                                          type: array
                                        topologyKey:
                                          type: string
                                      type: object
                                    weight:
                                      type: integer
                                  type: object
                                type: array
                              requiredDuringSchedulingIgnoredDuringExecution:
                                items:
                                  properties:
                                    labelSelector:
                                      properties:
                                        matchExpressions:
                                          items:
                                            properties:
                                              key:
                                                type: string
                                              operator:
                                                type: string
                                              values:
                                                items:
                                                  type: string
                                                type: array
                                            type: object
                                          type: array
                                        matchLabels:
                                          additionalProperties:
                                            type: string
                                          type: object
                                      type: object
                                    matchLabelKeys:
                                      items:
                                        type: string
                                      type: array
                                    mismatchLabelKeys:
                                      items:
                                        type: string
                                      type: array
                                    namespaceSelector:
                                      properties:
                                        matchExpressions:
                                          items:
                                            properties:
                                              key:
                                                type: string
                                              operator:
                                                type: string
                                              values:
                                                items:
                                                  type: string
                                                type: array
                                            type: object
                                          type: array
                                        matchLabels:
                                          additionalProperties:
                                            type: string
                                          type: object
                                      type: object
                                    namespaces:
                                      items:
                                        type: string
                                      type: array
                                    topologyKey:
                                      type: string
                                  type: object
                                type: array
                            type: object
                        type: object
                      automountServiceAccountToken:
                        type: boolean
                      containers:
                        items:
                          properties:
                            args:
                              items:
                                type: string
                              type: array
                            command:
                              items:
                                type: string
                              type: array
                            env:
                              items:
                                properties:
                                  name:
                                    type: string
                                  value:
                                    type: string
                                  valueFrom:
                                    properties:
                                      configMapKeyRef:
                                        properties:
                                          key:
                                            type: string
                                          name:
                                            type: string
                                          optional:
                                            type: boolean
                                        type: object
                                      fieldRef:
                                        properties:
                                          apiVersion:
                                            type: string
                                          fieldPath:
                                            type: string
                                        type: object
                                      fileKeyRef:
                                        properties:
                                          key:
                                            type: string
                                          optional:
                                            type: boolean
                                          path:
                                            type: string
                                          volumeName:
                                            type: string
                                        type: object
                                      resourceFieldRef:
                                        properties:
                                          containerName:
                                            type: string
                                          divisor:
                                            anyOf:
                                            - type: integer
                                            - type: string
                                            x-kubernetes-int-or-string: true
                                          resource:
                                            type: string
                                        type: object
                                      secretKeyRef:
                                        properties:
                                          key:
                                            type: string
                                          name:
                                            type: string
                                          optional:
                                            type: boolean
                                        type: object
                                    type: object
                                type: object
                              type: array
                            envFrom:
                              items:
                                properties:
                                  configMapRef:
                                    properties:
                                      name:
                                        type: string
                                      optional:
                                        type: boolean
                                    type: object
                                  prefix:
                                    type: string
                                  secretRef:
                                    properties:
                                      name:
                                        type: string
                                      optional:
                                        type: boolean
                                    type: object
                                type: object
                              type: array
                            image:
                              type: string
                            imagePullPolicy:
                              type: string
                            lifecycle:
                              properties:
                                postStart:
                                  properties:
                                    exec:
                                      properties:
                                        command:
                                          items:
                                            type: string
                                          type: array
                                      type: object
                                    httpGet:
                                      properties:
                                        host:
                                          type: string
                                        httpHeaders:
                                          items:
                                            properties:
                                              name:
                                                type: string
                                              value:
                                                type: string
                                            type: object
                                          type: array
                                        path:
                                          type: string
                                        port:
                                          anyOf:
                                          - type: integer
                                          - type: string
                                          x-kubernetes-int-or-string: true
                                        protocol:
                                          type: string
                                        scheme:
                                          type: string
                                      type: object
                                    sleep:
                                      properties:
                                        seconds:
                                          type: integer
                                      type: object
                                    tcpSocket:
                                      properties:
                                        host:
                                          type: string
                                        port:
                                          anyOf:
                                          - type: integer
                                          - type: string
                                          x-kubernetes-int-or-string: true
                                      type: object
                                  type: object
                                preStop:
                                  properties:
                                    exec:
                                      properties:
                                        command:
                                          items:
                                            type: string
                                          type: array
                                      type: object
                                    httpGet:
                                      properties:
                                        host:
                                          type: string
                                        httpHeaders:
                                          items:
                                            properties:
                                              name:
                                                type: string
                                              value:
                                                type: string
                                            type: object
                                          type: array
                                        path:
                                          type: string
                                        port:
                                          anyOf:
                                          - type: integer
                                          - type: string
                                          x-kubernetes-int-or-string: true
                                        protocol:
                                          type: string
                                        scheme:
                                          type: string
                                      type: object
                                    sleep:
                                      properties:
                                        seconds:
                                          type: integer
                                      type: object
                                    tcpSocket:
                                      properties:
                                        host:
                                          type: string
                                        port:
                                          anyOf:
                                          - type: integer
                                          - type: string
                                          x-kubernetes-int-or-string: true
                                      type: object
                                  type: object
                                stopSignal:
                                  type: string
                              type: object
                            livenessProbe:
                              properties:
                                exec:
                                  properties:
                                    command:
                                      items:
                                        type: string
                                      type: array
                                  type: object
                                failureThreshold:
                                  type: integer
                                grpc:
                                  properties:
                                    mode:
                                      type: string
                                    port:
                                      type: integer
                                    service:
                                      type: string
                                  type: object
                                httpGet:
                                  properties:
                                    host:
                                      type: string
                                    httpHeaders:
                                      items:
                                        properties:
                                          name:
                                            type: string
                                          value:
                                            type: string
                                        type: object
                                      type: array
                                    path:
                                      type: string
                                    port:
                                      anyOf:
                                      - type: integer
                                      - type: string
                                      x-kubernetes-int-or-string: true
                                    protocol:
                                      type: string
                                    scheme:
                                      type: string
                                  type: object
                                initialDelaySeconds:
                                  type: integer
                                periodSeconds:
                                  type: integer
                                successThreshold:
                                  type: integer
                                tcpSocket:
                                  properties:
                                    host:
                                      type: string
                                    port:
                                      anyOf:
                                      - type: integer
                                      - type: string
                                      x-kubernetes-int-or-string: true
                                  type: object
                                terminationGracePeriodSeconds:
                                  type: integer
                                timeoutSeconds:
                                  type: integer
                              type: object
                            name:
                              type: string
                            ports:
                              items:
                                properties:
                                  containerPort:
                                    type: integer
                                  hostIP:
                                    type: string
                                  hostPort:
                                    type: integer
                                  name:
                                    type: string
                                  protocol:
                                    type: string
                                type: object
                              type: array
                            readinessProbe:
                              properties:
                                exec:
                                  properties:
                                    command:
                                      items:
                                        type: string
                                      type: array
                                  type: object
                                failureThreshold:
                                  type: integer
                                grpc:
                                  properties:
                                    mode:
                                      type: string
                                    port:
                                      type: integer
                                    service:
                                      type: string
                                  type: object
                                httpGet:
                                  properties:
                                    host:
                                      type: string
                                    httpHeaders:
                                      items:
                                        properties:
                                          name:
                                            type: string
                                          value:
                                            type: string
                                        type: object
                                      type: array
                                    path:
                                      type: string
                                    port:
                                      anyOf:
                                      - type: integer
                                      - type: string
                                      x-kubernetes-int-or-string: true
                                    protocol:
                                      type: string
                                    scheme:
                                      type: string
                                  type: object
                                initialDelaySeconds:
                                  type: integer
                                periodSeconds:
                                  type: integer
                                successThreshold:
                                  type: integer
                                tcpSocket:
                                  properties:
                                    host:
                                      type: string
                                    port:
                                      anyOf:
                                      - type: integer
                                      - type: string
                                      x-kubernetes-int-or-string: true
                                  type: object
                                terminationGracePeriodSeconds:
                                  type: integer
                                timeoutSeconds:
                                  type: integer
                              type: object
                            resizePolicy:
                              items:
                                properties:
                                  resourceName:
                                    type: string
                                  restartPolicy:
                                    type: string
                                type: object
                              type: array
                            resources:
                              properties:
                                claims:
                                  items:
                                    properties:
                                      name:
                                        type: string
                                      request:
                                        type: string
                                    type: object
                                  type: array
                                limits:
                                  additionalProperties:
                                    anyOf:
                                    - type: integer
                                    - type: string
                                    x-kubernetes-int-or-string: true
                                    pattern: "^[+-]?([0-9]+(\\.[0-9]*)?|\\.[0-9]+)([KMGTPE]i|[numkMGTPE]|[eE][+-]?[0-9]{1,2})?$"
                                  type: object
                                requests:
                                  additionalProperties:
                                    anyOf:
                                    - type: integer
                                    - type: string
                                    x-kubernetes-int-or-string: true
                                    pattern: "^[+-]?([0-9]+(\\.[0-9]*)?|\\.[0-9]+)([KMGTPE]i|[numkMGTPE]|[eE][+-]?[0-9]{1,2})?$"
                                  type: object
                              type: object
                            restartPolicy:
                              type: string
                            restartPolicyRules:
                              items:
                                properties:
                                  action:
                                    type: string
                                  exitCodes:
                                    properties:
                                      operator:
                                        type: string
                                      values:
                                        items:
                                          type: integer
                                        type: array
                                    type: object
                                type: object
                              type: array
                            securityContext:
                              properties:
                                allowPrivilegeEscalation:
                                  type: boolean
                                appArmorProfile:
                                  properties:
                                    localhostProfile:
                                      type: string
                                    type:
                                      type: string
                                  type: object
                                capabilities:
                                  properties:
                                    add:
                                      items:
                                        type: string
                                      type: array
                                    drop:
                                      items:
                                        type: string
                                      type: array
                                  type: object
                                privileged:
                                  type: boolean
                                procMount:
                                  type: string
                                readOnlyRootFilesystem:
                                  type: boolean
                                runAsGroup:
                                  type: integer
                                runAsNonRoot:
                                  type: boolean
                                runAsUser:
                                  type: integer
                                seLinuxOptions:
                                  properties:
                                    level:
                                      type: string
                                    role:
                                      type: string
                                    type:
                                      type: string
                                    user:
                                      type: string
                                  type: object
                                seccompProfile:
                                  properties:
                                    localhostProfile:
                                      type: string
                                    type:
                                      type: string
                                  type: object
                                windowsOptions:
                                  properties:
                                    gmsaCredentialSpec:
                                      type: string
                                    gmsaCredentialSpecName:
                                      type: string
                                    hostProcess:
                                      type: boolean
                                    runAsUserName:
                                      type: string
                                  type: object
                              type: object
                            startupProbe:
                              properties:
                                exec:
                                  properties:
                                    command:
                                      items:
                                        type: string
                                      type: array
                                  type: object
                                failureThreshold:
                                  type: integer
                                grpc:
                                  properties:
                                    mode:
                                      type: string
                                    port:
                                      type: integer
                                    service:
                                      type: string
                                  type: object
                                httpGet:
                                  properties:
                                    host:
                                      type: string
                                    httpHeaders:
                                      items:
                                        properties:
                                          name:
                                            type: string
                                          value:
                                            type: string
                                        type: object
                                      type: array
                                    path:
                                      type: string
                                    port:
                                      anyOf:
                                      - type: integer
                                      - type: string
                                      x-kubernetes-int-or-string: true
                                    protocol:
                                      type: string
                                    scheme:
                                      type: string
                                  type: object
                                initialDelaySeconds:
                                  type: integer
                                periodSeconds:
                                  type: integer
                                successThreshold:
                                  type: integer
                                tcpSocket:
                                  properties:
                                    host:
                                      type: string
                                    port:
                                      anyOf:
                                      - type: integer
                                      - type: string
                                      x-kubernetes-int-or-string: true
                                  type: object
                                terminationGracePeriodSeconds:
                                  type: integer
                                timeoutSeconds:
                                  type: integer
                              type: object
                            stdin:
                              type: boolean
                            stdinOnce:
                              type: boolean
                            terminationMessagePath:
                              type: string
                            terminationMessagePolicy:
                              type: string
                            tty:
                              type: boolean
                            volumeDevices:
                              items:
                                properties:
                                  devicePath:
                                    type: string
                                  name:
                                    type: string
                                type: object
                              type: array
                            volumeMounts:
                              items:
                                properties:
                                  bindMountOptions:
                                    items:
                                      type: string
                                    type: array
                                  mountPath:
                                    type: string
                                  mountPropagation:
                                    type: string
                                  name:
                                    type: string
                                  readOnly:
                                    type: boolean
                                  recursiveReadOnly:
                                    type: string
                                  subPath:
                                    type: string
                                  subPathExpr:
                                    type: string
                                type: object
                              type: array
                            workingDir:
                              type: string
                          type: object
                          required:
                          - name
                        type: array
                      dnsConfig:
                        properties:
                          nameservers:
                            items:
                              type: string
                            type: array
                          options:
                            items:
                              properties:
                                name:
                                  type: string
                                value:
                                  type: string
                              type: object
                            type: array
                          searches:
                            items:
                              type: string
                            type: array
                        type: object
                      dnsPolicy:
                        type: string
                      enableServiceLinks:
                        type: boolean
                      ephemeralContainers:
                        items:
                          properties:
                            args:
                              items:
                                type: string
                              type: array
                            command:
                              items:
                                type: string
                              type: array
                            env:
                              items:
                                properties:
                                  name:
                                    type: string
                                  value:
                                    type: string
                                  valueFrom:
                                    properties:
                                      configMapKeyRef:
                                        properties:
                                          key:
                                            type: string
                                          name:
                                            type: string
                                          optional:
                                            type: boolean
                                        type: object
                                      fieldRef:
                                        properties:
                                          apiVersion:
                                            type: string
                                          fieldPath:
                                            type: string
                                        type: object
                                      fileKeyRef:
                                        properties:
                                          key:
                                            type: string
                                          optional:
                                            type: boolean
                                          path:
                                            type: string
                                          volumeName:
                                            type: string
                                        type: object
                                      resourceFieldRef:
                                        properties:
                                          containerName:
                                            type: string
                                          divisor:
                                            anyOf:
                                            - type: integer
                                            - type: string
                                            x-kubernetes-int-or-string: true
                                          resource:
                                            type: string
                                        type: object
                                      secretKeyRef:
                                        properties:
                                          key:
                                            type: string
                                          name:
                                            type: string
                                          optional:
                                            type: boolean
                                        type: object
                                    type: object
                                type: object
                              type: array
                            envFrom:
                              items:
                                properties:
                                  configMapRef:
                                    properties:
                                      name:
                                        type: string
                                      optional:
                                        type: boolean
                                    type: object
                                  prefix:
                                    type: string
                                  secretRef:
                                    properties:
                                      name:
                                        type: string
                                      optional:
                                        type: boolean
                                    type: object
                                type: object
                              type: array
                            image:
                              type: string
                            imagePullPolicy:
                              type: string
                            lifecycle:
                              properties:
                                postStart:
                                  properties:
                                    exec:
                                      properties:
                                        command:
                                          items:
                                            type: string
                                          type: array
                                      type: object
                                    httpGet:
                                      properties:
                                        host:
                                          type: string
                                        httpHeaders:
                                          items:
                                            properties:
                                              name:
                                                type: string
                                              value:
                                                type: string
                                            type: object
                                          type: array
                                        path:
                                          type: string
                                        port:
                                          anyOf:
                                          - type: integer
                                          - type: string
                                          x-kubernetes-int-or-string: true
                                        protocol:
                                          type: string
                                        scheme:
                                          type: string
                                      type: object
                                    sleep:
                                      properties:
                                        seconds:
                                          type: integer
                                      type: object
                                    tcpSocket:
                                      properties:
                                        host:
                                          type: string
                                        port:
                                          anyOf:
                                          - type: integer
                                          - type: string
                                          x-kubernetes-int-or-string: true
                                      type: object
                                  type: object
                                preStop:
                                  properties:
                                    exec:
                                      properties:
                                        command:
                                          items:
                                            type: string
                                          type: array
                                      type: object
                                    httpGet:
                                      properties:
                                        host:
                                          type: string
                                        httpHeaders:
                                          items:
                                            properties:
                                              name:
                                                type: string
                                              value:
                                                type: string
                                            type: object
                                          type: array
                                        path:
                                          type: string
                                        port:
                                          anyOf:
                                          - type: integer
                                          - type: string
                                          x-kubernetes-int-or-string: true
                                        protocol:
                                          type: string
                                        scheme:
                                          type: string
                                      type: object
                                    sleep:
                                      properties:
                                        seconds:
                                          type: integer
                                      type: object
                                    tcpSocket:
                                      properties:
                                        host:
                                          type: string
                                        port:
                                          anyOf:
                                          - type: integer
                                          - type: string
                                          x-kubernetes-int-or-string: true
                                      type: object
                                  type: object
                                stopSignal:
                                  type: string
                              type: object
                            livenessProbe:
                              properties:
                                exec:
                                  properties:
                                    command:
                                      items:
                                        type: string
                                      type: array
                                  type: object
                                failureThreshold:
                                  type: integer
                                grpc:
                                  properties:
                                    mode:
                                      type: string
                                    port:
                                      type: integer
                                    service:
                                      type: string
                                  type: object
                                httpGet:
                                  properties:
                                    host:
                                      type: string
                                    httpHeaders:
                                      items:
                                        properties:
                                          name:
                                            type: string
                                          value:
                                            type: string
                                        type: object
                                      type: array
                                    path:
                                      type: string
                                    port:
                                      anyOf:
                                      - type: integer
                                      - type: string
                                      x-kubernetes-int-or-string: true
                                    protocol:
                                      type: string
                                    scheme:
                                      type: string
                                  type: object
                                initialDelaySeconds:
                                  type: integer
                                periodSeconds:
                                  type: integer
                                successThreshold:
                                  type: integer
                                tcpSocket:
                                  properties:
                                    host:
                                      type: string
                                    port:
                                      anyOf:
                                      - type: integer
                                      - type: string
                                      x-kubernetes-int-or-string: true
                                  type: object
                                terminationGracePeriodSeconds:
                                  type: integer
                                timeoutSeconds:
                                  type: integer
                              type: object
                            name:
                              type: string
                            ports:
                              items:
                                properties:
                                  containerPort:
                                    type: integer
                                  hostIP:
                                    type: string
                                  hostPort:
                                    type: integer
                                  name:
                                    type: string
                                  protocol:
                                    type: string
                                type: object
                              type: array
                            readinessProbe:
                              properties:
                                exec:
                                  properties:
                                    command:
                                      items:
                                        type: string
                                      type: array
                                  type: object
                                failureThreshold:
                                  type: integer
                                grpc:
                                  properties:
                                    mode:
                                      type: string
                                    port:
                                      type: integer
                                    service:
                                      type: string
                                  type: object
                                httpGet:
                                  properties:
                                    host:
                                      type: string
                                    httpHeaders:
                                      items:
                                        properties:
                                          name:
                                            type: string
                                          value:
                                            type: string
                                        type: object
                                      type: array
                                    path:
                                      type: string
                                    port:
                                      anyOf:
                                      - type: integer
                                      - type: string
                                      x-kubernetes-int-or-string: true
                                    protocol:
                                      type: string
                                    scheme:
                                      type: string
                                  type: object
                                initialDelaySeconds:
                                  type: integer
                                periodSeconds:
                                  type: integer
                                successThreshold:
                                  type: integer
                                tcpSocket:
                                  properties:
                                    host:
                                      type: string
                                    port:
                                      anyOf:
                                      - type: integer
                                      - type: string
                                      x-kubernetes-int-or-string: true
                                  type: object
                                terminationGracePeriodSeconds:
                                  type: integer
                                timeoutSeconds:
                                  type: integer
                              type: object
                            resizePolicy:
                              items:
                                properties:
                                  resourceName:
                                    type: string
                                  restartPolicy:
                                    type: string
                                type: object
                              type: array
                            resources:
                              properties:
                                claims:
                                  items:
                                    properties:
                                      name:
                                        type: string
                                      request:
                                        type: string
                                    type: object
                                  type: array
                                limits:
                                  additionalProperties:
                                    anyOf:
                                    - type: integer
                                    - type: string
                                    x-kubernetes-int-or-string: true
                                    pattern: "^[+-]?([0-9]+(\\.[0-9]*)?|\\.[0-9]+)([KMGTPE]i|[numkMGTPE]|[eE][+-]?[0-9]{1,2})?$"
                                  type: object
                                requests:
                                  additionalProperties:
                                    anyOf:
                                    - type: integer
                                    - type: string
                                    x-kubernetes-int-or-string: true
                                    pattern: "^[+-]?([0-9]+(\\.[0-9]*)?|\\.[0-9]+)([KMGTPE]i|[numkMGTPE]|[eE][+-]?[0-9]{1,2})?$"
                                  type: object
                              type: object
                            restartPolicy:
                              type: string
                            restartPolicyRules:
                              items:
                                properties:
                                  action:
                                    type: string
                                  exitCodes:
                                    properties:
                                      operator:
                                        type: string
                                      values:
                                        items:
                                          type: integer
                                        type: array
                                    type: object
                                type: object
                              type: array
                            securityContext:
                              properties:
                                allowPrivilegeEscalation:
                                  type: boolean
                                appArmorProfile:
                                  properties:
                                    localhostProfile:
                                      type: string
                                    type:
                                      type: string
                                  type: object
                                capabilities:
                                  properties:
                                    add:
                                      items:
                                        type: string
                                      type: array
                                    drop:
                                      items:
                                        type: string
                                      type: array
                                  type: object
                                privileged:
                                  type: boolean
                                procMount:
                                  type: string
                                readOnlyRootFilesystem:
                                  type: boolean
                                runAsGroup:
                                  type: integer
                                runAsNonRoot:
                                  type: boolean
                                runAsUser:
                                  type: integer
                                seLinuxOptions:
                                  properties:
                                    level:
                                      type: string
                                    role:
                                      type: string
                                    type:
                                      type: string
                                    user:
                                      type: string
                                  type: object
                                seccompProfile:
                                  properties:
                                    localhostProfile:
                                      type: string
                                    type:
                                      type: string
                                  type: object
                                windowsOptions:
                                  properties:
                                    gmsaCredentialSpec:
                                      type: string
                                    gmsaCredentialSpecName:
                                      type: string
                                    hostProcess:
                                      type: boolean
                                    runAsUserName:
                                      type: string
                                  type: object
                              type: object
                            startupProbe:
                              properties:
                                exec:
                                  properties:
                                    command:
                                      items:
                                        type: string
                                      type: array
                                  type: object
                                failureThreshold:
                                  type: integer
                                grpc:
                                  properties:
                                    mode:
                                      type: string
                                    port:
                                      type: integer
                                    service:
                                      type: string
                                  type: object
                                httpGet:
                                  properties:
                                    host:
                                      type: string
                                    httpHeaders:
                                      items:
                                        properties:
                                          name:
                                            type: string
                                          value:
                                            type: string
                                        type: object
                                      type: array
                                    path:
                                      type: string
                                    port:
                                      anyOf:
                                      - type: integer
                                      - type: string
                                      x-kubernetes-int-or-string: true
                                    protocol:
                                      type: string
                                    scheme:
                                      type: string
                                  type: object
                                initialDelaySeconds:
                                  type: integer
                                periodSeconds:
                                  type: integer
                                successThreshold:
                                  type: integer
                                tcpSocket:
                                  properties:
                                    host:
                                      type: string
                                    port:
                                      anyOf:
                                      - type: integer
                                      - type: string
                                      x-kubernetes-int-or-string: true
                                  type: object
                                terminationGracePeriodSeconds:
                                  type: integer
                                timeoutSeconds:
                                  type: integer
                              type: object
                            stdin:
                              type: boolean
                            stdinOnce:
                              type: boolean
                            targetContainerName:
                              type: string
                            terminationMessagePath:
                              type: string
                            terminationMessagePolicy:
                              type: string
                            tty:
                              type: boolean
                            volumeDevices:
                              items:
                                properties:
                                  devicePath:
                                    type: string
                                  name:
                                    type: string
                                type: object
                              type: array
                            volumeMounts:
                              items:
                                properties:
                                  bindMountOptions:
                                    items:
                                      type: string
                                    type: array
                                  mountPath:
                                    type: string
                                  mountPropagation:
                                    type: string
                                  name:
                                    type: string
                                  readOnly:
                                    type: boolean
                                  recursiveReadOnly:
                                    type: string
                                  subPath:
                                    type: string
                                  subPathExpr:
                                    type: string
                                type: object
                              type: array
                            workingDir:
                              type: string
                          type: object
                        type: array
                      evictionResponders:
                        items:
                          properties:
                            name:
                              type: string
                            priority:
                              type: integer
                          type: object
                        type: array
                      hostAliases:
                        items:
                          properties:
                            hostnames:
                              items:
                                type: string
                              type: array
                            ip:
                              type: string
                          type: object
                        type: array
                      hostIPC:
                        type: boolean
                      hostNetwork:
                        type: boolean
                      hostPID:
                        type: boolean
                      hostUsers:
                        type: boolean
                      hostname:
                        type: string
                      hostnameOverride:
                        type: string
                      imagePullSecrets:
                        items:
                          properties:
                            name:
                              type: string
                          type: object
                        type: array
                      initContainers:
                        items:
                          properties:
                            args:
                              items:
                                type: string
                              type: array
                            command:
                              items:
                                type: string
                              type: array
                            env:
                              items:
                                properties:
                                  name:
                                    type: string
                                  value:
                                    type: string
                                  valueFrom:
                                    properties:
                                      configMapKeyRef:
                                        properties:
                                          key:
                                            type: string
                                          name:
                                            type: string
                                          optional:
                                            type: boolean
                                        type: object
                                      fieldRef:
                                        properties:
                                          apiVersion:
                                            type: string
                                          fieldPath:
                                            type: string
                                        type: object
                                      fileKeyRef:
                                        properties:
                                          key:
                                            type: string
                                          optional:
                                            type: boolean
                                          path:
                                            type: string
                                          volumeName:
                                            type: string
                                        type: object
                                      resourceFieldRef:
                                        properties:
                                          containerName:
                                            type: string
                                          divisor:
                                            anyOf:
                                            - type: integer
                                            - type: string
                                            x-kubernetes-int-or-string: true
                                          resource:
                                            type: string
                                        type: object
                                      secretKeyRef:
                                        properties:
                                          key:
                                            type: string
                                          name:
                                            type: string
                                          optional:
                                            type: boolean
                                        type: object
                                    type: object
                                type: object
                              type: array
                            envFrom:
                              items:
                                properties:
                                  configMapRef:
                                    properties:
                                      name:
                                        type: string
                                      optional:
                                        type: boolean
                                    type: object
                                  prefix:
                                    type: string
                                  secretRef:
                                    properties:
                                      name:
                                        type: string
                                      optional:
                                        type: boolean
                                    type: object
                                type: object
                              type: array
                            image:
                              type: string
                            imagePullPolicy:
                              type: string
                            lifecycle:
                              properties:
                                postStart:
                                  properties:
                                    exec:
                                      properties:
                                        command:
                                          items:
                                            type: string
                                          type: array
                                      type: object
                                    httpGet:
                                      properties:
                                        host:
                                          type: string
                                        httpHeaders:
                                          items:
                                            properties:
                                              name:
                                                type: string
                                              value:
                                                type: string
                                            type: object
                                          type: array
                                        path:
                                          type: string
                                        port:
                                          anyOf:
                                          - type: integer
                                          - type: string
                                          x-kubernetes-int-or-string: true
                                        protocol:
                                          type: string
                                        scheme:
                                          type: string
                                      type: object
                                    sleep:
                                      properties:
                                        seconds:
                                          type: integer
                                      type: object
                                    tcpSocket:
                                      properties:
                                        host:
                                          type: string
                                        port:
                                          anyOf:
                                          - type: integer
                                          - type: string
                                          x-kubernetes-int-or-string: true
                                      type: object
                                  type: object
                                preStop:
                                  properties:
                                    exec:
                                      properties:
                                        command:
                                          items:
                                            type: string
                                          type: array
                                      type: object
                                    httpGet:
                                      properties:
                                        host:
                                          type: string
                                        httpHeaders:
                                          items:
                                            properties:
                                              name:
                                                type: string
                                              value:
                                                type: string
                                            type: object
                                          type: array
                                        path:
                                          type: string
                                        port:
                                          anyOf:
                                          - type: integer
                                          - type: string
                                          x-kubernetes-int-or-string: true
                                        protocol:
                                          type: string
                                        scheme:
                                          type: string
                                      type: object
                                    sleep:
                                      properties:
                                        seconds:
                                          type: integer
                                      type: object
                                    tcpSocket:
                                      properties:
                                        host:
                                          type: string
                                        port:
                                          anyOf:
                                          - type: integer
                                          - type: string
                                          x-kubernetes-int-or-string: true
                                      type: object
                                  type: object
                                stopSignal:
                                  type: string
                              type: object
                            livenessProbe:
                              properties:
                                exec:
                                  properties:
                                    command:
                                      items:
                                        type: string
                                      type: array
                                  type: object
                                failureThreshold:
                                  type: integer
                                grpc:
                                  properties:
                                    mode:
                                      type: string
                                    port:
                                      type: integer
                                    service:
                                      type: string
                                  type: object
                                httpGet:
                                  properties:
                                    host:
                                      type: string
                                    httpHeaders:
                                      items:
                                        properties:
                                          name:
                                            type: string
                                          value:
                                            type: string
                                        type: object
                                      type: array
                                    path:
                                      type: string
                                    port:
                                      anyOf:
                                      - type: integer
                                      - type: string
                                      x-kubernetes-int-or-string: true
                                    protocol:
                                      type: string
                                    scheme:
                                      type: string
                                  type: object
                                initialDelaySeconds:
                                  type: integer
                                periodSeconds:
                                  type: integer
                                successThreshold:
                                  type: integer
                                tcpSocket:
                                  properties:
                                    host:
                                      type: string
                                    port:
                                      anyOf:
                                      - type: integer
                                      - type: string
                                      x-kubernetes-int-or-string: true
                                  type: object
                                terminationGracePeriodSeconds:
                                  type: integer
                                timeoutSeconds:
                                  type: integer
                              type: object
                            name:
                              type: string
                            ports:
                              items:
                                properties:
                                  containerPort:
                                    type: integer
                                  hostIP:
                                    type: string
                                  hostPort:
                                    type: integer
                                  name:
                                    type: string
                                  protocol:
                                    type: string
                                type: object
                              type: array
                            readinessProbe:
                              properties:
                                exec:
                                  properties:
                                    command:
                                      items:
                                        type: string
                                      type: array
                                  type: object
                                failureThreshold:
                                  type: integer
                                grpc:
                                  properties:
                                    mode:
                                      type: string
                                    port:
                                      type: integer
                                    service:
                                      type: string
                                  type: object
                                httpGet:
                                  properties:
                                    host:
                                      type: string
                                    httpHeaders:
                                      items:
                                        properties:
                                          name:
                                            type: string
                                          value:
                                            type: string
                                        type: object
                                      type: array
                                    path:
                                      type: string
                                    port:
                                      anyOf:
                                      - type: integer
                                      - type: string
                                      x-kubernetes-int-or-string: true
                                    protocol:
                                      type: string
                                    scheme:
                                      type: string
                                  type: object
                                initialDelaySeconds:
                                  type: integer
                                periodSeconds:
                                  type: integer
                                successThreshold:
                                  type: integer
                                tcpSocket:
                                  properties:
                                    host:
                                      type: string
                                    port:
                                      anyOf:
                                      - type: integer
                                      - type: string
                                      x-kubernetes-int-or-string: true
                                  type: object
                                terminationGracePeriodSeconds:
                                  type: integer
                                timeoutSeconds:
                                  type: integer
                              type: object
                            resizePolicy:
                              items:
                                properties:
                                  resourceName:
                                    type: string
                                  restartPolicy:
                                    type: string
                                type: object
                              type: array
                            resources:
                              properties:
                                claims:
                                  items:
                                    properties:
                                      name:
                                        type: string
                                      request:
                                        type: string
                                    type: object
                                  type: array
                                limits:
                                  additionalProperties:
                                    anyOf:
                                    - type: integer
                                    - type: string
                                    x-kubernetes-int-or-string: true
                                    pattern: "^[+-]?([0-9]+(\\.[0-9]*)?|\\.[0-9]+)([KMGTPE]i|[numkMGTPE]|[eE][+-]?[0-9]{1,2})?$"
                                  type: object
                                requests:
                                  additionalProperties:
                                    anyOf:
                                    - type: integer
                                    - type: string
                                    x-kubernetes-int-or-string: true
                                    pattern: "^[+-]?([0-9]+(\\.[0-9]*)?|\\.[0-9]+)([KMGTPE]i|[numkMGTPE]|[eE][+-]?[0-9]{1,2})?$"
                                  type: object
                              type: object
                            restartPolicy:
                              type: string
                            restartPolicyRules:
                              items:
                                properties:
                                  action:
                                    type: string
                                  exitCodes:
                                    properties:
                                      operator:
                                        type: string
                                      values:
                                        items:
                                          type: integer
                                        type: array
                                    type: object
                                type: object
                              type: array
                            securityContext:
                              properties:
                                allowPrivilegeEscalation:
                                  type: boolean
                                appArmorProfile:
                                  properties:
                                    localhostProfile:
                                      type: string
                                    type:
                                      type: string
                                  type: object
                                capabilities:
                                  properties:
                                    add:
                                      items:
                                        type: string
                                      type: array
                                    drop:
                                      items:
                                        type: string
                                      type: array
                                  type: object
                                privileged:
                                  type: boolean
                                procMount:
                                  type: string
                                readOnlyRootFilesystem:
                                  type: boolean
                                runAsGroup:
                                  type: integer
                                runAsNonRoot:
                                  type: boolean
                                runAsUser:
                                  type: integer
                                seLinuxOptions:
                                  properties:
                                    level:
                                      type: string
                                    role:
                                      type: string
                                    type:
                                      type: string
                                    user:
                                      type: string
                                  type: object
                                seccompProfile:
                                  properties:
                                    localhostProfile:
                                      type: string
                                    type:
                                      type: string
                                  type: object
                                windowsOptions:
                                  properties:
                                    gmsaCredentialSpec:
                                      type: string
                                    gmsaCredentialSpecName:
                                      type: string
                                    hostProcess:
                                      type: boolean
                                    runAsUserName:
                                      type: string
                                  type: object
                              type: object
                            startupProbe:
                              properties:
                                exec:
                                  properties:
                                    command:
                                      items:
                                        type: string
                                      type: array
                                  type: object
                                failureThreshold:
                                  type: integer
                                grpc:
                                  properties:
                                    mode:
                                      type: string
                                    port:
                                      type: integer
                                    service:
                                      type: string
                                  type: object
                                httpGet:
                                  properties:
                                    host:
                                      type: string
                                    httpHeaders:
                                      items:
                                        properties:
                                          name:
                                            type: string
                                          value:
                                            type: string
                                        type: object
                                      type: array
                                    path:
                                      type: string
                                    port:
                                      anyOf:
                                      - type: integer
                                      - type: string
                                      x-kubernetes-int-or-string: true
                                    protocol:
                                      type: string
                                    scheme:
                                      type: string
                                  type: object
                                initialDelaySeconds:
                                  type: integer
                                periodSeconds:
                                  type: integer
                                successThreshold:
                                  type: integer
                                tcpSocket:
                                  properties:
                                    host:
                                      type: string
                                    port:
                                      anyOf:
                                      - type: integer
                                      - type: string
                                      x-kubernetes-int-or-string: true
                                  type: object
                                terminationGracePeriodSeconds:
                                  type: integer
                                timeoutSeconds:
                                  type: integer
                              type: object
                            stdin:
                              type: boolean
                            stdinOnce:
                              type: boolean
                            terminationMessagePath:
                              type: string
                            terminationMessagePolicy:
                              type: string
                            tty:
                              type: boolean
                            volumeDevices:
                              items:
                                properties:
                                  devicePath:
                                    type: string
                                  name:
                                    type: string
                                type: object
                              type: array
                            volumeMounts:
                              items:
                                properties:
                                  bindMountOptions:
                                    items:
                                      type: string
                                    type: array
                                  mountPath:
                                    type: string
                                  mountPropagation:
                                    type: string
                                  name:
                                    type: string
                                  readOnly:
                                    type: boolean
                                  recursiveReadOnly:
                                    type: string
                                  subPath:
                                    type: string
                                  subPathExpr:
                                    type: string
                                type: object
                              type: array
                            workingDir:
                              type: string
                          type: object
                        type: array
                      nodeName:
                        type: string
                      nodeSelector:
                        additionalProperties:
                          type: string
                        type: object
                      os:
                        properties:
                          name:
                            type: string
                        type: object
                      overhead:
                        additionalProperties:
                          anyOf:
                          - type: integer
                          - type: string
                          x-kubernetes-int-or-string: true
                        type: object
                      preemptionPolicy:
                        type: string
                      priority:
                        type: integer
                      priorityClassName:
                        type: string
                      readinessGates:
                        items:
                          properties:
                            conditionType:
                              type: string
                          type: object
                        type: array
                      resourceClaims:
                        items:
                          properties:
                            name:
                              type: string
                            resourceClaimName:
                              type: string
                            resourceClaimTemplateName:
                              type: string
                          type: object
                        type: array
                      resources:
                        properties:
                          claims:
                            items:
                              properties:
                                name:
                                  type: string
                                request:
                                  type: string
                              type: object
                            type: array
                          limits:
                            additionalProperties:
                              anyOf:
                              - type: integer
                              - type: string
                              x-kubernetes-int-or-string: true
                              pattern: "^[+-]?([0-9]+(\\.[0-9]*)?|\\.[0-9]+)([KMGTPE]i|[numkMGTPE]|[eE][+-]?[0-9]{1,2})?$"
                            type: object
                          requests:
                            additionalProperties:
                              anyOf:
                              - type: integer
                              - type: string
                              x-kubernetes-int-or-string: true
                              pattern: "^[+-]?([0-9]+(\\.[0-9]*)?|\\.[0-9]+)([KMGTPE]i|[numkMGTPE]|[eE][+-]?[0-9]{1,2})?$"
                            type: object
                        type: object
                      restartPolicy:
                        type: string
                      runtimeClassName:
                        type: string
                      schedulerName:
                        type: string
                      schedulingGates:
                        items:
                          properties:
                            name:
                              type: string
                          type: object
                        type: array
                      schedulingGroup:
                        properties:
                          podGroupName:
                            type: string
                        type: object
                      securityContext:
                        properties:
                          appArmorProfile:
                            properties:
                              localhostProfile:
                                type: string
                              type:
                                type: string
                            type: object
                          fsGroup:
                            type: integer
                          fsGroupChangePolicy:
                            type: string
                          runAsGroup:
                            type: integer
                          runAsNonRoot:
                            type: boolean
                          runAsUser:
                            type: integer
                          seLinuxChangePolicy:
                            type: string
                          seLinuxOptions:
                            properties:
                              level:
                                type: string
                              role:
                                type: string
                              type:
                                type: string
                              user:
                                type: string
                            type: object
                          seccompProfile:
                            properties:
                              localhostProfile:
                                type: string
                              type:
                                type: string
                            type: object
                          supplementalGroups:
                            items:
                              type: integer
                            type: array
                          supplementalGroupsPolicy:
                            type: string
                          sysctls:
                            items:
                              properties:
                                name:
                                  type: string
                                value:
                                  type: string
                              type: object
                            type: array
                          windowsOptions:
                            properties:
                              gmsaCredentialSpec:
                                type: string
                              gmsaCredentialSpecName:
                                type: string
                              hostProcess:
                                type: boolean
                              runAsUserName:
                                type: string
                            type: object
                        type: object
                      serviceAccount:
                        type: string
                      serviceAccountName:
                        type: string
                      setHostnameAsFQDN:
                        type: boolean
                      shareProcessNamespace:
                        type: boolean
                      subdomain:
                        type: string
                      terminationGracePeriodSeconds:
                        type: integer
                      tolerations:
                        items:
                          properties:
                            effect:
                              type: string
                            key:
                              type: string
                            operator:
                              type: string
                            tolerationSeconds:
                              type: integer
                            value:
                              type: string
                          type: object
                        type: array
                      topologySpreadConstraints:
                        items:
                          properties:
                            labelSelector:
                              properties:
                                matchExpressions:
                                  items:
                                    properties:
                                      key:
                                        type: string
                                      operator:
                                        type: string
                                      values:
                                        items:
                                          type: string
                                        type: array
                                    type: object
                                  type: array
                                matchLabels:
                                  additionalProperties:
                                    type: string
                                  type: object
                              type: object
                            matchLabelKeys:
                              items:
                                type: string
                              type: array
                            maxSkew:
                              type: integer
                            minDomains:
                              type: integer
                            nodeAffinityPolicy:
                              type: string
                            nodeTaintsPolicy:
                              type: string
                            topologyKey:
                              type: string
                            whenUnsatisfiable:
                              type: string
                          type: object
                        type: array
                      volumes:
                        items:
                          properties:
                            awsElasticBlockStore:
                              properties:
                                fsType:
                                  type: string
                                partition:
                                  type: integer
                                readOnly:
                                  type: boolean
                                volumeID:
                                  type: string
                              type: object
                            azureDisk:
                              properties:
                                cachingMode:
                                  type: string
                                diskName:
                                  type: string
                                diskURI:
                                  type: string
                                fsType:
                                  type: string
                                kind:
                                  type: string
                                readOnly:
                                  type: boolean
                              type: object
                            azureFile:
                              properties:
                                readOnly:
                                  type: boolean
                                secretName:
                                  type: string
                                shareName:
                                  type: string
                              type: object
                            cephfs:
                              properties:
                                monitors:
                                  items:
                                    type: string
                                  type: array
                                path:
                                  type: string
                                readOnly:
                                  type: boolean
                                secretFile:
                                  type: string
                                secretRef:
                                  properties:
                                    name:
                                      type: string
                                  type: object
                                user:
                                  type: string
                              type: object
                            cinder:
                              properties:
                                fsType:
                                  type: string
                                readOnly:
                                  type: boolean
                                secretRef:
                                  properties:
                                    name:
                                      type: string
                                  type: object
                                volumeID:
                                  type: string
                              type: object
                            configMap:
                              properties:
                                defaultMode:
                                  type: integer
                                defaultUser:
                                  type: integer
                                items:
                                  items:
                                    properties:
                                      key:
                                        type: string
                                      mode:
                                        type: integer
                                      path:
                                        type: string
                                      user:
                                        type: integer
                                    type: object
                                  type: array
                                name:
                                  type: string
                                optional:
                                  type: boolean
                              type: object
                            csi:
                              properties:
                                driver:
                                  type: string
                                fsType:
                                  type: string
                                nodePublishSecretRef:
                                  properties:
                                    name:
                                      type: string
                                  type: object
                                readOnly:
                                  type: boolean
                                volumeAttributes:
                                  additionalProperties:
                                    type: string
                                  type: object
                              type: object
                            downwardAPI:
                              properties:
                                defaultMode:
                                  type: integer
                                defaultUser:
                                  type: integer
                                items:
                                  items:
                                    properties:
                                      fieldRef:
                                        properties:
                                          apiVersion:
                                            type: string
                                          fieldPath:
                                            type: string
                                        type: object
                                      mode:
                                        type: integer
                                      path:
                                        type: string
                                      resourceFieldRef:
                                        properties:
                                          containerName:
                                            type: string
                                          divisor:
                                            anyOf:
                                            - type: integer
                                            - type: string
                                            x-kubernetes-int-or-string: true
                                          resource:
                                            type: string
                                        type: object
                                      user:
                                        type: integer
                                    type: object
                                  type: array
                              type: object
                            emptyDir:
                              properties:
                                medium:
                                  type: string
                                mode:
                                  type: integer
                                sizeLimit:
                                  anyOf:
                                  - type: integer
                                  - type: string
                                  x-kubernetes-int-or-string: true
                              type: object
                            ephemeral:
                              properties:
                                volumeClaimTemplate:
                                  properties:
                                    metadata:
                                      properties:
                                        annotations:
                                          additionalProperties:
                                            type: string
                                          type: object
                                        creationTimestamp:
                                          type: string
                                        deletionGracePeriodSeconds:
                                          type: integer
                                        deletionTimestamp:
                                          type: string
                                        finalizers:
                                          items:
                                            type: string
                                          type: array
                                        generateName:
                                          type: string
                                        generation:
                                          type: integer
                                        labels:
                                          additionalProperties:
                                            type: string
                                          type: object
                                        managedFields:
                                          items:
                                            properties:
                                              apiVersion:
                                                type: string
                                              fieldsType:
                                                type: string
                                              fieldsV1:
                                                type: object
                                              manager:
                                                type: string
                                              operation:
                                                type: string
                                              subresource:
                                                type: string
                                              time:
                                                type: string
                                            type: object
                                          type: array
                                        name:
                                          type: string
                                        namespace:
                                          type: string
                                        ownerReferences:
                                          items:
                                            properties:
                                              apiVersion:
                                                type: string
                                              blockOwnerDeletion:
                                                type: boolean
                                              controller:
                                                type: boolean
                                              kind:
                                                type: string
                                              name:
                                                type: string
                                              uid:
                                                type: string
                                            type: object
                                          type: array
                                        resourceVersion:
                                          type: string
                                        selfLink:
                                          type: string
                                        uid:
                                          type: string
                                      type: object
                                    spec:
                                      properties:
                                        accessModes:
                                          items:
                                            type: string
                                          type: array
                                        dataSource:
                                          properties:
                                            apiGroup:
                                              type: string
                                            kind:
                                              type: string
                                            name:
                                              type: string
                                          type: object
                                        dataSourceRef:
                                          properties:
                                            apiGroup:
                                              type: string
                                            kind:
                                              type: string
                                            name:
                                              type: string
                                            namespace:
                                              type: string
                                          type: object
                                        resources:
                                          properties:
                                            limits:
                                              additionalProperties:
                                                anyOf:
                                                - type: integer
                                                - type: string
                                                x-kubernetes-int-or-string: true
                                                pattern: "^[+-]?([0-9]+(\\.[0-9]*)?|\\.[0-9]+)([KMGTPE]i|[numkMGTPE]|[eE][+-]?[0-9]{1,2})?$"
                                              type: object
                                            requests:
                                              additionalProperties:
                                                anyOf:
                                                - type: integer
                                                - type: string
                                                x-kubernetes-int-or-string: true
                                                pattern: "^[+-]?([0-9]+(\\.[0-9]*)?|\\.[0-9]+)([KMGTPE]i|[numkMGTPE]|[eE][+-]?[0-9]{1,2})?$"
                                              type: object
                                          type: object
                                        selector:
                                          properties:
                                            matchExpressions:
                                              items:
                                                properties:
                                                  key:
                                                    type: string
                                                  operator:
                                                    type: string
                                                  values:
                                                    items:
                                                      type: string
                                                    type: array
                                                type: object
                                              type: array
                                            matchLabels:
                                              additionalProperties:
                                                type: string
                                              type: object
                                          type: object
                                        storageClassName:
                                          type: string
                                        volumeAttributesClassName:
                                          type: string
                                        volumeMode:
                                          type: string
                                        volumeName:
                                          type: string
                                      type: object
                                  type: object
                              type: object
                            fc:
                              properties:
                                fsType:
                                  type: string
                                lun:
                                  type: integer
                                readOnly:
                                  type: boolean
                                targetWWNs:
                                  items:
                                    type: string
                                  type: array
                                wwids:
                                  items:
                                    type: string
                                  type: array
                              type: object
                            flexVolume:
                              properties:
                                driver:
                                  type: string
                                fsType:
                                  type: string
                                options:
                                  additionalProperties:
                                    type: string
                                  type: object
                                readOnly:
                                  type: boolean
                                secretRef:
                                  properties:
                                    name:
                                      type: string
                                  type: object
                              type: object
                            flocker:
                              properties:
                                datasetName:
                                  type: string
                                datasetUUID:
                                  type: string
                              type: object
                            gcePersistentDisk:
                              properties:
                                fsType:
                                  type: string
                                partition:
                                  type: integer
                                pdName:
                                  type: string
                                readOnly:
                                  type: boolean
                              type: object
                            gitRepo:
                              properties:
                                directory:
                                  type: string
                                repository:
                                  type: string
                                revision:
                                  type: string
                              type: object
                            glusterfs:
                              properties:
                                endpoints:
                                  type: string
                                path:
                                  type: string
                                readOnly:
                                  type: boolean
                              type: object
                            hostPath:
                              properties:
                                path:
                                  type: string
                                type:
                                  type: string
                              type: object
                            image:
                              properties:
                                pullPolicy:
                                  type: string
                                reference:
                                  type: string
                              type: object
                            iscsi:
                              properties:
                                chapAuthDiscovery:
                                  type: boolean
                                chapAuthSession:
                                  type: boolean
                                fsType:
                                  type: string
                                initiatorName:
                                  type: string
                                iqn:
                                  type: string
                                iscsiInterface:
                                  type: string
                                lun:
                                  type: integer
                                portals:
                                  items:
                                    type: string
                                  type: array
                                readOnly:
                                  type: boolean
                                secretRef:
                                  properties:
                                    name:
                                      type: string
                                  type: object
                                targetPortal:
                                  type: string
                              type: object
                            name:
                              type: string
                            nfs:
                              properties:
                                path:
                                  type: string
                                readOnly:
                                  type: boolean
                                server:
                                  type: string
                              type: object
                            persistentVolumeClaim:
                              properties:
                                claimName:
                                  type: string
                                readOnly:
                                  type: boolean
                              type: object
                            photonPersistentDisk:
                              properties:
                                fsType:
                                  type: string
                                pdID:
                                  type: string
                              type: object
                            portworxVolume:
                              properties:
                                fsType:
                                  type: string
                                readOnly:
                                  type: boolean
                                volumeID:
                                  type: string
                              type: object
                            projected:
                              properties:
                                defaultMode:
                                  type: integer
                                defaultUser:
                                  type: integer
                                sources:
                                  items:
                                    properties:
                                      clusterTrustBundle:
                                        properties:
                                          labelSelector:
                                            properties:
                                              matchExpressions:
                                                items:
                                                  properties:
                                                    key:
                                                      type: string
                                                    operator:
                                                      type: string
                                                    values:
                                                      items:
                                                        type: string
                                                      type: array
                                                  type: object
                                                type: array
                                              matchLabels:
                                                additionalProperties:
                                                  type: string
                                                type: object
                                            type: object
                                          name:
                                            type: string
                                          optional:
                                            type: boolean
                                          path:
                                            type: string
                                          signerName:
                                            type: string
                                          user:
                                            type: integer
                                        type: object
                                      configMap:
                                        properties:
                                          items:
                                            items:
                                              properties:
                                                key:
                                                  type: string
                                                mode:
                                                  type: integer
                                                path:
                                                  type: string
                                                user:
                                                  type: integer
                                              type: object
                                            type: array
                                          name:
                                            type: string
                                          optional:
                                            type: boolean
                                        type: object
                                      downwardAPI:
                                        properties:
                                          items:
                                            items:
                                              properties:
                                                fieldRef:
                                                  properties:
                                                    apiVersion:
                                                      type: string
                                                    fieldPath:
                                                      type: string
                                                  type: object
                                                mode:
                                                  type: integer
                                                path:
                                                  type: string
                                                resourceFieldRef:
                                                  properties:
                                                    containerName:
                                                      type: string
                                                    divisor:
                                                      anyOf:
                                                      - type: integer
                                                      - type: string
                                                      x-kubernetes-int-or-string: true
                                                    resource:
                                                      type: string
                                                  type: object
                                                user:
                                                  type: integer
                                              type: object
                                            type: array
                                        type: object
                                      podCertificate:
                                        properties:
                                          certificateChainPath:
                                            type: string
                                          credentialBundlePath:
                                            type: string
                                          keyPath:
                                            type: string
                                          keyType:
                                            type: string
                                          maxExpirationSeconds:
                                            type: integer
                                          signerName:
                                            type: string
                                          user:
                                            type: integer
                                          userAnnotations:
                                            additionalProperties:
                                              type: string
                                            type: object
                                        type: object
                                      secret:
                                        properties:
                                          items:
                                            items:
                                              properties:
                                                key:
                                                  type: string
                                                mode:
                                                  type: integer
                                                path:
                                                  type: string
                                                user:
                                                  type: integer
                                              type: object
                                            type: array
                                          name:
                                            type: string
                                          optional:
                                            type: boolean
                                        type: object
                                      serviceAccountToken:
                                        properties:
                                          audience:
                                            type: string
                                          expirationSeconds:
                                            type: integer
                                          path:
                                            type: string
                                          user:
                                            type: integer
                                        type: object
                                    type: object
                                  type: array
                              type: object
                            quobyte:
                              properties:
                                group:
                                  type: string
                                readOnly:
                                  type: boolean
                                registry:
                                  type: string
                                tenant:
                                  type: string
                                user:
                                  type: string
                                volume:
                                  type: string
                              type: object
                            rbd:
                              properties:
                                fsType:
                                  type: string
                                image:
                                  type: string
                                keyring:
                                  type: string
                                monitors:
                                  items:
                                    type: string
                                  type: array
                                pool:
                                  type: string
                                readOnly:
                                  type: boolean
                                secretRef:
                                  properties:
                                    name:
                                      type: string
                                  type: object
                                user:
                                  type: string
                              type: object
                            scaleIO:
                              properties:
                                fsType:
                                  type: string
                                gateway:
                                  type: string
                                protectionDomain:
                                  type: string
                                readOnly:
                                  type: boolean
                                secretRef:
                                  properties:
                                    name:
                                      type: string
                                  type: object
                                sslEnabled:
                                  type: boolean
                                storageMode:
                                  type: string
                                storagePool:
                                  type: string
                                system:
                                  type: string
                                volumeName:
                                  type: string
                              type: object
                            secret:
                              properties:
                                defaultMode:
                                  type: integer
                                defaultUser:
                                  type: integer
                                items:
                                  items:
                                    properties:
                                      key:
                                        type: string
                                      mode:
                                        type: integer
                                      path:
                                        type: string
                                      user:
                                        type: integer
                                    type: object
                                  type: array
                                optional:
                                  type: boolean
                                secretName:
                                  type: string
                              type: object
                            storageos:
                              properties:
                                fsType:
                                  type: string
                                readOnly:
                                  type: boolean
                                secretRef:
                                  properties:
                                    name:
                                      type: string
                                  type: object
                                volumeName:
                                  type: string
                                volumeNamespace:
                                  type: string
                              type: object
                            vsphereVolume:
                              properties:
                                fsType:
                                  type: string
                                storagePolicyID:
                                  type: string
                                storagePolicyName:
                                  type: string
                                volumePath:
                                  type: string
                              type: object
                          type: object
                        type: array
                    type: object
                  timeout:
                    description: How long a new version may take to start. It does not limit requests.
                    maxLength: 64
                    type: string
                    x-kubernetes-validations:
                    - message: "write a duration that is not negative, with a unit, such as 90s or 1h30m"
                      rule: "self.matches('^(0|([0-9]*[.]?[0-9]+(ns|us|µs|ms|s|m|h))+)$')"
                  tracing:
                    description: How the functions framework traces calls.
                    properties:
                      baggage:
                        additionalProperties:
                          type: string
                        description: Baggage passed on with every call.
                        type: object
                      enabled:
                        description: Whether calls are traced.
                        type: boolean
                      provider:
                        description: Where spans go.
                        properties:
                          exporter:
                            description: The OpenTelemetry exporter.
                            properties:
                              compression:
                                description: "The compression, such as gzip."
                                type: string
                              endpoint:
                                description: The collector's address.
                                type: string
                              headers:
                                description: "Headers to send, as key=value pairs between commas."
                                type: string
                              name:
                                description: "otlp, jaeger or zipkin."
                                type: string
                              protocol:
                                description: "The transport, such as grpc."
                                type: string
                              timeout:
                                description: How long an export may take.
                                type: string
                            required:
                            - endpoint
                            - name
                            type: object
                          name:
                            description: skywalking or opentelemetry.
                            type: string
                          oapServer:
                            description: The address of the SkyWalking server.
                            type: string
                        required:
                        - name
                        type: object
                      tags:
                        additionalProperties:
                          type: string
                        description: Tags on every span.
                        type: object
                    required:
                    - enabled
                    - provider
                    type: object
                  traffic:
                    description: "How requests are split between versions. Default: all to the latest."
                    items:
                      properties:
                        percent:
                          description: "Its share of the requests. Default: 0."
                          maximum: 100.0
                          minimum: 0.0
                          type: integer
                        tag:
                          description: "Gives the version a host of its own, that of a function called <tag>-<name>."
                          maxLength: 63
                          pattern: "^[a-z0-9]([-a-z0-9]*[a-z0-9])?$"
                          type: string
                          x-kubernetes-validations:
                          - message: begin the tag with a letter
                            rule: "!self.matches('^[0-9]')"
                        version:
                          anyOf:
                          - type: integer
                          - type: string
                          description: "latest, a version number, or a spec.version label, which means the newest started version that has it. Default: latest."
                          x-kubernetes-int-or-string: true
                      type: object
                    maxItems: 16
                    type: array
                    x-kubernetes-validations:
                    - message: write percents that total 100
                      rule: "size(self) == 0 || self.map(target, has(target.percent) ? target.percent : 0).sum() == 100"
                    - message: write each tag only once
                      rule: "self.all(a, !has(a.tag) || self.exists_one(b, has(b.tag) && b.tag == a.tag))"
                  triggers:
                    description: "What calls the function. Default: HTTP on port 8080."
                    properties:
                      cron:
                        description: Schedules on which the function is called over HTTP.
                        items:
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
                        maxItems: 100
                        type: array
                      dapr:
                        description: Dapr bindings and topics whose events call the function.
                        items:
                          properties:
                            inputName:
                              description: The name under which the function's code knows this input.
                              type: string
                            name:
                              description: "The component: one declared in this function, or an existing one."
                              type: string
                            topic:
                              description: "The topic, for a pub/sub component."
                              type: string
                            type:
                              description: "The component's type, such as bindings.kafka."
                              type: string
                          required:
                          - name
                          type: object
                        type: array
                      http:
                        description: "Calls over HTTP. It is assumed when there is a schedule, or no Dapr trigger."
                        properties:
                          async:
                            description: "Takes calls with Prefer: respond-async, and at /async-function/, and stores them on a bus. {} is enough."
                            properties:
                              allowedCallbacks:
                                description: "What X-Callback-Url may name: each is a scheme, a host, and perhaps a port and a path prefix. Default: nothing."
                                items:
                                  maxLength: 512
                                  pattern: "^https?://[^/?#@* ]+(/[^?# ]*)?$"
                                  type: string
                                maxItems: 16
                                type: array
                              delivery:
                                description: How calls are retried. The timeout follows requestTimeout by default.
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
                                description: "The bus that stores the calls. Default: the bus called default, or else one that the operator makes."
                                maxLength: 253
                                pattern: "^[a-z0-9]([-a-z0-9]*[a-z0-9])?(\\.[a-z0-9]([-a-z0-9]*[a-z0-9])?)*$"
                                type: string
                            type: object
                          engine:
                            description: "knative (the default) or keda: whose scaling options apply. Neither needs to be installed."
                            maxLength: 64
                            type: string
                            x-kubernetes-validations:
                            - message: "write knative or keda, or leave engine out"
                              rule: "self in ['knative', 'keda']"
                          maxQueued:
                            description: "How many requests may wait for a pod in each router. Default: 512."
                            maximum: 2000.0
                            minimum: 1.0
                            type: integer
                          nonWakingPaths:
                            description: "Paths that neither wake the function nor keep it awake, for a load balancer's checks."
                            items:
                              maxLength: 1024
                              type: string
                            maxItems: 16
                            type: array
                          port:
                            description: "The port on which the container listens. Default: 8080."
                            maximum: 65535.0
                            minimum: 0.0
                            type: integer
                          protocol:
                            description: "What the container speaks: http1, the default, or h2c, which gRPC needs."
                            pattern: ^(http1|h2c)$
                            type: string
                          requestTimeout:
                            description: "How long a request may wait for a pod and for the start of its answer; 0 sets no limit. Default: 5m."
                            maxLength: 64
                            type: string
                            x-kubernetes-validations:
                            - message: "write a duration that is not negative, with a unit, such as 90s or 1h30m"
                              rule: "self.matches('^(0|([0-9]*[.]?[0-9]+(ns|us|µs|ms|s|m|h))+)$')"
                          route:
                            description: The hosts and paths that lead to the function.
                            properties:
                              gatewayRef:
                                description: "The Gateway to attach to. Default: openfunction/openfunction."
                                properties:
                                  name:
                                    description: The name of the Gateway.
                                    maxLength: 253
                                    minLength: 1
                                    type: string
                                  namespace:
                                    description: The namespace of the Gateway.
                                    maxLength: 63
                                    pattern: "^[a-z0-9]([-a-z0-9]*[a-z0-9])?$"
                                    type: string
                                required:
                                - name
                                - namespace
                                type: object
                              hostnames:
                                description: "Hosts outside the cluster. Default: one made from the Gateway's hostTemplate."
                                items:
                                  maxLength: 253
                                  pattern: "^(\\*\\.)?[a-z0-9]([-a-z0-9]*[a-z0-9])?(\\.[a-z0-9]([-a-z0-9]*[a-z0-9])?)*$"
                                  type: string
                                maxItems: 16
                                type: array
                              rules:
                                description: "Which requests are taken. Default: every path, or the prefix made from the Gateway's pathTemplate when hostnames are given."
                                items:
                                  properties:
                                    backendRefs:
                                      description: Accepted for compatibility. The backend is always the function itself.
                                      items:
                                        properties:
                                          filters:
                                            description: Filters for this backend alone.
                                            items:
                                              properties:
                                                extensionRef:
                                                  description: A filter of the Gateway API implementation.
                                                  properties:
                                                    group:
                                                      description: The API group of the filter's object.
                                                      type: string
                                                    kind:
                                                      description: Its kind.
                                                      type: string
                                                    name:
                                                      description: Its name.
                                                      type: string
                                                  required:
                                                  - group
                                                  - kind
                                                  - name
                                                  type: object
                                                requestHeaderModifier:
                                                  description: Changes the request's headers.
                                                  properties:
                                                    add:
                                                      description: Headers added after any of the same name.
                                                      items:
                                                        properties:
                                                          name:
                                                            description: The header's name.
                                                            maxLength: 256
                                                            pattern: "^[A-Za-z0-9!#$%&'*+\\-.^_\\x60|~]+$"
                                                            type: string
                                                          value:
                                                            description: The header's value.
                                                            maxLength: 4096
                                                            minLength: 1
                                                            pattern: "^[^\\x00-\\x08\\x0a-\\x1f\\x7f]*$"
                                                            type: string
                                                        required:
                                                        - name
                                                        - value
                                                        type: object
                                                      maxItems: 16
                                                      type: array
                                                    remove:
                                                      description: The names of headers to remove.
                                                      items:
                                                        type: string
                                                      maxItems: 16
                                                      type: array
                                                    set:
                                                      description: Headers that replace any of the same name.
                                                      items:
                                                        properties:
                                                          name:
                                                            description: The header's name.
                                                            maxLength: 256
                                                            pattern: "^[A-Za-z0-9!#$%&'*+\\-.^_\\x60|~]+$"
                                                            type: string
                                                          value:
                                                            description: The header's value.
                                                            maxLength: 4096
                                                            minLength: 1
                                                            pattern: "^[^\\x00-\\x08\\x0a-\\x1f\\x7f]*$"
                                                            type: string
                                                        required:
                                                        - name
                                                        - value
                                                        type: object
                                                      maxItems: 16
                                                      type: array
                                                  type: object
                                                requestMirror:
                                                  description: Sends a copy of the request. Needs a Gateway API implementation.
                                                  properties:
                                                    backendRef:
                                                      description: What gets the copy.
                                                      properties:
                                                        group:
                                                          description: "Its API group. Default: the core group."
                                                          type: string
                                                        kind:
                                                          description: "Its kind. Default: Service."
                                                          type: string
                                                        name:
                                                          description: Its name.
                                                          type: string
                                                        namespace:
                                                          description: "Its namespace. Default: this one."
                                                          type: string
                                                        port:
                                                          description: Its port.
                                                          maximum: 65535.0
                                                          minimum: 1.0
                                                          type: integer
                                                      required:
                                                      - name
                                                      type: object
                                                  required:
                                                  - backendRef
                                                  type: object
                                                requestRedirect:
                                                  description: Answers with a redirect.
                                                  properties:
                                                    hostname:
                                                      description: "The host. Default: that of the request."
                                                      maxLength: 253
                                                      pattern: "^[a-z0-9]([-a-z0-9]*[a-z0-9])?(\\.[a-z0-9]([-a-z0-9]*[a-z0-9])?)*$"
                                                      type: string
                                                    port:
                                                      description: "The port. Default: that of the scheme, else that of the request."
                                                      maximum: 65535.0
                                                      minimum: 1.0
                                                      type: integer
                                                    scheme:
                                                      description: "http or https. Default: that of the request."
                                                      pattern: ^https?$
                                                      type: string
                                                    statusCode:
                                                      description: "301 or 302. Default: 302."
                                                      type: integer
                                                      x-kubernetes-validations:
                                                      - message: write 301 or 302
                                                        rule: self == 301 || self == 302
                                                  type: object
                                                type:
                                                  description: The kind of filter.
                                                  enum:
                                                  - ExtensionRef
                                                  - RequestHeaderModifier
                                                  - RequestMirror
                                                  - RequestRedirect
                                                  type: string
                                              required:
                                              - type
                                              type: object
                                              x-kubernetes-validations:
                                              - message: "write the one field that type names, such as requestRedirect for RequestRedirect"
                                                rule: has(self.requestHeaderModifier) == (self.type == 'RequestHeaderModifier') && has(self.requestRedirect) == (self.type == 'RequestRedirect') && has(self.requestMirror) == (self.type == 'RequestMirror') && has(self.extensionRef) == (self.type == 'ExtensionRef')
                                            maxItems: 16
                                            type: array
                                          group:
                                            description: The API group of the backend.
                                            type: string
                                          kind:
                                            description: The kind of the backend.
                                            type: string
                                          name:
                                            description: The name of the backend.
                                            type: string
                                          namespace:
                                            description: The namespace of the backend.
                                            type: string
                                          port:
                                            description: The port of the backend.
                                            type: integer
                                          weight:
                                            description: The backend's share of requests.
                                            type: integer
                                        required:
                                        - name
                                        type: object
                                      maxItems: 16
                                      type: array
                                    filters:
                                      description: What is done to the request on its way.
                                      items:
                                        properties:
                                          extensionRef:
                                            description: A filter of the Gateway API implementation.
                                            properties:
                                              group:
                                                description: The API group of the filter's object.
                                                type: string
                                              kind:
                                                description: Its kind.
                                                type: string
                                              name:
                                                description: Its name.
                                                type: string
                                            required:
                                            - group
                                            - kind
                                            - name
                                            type: object
                                          requestHeaderModifier:
                                            description: Changes the request's headers.
                                            properties:
                                              add:
                                                description: Headers added after any of the same name.
                                                items:
                                                  properties:
                                                    name:
                                                      description: The header's name.
                                                      maxLength: 256
                                                      pattern: "^[A-Za-z0-9!#$%&'*+\\-.^_\\x60|~]+$"
                                                      type: string
                                                    value:
                                                      description: The header's value.
                                                      maxLength: 4096
                                                      minLength: 1
                                                      pattern: "^[^\\x00-\\x08\\x0a-\\x1f\\x7f]*$"
                                                      type: string
                                                  required:
                                                  - name
                                                  - value
                                                  type: object
                                                maxItems: 16
                                                type: array
                                              remove:
                                                description: The names of headers to remove.
                                                items:
                                                  type: string
                                                maxItems: 16
                                                type: array
                                              set:
                                                description: Headers that replace any of the same name.
                                                items:
                                                  properties:
                                                    name:
                                                      description: The header's name.
                                                      maxLength: 256
                                                      pattern: "^[A-Za-z0-9!#$%&'*+\\-.^_\\x60|~]+$"
                                                      type: string
                                                    value:
                                                      description: The header's value.
                                                      maxLength: 4096
                                                      minLength: 1
                                                      pattern: "^[^\\x00-\\x08\\x0a-\\x1f\\x7f]*$"
                                                      type: string
                                                  required:
                                                  - name
                                                  - value
                                                  type: object
                                                maxItems: 16
                                                type: array
                                            type: object
                                          requestMirror:
                                            description: Sends a copy of the request. Needs a Gateway API implementation.
                                            properties:
                                              backendRef:
                                                description: What gets the copy.
                                                properties:
                                                  group:
                                                    description: "Its API group. Default: the core group."
                                                    type: string
                                                  kind:
                                                    description: "Its kind. Default: Service."
                                                    type: string
                                                  name:
                                                    description: Its name.
                                                    type: string
                                                  namespace:
                                                    description: "Its namespace. Default: this one."
                                                    type: string
                                                  port:
                                                    description: Its port.
                                                    maximum: 65535.0
                                                    minimum: 1.0
                                                    type: integer
                                                required:
                                                - name
                                                type: object
                                            required:
                                            - backendRef
                                            type: object
                                          requestRedirect:
                                            description: Answers with a redirect.
                                            properties:
                                              hostname:
                                                description: "The host. Default: that of the request."
                                                maxLength: 253
                                                pattern: "^[a-z0-9]([-a-z0-9]*[a-z0-9])?(\\.[a-z0-9]([-a-z0-9]*[a-z0-9])?)*$"
                                                type: string
                                              port:
                                                description: "The port. Default: that of the scheme, else that of the request."
                                                maximum: 65535.0
                                                minimum: 1.0
                                                type: integer
                                              scheme:
                                                description: "http or https. Default: that of the request."
                                                pattern: ^https?$
                                                type: string
                                              statusCode:
                                                description: "301 or 302. Default: 302."
                                                type: integer
                                                x-kubernetes-validations:
                                                - message: write 301 or 302
                                                  rule: self == 301 || self == 302
                                            type: object
                                          type:
                                            description: The kind of filter.
                                            enum:
                                            - ExtensionRef
                                            - RequestHeaderModifier
                                            - RequestMirror
                                            - RequestRedirect
                                            type: string
                                        required:
                                        - type
                                        type: object
                                        x-kubernetes-validations:
                                        - message: "write the one field that type names, such as requestRedirect for RequestRedirect"
                                          rule: has(self.requestHeaderModifier) == (self.type == 'RequestHeaderModifier') && has(self.requestRedirect) == (self.type == 'RequestRedirect') && has(self.requestMirror) == (self.type == 'RequestMirror') && has(self.extensionRef) == (self.type == 'ExtensionRef')
                                      maxItems: 16
                                      type: array
                                    matches:
                                      description: "The rule takes a request that fits any of these. Default: every request."
                                      items:
                                        properties:
                                          headers:
                                            description: Headers that must all be present with these values.
                                            items:
                                              properties:
                                                name:
                                                  description: "The header's name, in any case."
                                                  maxLength: 256
                                                  pattern: "^[A-Za-z0-9!#$%&'*+\\-.^_\\x60|~]+$"
                                                  type: string
                                                type:
                                                  description: "How the value is compared. Default: Exact. A regular expression has RE2 syntax and must fit all of the value."
                                                  enum:
                                                  - Exact
                                                  - RegularExpression
                                                  type: string
                                                value:
                                                  description: The header's value.
                                                  maxLength: 4096
                                                  minLength: 1
                                                  type: string
                                              required:
                                              - name
                                              - value
                                              type: object
                                            maxItems: 16
                                            type: array
                                          method:
                                            description: "The method. Default: any."
                                            enum:
                                            - CONNECT
                                            - DELETE
                                            - GET
                                            - HEAD
                                            - OPTIONS
                                            - PATCH
                                            - POST
                                            - PUT
                                            - TRACE
                                            type: string
                                          path:
                                            description: "The path. Default: the prefix /."
                                            properties:
                                              type:
                                                description: "How the path is compared. Default: PathPrefix, which compares whole segments."
                                                enum:
                                                - Exact
                                                - PathPrefix
                                                - RegularExpression
                                                type: string
                                              value:
                                                description: "The path. Default: /."
                                                maxLength: 1024
                                                type: string
                                            type: object
                                            x-kubernetes-validations:
                                            - message: begin the path with /
                                              rule: '!has(self.value) || (has(self.type) && self.type == ''RegularExpression'') || self.value.startsWith(''/'')'
                                          queryParams:
                                            description: Query parameters that must all be present with these values.
                                            items:
                                              properties:
                                                name:
                                                  description: The parameter's name.
                                                  maxLength: 256
                                                  minLength: 1
                                                  type: string
                                                type:
                                                  description: "How the value is compared. Default: Exact. A regular expression has RE2 syntax and must fit all of the value."
                                                  enum:
                                                  - Exact
                                                  - RegularExpression
                                                  type: string
                                                value:
                                                  description: The parameter's first value.
                                                  maxLength: 1024
                                                  minLength: 1
                                                  type: string
                                              required:
                                              - name
                                              - value
                                              type: object
                                            maxItems: 16
                                            type: array
                                        type: object
                                      maxItems: 8
                                      type: array
                                  type: object
                                maxItems: 16
                                type: array
                              visibility:
                                description: "cluster-local leaves only the internal address. Default: public."
                                enum:
                                - cluster-local
                                - public
                                type: string
                            type: object
                        type: object
                      inputs:
                        description: Further sources of data. They call nothing.
                        items:
                          properties:
                            dapr:
                              description: The component to read.
                              properties:
                                name:
                                  description: "The component: one declared in this function, or an existing one."
                                  type: string
                                topic:
                                  description: "The topic, for a pub/sub component."
                                  type: string
                                type:
                                  description: "The component's type, such as bindings.kafka."
                                  type: string
                              required:
                              - name
                              type: object
                          type: object
                        type: array
                    type: object
                  workloadType:
                    description: "Deployment, StatefulSet or Job, for a function with Dapr triggers. An HTTP function is a Deployment."
                    type: string
                type: object
              source:
                description: "Source code to run, in place of an image."
                properties:
                  archive:
                    description: "The code: a zip file, a tar file or a single file that each pod downloads."
                    properties:
                      checksum:
                        description: "sha256: and the digest of what is downloaded."
                        maxLength: 71
                        type: string
                        x-kubernetes-validations:
                        - message: "write sha256: and the 64 digits that sha256sum prints"
                          rule: "self.matches('^sha256:[0-9a-fA-F]{64}$')"
                      url:
                        description: An http or https URL.
                        maxLength: 2048
                        type: string
                        x-kubernetes-validations:
                        - message: write an http or https URL
                          rule: "self.matches('^https?://[^ ]+$')"
                    required:
                    - checksum
                    - url
                    type: object
                  binaryFiles:
                    additionalProperties:
                      type: string
                    description: "Further files that are not text, in base64."
                    maxProperties: 256
                    type: object
                  configMap:
                    description: "The code: a ConfigMap with a key for each file. A change to it makes a new version."
                    properties:
                      name:
                        description: The name of a ConfigMap in the function's namespace.
                        maxLength: 253
                        pattern: "^[a-z0-9]([-a-z0-9]*[a-z0-9])?(\\.[a-z0-9]([-a-z0-9]*[a-z0-9])?)*$"
                        type: string
                    required:
                    - name
                    type: object
                  dependencies:
                    description: "The text of a requirements.txt, package.json or pom.xml. Default: that file of the code."
                    type: string
                  files:
                    additionalProperties:
                      type: string
                    description: "The code: the text of each file, by its relative path."
                    maxProperties: 256
                    minProperties: 1
                    type: object
                  handler:
                    description: "What is called, as module.function."
                    maxLength: 253
                    type: string
                    x-kubernetes-validations:
                    - message: "write module.function, such as main.handler"
                      rule: "self.matches('^[^ ]+[.][^. /]+$')"
                  runtime:
                    description: "python, nodejs, java, or the name of a Runtime in this namespace."
                    maxLength: 63
                    pattern: "^[a-z0-9]([-a-z0-9]*[a-z0-9])?$"
                    type: string
                  timeout:
                    description: "After how long a call is stopped and answered with 408. Default: 180s."
                    maxLength: 64
                    type: string
                    x-kubernetes-validations:
                    - message: "write a duration that is not negative, with a unit, such as 90s or 1h30m"
                      rule: "self.matches('^(0|([0-9]*[.]?[0-9]+(ns|us|µs|ms|s|m|h))+)$')"
                required:
                - handler
                - runtime
                type: object
                x-kubernetes-validations:
                - message: "write exactly one of files, configMap and archive"
                  rule: "[has(self.files), has(self.configMap), has(self.archive)].exists_one(given, given)"
              version:
                description: "A label for this release of the function. Default: latest."
                type: string
              versionHistoryLimit:
                description: "How many of the newest versions are kept, besides those in use. Default: 10."
                minimum: 1.0
                type: integer
              workloadRuntime:
                description: "wasmedge for a WebAssembly image. Default: OCIContainer."
                type: string
            type: object
            x-kubernetes-validations:
            - message: "write either image, or source to run code with no image"
              rule: has(self.image) != has(self.source)
            - message: "source runs with no build: remove one of the two"
              rule: '!has(self.source) || !has(self.build)'
            - message: "add serving to run the image (serving: {} is enough), build to make it, or both"
              rule: has(self.build) || has(self.serving) || has(self.source)
            - message: "write imageCredentials.name, the Secret that may push the image, or remove imageCredentials"
              rule: '!has(self.build) || !has(self.imageCredentials) || (has(self.imageCredentials.name) && self.imageCredentials.name != '''')'
            description: What is wanted.
          status:
            properties:
              address:
                description: Where other workloads and event sources send requests.
                properties:
                  url:
                    description: The URL inside the cluster.
                    type: string
                required:
                - url
                type: object
              addresses:
                description: "Every URL that is served, for each host and path."
                items:
                  properties:
                    type:
                      description: External or Internal.
                      type: string
                    value:
                      description: The URL.
                      type: string
                  required:
                  - type
                  - value
                  type: object
                type: array
              build:
                description: The state of the build.
                properties:
                  buildDuration:
                    description: How long the build took.
                    type: string
                  lastSuccessfulResourceRef:
                    description: "The last object that succeeded; for serving, the FunctionVersion that gets most requests."
                    type: string
                  message:
                    description: The cause of the state.
                    type: string
                  reason:
                    description: "The cause of the state, as one stable word."
                    type: string
                  resourceHash:
                    description: A hash of the fields from which the object was made.
                    type: string
                  resourceRef:
                    description: "The object that this describes; for serving, the newest FunctionVersion."
                    type: string
                  service:
                    description: The Service of the pods that get most requests.
                    type: string
                  state:
                    description: "One word for the state, such as Skipped, Starting, Running, Failed or Timeout."
                    type: string
                type: object
              conditions:
                description: "Ready, Reconciling (still trying) and Stalled (cannot go on until something is changed). FullyApplied is False while a field of the spec has no effect. Following tells of polling for changes."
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
              latestVersion:
                description: The highest version number ever given. Numbers are not reused.
                type: integer
              observedGeneration:
                description: The generation of the spec that this status describes; -1 until the operator has seen it.
                type: integer
              revision:
                description: "The image that was built, or that is followed."
                properties:
                  followed:
                    description: The commit or bundle that was last seen while following the source.
                    type: string
                  image:
                    description: The spec.image that the digest is of.
                    type: string
                  imageDigest:
                    description: The digest of the image.
                    type: string
                  rebuild:
                    description: The last value of the annotation pinion.dev/rebuild that was acted on.
                    type: string
                type: object
              rollout:
                description: Which versions latest stands for.
                properties:
                  canary:
                    description: The canary of the newest version.
                    properties:
                      revision:
                        description: The number of the new version.
                        type: integer
                      serving:
                        description: The name of its FunctionVersion.
                        type: string
                      status:
                        description: How far it has come.
                        properties:
                          currentStepIndex:
                            description: "The step, counted from 0."
                            type: integer
                          currentStepState:
                            description: "StepUpgrade while the step waits to begin, StepPaused while it lasts, Completed after the last."
                            enum:
                            - Completed
                            - StepPaused
                            - StepUpgrade
                            type: string
                          lastUpdateTime:
                            description: "When this step and state began, in RFC 3339 form."
                            type: string
                          message:
                            description: The state in words.
                            type: string
                          phase:
                            description: Progressing; Healthy once completed; Terminating once the new version broke.
                            enum:
                            - Healthy
                            - Progressing
                            - Terminating
                            type: string
                        required:
                        - currentStepIndex
                        - currentStepState
                        - lastUpdateTime
                        - message
                        - phase
                        type: object
                      weight:
                        description: The percentage of latest's requests that it gets now.
                        type: integer
                    required:
                    - revision
                    - serving
                    - status
                    - weight
                    type: object
                  stableVersion:
                    description: "The version that gets the requests for latest, less the canary's weight."
                    type: integer
                required:
                - stableVersion
                type: object
              route:
                description: How requests are routed to the function.
                properties:
                  conditions:
                    description: "The gateway's verdict: the conditions of the HTTPRoute, or the router's own."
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
                  hosts:
                    description: The hosts that were granted; the internal one is last.
                    items:
                      type: string
                    type: array
                  paths:
                    description: The paths of all rules.
                    items:
                      properties:
                        type:
                          description: "How the path is compared. Default: PathPrefix, which compares whole segments."
                          enum:
                          - Exact
                          - PathPrefix
                          - RegularExpression
                          type: string
                        value:
                          description: "The path. Default: /."
                          maxLength: 1024
                          type: string
                      type: object
                    type: array
                type: object
              serving:
                description: The state of the newest version.
                properties:
                  buildDuration:
                    description: How long the build took.
                    type: string
                  lastSuccessfulResourceRef:
                    description: "The last object that succeeded; for serving, the FunctionVersion that gets most requests."
                    type: string
                  message:
                    description: The cause of the state.
                    type: string
                  reason:
                    description: "The cause of the state, as one stable word."
                    type: string
                  resourceHash:
                    description: A hash of the fields from which the object was made.
                    type: string
                  resourceRef:
                    description: "The object that this describes; for serving, the newest FunctionVersion."
                    type: string
                  service:
                    description: The Service of the pods that get most requests.
                    type: string
                  state:
                    description: "One word for the state, such as Skipped, Starting, Running, Failed or Timeout."
                    type: string
                type: object
              sources:
                description: The source that was built.
                items:
                  properties:
                    bundle:
                      description: "The image, for source from a bundle."
                      properties:
                        digest:
                          description: The digest of the bundle image.
                          type: string
                      type: object
                    git:
                      description: "The commit, for source from git."
                      properties:
                        branchName:
                          description: The branch.
                          type: string
                        commitAuthor:
                          description: The commit's author.
                          type: string
                        commitSha:
                          description: The commit's id.
                          type: string
                      type: object
                    name:
                      description: The name of the source.
                      type: string
                  required:
                  - name
                  type: object
                type: array
              traffic:
                description: How requests are split between versions now.
                items:
                  properties:
                    percent:
                      description: Its share of the requests.
                      type: integer
                    tag:
                      description: Its tag.
                      type: string
                    url:
                      description: The address of the tag.
                      type: string
                    version:
                      description: The version's number.
                      type: integer
                  required:
                  - version
                  type: object
                type: array
            type: object
            description: What the operator found.
            default:
              observedGeneration: -1
        type: object
        x-kubernetes-validations:
        - message: "metadata.name becomes the name of a Service and part of a host name: write at most 63 lower-case letters, digits and '-', beginning with a letter, with no dots"
          optionalOldSelf: true
          rule: "oldSelf.hasValue() || self.metadata.name.matches('^[a-z]([-a-z0-9]{0,61}[a-z0-9])?$')"
        - message: "<tag>-<name> becomes the name of a Service, which has at most 63 characters: write a shorter tag"
          rule: "!has(self.spec.serving) || !has(self.spec.serving.traffic) || self.spec.serving.traffic.all(target, !has(target.tag) || size(target.tag) + size(self.metadata.name) < 63)"
        required:
        - spec
    served: true
    storage: true
    subresources:
      status: {}
