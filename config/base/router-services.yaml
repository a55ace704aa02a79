# The router as the gateway. The operator reports this Service's address in the Gateway's status.
apiVersion: v1
kind: Service
metadata:
  name: pinion-gateway
  namespace: openfunction
  labels:
    pinion.dev/managed: "true"
spec:
  type: LoadBalancer
  selector:
    app.kubernetes.io/name: pinion-router
  ports:
    - {name: http, port: 80, targetPort: http}
    - {name: https, port: 443, targetPort: https}
---
# The router as the backend of HTTPRoutes.
apiVersion: v1
kind: Service
metadata:
  name: pinion-backend
  namespace: openfunction
spec:
  selector:
    app.kubernetes.io/name: pinion-router
  ports:
    - {name: http, port: 80, targetPort: backend}
    # A gateway speaks HTTP/2, which gRPC needs, only to a port that is marked so.
    - {name: h2c, port: 81, targetPort: backend, appProtocol: kubernetes.io/h2c}
---
# Calls from inside the cluster. The operator reads this Service's endpoints to tell whether a router is up.
apiVersion: v1
kind: Service
metadata:
  name: pinion-internal
  namespace: openfunction
  labels:
    pinion.dev/managed: "true"
spec:
  selector:
    app.kubernetes.io/name: pinion-router
  ports:
    - {name: http, port: 80, targetPort: internal}
    # Where KEDA asks for the load of the functions that it scales.
    - {name: grpc-keda, port: 82, targetPort: keda}
