# The types that the conversion relies on. Kubeless's CRDs have no schema, so every mapping is open.
mapping: &mapping {type: object, x-kubernetes-preserve-unknown-fields: true}
Function:
  <<: *mapping
  required: [metadata, spec]
  properties:
    metadata: &metadata
      <<: *mapping
      required: [name]
      properties:
        name: &string {type: string}
        namespace: *string
        labels: &strings {type: object, additionalProperties: *string}
        annotations: *strings
        finalizers: {type: array, items: *string}
    spec:
      <<: *mapping
      properties:
        runtime: *string
        handler: *string
        function: *string
        function-content-type: *string
        checksum: *string
        deps: *string
        timeout: {x-kubernetes-int-or-string: true}
        service: *mapping
        horizontalPodAutoscaler:
          <<: *mapping
          properties:
            spec:
              <<: *mapping
              properties:
                minReplicas: &count {type: integer, minimum: 0, maximum: 2147483647}
                maxReplicas: *count
        deployment:
          <<: *mapping
          properties:
            spec:
              <<: *mapping
              properties:
                replicas: *count
                template:
                  <<: *mapping
                  properties:
                    metadata:
                      <<: *mapping
                      properties: {labels: *strings, annotations: *strings}
                    spec:
                      <<: *mapping
                      properties:
                        containers: &containers {type: array, items: *mapping}
                        initContainers: *containers
CronJobTrigger:
  <<: *mapping
  required: [metadata, spec]
  properties:
    metadata: *metadata
    spec:
      <<: *mapping
      required: [function-name, schedule]
      properties:
        function-name: &word {type: string, minLength: 1}
        schedule: *word
