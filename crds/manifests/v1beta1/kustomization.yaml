# The schema alone. Use config/v1beta1, which adds the conversion.
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component
patches:
  - target: {kind: CustomResourceDefinition, name: functions.core.openfunction.io}
    path: functions.core.openfunction.io.yaml
