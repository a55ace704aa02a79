apiVersion: core.openfunction.io/v1beta2
kind: Function
metadata:
  name: sum
spec:
  source:
    runtime: nodejs
    handler: main.sum
    files:
      main.js: |
        exports.sum = async (event) => ({sum: event.data.a + event.data.b});
