# Every Python function of this namespace then answers a cold call from one of these pods.
apiVersion: core.openfunction.io/v1beta2
kind: Runtime
metadata:
  name: python
spec:
  poolSize: 3
