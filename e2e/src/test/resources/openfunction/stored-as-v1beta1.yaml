apiVersion: core.openfunction.io/v1beta1
kind: Function
metadata:
  name: old
spec:
  image: pinion/echo
  port: 9000
  serving: {runtime: knative, params: {GREETING: old}}
