# A git server whose path /cgi-bin/private needs a password, and two registries: one open on plain HTTP, and one with TLS and a password.
# Both keep their images where the node's registry does, since the kubelet can pull from no other.
apiVersion: v1
kind: ConfigMap
metadata:
  name: servers
data:
  httpd.conf: "/cgi-bin/private:alice:right-token\n"
  git: |
    #!/bin/sh
    GIT_PROJECT_ROOT=/tmp GIT_HTTP_EXPORT_ALL=1 PATH=/bin:/usr/bin exec git-http-backend
  # alice, with right-password
  htpasswd: 'alice:$2b$04$hQ3.GV8yjQT38gda0rTC/OaovpFp9idDBnWhG22RhrzlyMYg5M7va'
  registry.yaml: |
    version: 0.1
    log: {level: error}
    storage: {filesystem: {rootdirectory: /images}}
    http: {addr: ":5000"}
---
apiVersion: v1
kind: Pod
metadata:
  name: servers
  labels: {app: servers}
spec:
  terminationGracePeriodSeconds: 0
  containers:
    - name: git
      image: pinion/git
      command: [httpd, -f, -p, "8080", -h, /www, -c, /www/httpd.conf]
      volumeMounts: [{name: www, mountPath: /www}]
    - name: open
      image: registry:2
      command: [docker-registry, serve, /www/registry.yaml]
      readinessProbe: {tcpSocket: {port: 5000}, periodSeconds: 1}
      volumeMounts: [{name: www, mountPath: /www}, {name: images, mountPath: /images}]
    - name: guarded
      image: registry:2
      command: [docker-registry, serve, /www/registry.yaml]
      env:
        - {name: REGISTRY_HTTP_ADDR, value: ":5001"}
        - {name: REGISTRY_HTTP_TLS_CERTIFICATE, value: /tls/tls.crt}
        - {name: REGISTRY_HTTP_TLS_KEY, value: /tls/tls.key}
        - {name: REGISTRY_AUTH_HTPASSWD_REALM, value: test}
        - {name: REGISTRY_AUTH_HTPASSWD_PATH, value: /www/htpasswd}
      readinessProbe: {tcpSocket: {port: 5001}, periodSeconds: 1}
      volumeMounts: [{name: www, mountPath: /www}, {name: images, mountPath: /images}, {name: tls, mountPath: /tls}]
  volumes:
    - {name: images, hostPath: {path: /var/lib/registry}}
    - {name: tls, secret: {secretName: tls}}
    - name: www
      configMap:
        name: servers
        defaultMode: 0755
        items:
          - {key: git, path: cgi-bin/public}
          - {key: git, path: cgi-bin/private}
          - {key: httpd.conf, path: httpd.conf}
          - {key: htpasswd, path: htpasswd}
          - {key: registry.yaml, path: registry.yaml}
---
apiVersion: v1
kind: Service
metadata:
  name: servers
spec:
  selector: {app: servers}
  ports: [{name: git, port: 8080}, {name: open, port: 5000}, {name: guarded, port: 5001}]
