# The shop.
apiVersion: serving.knative.dev/v1
kind: Service
metadata:
  name: hello
  labels:
    team: shop # who is paged
  annotations:
    note: mine
    serving.knative.dev/creator: someone
spec:
  template:
    spec:
      idleTimeoutSeconds: 30
      securityContext: {runAsUser: 1000}
      containers:
        - image: example.com/hello
          resources: {limits: {cpu: 1, memory: 128Mi}}
  traffic:
    - {latestRevision: true, percent: 100, tag: new}
---
apiVersion: v1
kind: Service
metadata: {name: plain}
spec: {ports: [{port: 80}]}
---
apiVersion: eventing.knative.dev/v1
kind: Broker
metadata:
  name: default
spec:
  delivery: {retry: 3}
---
apiVersion: eventing.knative.dev/v1
kind: Trigger
metadata:
  name: orders
spec:
  filters:
    - any: [{exact: {type: order}}, {not: {prefix: {type: test}}}]
  subscriber:
    ref: {apiVersion: serving.knative.dev/v1, kind: Service, name: hello}
    uri: /orders
---
apiVersion: messaging.knative.dev/v1
kind: Channel
metadata:
  name: news
  labels: {team: press}
---
apiVersion: messaging.knative.dev/v1
kind: Subscription
metadata:
  name: reader
spec:
  channel: {apiVersion: messaging.knative.dev/v1, kind: Channel, name: news}
  subscriber:
    ref: {apiVersion: v1, kind: Service, name: plain}
  reply:
    ref: {apiVersion: eventing.knative.dev/v1, kind: Broker, name: default}
---
apiVersion: flows.knative.dev/v1
kind: Sequence
metadata:
  name: steps
spec:
  steps:
    - uri: http://one.example.com
    - ref: {apiVersion: sinks.knative.dev/v1alpha1, kind: JobSink, name: jobs}
---
apiVersion: flows.knative.dev/v1
kind: Parallel
metadata:
  name: fan
spec:
  branches:
    - filter: {uri: "http://filter.example.com"}
      subscriber: {uri: "http://two.example.com"}
---
apiVersion: sources.knative.dev/v1
kind: PingSource
metadata:
  name: tick
spec:
  schedule: "*/5 * * * *"
  dataBase64: aGk=
  ceOverrides: {extensions: {team: shop}}
  sink:
    ref: {apiVersion: flows.knative.dev/v1, kind: Sequence, name: steps}
---
apiVersion: sources.knative.dev/v1
kind: ApiServerSource
metadata:
  name: pods
spec:
  resources: [{apiVersion: v1, kind: Pod}]
  sink:
    ref: {apiVersion: flows.knative.dev/v1, kind: Parallel, name: fan}
---
apiVersion: sources.knative.dev/v1
kind: KafkaSource
metadata:
  name: log
spec:
  bootstrapServers: ["kafka:9092"]
  topics: [a, b]
  consumers: 2
  sink:
    ref: {apiVersion: messaging.knative.dev/v1, kind: Channel, name: news}
