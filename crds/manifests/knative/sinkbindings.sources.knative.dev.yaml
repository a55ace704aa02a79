# Generated from the records in crds/src. After changing them, run: mvn -pl crds test -Dcrds.write
apiVersion: apiextensions.k8s.io/v1
kind: CustomResourceDefinition
metadata:
  name: sinkbindings.sources.knative.dev
spec:
  group: sources.knative.dev
  names:
    kind: SinkBinding
    plural: sinkbindings
    singular: sinkbinding
    categories:
    - all
    - knative
    - sources
  scope: Namespaced
  versions:
  - additionalPrinterColumns:
    - jsonPath: .status.sinkUri
      name: Sink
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
        description: Gives a workload's pods the variables K_SINK and K_CE_OVERRIDES.
        properties:
          spec:
            properties:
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
              subject:
                description: "The workloads, in this namespace."
                properties:
                  apiVersion:
                    description: Its group and version.
                    type: string
                  kind:
                    description: "Deployment, StatefulSet, DaemonSet, Job, CronJob, or Knative's Service."
                    type: string
                  name:
                    description: Its name.
                    type: string
                  namespace:
                    description: It must be that of the SinkBinding.
                    type: string
                  selector:
                    description: Its labels.
                    properties:
                      matchExpressions:
                        description: Conditions that must all hold.
                        items:
                          properties:
                            key:
                              description: The label.
                              type: string
                            operator:
                              description: "In, NotIn, Exists or DoesNotExist."
                              maxLength: 64
                              type: string
                              x-kubernetes-validations:
                              - message: "write In, NotIn, Exists or DoesNotExist"
                                rule: "self in ['In', 'NotIn', 'Exists', 'DoesNotExist']"
                            values:
                              description: For In and NotIn.
                              items:
                                type: string
                              type: array
                          required:
                          - key
                          - operator
                          type: object
                        maxItems: 64
                        type: array
                      matchLabels:
                        additionalProperties:
                          type: string
                        description: Labels that must have these values.
                        type: object
                    type: object
                required:
                - apiVersion
                - kind
                type: object
                x-kubernetes-validations:
                - message: write either name or selector
                  rule: has(self.name) != has(self.selector)
            required:
            - sink
            - subject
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
              observedGeneration:
                description: The generation of the spec that this status describes; -1 until the operator has seen it.
                type: integer
              podAnnotations:
                additionalProperties:
                  type: string
                description: What the pods get. The admission policy for Jobs reads it.
                type: object
              sinkUri:
                description: The value of K_SINK.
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
