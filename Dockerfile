# Build the jar first: mvn -pl cli -am package
FROM docker.io/library/eclipse-temurin:25-jre

COPY --chmod=0644 cli/target/pinion.jar /pinion.jar

# Numeric, so that the kubelet can verify runAsNonRoot. The JVM writes only under /tmp.
USER 65532:65532

# The rest of the memory limit is for the JVM itself and for Netty's direct buffers.
# IgnoreUnrecognizedVMOptions lets a base older than Java 25 pass over compact headers.
ENTRYPOINT ["java", \
  "-XX:+UseSerialGC", "-XX:MaxRAMPercentage=50", "-XX:+ExitOnOutOfMemoryError", \
  "-XX:+IgnoreUnrecognizedVMOptions", "-XX:+UseCompactObjectHeaders", \
  "--enable-native-access=ALL-UNNAMED", \
  "-jar", "/pinion.jar"]
