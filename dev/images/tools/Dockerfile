# For programs of this machine whose manifests give the command.
FROM docker.io/library/busybox:latest
COPY root /
ENV PATH=/bin:/usr/bin:/usr/local/go/bin
