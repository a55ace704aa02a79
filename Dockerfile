# Build the jar first: mvn -pl cli -am package
FROM docker.io/library/eclipse-temurin:25-jre

COPY --chmod=0644 cli/target/pinion.jar /pinion.jar

# Numeric, so that the kubelet can verify runAsNonRoot. The JVM writes only under /tmp.
USER 65532:65532

# The rest of the memory limit is for the JVM itself and for Netty's direct buffers.
# From the default initial heap, the young generation would stay at 2 MiB and be collected all the time.
# On Java 25, Netty reaches its buffers the slow way unless it is allowed Unsafe. A property does so
# because an older base would refuse the option.
# IgnoreUnrecognizedVMOptions lets a base older than Java 25 pass over compact headers.
ENTRYPOINT ["java", \
  "-XX:+UseSerialGC", "-XX:InitialRAMPercentage=25", "-XX:MaxRAMPercentage=50", \
  "-XX:+ExitOnOutOfMemoryError", \
  "-XX:+IgnoreUnrecognizedVMOptions", "-XX:+UseCompactObjectHeaders", \
  "--enable-native-access=ALL-UNNAMED", \
  "-Dsun.misc.unsafe.memory.access=allow", "-Dio.netty.leakDetection.level=disabled", \
  "-jar", "/pinion.jar"]
