# The operator serves Knative's kinds while this exists. Its Events say why, if it does not.
apiVersion: v1
kind: ConfigMap
metadata:
  name: pinion-knative
  namespace: openfunction
