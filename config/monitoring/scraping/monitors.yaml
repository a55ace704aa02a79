apiVersion: v1
kind: Service
metadata:
  name: pinion-operator-metrics
  namespace: openfunction
  labels: {pinion.dev/metrics: pinion-operator}
spec:
  clusterIP: None
  selector: {app.kubernetes.io/name: pinion-operator}
  ports: [{name: admin, port: 9090}]
---
apiVersion: v1
kind: Service
metadata:
  name: pinion-router-metrics
  namespace: openfunction
  labels: {pinion.dev/metrics: pinion-router}
spec:
  clusterIP: None
  selector: {app.kubernetes.io/name: pinion-router}
  ports: [{name: admin, port: 9090}]
---
apiVersion: monitoring.coreos.com/v1
kind: ServiceMonitor
metadata:
  name: pinion
  namespace: openfunction
spec:
  selector:
    matchExpressions: [{key: pinion.dev/metrics, operator: Exists}]
  jobLabel: pinion.dev/metrics
  endpoints:
    # Otherwise a function's namespace would be replaced by the router's.
    - {port: admin, honorLabels: true}
---
# Brokers come and go with their namespaces' event resources.
apiVersion: monitoring.coreos.com/v1
kind: PodMonitor
metadata:
  name: pinion-broker
  namespace: openfunction
spec:
  namespaceSelector: {any: true}
  selector:
    matchLabels: {pinion.dev/broker: "true"}
  podMetricsEndpoints:
    - port: admin
      relabelings: [{targetLabel: job, replacement: pinion-broker}]
      # A tenant can run any pod under that label, so only the broker of openfunction may speak of other namespaces.
      metricRelabelings:
        - {sourceLabels: [__name__], regex: "(pinion_subscriber|pinion_bus|jvm|process|system)_.*", action: keep}
        - {sourceLabels: [namespace, exported_namespace], regex: "openfunction;(.+)", targetLabel: namespace}
        - {regex: exported_namespace, action: labeldrop}
