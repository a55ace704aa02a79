apiVersion: core.openfunction.io/v1beta2
kind: Serving
metadata:
  name: serving-${NAME}
  labels: {openfunction.io/function: "${NAME}"}
  ownerReferences:
    - {apiVersion: core.openfunction.io/v1beta2, kind: Function, name: "${NAME}", uid: "${FUNCTION_UID}", controller: true, blockOwnerDeletion: true}
spec:
  image: pinion/echo
