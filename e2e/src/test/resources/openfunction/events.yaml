apiVersion: events.openfunction.io/v1alpha1
kind: EventSource
metadata:
  name: orders
spec:
  kafka:
    placed: {brokers: "kafka.invalid:9092", topic: orders, authRequired: false}
  sink: {uri: "http://plain.${NAMESPACE}.svc.cluster.local/"}
---
apiVersion: events.openfunction.io/v1alpha1
kind: Trigger
metadata:
  name: orders
spec:
  eventBus: default
  inputs:
    placed: {eventSource: orders, event: placed}
  subscribers:
    - {condition: placed, topic: metrics}
