apiVersion: core.openfunction.io/v1beta2
kind: Function
metadata:
  name: echo
spec:
  image: pinion/echo
  serving:
    params:
      GREETING: Hello from Pinion
