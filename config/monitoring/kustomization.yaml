# Apply it beside config/base, or list it under resources. Each part also works alone.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - alerts
  - dashboard
  - scraping
