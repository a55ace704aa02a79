FROM docker.io/library/busybox:latest
COPY root /
USER 65532:65532
WORKDIR /tmp
EXPOSE 6379
CMD ["redis-server", "--protected-mode", "no", "--save", ""]
