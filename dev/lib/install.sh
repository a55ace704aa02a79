# Installs Pinion and the sample in the cluster that $KUBECONFIG names. Keeps to bash 3.2.

SAMPLE=$CHECKOUT/samples/inline.yaml

# install_pinion OVERLAY IMAGE DIGEST LANGUAGE=IMAGE...: OVERLAY is a folder to make, directly under .dev/.
# Pods name the image by digest, so they roll exactly when it changes.
install_pinion() {
  mkdir -p "$1"
  cat >"$1/kustomization.yaml" <<YAML
resources: [../../config/base]
images: [{name: pinion/pinion, newName: "$2", digest: "$3"}]
patches:
  - target: {kind: Deployment, name: pinion-operator}
    patch: |
$(printf '      - {op: add, path: /spec/template/spec/containers/0/args/-, value: "--runtime-image=%s"}\n' "${@:4}")
YAML
  [[ $1 != "$WORK/install" ]] || echo "components: [../../config/v1beta1]" >>"$1/kustomization.yaml" # The local cluster's.
  quietly kubectl apply -k "$1"
  await_rollout openfunction deployment/pinion-operator deployment/pinion-router
}

link_plugin() {
  mkdir -p "$WORK/bin"
  ln -sf "$CHECKOUT/pinion" "$WORK/bin/kubectl-pinion"
}

# await_rollout NAMESPACE WORKLOAD...
await_rollout() {
  local namespace=$1 workload
  shift
  for workload; do
    quietly kubectl -n "$namespace" rollout status "$workload" --timeout 180s && continue
    kubectl -n "$namespace" get pods >&2
    kubectl -n "$namespace" logs "$workload" --tail 30 >&2 || true
    die "$workload did not start" "See: kubectl -n $namespace describe pods"
  done
}

start_sample() {
  quietly kubectl apply -f "$SAMPLE"
  quietly kubectl wait -f "$SAMPLE" --for condition=Ready --timeout 120s && return
  kubectl get -f "$SAMPLE" -o jsonpath='{range .status.conditions[*]}{.type}={.status} {.message}{"\n"}{end}' >&2
  die "the sample function did not become Ready" "See: kubectl -n openfunction logs deployment/pinion-operator"
}

sample_host() { kubectl get -f "$SAMPLE" -o jsonpath='{.status.route.hosts[0]}'; }

# call_sample GATEWAY_URL
call_sample() { curl -fsS --noproxy '*' --max-time 10 -H "Host: $(sample_host)" "$1/"; }

# await_sample GATEWAY_URL
await_sample() {
  wait_for 90 call_sample "$1" ||
    die "the sample function does not answer at $1" "See: kubectl describe function hello"
}

# show_sample GATEWAY_URL
show_sample() {
  await_sample "$1"
  printf '\n$ kubectl get functions\n'
  kubectl get functions.core.openfunction.io
  printf "\n$ curl -H 'Host: %s' %s/\n" "$(sample_host)" "$1"
  call_sample "$1"
  echo
}
