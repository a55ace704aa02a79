apiVersion: v1
kind: ServiceAccount
metadata:
  name: pinion-operator
  namespace: openfunction
---
apiVersion: rbac.authorization.k8s.io/v1
kind: ClusterRole
metadata:
  name: pinion-operator
rules:
  # What users write. The operator changes only its status.
  - apiGroups: [core.openfunction.io]
    resources: [functions]
    verbs: [list, watch]
  - apiGroups: [networking.openfunction.io]
    resources: [gateways]
    verbs: [list, watch]
  - apiGroups: [core.openfunction.io]
    resources: [functions/status, functionversions/status]
    verbs: [patch]
  - apiGroups: [networking.openfunction.io]
    resources: [gateways/status, routes/status]
    verbs: [patch]
  # Needed to set blockOwnerDeletion, which makes a foreground delete wait for the children.
  - apiGroups: [core.openfunction.io]
    resources: [functions/finalizers, functionversions/finalizers]
    verbs: [update]
  - apiGroups: [networking.openfunction.io]
    resources: [gateways/finalizers, routes/finalizers]
    verbs: [update]

  # What the operator makes.
  - apiGroups: [core.openfunction.io]
    resources: [functionversions]
    verbs: [get, list, watch, create, patch, delete]
  - apiGroups: [networking.openfunction.io]
    resources: [routes]
    verbs: [get, list, watch, create, patch, delete]
  - apiGroups: [apps]
    resources: [deployments, statefulsets]
    verbs: [get, list, watch, create, patch, delete]
  - apiGroups: [batch]
    resources: [jobs]
    verbs: [get, list, watch, create, patch, delete]
  - apiGroups: [dapr.io]
    resources: [components, resiliencies]
    verbs: [get, list, watch, create, patch, delete]
  - apiGroups: [keda.sh]
    resources: [scaledobjects, scaledjobs]
    verbs: [get, list, watch, create, patch, delete]
  # The tokens of shared daprds. It can change and delete no Secret.
  - apiGroups: [""]
    resources: [secrets]
    verbs: [create]
  - apiGroups: [""]
    resources: [services]
    verbs: [get, list, watch, create, patch, delete]
  - apiGroups: [gateway.networking.k8s.io]
    resources: [gateways, httproutes]
    verbs: [get, list, watch, create, patch, delete]
  - apiGroups: [""]
    resources: [events]
    verbs: [list, watch, create]

  # What it reads to tell whether, and why not, a function runs.
  - apiGroups: [""]
    resources: [namespaces, pods]
    verbs: [list, watch]
  - apiGroups: [discovery.k8s.io]
    resources: [endpointslices]
    verbs: [list, watch]
  - apiGroups: [dapr.io]
    resources: [configurations]
    verbs: [list, watch]

  # To roll the pods that read one when it changes; also for openfunction-config and listeners' certificates.
  - apiGroups: [""]
    resources: [configmaps, secrets]
    verbs: [list, watch]
---
apiVersion: rbac.authorization.k8s.io/v1
kind: Role
metadata:
  name: pinion-operator
  namespace: openfunction
rules:
  - apiGroups: [coordination.k8s.io]
    resources: [leases]
    verbs: [get, create, update, patch]
  # The default Gateway.
  - apiGroups: [networking.openfunction.io]
    resources: [gateways]
    verbs: [create]
  - apiGroups: [gateway.networking.k8s.io]
    resources: [referencegrants]
    verbs: [get, list, watch, create, patch, delete]
---
apiVersion: rbac.authorization.k8s.io/v1
kind: ClusterRoleBinding
metadata:
  name: pinion-operator
roleRef: {apiGroup: rbac.authorization.k8s.io, kind: ClusterRole, name: pinion-operator}
subjects:
  - {kind: ServiceAccount, name: pinion-operator, namespace: openfunction}
---
apiVersion: rbac.authorization.k8s.io/v1
kind: RoleBinding
metadata:
  name: pinion-operator
  namespace: openfunction
roleRef: {apiGroup: rbac.authorization.k8s.io, kind: Role, name: pinion-operator}
subjects:
  - {kind: ServiceAccount, name: pinion-operator, namespace: openfunction}
