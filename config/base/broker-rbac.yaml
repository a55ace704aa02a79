# The operator binds this to each broker, in its own namespace.
apiVersion: rbac.authorization.k8s.io/v1
kind: ClusterRole
metadata:
  name: pinion-broker
rules:
  # Its configuration.
  - apiGroups: [""]
    resources: [secrets]
    resourceNames: [pinion-broker]
    verbs: [list, watch]
  # Its reports.
  - apiGroups: [""]
    resources: [configmaps]
    resourceNames: [pinion-broker]
    verbs: [get, patch]
  - apiGroups: [coordination.k8s.io]
    resources: [leases]
    resourceNames: [pinion-broker]
    verbs: [get, update]
  - apiGroups: [coordination.k8s.io]
    resources: [leases]
    verbs: [create]
