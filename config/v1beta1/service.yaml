apiVersion: v1
kind: Service
metadata:
  name: pinion-webhook
  namespace: openfunction
spec:
  selector:
    app.kubernetes.io/name: pinion-operator
  ports:
    - {name: https, port: 443, targetPort: webhook}
