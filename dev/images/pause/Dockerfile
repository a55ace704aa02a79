# Holds the namespaces of each pod.
FROM docker.io/library/busybox:latest
USER 65535:65535
ENTRYPOINT ["sleep", "inf"]
