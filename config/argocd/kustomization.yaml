# Adds a health check for each kind to Argo CD's settings. Apply it server-side, which leaves the others; see docs/gitops.md.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
configMapGenerator:
  - name: argocd-cm
    namespace: argocd
    options: {disableNameSuffixHash: true}
    files:
      - resource.customizations.health.core.openfunction.io_Function=health.lua
      - resource.customizations.health.core.openfunction.io_FunctionVersion=health.lua
      - resource.customizations.health.core.openfunction.io_Runtime=health.lua
      - resource.customizations.health.events.openfunction.io_ClusterEventBus=health.lua
      - resource.customizations.health.events.openfunction.io_EventBus=health.lua
      - resource.customizations.health.events.openfunction.io_EventSource=health.lua
      - resource.customizations.health.events.openfunction.io_Trigger=health.lua
      - resource.customizations.health.networking.openfunction.io_Gateway=health.lua
      - resource.customizations.health.networking.openfunction.io_Route=health.lua
      - resource.customizations.health.eventing.knative.dev_Broker=health.lua
      - resource.customizations.health.eventing.knative.dev_EventType=health.lua
      - resource.customizations.health.eventing.knative.dev_Trigger=health.lua
      - resource.customizations.health.flows.knative.dev_Parallel=health.lua
      - resource.customizations.health.flows.knative.dev_Sequence=health.lua
      - resource.customizations.health.messaging.knative.dev_Channel=health.lua
      - resource.customizations.health.messaging.knative.dev_Subscription=health.lua
      - resource.customizations.health.serving.knative.dev_Service=health.lua
      - resource.customizations.health.sinks.knative.dev_JobSink=health.lua
      - resource.customizations.health.sources.knative.dev_ApiServerSource=health.lua
      - resource.customizations.health.sources.knative.dev_KafkaSource=health.lua
      - resource.customizations.health.sources.knative.dev_PingSource=health.lua
      - resource.customizations.health.sources.knative.dev_SinkBinding=health.lua
