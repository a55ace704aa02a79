apiVersion: v1
kind: Service
metadata:
  name: gateway
  ownerReferences:
    - {apiVersion: networking.openfunction.io/v1alpha1, kind: Gateway, name: openfunction, uid: "${UID_OF_openfunction}", controller: true, blockOwnerDeletion: true}
spec:
  type: ExternalName
  externalName: envoy.projectcontour.svc.cluster.local
  ports: [{name: ofn-http-external, protocol: TCP, port: 80, targetPort: 80}]
