# Adds Pinion's kinds to the roles view, edit and admin. Apply it beside config/base, or list it under resources.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - roles.yaml
labels:
  - pairs:
      app.kubernetes.io/part-of: pinion
