apiVersion: admissionregistration.k8s.io/v1
kind: ValidatingAdmissionPolicy
metadata:
  name: pinion-version-in-use
spec:
  # A fault in this guard must never leave a namespace undeletable.
  failurePolicy: Ignore
  matchConstraints:
    resourceRules:
      - apiGroups: [core.openfunction.io]
        apiVersions: ["*"]
        resources: [functionversions]
        operations: [DELETE]
  matchConditions:
    # Without --use-service-account-credentials, every controller is system:kube-controller-manager.
    - name: not-cleaning-up
      expression: >-
        !(request.userInfo.username in [
          'system:serviceaccount:kube-system:generic-garbage-collector',
          'system:serviceaccount:kube-system:namespace-controller',
          'system:kube-controller-manager',
          'system:apiserver',
          'system:serviceaccount:openfunction:pinion-operator'])
  variables:
    - name: users
      expression: "has(oldObject.status) && has(oldObject.status.usedBy) ? oldObject.status.usedBy : []"
  validations:
    - expression: size(variables.users) == 0
      reason: Forbidden
      message: This version is in use; its status.usedBy says by what.
      messageExpression: >-
        'This version is in use by ' + variables.users.join(', ')
        + '. Send the requests to another version first, or delete the Function.'
---
apiVersion: admissionregistration.k8s.io/v1
kind: ValidatingAdmissionPolicyBinding
metadata:
  name: pinion-version-in-use
spec:
  policyName: pinion-version-in-use
  validationActions: [Deny]
