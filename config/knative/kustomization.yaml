# Has Pinion serve Knative's kinds. Apply it beside config/base, or list it under resources. See docs/knative.md.
# The operator then installs the CRDs itself, unless a real Knative has them.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - rbac.yaml
  - sink-binding.yaml
  - switch.yaml
labels:
  - pairs:
      app.kubernetes.io/part-of: pinion
