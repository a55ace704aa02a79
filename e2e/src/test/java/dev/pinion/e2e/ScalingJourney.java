package dev.pinion.e2e;

import static dev.pinion.e2e.support.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.pinion.e2e.support.Caller;
import dev.pinion.e2e.support.Manifest;
import dev.pinion.e2e.support.OpenCall;
import dev.pinion.e2e.support.Outside;
import dev.pinion.e2e.support.SideBySide;
import dev.pinion.e2e.support.Tenant;
import dev.pinion.e2e.support.Traffic;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

@SideBySide
class ScalingJourney {
    private static final String SHORT_WINDOW = "@window: 6s";

    @RegisterExtension
    final Tenant tenant = new Tenant();

    @Test
    void aLargePostWakesASlowPodAndRunsOnce() {
        tenant.apply(Manifest.echo("fn", "params: {LISTEN_AFTER: 15s}, " + Manifest.scaling("@initial-scale: '0'")));
        tenant.awaitReady("fn");
        assertThat(tenant.names("pods")).isEmpty();
        var body = "0123456789abcdef".repeat(65_536);

        var echo = Outside.echo(Outside.request(tenant.url("fn")).POST(HttpRequest.BodyPublishers.ofString(body)));

        assertThat(echo.get("body").asText().equals(body))
                .as("the body arrived whole")
                .isTrue();
        assertThat(echo.get("calls").asInt()).isEqualTo(1);
        assertThat(Outside.echo(tenant.url("fn")).get("calls").asInt()).isEqualTo(2);
        assertThat(tenant.names("pods")).hasSize(1);
    }

    @Test
    void aFunctionThatHasNeverWokenSleepsOnThroughAnEditAndARepair() {
        tenant.apply(Manifest.echo("edited", Manifest.scaling("@initial-scale: '0'"))
                + Manifest.echo("repaired", Manifest.scaling("@initial-scale: '0'")));
        tenant.awaitReady("edited");
        tenant.awaitReady("repaired");

        tenant.apply(Manifest.echo("edited", Manifest.scaling("@initial-scale: '0', @max-scale: '37'")));
        tenant.run("set", "env", "deployments", "--selector", "pinion.dev/function=repaired", "BY_HAND=1");

        eventually(() -> assertThat(tenant.list("deployments"))
                .extracting(JsonNode::toString)
                .anyMatch(live -> live.contains("maxPods\\\":37"))
                .noneMatch(live -> live.contains("BY_HAND")));
        assertThat(tenant.replicas("edited")).isZero();
        assertThat(tenant.replicas("repaired")).isZero();
        assertThat(tenant.names("pods")).isEmpty();
    }

    @Test
    void aCallThreeTimesLongerThanTheIdleWindowKeepsItsPodWhichThenSleeps() {
        tenant.apply(Manifest.echo(
                "fn", Manifest.scaling(SHORT_WINDOW) + ", triggers: {http: {nonWakingPaths: [/healthz]}}"));
        tenant.awaitReady("fn");

        var pod = Outside.echo(tenant.url("fn") + "?sleep=18000").get("pod").asText();

        assertThat(tenant.get("pod", pod).at("/metadata/deletionTimestamp").isMissingNode())
                .isTrue();
        eventually(() -> {
            assertThat(Outside.status(tenant.url("fn") + "healthz")).isEqualTo(200);
            assertThat(tenant.names("pods")).isEmpty();
        });
        assertThat(tenant.status("function", "fn").holds("Ready")).isTrue();
        assertThat(Outside.echo(tenant.url("fn")).get("pod").asText()).isNotEqualTo(pod);
    }

    @Test
    void aSecondBurstDuringScaleDownLosesNothing() {
        tenant.apply(Manifest.echo("fn", Manifest.scaling(SHORT_WINDOW + ", @target: '3', @max-scale: '4'")));
        tenant.awaitReady("fn");

        for (int burst = 0; burst < 2; burst++) {
            try (var traffic = new Traffic(tenant.url("fn") + "?sleep=500", 12)) {
                eventually(() -> assertThat(traffic.pods()).hasSizeGreaterThanOrEqualTo(4));
            }
            if (burst == 0) {
                eventually(() -> assertThat(tenant.list("pods"))
                        .as("pods being drained")
                        .anyMatch(pod -> pod.get("metadata").toString().contains("deletion-cost\":\"-")));
            }
        }
        eventually(() -> assertThat(tenant.replicas("fn")).isZero());
    }

    @Test
    void requestsASecondScaleAFunctionThatIsNeverBusy() {
        tenant.apply(
                Manifest.echo("fn", Manifest.scaling(SHORT_WINDOW + ", @metric: rps, @target: '2', @max-scale: '2'")));
        tenant.awaitReady("fn");

        try (var traffic = new Traffic(tenant.url("fn") + "?sleep=100", 1)) {
            eventually(() -> assertThat(traffic.pods()).hasSize(2));
        }
    }

    @Test
    void aHardLimitHoldsAcrossRouters() {
        tenant.run("apply", "-f", "samples/autoscaled.yaml");
        tenant.awaitReady("one-at-a-time");

        // On a busy machine a burst can be over before a second pod has started.
        var answers = new ArrayList<JsonNode>();
        for (int burst = 0;
                burst < 5
                        && answers.stream()
                                        .map(echo -> echo.get("pod"))
                                        .distinct()
                                        .count()
                                < 2;
                burst++) {
            answers.addAll(Outside.inParallel(
                    24, () -> new Caller().echo(Outside.request(tenant.url("one-at-a-time") + "?sleep=700"))));
        }

        assertThat(answers).map(echo -> echo.get("concurrent").asInt()).containsOnly(1);
        assertThat(answers.stream().map(echo -> echo.get("pod")).distinct()).hasSizeBetween(2, 5);
    }

    @Test
    void anOverloadedFunctionShedsItsExcessWhileItsNeighbourAnswers() {
        tenant.apply(Manifest.echo("neighbour", "")
                + Manifest.echo(
                        "busy",
                        Manifest.scaling("@container-concurrency: '1', @max-scale: '1'")
                                + ", triggers: {http: {maxQueued: 3, requestTimeout: 8s}}"));
        tenant.awaitReady("neighbour");
        tenant.awaitReady("busy");

        try (var traffic = new Traffic(tenant.url("neighbour") + "?sleep=100", 2)) {
            var answers = Outside.inParallel(
                    20, () -> new Caller().send(Outside.request(tenant.url("busy") + "?sleep=60000")));

            assertThat(answers)
                    .filteredOn(answer -> answer.statusCode() == 429)
                    .hasSize(16)
                    .allMatch(
                            answer -> answer.headers().firstValue("Retry-After").isPresent());
            assertThat(answers).map(HttpResponse::statusCode).contains(504).isSubsetOf(429, 503, 504);
            assertThat(traffic.pods()).hasSize(1);
        }
    }

    @Test
    void goodCrashingGoodUnderLoadFailsNoRequestAndADeletedVersionDrains() {
        tenant.apply(Manifest.echo("fn", "params: {STEP: one}"));
        tenant.awaitReady("fn");

        try (var traffic = new Traffic(tenant.url("fn") + "?sleep=100", 4)) {
            var longCall = new OpenCall(tenant.url("fn") + "?sleep=30000");
            tenant.apply(Manifest.function(
                    "fn", "image: busybox, serving: {template: {containers: [{name: function, command: ['false']}]}}"));
            assertThat(tenant.awaitReason("function", "fn", "CrashLoop").message())
                    .contains("Version 1 keeps serving");
            tenant.apply(Manifest.echo("fn", "params: {STEP: three}"));
            tenant.awaitReady("fn");
            tenant.awaitReason("fv", "fn-v1", "Retired");

            tenant.run("delete", "fv", "fn-v1");

            var echo = longCall.finish();
            assertThat(echo.at("/env/STEP").asText()).isEqualTo("one");
            assertThat(tenant.get("pod", echo.get("pod").asText())
                            .at("/metadata/deletionTimestamp")
                            .isMissingNode())
                    .isTrue();
            eventually(() -> assertThat(tenant.names("deployments"))
                    .singleElement()
                    .asString()
                    .startsWith("fn-v3-"));
            assertThat(traffic.pods()).hasSize(2);
        }
    }

    @Test
    void aStartFailureStaysAtZeroPodsUntilAStartSucceeds() {
        // Its environment is whole only with the optional ConfigMap.
        tenant.apply(Manifest.function("fn", "image: busybox, serving: {" + Manifest.scaling(SHORT_WINDOW) + """
                , template: {containers: [{name: function, envFrom: [{configMapRef: {name: settings, optional: true}}],
                    command: [sh, -c, 'test -n "$WORKS" && echo {} > /tmp/index.html && httpd -f -p 8080 -h /tmp']}]}}"""));
        tenant.awaitReason("function", "fn", "CrashLoop");

        eventually(() -> assertThat(tenant.names("pods")).isEmpty());
        tenant.run("create", "configmap", "settings", "--from-literal", "WORKS=1");
        assertThat(tenant.awaitReason("function", "fn", "CrashLoop")
                        .at("/serving/state")
                        .asText())
                .isEqualTo("Failed");

        assertThat(Outside.status(tenant.url("fn"))).isEqualTo(200);
        tenant.awaitReady("fn");
    }
}
