<configuration>
  <statusListener class="ch.qos.logback.core.status.NopStatusListener"/>
  <appender name="stderr" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <pattern>%date{yyyy-MM-dd'T'HH:mm:ss.SSSX, UTC} %-5level %logger{0}: %message%n</pattern>
    </encoder>
  </appender>
  <logger name="dev.pinion" level="${PINION_LOG_LEVEL:-INFO}"/>
  <logger name="io.javaoperatorsdk.operator.LeaderElectionManager" level="INFO"/>
  <!-- It warns of every reconciler that is registered by hand. -->
  <logger name="Default ConfigurationService implementation" level="ERROR"/>
  <logger name="io.fabric8.kubernetes.client.dsl.internal.VersionUsageUtils" level="ERROR"/>
  <root level="WARN">
    <appender-ref ref="stderr"/>
  </root>
</configuration>
