apiVersion: apps/v1
kind: Deployment
metadata:
  name: pinion-operator
  namespace: openfunction
spec:
  selector:
    matchLabels:
      app.kubernetes.io/name: pinion-operator
  strategy:
    rollingUpdate:
      maxUnavailable: 0
  template:
    metadata:
      labels:
        app.kubernetes.io/name: pinion-operator
    spec:
      serviceAccountName: pinion-operator
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        seccompProfile:
          type: RuntimeDefault
      containers:
        - name: operator
          image: pinion/pinion
          args: [operator]
          env:
            # It works in bursts, too short for the optimising compiler to pay off, and most of its heap is caches.
            - {name: JAVA_TOOL_OPTIONS, value: "-XX:TieredStopAtLevel=1 -Xmn10m -XX:+UseStringDeduplication"}
          ports:
            - {name: admin, containerPort: 9090}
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
            limits: {memory: 256Mi}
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
