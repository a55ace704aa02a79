# Turns the annotations that a SinkBinding has put on a pod's template into its variables.
apiVersion: admissionregistration.k8s.io/v1
kind: MutatingAdmissionPolicy
metadata:
  name: pinion-bound-pods
spec:
  failurePolicy: Fail
  reinvocationPolicy: IfNeeded
  matchConstraints:
    resourceRules:
      - {apiGroups: [""], apiVersions: [v1], operations: [CREATE], resources: [pods]}
  matchConditions:
    - name: bound
      expression: object.metadata.?annotations['pinion.dev/sink'].hasValue()
  variables:
    # Kubernetes would expand $(NAME).
    - name: sink
      expression: object.metadata.annotations['pinion.dev/sink'].replace('$', '$$')
    - name: overrides
      expression: object.metadata.annotations[?'pinion.dev/ce-overrides'].orValue('').replace('$', '$$')
  mutations:
    - patchType: ApplyConfiguration
      applyConfiguration:
        expression: |-
          Object{spec: Object.spec{
            containers: object.spec.containers.map(container, Object.spec.containers{name: container.name, env: [
              Object.spec.containers.env{name: 'K_SINK', value: variables.sink},
              Object.spec.containers.env{name: 'K_CE_OVERRIDES', value: variables.overrides}]}),
            initContainers: object.spec.?initContainers.orValue([]).map(container, Object.spec.initContainers{name: container.name, env: [
              Object.spec.initContainers.env{name: 'K_SINK', value: variables.sink},
              Object.spec.initContainers.env{name: 'K_CE_OVERRIDES', value: variables.overrides}]})}}
---
apiVersion: admissionregistration.k8s.io/v1
kind: MutatingAdmissionPolicyBinding
metadata:
  name: pinion-bound-pods
spec:
  policyName: pinion-bound-pods
---
# A Job's template cannot be changed later, so it gets those annotations as it is made.
apiVersion: admissionregistration.k8s.io/v1
kind: MutatingAdmissionPolicy
metadata:
  name: pinion-bound-jobs
spec:
  # Otherwise no Job could be made while the cluster lacks the kind SinkBinding.
  failurePolicy: Ignore
  reinvocationPolicy: Never
  paramKind: {apiVersion: sources.knative.dev/v1, kind: SinkBinding}
  matchConstraints:
    resourceRules:
      - {apiGroups: [batch], apiVersions: [v1], operations: [CREATE], resources: [jobs]}
  matchConditions:
    - name: resolved
      expression: params.?status.?podAnnotations.hasValue() && params.spec.subject.kind == 'Job'
    - name: named
      expression: params.spec.subject.?name.orValue(object.metadata.?name.orValue('')) == object.metadata.?name.orValue('')
    - name: labels
      expression: >-
        params.spec.subject.?selector.?matchLabels.orValue({}).all(key,
          object.metadata.?labels[?key] == optional.of(params.spec.subject.selector.matchLabels[key]))
    - name: expressions
      expression: >-
        params.spec.subject.?selector.?matchExpressions.orValue([]).all(it,
          (it.operator in ['In', 'Exists']) == (object.metadata.?labels[?it.key].hasValue()
            && (it.operator.endsWith('Exists') || it.operator == 'DoesNotExist' || object.metadata.labels[it.key] in it.?values.orValue([]))))
  mutations:
    - patchType: ApplyConfiguration
      applyConfiguration:
        expression: |-
          Object{spec: Object.spec{template: Object.spec.template{metadata: Object.spec.template.metadata{annotations: {
            'pinion.dev/sink': string(params.status.podAnnotations['pinion.dev/sink']),
            'pinion.dev/ce-overrides': string(params.status.podAnnotations['pinion.dev/ce-overrides'])}}}}}
---
apiVersion: admissionregistration.k8s.io/v1
kind: MutatingAdmissionPolicyBinding
metadata:
  name: pinion-bound-jobs
spec:
  policyName: pinion-bound-jobs
  # Each SinkBinding of the Job's namespace.
  paramRef:
    selector: {}
    parameterNotFoundAction: Allow
