apiVersion: rbac.authorization.k8s.io/v1
kind: ClusterRole
metadata:
  name: pinion-view
  labels:
    rbac.authorization.k8s.io/aggregate-to-view: "true"
rules:
  - apiGroups: [core.openfunction.io]
    resources: [functions, functionversions, runtimes]
    verbs: [get, list, watch]
  - apiGroups: [networking.openfunction.io]
    resources: [gateways, routes]
    verbs: [get, list, watch]
  - apiGroups: [events.openfunction.io]
    resources: [eventbuses, eventsources, triggers]
    verbs: [get, list, watch]
  - apiGroups: [eventing.knative.dev, flows.knative.dev, messaging.knative.dev, serving.knative.dev, sinks.knative.dev, sources.knative.dev]
    resources: [apiserversources, brokers, channels, eventtypes, jobsinks, kafkasources, parallels, pingsources, sequences, services, sinkbindings, subscriptions, triggers]
    verbs: [get, list, watch]
---
# No status: the router serves the hosts that it finds in a Route's. Whoever may edit may also view.
apiVersion: rbac.authorization.k8s.io/v1
kind: ClusterRole
metadata:
  name: pinion-edit
  labels:
    rbac.authorization.k8s.io/aggregate-to-edit: "true"
rules:
  - apiGroups: [core.openfunction.io]
    resources: [functions, runtimes]
    verbs: [create, update, patch, delete, deletecollection]
  # For a version's description.
  - apiGroups: [core.openfunction.io]
    resources: [functionversions]
    verbs: [patch, delete]
  - apiGroups: [networking.openfunction.io]
    resources: [routes]
    verbs: [create, update, patch, delete, deletecollection]
  - apiGroups: [events.openfunction.io]
    resources: [eventbuses, eventsources, triggers]
    verbs: [create, update, patch, delete, deletecollection]
  - apiGroups: [eventing.knative.dev, flows.knative.dev, messaging.knative.dev, serving.knative.dev, sinks.knative.dev, sources.knative.dev]
    resources: [apiserversources, brokers, channels, eventtypes, jobsinks, kafkasources, parallels, pingsources, sequences, services, sinkbindings, subscriptions, triggers]
    verbs: [create, update, patch, delete, deletecollection]
