# A sample: Pinion, and then your functions, from one repository. Replace the names that have "you" in them.
apiVersion: argoproj.io/v1alpha1
kind: Application
metadata:
  name: pinion
  namespace: argocd
spec:
  project: default
  destination:
    server: https://kubernetes.default.svc
    namespace: openfunction
  sources:
    - repoURL: https://github.com/you/pinion.git
      targetRevision: main
      path: config/chart
      helm:
        valuesObject:
          image: {repository: ghcr.io/you/pinion, tag: 0.1.0}
          operator: {replicas: 2}
          router: {replicas: 2, disruptionBudget: {maxUnavailable: 1}}
          userRoles: true
    # A Gateway and Functions, each with its namespace.
    - repoURL: https://github.com/you/functions.git
      targetRevision: main
      path: manifests
  syncPolicy:
    automated: {prune: true, selfHeal: true}
    syncOptions: [CreateNamespace=true]
    managedNamespaceMetadata:
      labels: {pod-security.kubernetes.io/enforce: restricted}
