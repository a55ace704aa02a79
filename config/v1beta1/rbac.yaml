apiVersion: rbac.authorization.k8s.io/v1
kind: ClusterRole
metadata:
  name: pinion-webhook
rules:
  # For caBundle; policy.yaml refuses any other change.
  - apiGroups: [apiextensions.k8s.io]
    resources: [customresourcedefinitions]
    resourceNames: [functions.core.openfunction.io]
    verbs: [get, list, watch, patch]
---
apiVersion: rbac.authorization.k8s.io/v1
kind: Role
metadata:
  name: pinion-webhook
  namespace: openfunction
rules:
  - apiGroups: [""]
    resources: [secrets]
    resourceNames: [pinion-webhook]
    verbs: [get, create, patch]
---
apiVersion: rbac.authorization.k8s.io/v1
kind: ClusterRoleBinding
metadata:
  name: pinion-webhook
roleRef: {apiGroup: rbac.authorization.k8s.io, kind: ClusterRole, name: pinion-webhook}
subjects:
  - {kind: ServiceAccount, name: pinion-operator, namespace: openfunction}
---
apiVersion: rbac.authorization.k8s.io/v1
kind: RoleBinding
metadata:
  name: pinion-webhook
  namespace: openfunction
roleRef: {apiGroup: rbac.authorization.k8s.io, kind: Role, name: pinion-webhook}
subjects:
  - {kind: ServiceAccount, name: pinion-operator, namespace: openfunction}
