FROM docker.io/library/busybox:latest
COPY root /
ENV JAVA_HOME=/opt/java/openjdk PATH=/opt/java/openjdk/bin:/bin LANG=C.UTF-8
