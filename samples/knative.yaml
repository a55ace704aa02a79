# It needs config/knative.
apiVersion: serving.knative.dev/v1
kind: Service
metadata:
  name: display
spec:
  template:
    spec:
      containers:
        - image: pinion/echo
---
apiVersion: eventing.knative.dev/v1
kind: Broker
metadata:
  name: default
---
apiVersion: eventing.knative.dev/v1
kind: Trigger
metadata:
  name: pings
spec:
  broker: default
  filter:
    attributes: {type: dev.knative.sources.ping}
  subscriber:
    ref: {apiVersion: serving.knative.dev/v1, kind: Service, name: display}
---
apiVersion: sources.knative.dev/v1
kind: PingSource
metadata:
  name: clock
spec:
  schedule: "*/10 * * * * *"
  data: tick
  sink:
    ref: {apiVersion: eventing.knative.dev/v1, kind: Broker, name: default}
