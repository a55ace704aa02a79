# Dapr, from the chart in its Go module, and the images that tests of it need.

source "$DEV/images/relay-node/context.sh"

dapr_version=1.14.0

publish_dapr() {
  # This package has the server too, and unlike redis-server it sets up no service.
  has redis-check-rdb || apt_install redis-tools
  as_user program helm >/dev/null
  publish daprd_context "dapr/daprd:$dapr_version"
  publish dapr_control_plane_context dapr/{operator,sentry,injector}:"$dapr_version"
  publish redis_context library/redis:latest
  publish relay_go_context pinion/relay-go:latest
  publish relay_node_context pinion/relay-node:latest
}

daprd_context() { program_context dapr "$1" daprd; }

dapr_control_plane_context() { program_context dapr "$1" operator sentry injector; }

redis_context() {
  cp "$DEV/images/redis/Dockerfile" "$1"
  # One executable is the server and the checkers, by the name it is called with.
  install -D "$(command -v redis-check-rdb)" "$1/root/bin/redis-server"
  install "$(command -v redis-cli)" "$1/root/bin"
  copy_libraries "$1/root" "$1"/root/bin/*
}

relay_go_context() {
  local built
  built=$(program relay)
  cp "$DEV/images/relay-go/Dockerfile" "$built/relay" "$1"
}

install_dapr() {
  local chart helm folder=$WORK/dapr
  chart=$(module_folder dapr github.com/dapr/dapr)/charts/dapr
  helm=$(program helm)/helm
  mkdir -p "$folder"
  {
    kubectl create namespace dapr-system --dry-run=client -o yaml
    # Dapr's operator fills in that namespace, and a second apply would conflict with it.
    awk 'FNR == 1 {print "---"} {sub(/namespace: replaceme/, "namespace: dapr-system"); print}' "$chart"/crds/*.yaml
  } >"$folder/definitions.yaml"
  dapr_values | "$helm" template dapr "$chart" --namespace dapr-system --values - >"$folder/chart.yaml"
  dapr_kustomization >"$folder/kustomization.yaml"
  kubectl kustomize "$folder" >"$folder/control-plane.yaml"

  quietly kubectl apply --server-side -f "$folder/definitions.yaml"
  await_established crd/configurations.dapr.io
  # The others mount the trust bundle that Sentry writes, and a mounted ConfigMap is slow to follow a change.
  quietly kubectl apply --server-side -f "$folder/control-plane.yaml" -l 'app notin (dapr-operator, dapr-sidecar-injector)'
  await_rollout dapr-system deployment/dapr-sentry
  quietly kubectl apply --server-side -f "$folder/control-plane.yaml"
  await_rollout dapr-system deployment/dapr-operator deployment/dapr-sidecar-injector
  # The webhook's failures are ignored, so until it answers, pods would start without a sidecar.
  wait_for 60 dapr_injects || die "Dapr's injector adds no sidecar" \
    "See: kubectl -n dapr-system logs deployment/dapr-sidecar-injector"
}

dapr_injects() {
  [[ $(kubectl -n dapr-system run probe --image busybox --annotations dapr.io/enabled=true --dry-run=server \
    -o jsonpath='{.spec.containers[*].name}') == *daprd* ]]
}

dapr_values() {
  cat <<YAML
global:
  tag: $dapr_version
  actors: {enabled: false}
  scheduler: {enabled: false}
dapr_sentry: &probes
  readinessProbe: {initialDelaySeconds: 0, periodSeconds: 1}
  livenessProbe: {failureThreshold: 20}
dapr_operator: *probes
dapr_sidecar_injector: *probes
YAML
}

dapr_kustomization() {
  cat <<YAML
resources: [chart.yaml]
patches:
  # The chart leaves this one namespace for Helm to fill in.
  - target: {kind: RoleBinding, name: dapr-injector}
    patch: |
      - {op: add, path: /metadata/namespace, value: dapr-system}
YAML
}
