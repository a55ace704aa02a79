# For static programs whose manifests give the command.
FROM scratch
COPY root /
USER 65532:65532
