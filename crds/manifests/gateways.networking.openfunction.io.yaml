# Generated from the records in crds/src. After changing them, run: mvn -pl crds test -Dcrds.write
apiVersion: apiextensions.k8s.io/v1
kind: CustomResourceDefinition
metadata:
  name: gateways.networking.openfunction.io
spec:
  group: networking.openfunction.io
  names:
    kind: Gateway
    plural: gateways
    singular: gateway
  scope: Namespaced
  versions:
  - additionalPrinterColumns:
    - jsonPath: ".status.addresses[*].value"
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
    name: v1alpha1
    schema:
      openAPIV3Schema:
        description: "How functions are reached from outside the cluster: their domain, and what listens for them."
        properties:
          spec:
            properties:
              clusterDomain:
                description: "The cluster's DNS domain. Default: cluster.local."
                maxLength: 253
                type: string
                x-kubernetes-validations:
                - message: "write the cluster's DNS domain, such as cluster.local"
                  rule: "self.matches('^[a-z0-9]([-a-z0-9]*[a-z0-9])?([.][a-z0-9]([-a-z0-9]*[a-z0-9])?)*$')"
              domain:
                description: The domain of the functions' generated hosts.
                maxLength: 253
                type: string
                x-kubernetes-validations:
                - message: "write a domain in lower case, such as example.com"
                  rule: "self.matches('^[a-z0-9]([-a-z0-9]*[a-z0-9])?([.][a-z0-9]([-a-z0-9]*[a-z0-9])?)*$')"
              gatewayDef:
                description: A Kubernetes Gateway to create with the listeners.
                properties:
                  gatewayClassName:
                    description: Its GatewayClass.
                    maxLength: 253
                    minLength: 1
                    type: string
                  name:
                    description: "Its name. Default: that of this Gateway."
                    maxLength: 253
                    minLength: 1
                    type: string
                  namespace:
                    description: Its namespace.
                    maxLength: 63
                    pattern: "^[a-z0-9]([-a-z0-9]*[a-z0-9])?$"
                    type: string
                required:
                - gatewayClassName
                - namespace
                type: object
              gatewayRef:
                description: An existing Kubernetes Gateway that gets the listeners.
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
              gatewaySpec:
                description: "The listeners. Default: HTTP on port 80, for routes from all namespaces."
                properties:
                  listeners:
                    description: Where requests come in.
                    items:
                      properties:
                        allowedRoutes:
                          description: "Which routes may attach. Default: those of the Gateway's own namespace."
                          properties:
                            kinds:
                              description: "The kinds of route. Default: those of the protocol."
                              items:
                                properties:
                                  group:
                                    description: "The API group. Default: gateway.networking.k8s.io."
                                    type: string
                                  kind:
                                    description: The kind.
                                    type: string
                                required:
                                - kind
                                type: object
                              maxItems: 8
                              type: array
                            namespaces:
                              description: The namespaces.
                              properties:
                                from:
                                  description: "All, Same or Selector. Default: Same."
                                  enum:
                                  - All
                                  - Same
                                  - Selector
                                  type: string
                                selector:
                                  description: "The namespaces' labels, for Selector."
                                  properties:
                                    matchExpressions:
                                      description: Requirements that must all be met.
                                      items:
                                        properties:
                                          key:
                                            description: The label.
                                            type: string
                                          operator:
                                            description: "In, NotIn, Exists or DoesNotExist."
                                            pattern: ^(In|NotIn|Exists|DoesNotExist)$
                                            type: string
                                          values:
                                            description: "The values, for In and NotIn."
                                            items:
                                              type: string
                                            type: array
                                        required:
                                        - key
                                        - operator
                                        type: object
                                      type: array
                                    matchLabels:
                                      additionalProperties:
                                        type: string
                                      description: Labels that must have these values.
                                      type: object
                                  type: object
                              type: object
                          type: object
                        hostname:
                          description: Accepted for compatibility. A listener's hostname is always *.<domain>.
                          maxLength: 253
                          pattern: "^(\\*\\.)?[a-z0-9]([-a-z0-9]*[a-z0-9])?(\\.[a-z0-9]([-a-z0-9]*[a-z0-9])?)*$"
                          type: string
                        name:
                          description: The name of the listener.
                          maxLength: 253
                          pattern: "^[a-z0-9]([-a-z0-9]*[a-z0-9])?(\\.[a-z0-9]([-a-z0-9]*[a-z0-9])?)*$"
                          type: string
                        port:
                          description: The port.
                          maximum: 65535.0
                          minimum: 1.0
                          type: integer
                        protocol:
                          description: HTTP or HTTPS.
                          maxLength: 255
                          minLength: 1
                          type: string
                        tls:
                          description: The certificates of an HTTPS listener.
                          properties:
                            certificateRefs:
                              description: The Secrets that hold the certificates.
                              items:
                                properties:
                                  group:
                                    description: "Its API group. Default: the core group."
                                    type: string
                                  kind:
                                    description: "Its kind. Default: Secret."
                                    type: string
                                  name:
                                    description: Its name.
                                    maxLength: 253
                                    minLength: 1
                                    type: string
                                  namespace:
                                    description: "Its namespace. Default: that of the gateway that listens."
                                    type: string
                                required:
                                - name
                                type: object
                              maxItems: 64
                              type: array
                            mode:
                              description: "Terminate or Passthrough. Default: Terminate."
                              pattern: ^(Terminate|Passthrough)$
                              type: string
                            options:
                              additionalProperties:
                                type: string
                              description: Options of the Gateway API implementation.
                              maxProperties: 16
                              type: object
                          type: object
                      required:
                      - name
                      - port
                      - protocol
                      type: object
                    maxItems: 64
                    minItems: 1
                    type: array
                    x-kubernetes-validations:
                    - message: "add a listener besides ofn-http-internal, such as {name: ofn-http-external, protocol: HTTP, port: 80}"
                      rule: "self.exists(listener, listener.name != 'ofn-http-internal')"
                    x-kubernetes-list-type: map
                    x-kubernetes-list-map-keys:
                    - name
                required:
                - listeners
                type: object
              hostTemplate:
                description: "The host of a function that names none. Default: {{.Name}}.{{.Namespace}}.{{.Domain}}."
                maxLength: 253
                type: string
                x-kubernetes-validations:
                - message: "write lower-case letters, digits, '-', '.', {{.Name}}, {{.Namespace}} and {{.Domain}}"
                  rule: "self.matches('^([-a-z0-9.]|[{][{]-? *[.](Name|Namespace|Domain) *-?[}][}])*$')"
              httpRouteLabelKey:
                description: "The label that names this Gateway on each HTTPRoute. Default: app.kubernetes.io/managed-by."
                type: string
              pathTemplate:
                description: "The path prefix of a function that names hosts and no rules. Default: {{.Namespace}}/{{.Name}}."
                maxLength: 253
                type: string
                x-kubernetes-validations:
                - message: "write letters, digits, '-', '.', '_', '~', '/', {{.Name}} and {{.Namespace}}"
                  rule: "self.matches('^([-A-Za-z0-9._~/]|[{][{]-? *[.](Name|Namespace) *-?[}][}])*$')"
              sharedHosts:
                description: "Hosts that all namespaces may use, each under its own path prefix. The domain itself is always one."
                items:
                  maxLength: 253
                  pattern: "^[a-z0-9]([-a-z0-9]*[a-z0-9])?(\\.[a-z0-9]([-a-z0-9]*[a-z0-9])?)*$"
                  type: string
                maxItems: 64
                type: array
            required:
            - domain
            type: object
            x-kubernetes-validations:
            - message: "keep gatewayRef (an existing Kubernetes Gateway) or gatewayDef (one to create), or neither to let the router be the gateway"
              rule: '!(has(self.gatewayRef) && has(self.gatewayDef))'
            description: What is wanted.
          status:
            properties:
              addresses:
                description: Where the gateway listens. Point the domain's DNS records here.
                items:
                  properties:
                    type:
                      description: IPAddress or Hostname.
                      type: string
                    value:
                      description: The address.
                      type: string
                  required:
                  - value
                  type: object
                type: array
              certificates:
                description: The Secrets in the router's namespace whose certificates it serves for this Gateway.
                items:
                  type: string
                type: array
              conditions:
                description: "Ready, Reconciling (still trying) and Stalled (cannot go on until something is changed). The conditions of a Kubernetes Gateway follow them."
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
              listeners:
                description: The state of each listener in the spec.
                items:
                  properties:
                    attachedRoutes:
                      description: How many routes it serves.
                      type: integer
                    conditions:
                      description: Whether it works.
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
                    name:
                      description: The name of the listener.
                      type: string
                    supportedKinds:
                      description: The kinds of route that it takes.
                      items:
                        properties:
                          group:
                            description: "The API group. Default: gateway.networking.k8s.io."
                            type: string
                          kind:
                            description: The kind.
                            type: string
                        required:
                        - kind
                        type: object
                      type: array
                  required:
                  - name
                  type: object
                type: array
                x-kubernetes-list-type: map
                x-kubernetes-list-map-keys:
                - name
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
