apiVersion: core.openfunction.io/v1beta2
kind: Function
metadata:
  name: esw-orders-kafka-placed
  ownerReferences:
    - {apiVersion: events.openfunction.io/v1alpha1, kind: EventSource, name: orders, uid: "${UID_OF_EventSource}", controller: true}
spec: {image: "openfunction/eventsource-handler:v4", serving: {triggers: {dapr: [{name: esc-kafka-placed}]}}}
---
apiVersion: core.openfunction.io/v1beta2
kind: Function
metadata:
  name: t-orders
  ownerReferences:
    - {apiVersion: events.openfunction.io/v1alpha1, kind: Trigger, name: orders, uid: "${UID_OF_Trigger}", controller: true}
spec: {image: "openfunction/trigger-handler:v4", serving: {triggers: {dapr: [{name: ebft-orders}]}}}
---
# A user's own, whatever its name.
apiVersion: core.openfunction.io/v1beta2
kind: Function
metadata:
  name: t-shirt
spec: {image: pinion/echo}
