# Generated from the records in crds/src. After changing them, run: mvn -pl crds test -Dcrds.write
apiVersion: apiextensions.k8s.io/v1
kind: CustomResourceDefinition
metadata:
  name: eventtypes.eventing.knative.dev
spec:
  group: eventing.knative.dev
  names:
    kind: EventType
    plural: eventtypes
    shortNames:
    - et
    singular: eventtype
    categories:
    - all
    - knative
    - eventing
  scope: Namespaced
  versions:
  - additionalPrinterColumns:
    - jsonPath: .spec.type
      name: Type
      priority: 0
      type: string
    - jsonPath: .spec.source
      name: Source
      priority: 0
      type: string
    - jsonPath: .spec.schema
      name: Schema
      priority: 0
      type: string
    - jsonPath: .spec.reference.name
      name: Reference Name
      priority: 0
      type: string
    - jsonPath: .spec.reference.kind
      name: Reference Kind
      priority: 0
      type: string
    - jsonPath: .spec.description
      name: Description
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
    name: v1beta2
    schema:
      openAPIV3Schema:
        description: An entry of the catalogue of events. It has no effect on routing.
        properties:
          spec:
            properties:
              attributes:
                description: The form of v1beta3.
                items:
                  properties:
                    name:
                      description: Its name.
                      type: string
                    required:
                      description: Whether every event has it.
                      type: boolean
                    value:
                      description: "Its value, or a template of it."
                      type: string
                  required:
                  - name
                  type: object
                type: array
              broker:
                description: The older form of reference.
                type: string
              description:
                description: What they mean.
                type: string
              reference:
                description: Where they can be had.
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
              schema:
                description: The URL of their data's schema.
                type: string
              schemaData:
                description: That schema itself.
                type: string
              source:
                description: Their source.
                type: string
              type:
                description: The events' type.
                type: string
            type: object
            x-kubernetes-validations:
            - message: write type
              rule: has(self.type) || has(self.attributes)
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
    - jsonPath: .spec.type
      name: Type
      priority: 0
      type: string
    - jsonPath: .spec.source
      name: Source
      priority: 0
      type: string
    - jsonPath: .spec.schema
      name: Schema
      priority: 0
      type: string
    - jsonPath: .spec.reference.name
      name: Reference Name
      priority: 0
      type: string
    - jsonPath: .spec.reference.kind
      name: Reference Kind
      priority: 0
      type: string
    - jsonPath: .spec.description
      name: Description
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
    name: v1beta1
    schema:
      openAPIV3Schema:
        description: An entry of the catalogue of events. It has no effect on routing.
        properties:
          spec:
            properties:
              attributes:
                description: The form of v1beta3.
                items:
                  properties:
                    name:
                      description: Its name.
                      type: string
                    required:
                      description: Whether every event has it.
                      type: boolean
                    value:
                      description: "Its value, or a template of it."
                      type: string
                  required:
                  - name
                  type: object
                type: array
              broker:
                description: The older form of reference.
                type: string
              description:
                description: What they mean.
                type: string
              reference:
                description: Where they can be had.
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
              schema:
                description: The URL of their data's schema.
                type: string
              schemaData:
                description: That schema itself.
                type: string
              source:
                description: Their source.
                type: string
              type:
                description: The events' type.
                type: string
            type: object
            x-kubernetes-validations:
            - message: write type
              rule: has(self.type) || has(self.attributes)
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
  - additionalPrinterColumns:
    - jsonPath: .spec.type
      name: Type
      priority: 0
      type: string
    - jsonPath: .spec.source
      name: Source
      priority: 0
      type: string
    - jsonPath: .spec.schema
      name: Schema
      priority: 0
      type: string
    - jsonPath: .spec.reference.name
      name: Reference Name
      priority: 0
      type: string
    - jsonPath: .spec.reference.kind
      name: Reference Kind
      priority: 0
      type: string
    - jsonPath: .spec.description
      name: Description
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
    name: v1beta3
    schema:
      openAPIV3Schema:
        description: An entry of the catalogue of events. It has no effect on routing.
        properties:
          spec:
            properties:
              attributes:
                description: The form of v1beta3.
                items:
                  properties:
                    name:
                      description: Its name.
                      type: string
                    required:
                      description: Whether every event has it.
                      type: boolean
                    value:
                      description: "Its value, or a template of it."
                      type: string
                  required:
                  - name
                  type: object
                type: array
              broker:
                description: The older form of reference.
                type: string
              description:
                description: What they mean.
                type: string
              reference:
                description: Where they can be had.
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
              schema:
                description: The URL of their data's schema.
                type: string
              schemaData:
                description: That schema itself.
                type: string
              source:
                description: Their source.
                type: string
              type:
                description: The events' type.
                type: string
            type: object
            x-kubernetes-validations:
            - message: write type
              rule: has(self.type) || has(self.attributes)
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
