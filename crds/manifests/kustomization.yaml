apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - functions.core.openfunction.io.yaml
  - functionversions.core.openfunction.io.yaml
  - gateways.networking.openfunction.io.yaml
  - routes.networking.openfunction.io.yaml
