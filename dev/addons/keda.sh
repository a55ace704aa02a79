# KEDA's operator and metrics adapter, from the manifests in its Go module.

publish_keda() { publish keda_context pinion/keda:latest; }

keda_context() { program_context keda "$1" operator:keda adapter:keda-adapter; }

install_keda() {
  local module overlay=$WORK/keda
  module=$(module_folder keda github.com/kedacore/keda/v2)
  rm -rf "$overlay"
  mkdir "$overlay"
  cp -R --no-preserve=mode "$module/config" "$overlay"
  keda_kustomization "$(image_digest pinion/keda:latest)" >"$overlay/kustomization.yaml"
  kubectl kustomize "$overlay" >"$overlay/keda.yaml"

  # The adapter would crash, and then back off, until the operator has made their certificate.
  quietly kubectl apply --server-side -f "$overlay/keda.yaml" -l 'app != keda-metrics-apiserver'
  wait_for 180 keda_has_certificate || die "KEDA's operator made no certificate" \
    "See: kubectl -n keda logs deployment/keda-operator"
  quietly kubectl apply --server-side -f "$overlay/keda.yaml"
  await_rollout keda deployment/keda-operator deployment/keda-metrics-apiserver
  quietly kubectl wait --for condition=Available apiservice/v1beta1.external.metrics.k8s.io --timeout 60s
}

keda_has_certificate() { [[ -n $(kubectl -n keda get secret kedaorg-certs -o jsonpath='{.data.tls\.crt}') ]]; }

# keda_kustomization DIGEST
keda_kustomization() {
  cat <<YAML
# This is config/default without the admission webhook.
resources: [config/minimal]
images:
  - {name: ghcr.io/kedacore/keda, newName: pinion/keda, digest: "$1"}
  - {name: ghcr.io/kedacore/keda-metrics-apiserver, newName: pinion/keda, digest: "$1"}
patches:
  - target: {kind: Deployment}
    patch: |
      - {op: replace, path: /spec/template/spec/containers/0/readinessProbe/initialDelaySeconds, value: 0}
      - {op: add, path: /spec/template/spec/containers/0/readinessProbe/periodSeconds, value: 1}
  # It restarts once it has made the certificate, and would then wait for its own lease to run out.
  - target: {kind: Deployment, name: keda-operator}
    patch: |
      - {op: add, path: /spec/template/spec/containers/0/args/-, value: --leader-elect=false}
      - {op: add, path: /spec/template/spec/containers/0/args/-, value: --enable-webhook-patching=false}
YAML
}
