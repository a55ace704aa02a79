# With the defaults that OpenFunction's webhook writes. This one was built, and its tag no longer exists.
apiVersion: core.openfunction.io/v1beta2
kind: Function
metadata:
  name: plain
  finalizers: [core.openfunction.io/finalizer]
spec:
  version: v1.0.0
  image: pinion/echo:gone
  build:
    builder: openfunction/builder-go:latest
    timeout: 10m0s
    srcRepo: {url: "https://git.example.com/plain.git"}
  serving:
    triggers:
      http: {port: 8080, route: {gatewayRef: {name: openfunction, namespace: openfunction}}}
status:
  build: {state: Succeeded, reason: Succeeded, resourceRef: builder-4p2qq, resourceHash: "1466358932", buildDuration: 51s}
  serving:
    state: Running
    resourceRef: serving-plain
    lastSuccessfulResourceRef: serving-plain
    resourceHash: "9817264510"
    service: serving-plain-ksvc
  revision: {imageDigest: "${DIGEST}"}
  sources: [{name: default, git: {commitSha: 318ee24, commitAuthor: someone}}]
  addresses:
    - {type: External, value: "http://plain.${NAMESPACE}.ofn.io/"}
    - {type: Internal, value: "http://plain.${NAMESPACE}.svc.cluster.local/"}
  route:
    hosts: ["plain.${NAMESPACE}.ofn.io", "plain.${NAMESPACE}.svc.cluster.local"]
    paths: [{type: PathPrefix, value: /}]
    conditions:
      - {type: Accepted, status: "True", reason: Accepted, message: Valid, lastTransitionTime: "2023-09-22T00:00:00Z"}
---
# Its new pods wait for a Secret. Its digest is left from a build that it no longer has.
apiVersion: core.openfunction.io/v1beta2
kind: Function
metadata:
  name: slow
  finalizers: [example.com/backup, core.openfunction.io/finalizer]
spec:
  version: latest
  image: pinion/echo
  serving:
    template:
      containers: [{name: function, envFrom: [{secretRef: {name: later}}]}]
    triggers:
      http: {port: 8080, route: {gatewayRef: {name: openfunction, namespace: openfunction}}}
status:
  build: {state: Skipped}
  serving: {state: Running, resourceRef: serving-slow, lastSuccessfulResourceRef: serving-slow}
  revision: {imageDigest: "sha256:0000000000000000000000000000000000000000000000000000000000000000"}
