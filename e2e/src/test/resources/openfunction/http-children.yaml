apiVersion: apps/v1
kind: Deployment
metadata:
  name: serving-${NAME}
  ownerReferences:
    - {apiVersion: core.openfunction.io/v1beta2, kind: Serving, name: "serving-${NAME}", uid: "${SERVING_UID}", controller: true, blockOwnerDeletion: true}
spec:
  selector:
    matchLabels: {openfunction.io/serving: "serving-${NAME}"}
  template:
    metadata:
      labels: {openfunction.io/serving: "serving-${NAME}"}
    spec:
      containers: [{name: function, image: pinion/echo}]
---
apiVersion: v1
kind: Service
metadata:
  name: serving-${NAME}
  ownerReferences:
    - {apiVersion: core.openfunction.io/v1beta2, kind: Serving, name: "serving-${NAME}", uid: "${SERVING_UID}", controller: true, blockOwnerDeletion: true}
spec:
  selector: {openfunction.io/serving: "serving-${NAME}"}
  ports: [{name: http, port: 80, targetPort: 8080}]
---
apiVersion: v1
kind: Service
metadata:
  name: ${NAME}
  ownerReferences:
    - {apiVersion: core.openfunction.io/v1beta2, kind: Function, name: "${NAME}", uid: "${FUNCTION_UID}", controller: true, blockOwnerDeletion: true}
spec:
  type: ExternalName
  externalName: gateway.openfunction.svc.cluster.local
  ports: [{name: ofn-http-internal, protocol: TCP, port: 80, targetPort: 80}]
---
apiVersion: gateway.networking.k8s.io/v1
kind: HTTPRoute
metadata:
  name: ${NAME}
  labels: {app.kubernetes.io/managed-by: openfunction.openfunction}
  ownerReferences:
    - {apiVersion: core.openfunction.io/v1beta2, kind: Function, name: "${NAME}", uid: "${FUNCTION_UID}", controller: true, blockOwnerDeletion: true}
spec:
  parentRefs: [{group: gateway.networking.k8s.io, kind: Gateway, namespace: projectcontour, name: contour}]
  hostnames: ["${NAME}.${NAMESPACE}.ofn.io", "${NAME}.${NAMESPACE}.svc.cluster.local"]
  rules:
    - matches: [{path: {type: PathPrefix, value: /}}]
      backendRefs: [{group: "", kind: Service, name: "serving-${NAME}", namespace: "${NAMESPACE}", port: 80, weight: 1}]
      filters:
        - type: RequestHeaderModifier
          requestHeaderModifier:
            add: [{name: Host, value: "serving-${NAME}.${NAMESPACE}.svc.cluster.local"}]
