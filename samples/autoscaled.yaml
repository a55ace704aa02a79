# Each pod takes one request at a time. The function grows to five pods, and sleeps 30 s after its last request.
apiVersion: core.openfunction.io/v1beta2
kind: Function
metadata:
  name: one-at-a-time
spec:
  image: pinion/echo
  serving:
    scaleOptions:
      maxReplicas: 5
      knative:
        autoscaling.knative.dev/container-concurrency: "1"
        autoscaling.knative.dev/window: 30s
    triggers:
      http:
        nonWakingPaths: [/healthz]
