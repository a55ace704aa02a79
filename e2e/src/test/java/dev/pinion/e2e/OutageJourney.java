package dev.pinion.e2e;

import static dev.pinion.e2e.support.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.e2e.support.Install;
import dev.pinion.e2e.support.Kubectl;
import dev.pinion.e2e.support.Manifest;
import dev.pinion.e2e.support.Outside;
import dev.pinion.e2e.support.Tenant;
import dev.pinion.e2e.support.Traffic;
import dev.pinion.e2e.support.TwoRouters;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Calls while Pinion's own pods go away. Those with two routers come first, while the second is still there. */
@Order(1)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class OutageJourney {
    @RegisterExtension
    final Tenant tenant = new Tenant();

    @Test
    @TwoRouters
    @Order(1)
    void aRollingRestartOfTheRoutersFailsNoRequest() {
        tenant.apply(Manifest.echo("free", Manifest.scaling("@window: 6s"))
                + Manifest.echo("limited", Manifest.scaling("@container-concurrency: '2', @max-scale: '2'"))
                + Manifest.echo("long", Manifest.scaling("@window: 6s")));
        Stream.of("long", "free", "limited").forEach(tenant::awaitReady);
        var longCall = CompletableFuture.supplyAsync(
                () -> Outside.echo(tenant.url("long") + "?sleep=40000"), task -> new Thread(task).start());
        var podOfLongCall =
                longCall.thenApply(echo -> tenant.get("pod", echo.get("pod").asText()));

        try (var free = new Traffic(tenant.url("free") + "?sleep=100", 6);
                var limited = new Traffic(tenant.url("limited") + "?sleep=100", 6)) {
            Install.restart("router");
            assertThat(free.pods()).hasSize(1);
            assertThat(limited.pods()).hasSize(2);
        }
        assertThat(podOfLongCall.join().at("/metadata/deletionTimestamp").isMissingNode())
                .as("the pod of a leaving router's call is kept")
                .isTrue();
    }

    @Test
    @TwoRouters
    @Order(1)
    void aColdCallIsAnsweredWhileTheOperatorIsDown() {
        tenant.apply(Manifest.echo("fn", Manifest.scaling("@initial-scale: '0'")));
        tenant.awaitReady("fn");
        try {
            Kubectl.SYSTEM.run("scale", "deployment/pinion-operator", "--replicas", "0");
            eventually(() -> assertThat(Install.pods("operator")).isEmpty());
            assertThat(tenant.replicas("fn")).isZero();

            assertThat(Outside.echo(tenant.url("fn")).get("calls").asInt()).isEqualTo(1);
        } finally {
            Kubectl.SYSTEM.run("scale", "deployment/pinion-operator", "--replicas", "1");
            Install.awaitLeader();
        }
        assertThat(Install.admin("router", "/metrics"))
                .contains("pinion_function_cold_start_seconds_count{function=\"fn\",namespace=\"" + tenant.namespace
                        + "\",version=\"1\"} 1");
    }

    @Test
    void requestsAreSpreadOverPodsAndOutliveARouterRestart() {
        tenant.apply(Manifest.echo("fn", "scaleOptions: {minReplicas: 3, maxReplicas: 3}"));
        tenant.awaitReady("fn");

        try (var traffic = new Traffic(tenant.url("fn") + "?sleep=200", 1)) {
            eventually(() -> assertThat(traffic.pods())
                    .as("pods that one connection reached")
                    .hasSize(3));
            var slow = CompletableFuture.supplyAsync(() -> Outside.status(tenant.url("fn") + "?sleep=25000"));
            Install.restart("router");
            assertThat(slow.join()).isEqualTo(200);
        }
    }
}
