# Nothing answers these webhooks, as after the controller has stopped.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: openfunction-controller-manager
spec:
  replicas: 0
  selector:
    matchLabels: {control-plane: controller-manager}
  template:
    metadata:
      labels: {control-plane: controller-manager}
    spec:
      containers: [{name: openfunction, image: openfunction/openfunction}]
---
apiVersion: admissionregistration.k8s.io/v1
kind: MutatingWebhookConfiguration
metadata:
  name: openfunction-mutating-webhook-configuration
webhooks:
  - name: mfunctions.of.io
    admissionReviewVersions: [v1]
    sideEffects: None
    clientConfig: {service: {namespace: openfunction, name: openfunction-webhook-service}}
    rules: [{apiGroups: [core.openfunction.io], apiVersions: [v1beta2], operations: [CREATE, UPDATE], resources: [functions]}]
---
apiVersion: admissionregistration.k8s.io/v1
kind: ValidatingWebhookConfiguration
metadata:
  name: openfunction-validating-webhook-configuration
webhooks:
  - name: vfunctions.of.io
    admissionReviewVersions: [v1]
    sideEffects: None
    clientConfig: {service: {namespace: openfunction, name: openfunction-webhook-service}}
    rules: [{apiGroups: [core.openfunction.io], apiVersions: [v1beta2], operations: [CREATE, UPDATE], resources: [functions]}]
  - name: vgateway.of.io
    admissionReviewVersions: [v1]
    sideEffects: None
    clientConfig: {service: {namespace: openfunction, name: openfunction-webhook-service}}
    rules: [{apiGroups: [networking.openfunction.io], apiVersions: [v1alpha1], operations: [CREATE, UPDATE], resources: [gateways]}]
