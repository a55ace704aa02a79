# Records every write by Pinion's own pods, so that tests can show that there are none at rest.
apiVersion: audit.k8s.io/v1
kind: Policy
omitStages: [RequestReceived, ResponseStarted, Panic]
rules:
  - level: Metadata
    userGroups: ["system:serviceaccounts:openfunction"]
    verbs: [create, update, patch, delete, deletecollection]
