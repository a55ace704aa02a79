FROM docker.io/library/eclipse-temurin:25-jre
COPY libs /libs
COPY start server.properties /
USER 65532:65532
WORKDIR /tmp
CMD ["sh", "/start", "/libs", "/server.properties"]
