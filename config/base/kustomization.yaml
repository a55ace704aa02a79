apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - ../../crds/manifests
  - addressables.yaml
  - broker-rbac.yaml
  - namespace.yaml
  - operator.yaml
  - operator-rbac.yaml
  - router.yaml
  - router-policy.yaml
  - router-rbac.yaml
  - router-services.yaml
  - version-policy.yaml
labels:
  - pairs:
      app.kubernetes.io/part-of: pinion
