# RBAC cannot name one field, so this confines the operator's writes to the CRD's caBundle.
apiVersion: admissionregistration.k8s.io/v1
kind: ValidatingAdmissionPolicy
metadata:
  name: pinion-webhook
spec:
  matchConstraints:
    resourceRules:
      - apiGroups: [apiextensions.k8s.io]
        apiVersions: [v1]
        operations: [UPDATE]
        resources: [customresourcedefinitions]
  matchConditions:
    - name: operator
      expression: request.userInfo.username == 'system:serviceaccount:openfunction:pinion-operator'
    - name: functions
      expression: request.name == 'functions.core.openfunction.io'
  validations:
    - message: the operator may change only the caBundle of a CRD
      expression: >-
        object.spec.versions == oldObject.spec.versions
        && object.spec.names == oldObject.spec.names
        && object.spec.conversion.?webhook.?clientConfig.?service == oldObject.spec.conversion.?webhook.?clientConfig.?service
        && object.spec.conversion.?webhook.?conversionReviewVersions == oldObject.spec.conversion.?webhook.?conversionReviewVersions
        && object.metadata.?labels == oldObject.metadata.?labels
        && object.metadata.?annotations == oldObject.metadata.?annotations
        && object.metadata.?ownerReferences == oldObject.metadata.?ownerReferences
        && object.metadata.?finalizers == oldObject.metadata.?finalizers
---
apiVersion: admissionregistration.k8s.io/v1
kind: ValidatingAdmissionPolicyBinding
metadata:
  name: pinion-webhook
spec:
  policyName: pinion-webhook
  validationActions: [Deny]
