# Build the jar first: mvn -pl runtimes/java package
FROM docker.io/library/maven:3.9-eclipse-temurin-25

COPY --chmod=0644 target/pinion-runtime.jar /pinion-runtime.jar

# The base's home is root's.
ENV HOME=/tmp MAVEN_CONFIG=

USER 1000:1000

# These options are the supervisor's, which only passes bodies on. It chooses those of the JVMs that run code.
ENTRYPOINT ["java", \
  "-XX:+UseSerialGC", "-Xms16m", "-Xmn8m", "-Xmx128m", "-XX:TieredStopAtLevel=1", "-XX:-UsePerfData", \
  "-jar", "/pinion-runtime.jar"]
