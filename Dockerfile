# Build the jar first: mvn -pl cli -am package
FROM docker.io/library/eclipse-temurin:25-jre AS rehearsal

COPY --chmod=0644 cli/target/pinion.jar /pinion.jar

# The cache holds the classes that the servers need, ready to be mapped. It fits only a jar of the same time, which
# builders that make images reproducible set to 0, and a JVM with these options. Cached adapters would be machine code
# for the builder's processor, which a node's may not run. Linked classes would all be loaded, by each server.
RUN touch -d @0 /pinion.jar && java -XX:+UseSerialGC -XX:+IgnoreUnrecognizedVMOptions -XX:+UseCompactObjectHeaders \
  --enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow \
  -XX:+UnlockDiagnosticVMOptions -XX:-AOTAdapterCaching -XX:-AOTClassLinking \
  -XX:AOTCacheOutput=/pinion.aot -jar /pinion.jar rehearse

FROM docker.io/library/eclipse-temurin:25-jre

COPY --from=rehearsal /pinion.* /

# Numeric, so that the kubelet can verify runAsNonRoot. The JVM writes only under /tmp.
USER 65532:65532

# Each further arena keeps memory that the compiler has used once.
ENV MALLOC_ARENA_MAX=2

# The rest of the memory limit is for the JVM itself and for Netty's direct buffers.
# From the default initial heap, the young generation would stay at 2 MiB and be collected all the time.
# At a random address, the cache would have to be rewritten, and each pod would hold 50 MiB more of it.
# On Java 25, Netty reaches its buffers the slow way unless it is allowed Unsafe. A property does so
# because an older base would refuse the option.
# IgnoreUnrecognizedVMOptions lets a base older than Java 25 pass over compact headers and the cache.
ENTRYPOINT ["java", \
  "-XX:+UseSerialGC", "-Xms36m", "-XX:MaxRAMPercentage=50", \
  "-XX:+ExitOnOutOfMemoryError", "-XX:TrimNativeHeapInterval=10000", \
  "-XX:+IgnoreUnrecognizedVMOptions", "-XX:+UseCompactObjectHeaders", \
  "-XX:AOTCache=/pinion.aot", "-XX:+UnlockDiagnosticVMOptions", "-XX:ArchiveRelocationMode=0", "-XX:-AOTAdapterCaching", \
  "--enable-native-access=ALL-UNNAMED", \
  "-Dsun.misc.unsafe.memory.access=allow", "-Dio.netty.leakDetection.level=disabled", \
  "-jar", "/pinion.jar"]
