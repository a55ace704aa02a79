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
    resources: [functions, runtimes]
    verbs: [list, watch]
  - apiGroups: [networking.openfunction.io]
    resources: [gateways]
    verbs: [list, watch]
  - apiGroups: [events.openfunction.io]
    resources: [eventbuses, clustereventbuses, eventsources, triggers]
    verbs: [list, watch]
  - apiGroups: [events.openfunction.io]
    resources: [eventbuses/status, clustereventbuses/status, eventsources/status, triggers/status]
    verbs: [patch]
  - apiGroups: [core.openfunction.io]
    resources: [functions/status, functionversions/status, runtimes/status]
    verbs: [patch]
  - apiGroups: [networking.openfunction.io]
    resources: [gateways/status, routes/status]
    verbs: [patch]
  # Needed to set blockOwnerDeletion, which makes a foreground delete wait for the children.
  - apiGroups: [core.openfunction.io]
    resources: [functions/finalizers, functionversions/finalizers, runtimes/finalizers]
    verbs: [update]
  - apiGroups: [networking.openfunction.io]
    resources: [gateways/finalizers, routes/finalizers]
    verbs: [update]
  - apiGroups: [events.openfunction.io]
    resources: [eventbuses/finalizers, eventsources/finalizers, triggers/finalizers]
    verbs: [update]
  - apiGroups: [""]
    resources: [configmaps/finalizers]
    resourceNames: [pinion-broker]
    verbs: [update]

  # What the operator makes.
  - apiGroups: [core.openfunction.io]
    resources: [functionversions]
    verbs: [get, list, watch, create, patch, delete]
  - apiGroups: [networking.openfunction.io]
    resources: [routes]
    verbs: [get, list, watch, create, patch, delete]
  - apiGroups: [events.openfunction.io]
    resources: [eventbuses, eventsources]
    verbs: [get, create, patch, delete]
  - apiGroups: [networking.k8s.io]
    resources: [networkpolicies]
    verbs: [get, list, watch, create, patch, delete]
  # Warm pods, and those that Dapr gave no sidecar.
  - apiGroups: [""]
    resources: [pods]
    verbs: [create, delete]
  - apiGroups: [apps]
    resources: [deployments, statefulsets]
    verbs: [get, list, watch, create, patch, delete]
  - apiGroups: [batch]
    resources: [jobs]
    verbs: [get, list, watch, create, patch, delete]
  - apiGroups: [dapr.io]
    resources: [components, resiliencies]
    verbs: [get, list, watch, create, patch, delete]
  - apiGroups: [shipwright.io]
    resources: [buildruns]
    verbs: [get, list, watch, create, patch, delete]
  - apiGroups: [keda.sh]
    resources: [scaledobjects, scaledjobs]
    verbs: [get, list, watch, create, patch, delete]
  # Tokens, source code, and the parts of brokers. Of these kinds it can change and delete only what is named pinion-broker.
  - apiGroups: [""]
    resources: [secrets, configmaps, serviceaccounts]
    verbs: [list, watch, create]
  - apiGroups: [rbac.authorization.k8s.io]
    resources: [rolebindings]
    verbs: [list, watch, create]
  - apiGroups: ["", rbac.authorization.k8s.io]
    resources: [secrets, configmaps, serviceaccounts, rolebindings]
    resourceNames: [pinion-broker]
    verbs: [get, patch, delete]
  - apiGroups: [rbac.authorization.k8s.io]
    resources: [clusterroles]
    resourceNames: [pinion-broker]
    verbs: [bind]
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
  # The passwords that event resources and followed sources name, and the code that a Function names.
  - apiGroups: [""]
    resources: [secrets, configmaps]
    verbs: [get]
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
