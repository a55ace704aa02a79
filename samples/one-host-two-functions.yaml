# Two functions with no public address of their own, and a Route that puts both under one host.
apiVersion: core.openfunction.io/v1beta2
kind: Function
metadata:
  name: users
spec:
  image: pinion/echo
  serving:
    triggers:
      http:
        route:
          visibility: cluster-local
---
apiVersion: core.openfunction.io/v1beta2
kind: Function
metadata:
  name: search
spec:
  image: pinion/echo
  serving:
    triggers:
      http:
        route:
          visibility: cluster-local
---
apiVersion: networking.openfunction.io/v1alpha1
kind: Route
metadata:
  name: api
spec:
  hostnames: [api.example.com]
  rules:
    - matches:
        - path: {value: /users}
      backendRefs:
        - name: users
    - matches:
        - path: {value: /search}
      backendRefs:
        - name: search
