# A ConfigMap for Grafana's sidecar. Without one, import pinion.json.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
configMapGenerator:
  - name: pinion-dashboard
    namespace: openfunction
    files: [pinion.json]
    options:
      disableNameSuffixHash: true
      labels: {grafana_dashboard: "1", app.kubernetes.io/part-of: pinion}
