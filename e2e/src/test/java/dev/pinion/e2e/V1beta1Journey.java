package dev.pinion.e2e;

import static dev.pinion.e2e.support.Eventually.eventually;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.pinion.e2e.support.Install;
import dev.pinion.e2e.support.Kubectl;
import dev.pinion.e2e.support.Outside;
import dev.pinion.e2e.support.Shell;
import dev.pinion.e2e.support.SideBySide;
import dev.pinion.e2e.support.Tenant;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class V1beta1Journey {
    private static final String CRD = "functions.core.openfunction.io";
    private static final String OLD = "functions.v1beta1.core.openfunction.io";
    private static final String OPERATOR = "--as=system:serviceaccount:openfunction:pinion-operator";
    private static final String HTTP = "port: 9000, serving: {runtime: knative}";
    private static final String ASYNC = """
            port: 1, serving: {runtime: async,
              inputs: [{name: in, component: queue, topic: t, params: {a: b}}], outputs: [{name: out, component: log}],
              triggers: [{type: kafka, metadata: {lagThreshold: 20}, targetKind: object}],
              scaleOptions: {keda: {scaledObject: {minReplicaCount: 0, maxReplicaCount: 5}}}}""";

    @RegisterExtension
    final Tenant tenant = new Tenant();

    private static String function(String spec) {
        return "apiVersion: core.openfunction.io/v1beta1\nkind: Function\nmetadata: {name: fn}\n"
                + "spec: {image: pinion/echo, " + spec + "}\n";
    }

    private static JsonNode certificates() {
        return Kubectl.SYSTEM.get("secret", "pinion-webhook").path("data");
    }

    private static String caBundle() {
        var bundle = Kubectl.SYSTEM.get("crd", CRD).at("/spec/conversion/webhook/clientConfig/caBundle");
        return new String(Base64.getDecoder().decode(bundle.asText()), US_ASCII);
    }

    @SideBySide
    @ParameterizedTest
    @ValueSource(strings = {"--server-side=false", "--server-side"})
    void aFileAppliedTwiceShowsNoDiffAndLaterEditsTakeEffect(String side) {
        tenant.attempt(function(ASYNC), "apply", side, "-f", "-").succeeded();
        eventually(() ->
                assertThat(tenant.status("function", "fn").currentReason()).isNotEmpty());
        tenant.attempt(function(ASYNC), "apply", side, "-f", "-").succeeded();

        var stored = tenant.get("function", "fn");
        assertThat(stored.at("/metadata/generation").asInt()).isEqualTo(1);
        assertThat(stored.at("/spec/serving/outputs/0/dapr/name").asText()).isEqualTo("log");
        eventually(
                () -> tenant.attempt(function(ASYNC), "diff", side, "-f", "-").succeeded());

        tenant.patch("function", "fn", "spec: {serving: {triggers: {inputs: [{dapr: {name: db}}]}}}");
        var edited = function(ASYNC.replace("minReplicaCount: 0, maxReplicaCount: 5", "maxReplicaCount: 6"));
        tenant.attempt(edited, "apply", side, "-f", "-").succeeded();

        var serving = tenant.get("function", "fn").at("/spec/serving");
        assertThat(serving.at("/scaleOptions/maxReplicas").asInt()).isEqualTo(6);
        assertThat(serving.get("scaleOptions").has("minReplicas")).isFalse();
        assertThat(serving.at("/triggers/inputs/0/dapr/name").asText()).isEqualTo("db");
        eventually(() -> tenant.attempt(edited, "diff", side, "-f", "-").succeeded());
    }

    @SideBySide
    @Test
    void aFunctionRunsAndCanBeWrittenAllThroughARestartOfTheOperator() {
        tenant.apply(function(HTTP));
        tenant.awaitReady("fn");
        assertThat(Outside.echo(tenant.url("fn")).at("/env/PORT").asText()).isEqualTo("9000");
        assertThat(tenant.refusalOf(function("serving: {runtime: knative, timeout: soon}")))
                .contains("spec.serving.timeout", "write a duration");
        var before = certificates();

        var restart = CompletableFuture.runAsync(() -> Install.restart("operator"), task -> new Thread(task).start());
        // One failed write ends the wait. It is long, since other journeys may hold the restart off for minutes.
        await().pollInSameThread()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofSeconds(1))
                .atMost(Duration.ofMinutes(10))
                .until(() -> {
                    tenant.run("label", OLD, "fn", "a=b", "--dry-run=server");
                    return restart.isDone();
                });

        restart.join();
        assertThat(certificates()).isEqualTo(before);
    }

    @Test
    void theOperatorKeepsItsCertificateAndMayChangeNothingElse(@TempDir Path folder) throws IOException {
        var first = caBundle();
        var definition = Kubectl.SYSTEM.get("crd", CRD).at("/metadata/generation");
        Kubectl.SYSTEM.run("apply", "-k", ".dev/install");
        assertThat(Kubectl.SYSTEM.get("crd", CRD).at("/metadata/generation")).isEqualTo(definition);
        assertThat(Kubectl.SYSTEM
                        .attempt(
                                "",
                                "patch",
                                "crd",
                                CRD,
                                OPERATOR,
                                "--dry-run=server",
                                "--type=json",
                                "--patch",
                                "[{op: replace, path: /spec/conversion/webhook/clientConfig/service/name, value: a}]")
                        .failed())
                .contains("only the caBundle");
        assertThat(Kubectl.SYSTEM
                        .attempt("", "auth", "can-i", OPERATOR, "patch", "secrets/other")
                        .out())
                .startsWith("no");

        var key = folder.resolve("key");
        var expiring = Shell.run(
                "openssl",
                "req",
                "-x509",
                "-newkey",
                "rsa:2048",
                "-nodes",
                "-days",
                "30",
                "-subj",
                "/CN=old",
                "-addext",
                "subjectAltName=DNS:pinion-webhook.openfunction.svc",
                "-keyout",
                key.toString());
        var data = Base64.getEncoder().encodeToString((expiring + Files.readString(key)).getBytes(US_ASCII));
        Kubectl.SYSTEM.run(
                "patch",
                "secret",
                "pinion-webhook",
                "--type=json",
                "--patch",
                "[{op: replace, path: /data, value: {old: '" + data + "'}}]");
        eventually(() -> assertThat(caBundle())
                .startsWith(expiring)
                .isNotEqualTo(expiring)
                .doesNotContain(first));
        assertThat(certificates()).hasSize(2);

        Kubectl.SYSTEM.run("delete", "secret", "pinion-webhook");
        eventually(() -> assertThat(caBundle()).containsOnlyOnce("BEGIN").doesNotContain(expiring));
        eventually(() -> tenant.apply(function(HTTP)));
    }
}
