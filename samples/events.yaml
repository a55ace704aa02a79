# A webhook feeds a bus, and a function gets the orders of more than 100.
apiVersion: events.openfunction.io/v1alpha1
kind: EventBus
metadata:
  name: default
---
apiVersion: core.openfunction.io/v1beta2
kind: Function
metadata:
  name: approve
spec:
  image: pinion/echo
  serving:
    scaleOptions:
      minReplicas: 1
---
apiVersion: events.openfunction.io/v1alpha1
kind: EventSource
metadata:
  name: shop
spec:
  eventBus: default
  webhook:
    order: {}
---
apiVersion: events.openfunction.io/v1alpha1
kind: Trigger
metadata:
  name: large-orders
spec:
  eventBus: default
  inputs:
    order: {eventSource: shop, event: order}
  subscribers:
    - name: approve
      condition: order && data.total > 100
      sink:
        ref: {apiVersion: core.openfunction.io/v1beta2, kind: Function, name: approve}
