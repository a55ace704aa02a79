# Every Node.js function of this namespace then answers a cold call from one of these pods.
apiVersion: core.openfunction.io/v1beta2
kind: Runtime
metadata:
  name: nodejs
spec:
  poolSize: 3
