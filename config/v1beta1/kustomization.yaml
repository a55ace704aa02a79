# Serves Functions as v1beta1 too, through a conversion webhook in the operator. List it under components.
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component
components:
  - ../../crds/manifests/v1beta1
resources:
  - policy.yaml
  - rbac.yaml
  - service.yaml
labels:
  - pairs:
      app.kubernetes.io/part-of: pinion
patches:
  # The operator adds caBundle, which an apply leaves alone.
  - target: {kind: CustomResourceDefinition, name: functions.core.openfunction.io}
    patch: |
      - op: add
        path: /spec/conversion
        value:
          strategy: Webhook
          webhook:
            conversionReviewVersions: [v1]
            clientConfig:
              service: {namespace: openfunction, name: pinion-webhook, path: /convert, port: 443}
  # The memory is for TLS and the HTTP server.
  - target: {kind: Deployment, name: pinion-operator}
    patch: |
      - {op: add, path: /spec/template/spec/containers/0/args/-, value: --serve-v1beta1}
      - {op: add, path: /spec/template/spec/containers/0/ports/-, value: {name: webhook, containerPort: 9443}}
      - {op: replace, path: /spec/template/spec/containers/0/resources/limits/memory, value: 320Mi}
