# It needs a token: kubectl create secret generic feather --from-literal token="$(openssl rand -hex 16)"
apiVersion: core.openfunction.io/v1beta2
kind: Runtime
metadata:
  name: python
spec:
  feather:
    tokenRef: {name: feather, key: token}
    poolSize: 2
