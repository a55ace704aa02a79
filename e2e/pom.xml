<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.pinion</groupId>
    <artifactId>pinion-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>pinion-e2e</artifactId>
  <description>Journeys on the local cluster, and benchmarks</description>

  <dependencies>
    <dependency>
      <groupId>dev.pinion</groupId>
      <artifactId>pinion-crds</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.pinion</groupId>
      <artifactId>pinion-router</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.pinion</groupId>
      <artifactId>pinion-broker</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.fabric8</groupId>
      <artifactId>kubernetes-client</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.fabric8</groupId>
      <artifactId>kubernetes-httpclient-jdk</artifactId>
      <scope>test</scope>
    </dependency>
    <!-- The Prometheus Operator's kinds. -->
    <dependency>
      <groupId>io.fabric8</groupId>
      <artifactId>openshift-model-monitoring</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.micrometer</groupId>
      <artifactId>micrometer-registry-prometheus</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.awaitility</groupId>
      <artifactId>awaitility</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <profiles>
    <!-- The broker with real NATS, Kafka, Mosquitto and Redis on loopback. Needs no cluster. -->
    <profile>
      <id>servers</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-failsafe-plugin</artifactId>
            <executions>
              <execution>
                <id>servers</id>
                <goals>
                  <goal>integration-test</goal>
                  <goal>verify</goal>
                </goals>
                <configuration>
                  <failIfNoTests>true</failIfNoTests>
                  <argLine>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</argLine>
                  <systemPropertyVariables>
                    <slf4j.internal.verbosity>ERROR</slf4j.internal.verbosity>
                    <junit.jupiter.execution.parallel.mode.default>concurrent</junit.jupiter.execution.parallel.mode.default>
                  </systemPropertyVariables>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <!-- Needs the cluster of dev/up. -->
    <profile>
      <id>journeys</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-failsafe-plugin</artifactId>
            <configuration>
              <includes>
                <include>**/*Journey.java</include>
              </includes>
              <failIfNoTests>true</failIfNoTests>
              <runOrder>alphabetical</runOrder>
              <!-- Compiling and collecting would take the processors from the cluster. -->
              <argLine>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</argLine>
              <systemPropertyVariables>
                <jdk.httpclient.allowRestrictedHeaders>host</jdk.httpclient.allowRestrictedHeaders>
                <slf4j.internal.verbosity>ERROR</slf4j.internal.verbosity>
                <!-- For RouterCount. -->
                <junit.jupiter.extensions.autodetection.enabled>true</junit.jupiter.extensions.autodetection.enabled>
              </systemPropertyVariables>
            </configuration>
            <executions>
              <execution>
                <id>side-by-side</id>
                <goals>
                  <goal>integration-test</goal>
                </goals>
                <configuration>
                  <groups>side-by-side</groups>
                  <reportNameSuffix>side-by-side</reportNameSuffix>
                  <systemPropertyVariables>
                    <junit.jupiter.execution.parallel.mode.default>concurrent</junit.jupiter.execution.parallel.mode.default>
                  </systemPropertyVariables>
                </configuration>
              </execution>
              <execution>
                <id>alone</id>
                <goals>
                  <goal>integration-test</goal>
                  <goal>verify</goal>
                </goals>
                <configuration>
                  <excludedGroups>side-by-side</excludedGroups>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
