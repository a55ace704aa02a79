# Makes function pods meet the restricted Pod Security level in every namespace. List it under components.
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component
patches:
  - target: {kind: Deployment, name: pinion-operator}
    patch: |
      - {op: add, path: /spec/template/spec/containers/0/args/-, value: --restricted-pods}
