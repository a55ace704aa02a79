# Alerts for the Prometheus Operator. A plain Prometheus takes the rule's spec as a rule file.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - rules.yaml
labels:
  - pairs:
      app.kubernetes.io/part-of: pinion
