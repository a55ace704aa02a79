apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: pinion-operator
  namespace: openfunction
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: pinion-operator}
  policyTypes: [Ingress]
  ingress:
    # The conversion webhook. No selector can name the API server.
    - ports: [{port: 9443}]
    - from: [{namespaceSelector: {matchLabels: {kubernetes.io/metadata.name: monitoring}}}]
      ports: [{port: 9090}]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: pinion-router
  namespace: openfunction
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: pinion-router}
  policyTypes: [Ingress]
  ingress:
    # Requests for functions: http, https, backend and internal.
    - ports: [{port: 8080}, {port: 8443}, {port: 8082}, {port: 8081}]
    - from: [{podSelector: {matchLabels: {app.kubernetes.io/name: pinion-router}}}]
      ports: [{port: 8083}, {port: 8084}]
    - from: [{namespaceSelector: {matchLabels: {kubernetes.io/metadata.name: keda}}}]
      ports: [{port: 8085}]
    - from: [{namespaceSelector: {matchLabels: {kubernetes.io/metadata.name: monitoring}}}]
      ports: [{port: 9090}]
---
# The broker and the servers of ClusterEventBuses.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: pinion-broker
  namespace: openfunction
spec:
  podSelector:
    matchLabels: {pinion.dev/broker: "true"}
  policyTypes: [Ingress]
  ingress:
    - ports: [{port: 8080}]
    - from: [{namespaceSelector: {matchLabels: {kubernetes.io/metadata.name: monitoring}}}]
      ports: [{port: 9090}]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: pinion-nats
  namespace: openfunction
spec:
  podSelector:
    matchExpressions: [{key: pinion.dev/nats, operator: Exists}]
  policyTypes: [Ingress]
  ingress:
    - from: [{podSelector: {}}]
