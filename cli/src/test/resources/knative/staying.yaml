apiVersion: sinks.knative.dev/v1alpha1
kind: JobSink
metadata:
  name: jobs
spec:
  job:
    spec:
      template:
        spec:
          restartPolicy: Never
          containers: [{name: main, image: example.com/job}]
---
apiVersion: sources.knative.dev/v1
kind: SinkBinding
metadata:
  name: bind
spec:
  subject: {apiVersion: apps/v1, kind: Deployment, name: web}
  sink:
    ref: {apiVersion: eventing.knative.dev/v1, kind: Broker, name: default}
---
apiVersion: eventing.knative.dev/v1beta2
kind: EventType
metadata:
  name: order
spec:
  type: order
  broker: default
---
apiVersion: sources.knative.dev/v1
kind: ApiServerSource
metadata:
  name: everywhere
spec:
  resources: [{apiVersion: v1, kind: Pod}]
  namespaceSelector: {matchLabels: {team: shop}}
  sink:
    ref: {apiVersion: serving.knative.dev/v1, kind: Service, name: hello}
