# The cluster's keys and certificates, and the administrator's kubeconfig.

# certificate NAME SUBJECT [OPTION...]
certificate() {
  quietly openssl req -x509 -newkey rsa:2048 -nodes -days 365 \
    -keyout "$1.key" -out "$1.crt" -subj "$2" "${@:3}"
}

create_pki() (
  umask 077
  mkdir "$NODE_STATE/pki"
  cd "$NODE_STATE/pki" || exit
  signed=(-CA ca.crt -CAkey ca.key -addext basicConstraints=CA:FALSE)
  certificate ca /CN=pinion-local-ca
  certificate admin /CN=admin/O=system:masters "${signed[@]}"
  certificate front-proxy /CN=front-proxy "${signed[@]}"
  certificate server /CN=kubernetes "${signed[@]}" -addext \
    subjectAltName=IP:127.0.0.1,IP:10.250.0.1,IP:10.96.0.1,DNS:kubernetes.default.svc,DNS:kubernetes.default.svc.cluster.local
  quietly openssl genrsa -out accounts.key 2048

  cat >kubeconfig <<YAML
apiVersion: v1
kind: Config
current-context: pinion-local
contexts:
  - name: pinion-local
    context: {cluster: pinion-local, user: admin}
clusters:
  - name: pinion-local
    cluster:
      server: https://127.0.0.1:6443
      certificate-authority-data: $(base64 -w0 ca.crt)
users:
  - name: admin
    user:
      client-certificate-data: $(base64 -w0 admin.crt)
      client-key-data: $(base64 -w0 admin.key)
YAML
)
