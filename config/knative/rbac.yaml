apiVersion: rbac.authorization.k8s.io/v1
kind: ClusterRole
metadata:
  name: pinion-knative
rules:
  - apiGroups: [apiextensions.k8s.io]
    resources: [customresourcedefinitions]
    verbs: [list, watch]
  - apiGroups: [apiextensions.k8s.io]
    resources: [customresourcedefinitions]
    resourceNames:
      - apiserversources.sources.knative.dev
      - brokers.eventing.knative.dev
      - channels.messaging.knative.dev
      - eventtypes.eventing.knative.dev
      - jobsinks.sinks.knative.dev
      - kafkasources.sources.knative.dev
      - parallels.flows.knative.dev
      - pingsources.sources.knative.dev
      - sequences.flows.knative.dev
      - services.serving.knative.dev
      - sinkbindings.sources.knative.dev
      - subscriptions.messaging.knative.dev
      - triggers.eventing.knative.dev
    verbs: [create, patch]
  - apiGroups: [""]
    resources: [namespaces]
    resourceNames: [knative-eventing]
    verbs: [create, patch]

  # What users write.
  - apiGroups: &groups
      - eventing.knative.dev
      - flows.knative.dev
      - messaging.knative.dev
      - serving.knative.dev
      - sinks.knative.dev
      - sources.knative.dev
    resources: ["*"]
    verbs: [list, watch]
  - apiGroups: *groups
    resources: ["*/status"]
    verbs: [patch]
  - apiGroups: *groups
    resources: ["*/finalizers"]
    verbs: [update]

  # What they become.
  - apiGroups: [core.openfunction.io]
    resources: [functions]
    verbs: [get, create, patch, delete]
  - apiGroups: [events.openfunction.io]
    resources: [triggers]
    verbs: [get, create, patch, delete]
  - apiGroups: [messaging.knative.dev, eventing.knative.dev]
    resources: [channels, subscriptions, eventtypes]
    verbs: [get, create, patch, delete]
  - apiGroups: ["", rbac.authorization.k8s.io]
    resources: [serviceaccounts, rolebindings]
    resourceNames: [pinion-job-sink]
    verbs: [get, patch, delete]
  - apiGroups: [rbac.authorization.k8s.io]
    resources: [clusterroles]
    resourceNames: [pinion-job-sink]
    verbs: [bind]

  # The subjects of SinkBindings, besides the kinds that the operator makes itself.
  - apiGroups: [apps, batch]
    resources: [daemonsets, cronjobs]
    verbs: [list, watch, patch]
---
apiVersion: rbac.authorization.k8s.io/v1
kind: ClusterRoleBinding
metadata:
  name: pinion-knative
roleRef: {apiGroup: rbac.authorization.k8s.io, kind: ClusterRole, name: pinion-knative}
subjects:
  - {kind: ServiceAccount, name: pinion-operator, namespace: openfunction}
---
# The operator binds this in each namespace that has a JobSink.
apiVersion: rbac.authorization.k8s.io/v1
kind: ClusterRole
metadata:
  name: pinion-job-sink
rules:
  - apiGroups: [batch]
    resources: [jobs]
    verbs: [get, list, create, patch, delete]
  - apiGroups: [""]
    resources: [secrets]
    verbs: [create]
