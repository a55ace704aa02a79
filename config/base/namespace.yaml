apiVersion: v1
kind: Namespace
metadata:
  name: openfunction
  labels:
    pod-security.kubernetes.io/enforce: restricted
