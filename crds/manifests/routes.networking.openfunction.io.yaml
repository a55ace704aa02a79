# Generated from the records in crds/src. After changing them, run: mvn -pl crds test -Dcrds.write
apiVersion: apiextensions.k8s.io/v1
kind: CustomResourceDefinition
metadata:
  name: routes.networking.openfunction.io
spec:
  group: networking.openfunction.io
  names:
    kind: Route
    plural: routes
    singular: route
  scope: Namespaced
  versions:
  - additionalPrinterColumns:
    - jsonPath: ".status.addresses[0].value"
      name: Address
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
    name: v1alpha1
    schema:
      openAPIV3Schema:
        description: Hosts and paths that lead to functions. The operator writes one for each HTTP Function; write your own to put several under one host.
        properties:
          spec:
            properties:
              backendRefs:
                description: The functions for every rule that names none.
                items:
                  properties:
                    name:
                      description: A Function in the Route's namespace.
                      maxLength: 63
                      pattern: "^[a-z0-9]([-a-z0-9]*[a-z0-9])?$"
                      type: string
                    version:
                      anyOf:
                      - type: integer
                      - type: string
                      description: "latest, a version number, or a spec.version label. Default: the Function's own split."
                      x-kubernetes-int-or-string: true
                    weight:
                      description: "Its share of the requests. Default: 1."
                      maximum: 1000000.0
                      minimum: 0.0
                      type: integer
                  required:
                  - name
                  type: object
                maxItems: 16
                minItems: 1
                type: array
              daprTokenHash:
                description: "Makes this the app channel of the function's shared daprd, whose token has this SHA-256. The operator sets it."
                maxLength: 64
                type: string
              feather:
                description: Makes this the Feather address of a Runtime. The operator sets it.
                properties:
                  inputLimit:
                    description: The most bytes of a request's body.
                    maximum: 2097152.0
                    minimum: 1.0
                    type: integer
                  outputLimit:
                    description: The most bytes that a program may print.
                    maximum: 2097152.0
                    minimum: 1.0
                    type: integer
                  pool:
                    description: "The pool, in the Route's namespace, whose pods run the programs."
                    maxLength: 63
                    type: string
                  timeoutSeconds:
                    description: How many seconds a program may run.
                    maximum: 300.0
                    minimum: 1.0
                    type: integer
                  tokenHash:
                    description: The SHA-256 of the bearer token.
                    maxLength: 64
                    type: string
                required:
                - inputLimit
                - outputLimit
                - pool
                - timeoutSeconds
                - tokenHash
                type: object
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
                      description: The functions that share the requests.
                      items:
                        properties:
                          name:
                            description: A Function in the Route's namespace.
                            maxLength: 63
                            pattern: "^[a-z0-9]([-a-z0-9]*[a-z0-9])?$"
                            type: string
                          version:
                            anyOf:
                            - type: integer
                            - type: string
                            description: "latest, a version number, or a spec.version label. Default: the Function's own split."
                            x-kubernetes-int-or-string: true
                          weight:
                            description: "Its share of the requests. Default: 1."
                            maximum: 1000000.0
                            minimum: 0.0
                            type: integer
                        required:
                        - name
                        type: object
                      maxItems: 16
                      minItems: 1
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
            x-kubernetes-validations:
            - message: "write rules, each with its backendRefs, or backendRefs alone for the default path"
              rule: (has(self.rules) && size(self.rules) > 0) || has(self.backendRefs)
            - message: "give each rule backendRefs, such as [{name: my-function}], or a RequestRedirect filter"
              rule: "has(self.backendRefs) || has(self.feather) || !has(self.rules) || self.rules.all(rule, has(rule.backendRefs) || (has(rule.filters) && rule.filters.exists(f, f.type == 'RequestRedirect')))"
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
              gatewayConditions:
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
              hosts:
                description: The hosts that were granted; the internal one is last.
                items:
                  type: string
                type: array
              observedGeneration:
                description: The generation of the spec that this status describes; -1 until the operator has seen it.
                type: integer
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
              table:
                description: What the router serves for this route.
                properties:
                  async:
                    description: Set if one of its functions takes async calls.
                    properties:
                      basePath:
                        description: What the function sees in place of that prefix.
                        type: string
                      broker:
                        description: The host and port of the namespace's broker.
                        type: string
                      hosts:
                        description: The shared hosts that serve /async-function/NAME.NAMESPACE.
                        items:
                          properties:
                            entrance:
                              description: The router's listener that serves it.
                              enum:
                              - BACKEND
                              - HTTP
                              - HTTPS
                              type: string
                            name:
                              description: "The host, or a wildcard."
                              type: string
                          required:
                          - entrance
                          - name
                          type: object
                        type: array
                      keys:
                        additionalProperties:
                          type: string
                        description: "The functions that take async calls, each with the key that its broker asks for."
                        type: object
                    required:
                    - basePath
                    - broker
                    type: object
                  daprTokenHash:
                    description: "Makes this the app channel of the function's shared daprd, whose token has this SHA-256. The operator sets it."
                    type: string
                  feather:
                    description: Makes this the Feather address of a Runtime. The operator sets it.
                    properties:
                      inputLimit:
                        description: The most bytes of a request's body.
                        maximum: 2097152.0
                        minimum: 1.0
                        type: integer
                      outputLimit:
                        description: The most bytes that a program may print.
                        maximum: 2097152.0
                        minimum: 1.0
                        type: integer
                      pool:
                        description: "The pool, in the Route's namespace, whose pods run the programs."
                        maxLength: 63
                        type: string
                      timeoutSeconds:
                        description: How many seconds a program may run.
                        maximum: 300.0
                        minimum: 1.0
                        type: integer
                      tokenHash:
                        description: The SHA-256 of the bearer token.
                        maxLength: 64
                        type: string
                    required:
                    - inputLimit
                    - outputLimit
                    - pool
                    - timeoutSeconds
                    - tokenHash
                    type: object
                  hosts:
                    description: The public hosts. The internal ones follow from the Route's name.
                    items:
                      properties:
                        entrance:
                          description: The router's listener that serves it.
                          enum:
                          - BACKEND
                          - HTTP
                          - HTTPS
                          type: string
                        name:
                          description: "The host, or a wildcard."
                          type: string
                      required:
                      - entrance
                      - name
                      type: object
                    type: array
                  rules:
                    description: "The rules, in the order of the spec."
                    items:
                      properties:
                        backends:
                          description: The pods that share the requests.
                          items:
                            properties:
                              function:
                                description: The Function.
                                type: string
                              service:
                                description: The Service of one of its versions; absent while it has none.
                                type: string
                              weight:
                                description: Its share of the requests.
                                type: integer
                            required:
                            - function
                            - weight
                            type: object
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
                          type: array
                        id:
                          description: Names the rule in the header that an HTTPRoute sets.
                          type: string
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
                          type: array
                      required:
                      - id
                      type: object
                    type: array
                type: object
            type: object
            description: What the operator found.
            default:
              observedGeneration: -1
        type: object
        x-kubernetes-validations:
        - message: "metadata.name becomes the name of a Service and part of a host name: write at most 63 lower-case letters, digits and '-', beginning with a letter, with no dots"
          optionalOldSelf: true
          rule: "oldSelf.hasValue() || self.metadata.name.matches('^[a-z]([-a-z0-9]{0,61}[a-z0-9])?$')"
        required:
        - spec
    served: true
    storage: true
    subresources:
      status: {}
