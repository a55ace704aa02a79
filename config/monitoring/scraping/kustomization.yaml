# Has the Prometheus Operator scrape the operator, the routers and the brokers.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - monitors.yaml
labels:
  - pairs:
      app.kubernetes.io/part-of: pinion
