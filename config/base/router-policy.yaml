# RBAC cannot name "the workloads and pods of functions", so this confines the router's writes to them.
apiVersion: admissionregistration.k8s.io/v1
kind: ValidatingAdmissionPolicy
metadata:
  name: pinion-router
spec:
  matchConstraints:
    resourceRules:
      - {apiGroups: [apps], apiVersions: [v1], operations: [UPDATE], resources: [deployments/scale, statefulsets/scale]}
      - {apiGroups: [""], apiVersions: [v1], operations: [UPDATE], resources: [pods]}
  matchConditions:
    - name: router
      expression: request.userInfo.username == 'system:serviceaccount:openfunction:pinion-router'
  variables:
    - name: isPod
      expression: request.resource.resource == 'pods'
    - name: labels
      expression: oldObject.metadata.?labels.orValue({})
    - name: marks
      expression: >-
        'pinion.dev/function' in variables.labels ? ['controller.kubernetes.io/pod-deletion-cost']
        : 'pinion.dev/pool' in variables.labels ? ['pinion.dev/lent-to', 'pinion.dev/run-until'] : []
    - name: before
      expression: oldObject.metadata.?annotations.orValue({})
    - name: after
      expression: object.metadata.?annotations.orValue({})
  validations:
    - message: the router may scale only the workloads of functions
      expression: variables.isPod || dyn(oldObject).status.selector.contains('pinion.dev/function=')
    - message: the router may change only the deletion cost of a function's pod, and mark a warm pod as taken
      expression: >-
        !variables.isPod || (
          size(variables.marks) > 0
          && object.spec == oldObject.spec
          && object.metadata.?labels == oldObject.metadata.?labels
          && object.metadata.?ownerReferences == oldObject.metadata.?ownerReferences
          && object.metadata.?finalizers == oldObject.metadata.?finalizers
          && variables.before.all(key, key in variables.marks || key in variables.after)
          && variables.after.all(key, key in variables.marks
            || (key in variables.before && variables.before[key] == variables.after[key])))
---
apiVersion: admissionregistration.k8s.io/v1
kind: ValidatingAdmissionPolicyBinding
metadata:
  name: pinion-router
spec:
  policyName: pinion-router
  validationActions: [Deny]
