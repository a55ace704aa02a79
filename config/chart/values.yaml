# What is not set here is as in config/base. See docs/install.md.

image:
  repository: pinion/pinion
  tag: latest
  # Wins over the tag.
  digest: ""

# For the operator and the routers. Brokers and builds pull Pinion's image in their own namespaces.
imagePullSecrets: []

# Other images that the operator runs.
images:
  broker: ""
  nats: ""
  # By python, nodejs or java.
  runtimes: {}
  # By buildah, kaniko, ko or go.
  builds: {}

# With any, Pinion serves only these and openfunction, and has no rights in the others. They must exist.
watchNamespaces: []

operator:
  replicas: 1
  # With minAvailable or maxUnavailable, there is a PodDisruptionBudget.
  disruptionBudget: {}
  # Laid over those of config/base.
  resources: {}
  extraArgs: []
  # One of the same name in config/base is replaced.
  env: []
  podAnnotations: {}
  # nodeSelector, tolerations, affinity, topologySpreadConstraints and priorityClassName.
  scheduling: {}

router:
  replicas: 1
  disruptionBudget: {}
  resources: {}
  extraArgs: []
  env: []
  podAnnotations: {}
  scheduling: {}

# The Service pinion-gateway. Behind another gateway, make it ClusterIP.
gatewayService:
  type: LoadBalancer
  annotations: {}

crds:
  # Deleting them deletes every Function, so an uninstall leaves them.
  keep: true

# Each of these four adds the folder of config/ that has its name.
restrictedPods: false
v1beta1: false
knative: false
userRoles: false

networkPolicies:
  enabled: false
  # Who may read metrics, and who may ask for a function's load.
  monitoringNamespace: monitoring
  kedaNamespace: keda

monitoring:
  # These two need the Prometheus Operator.
  serviceMonitor: false
  alerts: false
  # A ConfigMap for Grafana's sidecar.
  dashboard: false
  # By which your Prometheus selects monitors and rules.
  labels: {}
