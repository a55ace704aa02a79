# What the Falco story installs from a release: a Service that deletes the pod which an event names, and its rights.
apiVersion: v1
kind: ServiceAccount
metadata: {name: drop}
---
apiVersion: rbac.authorization.k8s.io/v1
kind: Role
metadata: {name: drop}
rules: [{apiGroups: [""], resources: [pods], verbs: [delete]}]
---
apiVersion: rbac.authorization.k8s.io/v1
kind: RoleBinding
metadata: {name: drop}
roleRef: {apiGroup: rbac.authorization.k8s.io, kind: Role, name: drop}
subjects: [{kind: ServiceAccount, name: drop}]
---
apiVersion: serving.knative.dev/v1
kind: Service
metadata: {name: drop}
spec:
  template:
    metadata:
      annotations: {autoscaling.knative.dev/initial-scale: "0"}
    spec:
      serviceAccountName: drop
      terminationGracePeriodSeconds: 1
      containers:
        - image: python:3.13-slim
          command:
            - python3
            - -c
            - |
              import http.server, json, os, ssl, urllib.request
              ACCOUNT = "/var/run/secrets/kubernetes.io/serviceaccount/"

              class Handler(http.server.BaseHTTPRequestHandler):
                  def do_POST(self):
                      fields = json.loads(self.rfile.read(int(self.headers["Content-Length"])))["output_fields"]
                      request = urllib.request.Request(
                          f"https://kubernetes.default.svc/api/v1/namespaces/{fields['k8s.ns.name']}/pods/{fields['k8s.pod.name']}?gracePeriodSeconds=0",
                          method="DELETE", headers={"Authorization": "Bearer " + open(ACCOUNT + "token").read()})
                      context = ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
                      context.load_verify_locations(ACCOUNT + "ca.crt")
                      urllib.request.urlopen(request, context=context)
                      self.send_response(204)
                      self.end_headers()

              http.server.ThreadingHTTPServer(("", int(os.environ["PORT"])), Handler).serve_forever()
