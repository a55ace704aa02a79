apiVersion: apps/v1
kind: Deployment
metadata:
  name: pinion-router
  namespace: openfunction
spec:
  selector:
    matchLabels:
      app.kubernetes.io/name: pinion-router
  strategy:
    rollingUpdate:
      maxUnavailable: 0
  template:
    metadata:
      labels:
        app.kubernetes.io/name: pinion-router
    spec:
      serviceAccountName: pinion-router
      enableServiceLinks: false
      # 5 s of notice, --drain-seconds, and 10 s to send the last spans.
      terminationGracePeriodSeconds: 320
      securityContext:
        runAsNonRoot: true
        seccompProfile:
          type: RuntimeDefault
      containers:
        - name: router
          image: pinion/pinion
          args: [router]
          ports:
            - {name: http, containerPort: 8080}
            - {name: https, containerPort: 8443}
            - {name: internal, containerPort: 8081}
            - {name: backend, containerPort: 8082}
            - {name: peer, containerPort: 8083}
            - {name: reports, containerPort: 8084}
            - {name: keda, containerPort: 8085}
            - {name: admin, containerPort: 9090}
          # A container's first process does not get a SIGTERM that comes before the JVM has a handler.
          lifecycle:
            preStop: {sleep: {seconds: 2}}
          startupProbe:
            httpGet: {path: /readyz, port: admin}
            periodSeconds: 1
            failureThreshold: 300
          readinessProbe:
            httpGet: {path: /readyz, port: admin}
            timeoutSeconds: 5
          livenessProbe:
            httpGet: {path: /healthz, port: admin}
            timeoutSeconds: 5
          resources:
            requests: {cpu: 100m, memory: 192Mi}
            limits: {memory: 384Mi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
      volumes:
        - name: tmp
          emptyDir: {sizeLimit: 64Mi}
