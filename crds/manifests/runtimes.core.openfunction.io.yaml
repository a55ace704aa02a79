# Generated from the records in crds/src. After changing them, run: mvn -pl crds test -Dcrds.write
apiVersion: apiextensions.k8s.io/v1
kind: CustomResourceDefinition
metadata:
  name: runtimes.core.openfunction.io
spec:
  group: core.openfunction.io
  names:
    kind: Runtime
    plural: runtimes
    singular: runtime
  scope: Namespaced
  versions:
  - additionalPrinterColumns:
    - jsonPath: .spec.poolSize
      name: Pool
      priority: 0
      type: integer
    - jsonPath: .status.warmPods
      name: Warm
      priority: 0
      type: integer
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
    name: v1beta2
    schema:
      openAPIV3Schema:
        description: "An image that runs source code, and a pool of warm pods for cold calls."
        properties:
          spec:
            properties:
              feather:
                description: "Turns on the Feather protocol, which runs the code that it is sent."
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
                  inputLimit:
                    description: "The most bytes of a request's body. Default: 1 MiB."
                    maximum: 2097152.0
                    minimum: 1.0
                    type: integer
                  outputLimit:
                    description: "The most bytes that a program may print. Default: 1 MiB."
                    maximum: 2097152.0
                    minimum: 1.0
                    type: integer
                  poolSize:
                    description: "How many pods wait for a run. Default: 1."
                    maximum: 100.0
                    minimum: 1.0
                    type: integer
                  timeoutSeconds:
                    description: "How many seconds a program may run. Default: 30."
                    maximum: 300.0
                    minimum: 1.0
                    type: integer
                  tokenRef:
                    description: "The bearer token that callers must send, of at least 16 characters."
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
                  visibility:
                    description: "cluster-local leaves only the internal address. Default: public."
                    enum:
                    - cluster-local
                    - public
                    type: string
                required:
                - tokenRef
                type: object
              image:
                description: "An image that keeps to the runtime contract. Default: the language's."
                maxLength: 4096
                minLength: 1
                type: string
              imageCredentials:
                description: The Secret that pulls the image.
                properties:
                  name:
                    description: The name of a Secret in the function's namespace.
                    maxLength: 253
                    type: string
                type: object
              language:
                description: "The built-in runtime that this one is like. Default: the Runtime's name."
                enum:
                - java
                - nodejs
                - python
                type: string
              poolSize:
                description: "How many warm pods wait for a cold call. Default: 0."
                maximum: 100.0
                minimum: 0.0
                type: integer
              resources:
                description: "Of the pool's pods, and of functions that name none of their own."
                properties:
                  limits:
                    description: "The most that a pod may use. Default: 256Mi of memory, and 512Mi for Java."
                    properties:
                      cpu:
                        anyOf:
                        - type: integer
                        - type: string
                        description: Such as 500m.
                        x-kubernetes-int-or-string: true
                        pattern: "^[+-]?([0-9]+(\\.[0-9]*)?|\\.[0-9]+)([KMGTPE]i|[numkMGTPE]|[eE][+-]?[0-9]{1,2})?$"
                      memory:
                        anyOf:
                        - type: integer
                        - type: string
                        description: Such as 256Mi.
                        x-kubernetes-int-or-string: true
                        pattern: "^[+-]?([0-9]+(\\.[0-9]*)?|\\.[0-9]+)([KMGTPE]i|[numkMGTPE]|[eE][+-]?[0-9]{1,2})?$"
                    type: object
                  requests:
                    description: What a pod is sure to get.
                    properties:
                      cpu:
                        anyOf:
                        - type: integer
                        - type: string
                        description: Such as 500m.
                        x-kubernetes-int-or-string: true
                        pattern: "^[+-]?([0-9]+(\\.[0-9]*)?|\\.[0-9]+)([KMGTPE]i|[numkMGTPE]|[eE][+-]?[0-9]{1,2})?$"
                      memory:
                        anyOf:
                        - type: integer
                        - type: string
                        description: Such as 256Mi.
                        x-kubernetes-int-or-string: true
                        pattern: "^[+-]?([0-9]+(\\.[0-9]*)?|\\.[0-9]+)([KMGTPE]i|[numkMGTPE]|[eE][+-]?[0-9]{1,2})?$"
                    type: object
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
              feather:
                description: "Where the Feather protocol is served, if it is."
                properties:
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
                  warmPods:
                    description: How many pods are ready for a run.
                    type: integer
                type: object
              image:
                description: The image that its pods run.
                type: string
              observedGeneration:
                description: The generation of the spec that this status describes; -1 until the operator has seen it.
                type: integer
              warmPods:
                description: How many pods are ready for a cold call.
                type: integer
            type: object
            description: What the operator found.
            default:
              observedGeneration: -1
        type: object
        x-kubernetes-validations:
        - message: "metadata.name becomes part of a label and a host name: write at most 40 lower-case letters, digits and '-', beginning with a letter"
          optionalOldSelf: true
          rule: "oldSelf.hasValue() || self.metadata.name.matches('^[a-z]([-a-z0-9]{0,38}[a-z0-9])?$')"
        - message: "write spec.image or spec.language, or name it python, nodejs or java"
          rule: "has(self.spec.image) || has(self.spec.language) || self.metadata.name in ['python', 'nodejs', 'java']"
        required:
        - spec
    served: true
    storage: true
    subresources:
      status: {}
