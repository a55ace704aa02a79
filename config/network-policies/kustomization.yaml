# Limits who may reach Pinion's own pods. Apply it beside config/base, or list it under resources. See docs/security.md.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - policies.yaml
labels:
  - pairs:
      app.kubernetes.io/part-of: pinion
