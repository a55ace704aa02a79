package dev.pinion.e2e;

import static dev.pinion.e2e.support.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.e2e.support.AuditLog;
import dev.pinion.e2e.support.Install;
import dev.pinion.e2e.support.Kubectl;
import dev.pinion.e2e.support.Manifest;
import dev.pinion.e2e.support.Outside;
import dev.pinion.e2e.support.SideBySide;
import dev.pinion.e2e.support.Tenant;
import dev.pinion.e2e.support.Traffic;
import java.time.Duration;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

@SideBySide
class ConfigChangeJourney {
    @RegisterExtension
    final Tenant tenant = new Tenant();

    @RegisterExtension
    final Tenant bystander = new Tenant();

    private static String secret(String name, String password) {
        return "---\n{apiVersion: v1, kind: Secret, metadata: {name: %s}, stringData: {PASSWORD: %s}}\n"
                .formatted(name, password);
    }

    private int rollouts() {
        return tenant.list("deployments")
                .get(0)
                .at("/metadata/annotations/deployment.kubernetes.io~1revision")
                .asInt();
    }

    @Test
    void changedDataRollsThePodsOnceAndNothingElseDoes() {
        // Enough to put the one that counts beyond the first page of a list.
        tenant.apply(IntStream.range(0, 25).mapToObj(n -> secret("a" + n, "x")).collect(Collectors.joining())
                + secret("db", "first-password"));
        tenant.run("create", "configmap", "settings", "--from-literal", "mode=slow");
        tenant.apply(Manifest.echo(
                "fn",
                "scaleOptions: {minReplicas: 1}, template: {"
                        + "volumes: [{name: v, projected: {sources: [{configMap: {name: settings}}]}}],"
                        + " containers: [{name: function, envFrom: [{secretRef: {name: db}}],"
                        + " volumeMounts: [{name: v, mountPath: /v}]}]}"));
        tenant.awaitReady("fn");
        Outside.awaitEcho(tenant.url("fn"));

        Install.holdingOffRestarts(this::changeDataUnderTraffic);
        var pods = tenant.names("pods");

        var audit = new AuditLog(tenant);
        tenant.run("label", "secret", "db", "team=a");
        tenant.apply(secret("a0", "z"));
        tenant.run("delete", "configmap", "settings");
        Install.restart("operator");
        // Queued behind the new operator's first pass over everything.
        bystander.apply(Manifest.echo("fn", Manifest.scaling("@initial-scale: '0'")));
        bystander.awaitReady("fn");
        audit.assertNoWriteFor(Duration.ofSeconds(3));

        assertThat(rollouts()).isEqualTo(3);
        assertThat(tenant.names("pods")).isEqualTo(pods);
        assertThat(tenant.names("functionversions")).containsExactly("fn-v1");

        // The new operator is at work. Its new pod lacks the ConfigMap, so the old one goes on serving.
        tenant.apply(secret("db", "third-password"));
        eventually(() -> assertThat(rollouts()).isEqualTo(4));
        assertThat(pods).contains(Outside.echo(tenant.url("fn")).get("pod").asText());
    }

    private void changeDataUnderTraffic() {
        try (var traffic = new Traffic(tenant.url("fn") + "?sleep=20", 1)) {
            tenant.apply(secret("db", "second-password"));
            eventually(() -> assertThat(
                            Outside.echo(tenant.url("fn")).at("/env/PASSWORD").asText())
                    .isEqualTo("second-password"));
            assertThat(rollouts()).isEqualTo(2);

            tenant.patch("configmap", "settings", "{\"data\": {\"mode\": \"fast\"}}");
            eventually(() -> assertThat(traffic.pods()).hasSize(3));
        }
        eventually(() -> assertThat(tenant.names("pods")).hasSize(1));
        assertThat(tenant.run("get", "functions,functionversions,deployments,events", "-o", "json")
                        + Kubectl.SYSTEM.run("logs", "deployment/pinion-operator"))
                .doesNotContain("-password");
    }
}
