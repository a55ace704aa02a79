apiVersion: v1
kind: ServiceAccount
metadata:
  name: pinion-router
  namespace: openfunction
---
# The router faces the internet. It reads no Secret outside its own namespace, and router-policy.yaml confines its writes.
apiVersion: rbac.authorization.k8s.io/v1
kind: ClusterRole
metadata:
  name: pinion-router
rules:
  - apiGroups: [networking.openfunction.io]
    resources: [gateways, routes]
    verbs: [list, watch]
  # The code that it loads into a warm pod.
  - apiGroups: [core.openfunction.io]
    resources: [functionversions]
    verbs: [get]
  - apiGroups: [apps]
    resources: [deployments, statefulsets]
    verbs: [list, watch]
  - apiGroups: [apps]
    resources: [deployments/scale, statefulsets/scale]
    verbs: [update]
  - apiGroups: [""]
    resources: [services]
    verbs: [list, watch]
  - apiGroups: [""]
    resources: [pods]
    verbs: [list, watch, patch]
---
apiVersion: rbac.authorization.k8s.io/v1
kind: Role
metadata:
  name: pinion-router
  namespace: openfunction
rules:
  - apiGroups: [""]
    resources: [secrets]
    verbs: [list, watch]
---
apiVersion: rbac.authorization.k8s.io/v1
kind: ClusterRoleBinding
metadata:
  name: pinion-router
roleRef: {apiGroup: rbac.authorization.k8s.io, kind: ClusterRole, name: pinion-router}
subjects:
  - {kind: ServiceAccount, name: pinion-router, namespace: openfunction}
---
apiVersion: rbac.authorization.k8s.io/v1
kind: RoleBinding
metadata:
  name: pinion-router
  namespace: openfunction
roleRef: {apiGroup: rbac.authorization.k8s.io, kind: Role, name: pinion-router}
subjects:
  - {kind: ServiceAccount, name: pinion-router, namespace: openfunction}
