# Knative's convention: a project labels a role that reads its kinds with a status.address.url, and any sink may name them.
apiVersion: rbac.authorization.k8s.io/v1
kind: ClusterRole
metadata:
  name: pinion-addressable-resolver
aggregationRule:
  clusterRoleSelectors:
    - matchLabels:
        duck.knative.dev/addressable: "true"
---
apiVersion: rbac.authorization.k8s.io/v1
kind: ClusterRoleBinding
metadata:
  name: pinion-addressable-resolver
roleRef: {apiGroup: rbac.authorization.k8s.io, kind: ClusterRole, name: pinion-addressable-resolver}
subjects:
  - {kind: ServiceAccount, name: pinion-operator, namespace: openfunction}
---
apiVersion: rbac.authorization.k8s.io/v1
kind: ClusterRole
metadata:
  name: pinion-addressables
  labels:
    duck.knative.dev/addressable: "true"
rules:
  - apiGroups: [core.openfunction.io]
    resources: [functions, functions/status]
    verbs: [get, list, watch]
  - apiGroups: [networking.openfunction.io]
    resources: [routes, routes/status]
    verbs: [get, list, watch]
  - apiGroups: [events.openfunction.io]
    resources: [eventbuses, eventbuses/status, clustereventbuses, clustereventbuses/status]
    verbs: [get, list, watch]
