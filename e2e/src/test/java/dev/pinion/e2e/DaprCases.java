package dev.pinion.e2e;

import static dev.pinion.e2e.support.Eventually.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.e2e.support.AuditLog;
import dev.pinion.e2e.support.Install;
import dev.pinion.e2e.support.Manifest;
import dev.pinion.e2e.support.Outside;
import dev.pinion.e2e.support.Redis;
import dev.pinion.e2e.support.Tenant;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Functions on real Dapr. relay-go speaks gRPC to it, and relay-node HTTP. */
interface DaprCases {
    String BRISK = "scaledObject: {pollingInterval: 1, cooldownPeriod: 3}";

    Tenant tenant();

    /** OpenFunction's Go framework mixes up events that arrive together, so it gets one at a time. */
    static String relay(String name, String mode, String language, String serving) {
        var own = language.equals("go") ? "dapr.io/app-max-concurrency: '1'" : "dapr.io/app-protocol: http";
        return Manifest.function(
                name,
                "image: pinion/relay-%s, serving: {annotations: {openfunction.io/dapr-service-mode: %s, %s}, %s}"
                        .formatted(language, mode, own, serving));
    }

    static String cron(String schedule) {
        return "tick: {type: bindings.cron, version: v1, metadata: [{name: schedule, value: '" + schedule + "'}]}";
    }

    static void awaitAsleep(Tenant tenant, String function) {
        eventually(() -> assertThat(tenant.list("pods", "--selector", "pinion.dev/function=" + function))
                .isEmpty());
    }

    @ParameterizedTest
    @CsvSource({"standalone, go", "standalone, node", "sidecar, go", "sidecar, node"})
    default void queuedMessagesWakeAFunctionAndCronFeedsAnOutput(String mode, String language) {
        var tenant = tenant();
        var redis = new Redis(tenant);
        redis.run("HSET greeting data '\"hello\"' version 1");
        tenant.apply(relay(
                        "orders",
                        mode,
                        language,
                        redis.subscription() + ", scaleOptions: {maxReplicas: 2, keda: {" + BRISK + ", "
                                + redis.scalers() + "}}")
                + relay("clock", mode, language, """
                        triggers: {dapr: [{name: tick}]}, bindings: {%s, out: %s},
                        outputs: [{dapr: {name: out, operation: create, metadata: {key: last-tick}}}]""".formatted(cron("@every 2s"), redis.component("bindings"))));

        tenant.awaitReady("clock");
        eventually(() -> assertThat(redis.run("GET last-tick")).contains("clock-v1"));
        tenant.run("delete", "function", "clock");

        assertThat(tenant.awaitReady("orders").holds("FullyApplied")).isTrue();
        awaitAsleep(tenant, "orders");
        redis.publish(1, 100);

        assertThat(redis.awaitRecords(100))
                .allMatch(record -> record.get("greeting").asText().equals("hello"));
        awaitAsleep(tenant, "orders");
        assertThat(redis.run("XPENDING orders group")).startsWith("0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"standalone", "sidecar"})
    default void rollingOutAndScalingDownLoseNoEvent(String mode) {
        var tenant = tenant();
        var redis = new Redis(tenant);
        BiConsumer<String, Integer> deploy = (label, pods) ->
                tenant.apply(relay("fn", mode, "node", """
                %s, params: {LABEL: %s, DELAY_MS: '500'}, scaleOptions: {minReplicas: %d, maxReplicas: %d}""".formatted(redis.subscription(), label, pods, pods)));
        var sent = new AtomicInteger();
        Runnable send = () -> redis.publish(sent.get() + 1, sent.addAndGet(5));
        deploy.accept("old", 2);
        tenant.awaitReady("fn");
        var components = tenant.list("components.dapr.io").stream()
                .map(component -> component.at("/metadata/uid"))
                .toList();

        eventually(() -> {
            send.run();
            assertThat(redis.records().stream().map(record -> record.get("pod")).distinct())
                    .hasSize(2);
        });
        deploy.accept("new", 2);
        eventually(() -> {
            send.run();
            assertPodsOf(tenant, "2", "2");
            assertThat(redis.records())
                    .anyMatch(record -> record.get("label").asText().equals("new"));
        });
        deploy.accept("new", 1);
        eventually(() -> {
            send.run();
            assertPodsOf(tenant, "2");
        });

        redis.awaitRecords(sent.get());
        assertThat(tenant.list("components.dapr.io"))
                .map(component -> component.at("/metadata/uid"))
                .isEqualTo(components);
        assertThat(redis.run("XINFO GROUPS orders").lines()).containsOnlyOnce("name");
    }

    private static void assertPodsOf(Tenant tenant, String... versions) {
        assertThat(tenant.list("pods", "--selector", "pinion.dev/function=fn"))
                .map(pod -> pod.at("/metadata/labels/pinion.dev~1version").asText())
                .containsExactly(versions);
    }

    @Test
    default void aFunctionMovesFromSidecarsToASharedDaprd() {
        var tenant = tenant();
        var redis = new Redis(tenant);
        var serving = "states: {db: {spec: " + redis.component("state", "{name: keyPrefix, value: none}") + "}}";
        redis.run("HSET greeting data '\"hello\"' version 1");

        for (var mode : List.of("sidecar", "standalone")) {
            tenant.apply(relay("fn", mode, "node", serving));
            tenant.awaitReady("fn");
            assertThat(Outside.awaitEcho(tenant.url("fn")).get("greeting").asText())
                    .isEqualTo("hello");
        }
        eventually(() ->
                assertThat(Outside.echo(tenant.url("fn")).get("pod").asText()).startsWith("fn-v2-"));
    }

    @Test
    default void anEventWakesAFunctionWithNoKedaAndABrokenComponentLeavesItServing() {
        var tenant = tenant();
        var redis = new Redis(tenant);
        var serving = redis.subscription()
                + ", scaleOptions: {minReplicas: 0, knative: {autoscaling.knative.dev/window: 6s}}";
        tenant.apply(relay("fn", "standalone", "go", serving));
        tenant.awaitReady("fn");

        tenant.apply(relay("fn", "standalone", "go", serving + ", outputs: [{dapr: {name: typo}}]"));
        assertThat(tenant.awaitReason("function", "fn", "ComponentNotFound").message())
                .contains("typo");
        tenant.apply("""
                ---
                {apiVersion: dapr.io/v1alpha1, kind: Component, metadata: {name: typo}, scopes: [fn-%s], spec: {type: bindings.nonsense, version: v1, metadata: []}}
                """.formatted(tenant.namespace));
        eventually(() -> assertThat(
                        tenant.awaitReason("function", "fn", "DaprFailed").message())
                .contains("bindings.nonsense")
                .endsWith("Version 1 keeps serving."));

        awaitAsleep(tenant, "fn");
        redis.publish(1, 3);
        redis.awaitRecords(3);

        tenant.patch(
                "components.dapr.io",
                "typo",
                "spec: {type: bindings.http, metadata: [{name: url, value: 'http://localhost'}]}");
        assertThat(tenant.awaitReady("fn")
                        .at("/serving/lastSuccessfulResourceRef")
                        .asText())
                .isEqualTo("fn-v2");
    }

    @Test
    default void aFunctionTakesRequestsAndEventsAndOtherPodsReachNeitherItsDaprdNorItsChannel() {
        var tenant = tenant();
        tenant.apply(Manifest.echo("fn", """
                triggers: {http: {}, dapr: [{name: tick}]}, bindings: {%s}, annotations: {dapr.io/app-protocol: http}""".formatted(cron("@every 1s"))));
        var status = tenant.awaitReady("fn");

        tenant.callEveryAddress(status);
        eventually(() -> {
            int before = Outside.echo(tenant.url("fn")).get("calls").asInt();
            assertThat(Outside.echo(tenant.url("fn") + "?sleep=1500")
                            .get("calls")
                            .asInt())
                    .isGreaterThan(before);
            assertThat(Outside.echo(tenant.url("fn")).get("calls").asInt())
                    .as("calls besides ours")
                    .isGreaterThan(before + 2);
        });

        var channel = tenant.names("routes").stream()
                .filter(name -> name.startsWith("fn-events-"))
                .findFirst()
                .orElseThrow();
        var api = "http://fn-" + tenant.namespace + "-dapr:3500/v1.0/metadata";
        assertThat(tenant.attempt("", "exec", "client", "--", "wget", "-qO-", api)
                        .failed())
                .contains("401");
        assertThat(tenant.attempt(
                                "",
                                "exec",
                                "client",
                                "--",
                                "wget",
                                "-qO-",
                                "http://" + channel + "." + tenant.namespace)
                        .failed())
                .contains("403");
        var token = tenant.list("secrets").get(0).at("/data/DAPR_API_TOKEN").asText();
        assertThat(tenant.callFromPod(
                                api,
                                "--header",
                                "dapr-api-token: "
                                        + new String(Base64.getDecoder().decode(token), UTF_8))
                        .get("id")
                        .asText())
                .isEqualTo("fn-" + tenant.namespace);

        var writes = new AuditLog(tenant);
        Install.restart("operator");
        Install.awaitLeader();
        writes.assertNoWriteFor(Duration.ofSeconds(10));
    }
}
