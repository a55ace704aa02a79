apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - clustereventbuses.events.openfunction.io.yaml
  - eventbuses.events.openfunction.io.yaml
  - eventsources.events.openfunction.io.yaml
  - functions.core.openfunction.io.yaml
  - functionversions.core.openfunction.io.yaml
  - gateways.networking.openfunction.io.yaml
  - routes.networking.openfunction.io.yaml
  - runtimes.core.openfunction.io.yaml
  - triggers.events.openfunction.io.yaml
