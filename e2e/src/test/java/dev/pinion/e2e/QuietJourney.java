package dev.pinion.e2e;

import static dev.pinion.e2e.support.Eventually.eventually;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.e2e.support.AuditLog;
import dev.pinion.e2e.support.Install;
import dev.pinion.e2e.support.Manifest;
import dev.pinion.e2e.support.Tenant;
import dev.pinion.e2e.support.Traffic;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class QuietJourney {
    private static final List<String> SPELLINGS = List.of(
            "params: {EMPTY: ''}",
            "template: {containers: [{name: function, env: [{name: EMPTY, value: ''}]}]}",
            "template: {containers: [{name: function, resources: {requests: {cpu: '0.01', memory: '0.01Gi'}, limits: {cpu: 1000m, memory: 1024Mi}}}]}",
            "template: {containers: [{name: function, readinessProbe: {initialDelaySeconds: 0, httpGet: {path: /, port: 8080}}}]}",
            "template: {hostNetwork: false, securityContext: {}, volumes: [{name: v, emptyDir: {}}], containers: [{name: function, resources: {}, ports: [{containerPort: 8080}]}]}",
            "labels: {empty: ''}, annotations: {empty: ''}, triggers: {http: {route: {rules: [{matches: [{method: GET}]}]}}}");

    private static final String AWAKE = "scaleOptions: {minReplicas: 1}";
    private static final String ASLEEP = "scaleOptions: {knative: {autoscaling.knative.dev/window: 6s}}";

    @RegisterExtension
    final Tenant tenant = new Tenant();

    @Test
    void twentyConvergedFunctionsSeeNoWriteInAMinuteNorAfterARestart() {
        // Among them, names of 63 characters that differ only at the end, and a name like that of another's version.
        var names = Stream.concat(
                        Stream.of("a".repeat(62) + "1", "a".repeat(62) + "2", "fn-0-v1"),
                        IntStream.range(0, 17).mapToObj(n -> "fn-" + n))
                .toList();
        var converging = new AuditLog();
        tenant.apply(IntStream.range(0, names.size())
                .mapToObj(n -> Manifest.echo(
                        names.get(n), SPELLINGS.get(n % SPELLINGS.size()) + ", " + (n % 2 == 0 ? AWAKE : ASLEEP)))
                .collect(joining()));
        for (var name : names) {
            assertThat(tenant.callEveryAddress(tenant.awaitReady(name)))
                    .map(echo -> echo.at("/env/K_SERVICE").asText())
                    .containsExactly(name, name);
        }
        assertThat(converging.writes()).as("the log sees writes").hasSizeGreaterThan(100);
        eventually(() -> assertThat(tenant.names("pods", "--selector", "pinion.dev/function"))
                .hasSize(10));
        var pods = tenant.names("pods");

        var audit = AuditLog.onceQuiet();
        try (var steady = new Traffic(tenant.url("fn-1") + "?sleep=100", 1)) {
            audit.assertNoWriteFor(Duration.ofMinutes(1));
            assertThat(steady.pods()).hasSize(1);
        }

        Install.restart("operator");
        Install.awaitLeader();
        audit.assertNoWriteFor(Duration.ofSeconds(15));
        assertThat(tenant.names("pods")).isEqualTo(pods);

        tenant.run("delete", "service", "fn-1");
        eventually(() -> assertThat(audit.writes())
                .as("the new operator is at work")
                .anyMatch(write -> write.contains("/services/fn-1")));
    }
}
