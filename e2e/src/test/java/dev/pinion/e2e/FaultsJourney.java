package dev.pinion.e2e;

import static dev.pinion.e2e.support.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.pinion.e2e.support.AuditLog;
import dev.pinion.e2e.support.Eventually;
import dev.pinion.e2e.support.Install;
import dev.pinion.e2e.support.Kubectl;
import dev.pinion.e2e.support.Manifest;
import dev.pinion.e2e.support.Node;
import dev.pinion.e2e.support.Outside;
import dev.pinion.e2e.support.SteadyLoad;
import dev.pinion.e2e.support.Tenant;
import dev.pinion.e2e.support.TwoRouters;
import java.io.IOException;
import java.util.Collections;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Pinion's processes are killed and paused under a steady load. */
@Order(1)
@TwoRouters
class FaultsJourney {
    @RegisterExtension
    final Tenant tenant = new Tenant();

    @Test
    void noEventIsLostAndOnlyTheRequestsInsideAKilledRouterFail() throws IOException {
        Kubectl.SYSTEM.run("scale", "deployment/pinion-operator", "--replicas", "2");
        try (var load = new SteadyLoad(tenant)) {
            theLeaderIsKilled();
            load.assertNothingFailedOrWasLost("a killed leader");

            theLeaderIsPausedPastItsLease();
            load.assertNothingFailedOrWasLost("a paused leader");

            // The one with more requests, of which there is then at least one connection.
            var router = Install.pods("router").get(busierRouter());
            Node.signal(router, "KILL");
            awaitRestartOf(router);
            assertThat(load.assertNoEventWasLost("a killed router").failures())
                    .hasSizeLessThanOrEqualTo(SteadyLoad.CALLERS);
        } finally {
            Kubectl.SYSTEM.run("scale", "deployment/pinion-operator", "--replicas", "1");
            eventually(() -> assertThat(Install.pods("operator")).hasSize(1));
            Install.awaitLeader();
            Outside.reconnect();
        }
    }

    private void theLeaderIsKilled() {
        var leader = leader();
        Node.signal(leader, "KILL");
        tenant.apply(asleep("after-the-kill"));
        tenant.awaitReady("after-the-kill");
        awaitRestartOf(leader);
    }

    private void theLeaderIsPausedPastItsLease() {
        var leader = leader();
        var name = leader.at("/metadata/name").asText();
        AuditLog writes;
        Node.signal(leader, "STOP");
        try {
            // It wakes to the news of this Function, and would make its children.
            tenant.apply(asleep("during-the-pause"));
            writes = new AuditLog(name);
            tenant.awaitReady("during-the-pause");
        } finally {
            Node.signal(leader, "CONT");
        }
        awaitRestartOf(leader);
        assertThat(writes.writes()).as("writes of the pod that lost the lease").isEmpty();
    }

    private static JsonNode leader() {
        Kubectl.SYSTEM.run("rollout", "status", "deployment/pinion-operator", Eventually.TIMEOUT);
        Install.awaitLeader();
        return Kubectl.SYSTEM.get(
                "pod",
                Kubectl.SYSTEM
                        .get("lease", "pinion-operator")
                        .at("/spec/holderIdentity")
                        .asText());
    }

    private int busierRouter() {
        var calls = Install.adminOfEach("router", "/metrics").stream()
                .map(metrics -> metrics.lines()
                        .filter(line -> line.startsWith("pinion_function_calls_total")
                                && line.contains("\"web\"")
                                && line.contains(tenant.namespace))
                        .mapToDouble(line -> Double.parseDouble(line.replaceFirst(".* ", "")))
                        .sum())
                .toList();
        return calls.indexOf(Collections.max(calls));
    }

    private static void awaitRestartOf(JsonNode pod) {
        var container = "/status/containerStatuses/0";
        eventually(() -> {
            var now =
                    Kubectl.SYSTEM.get("pod", pod.at("/metadata/name").asText()).at(container);
            assertThat(now.get("restartCount").asInt())
                    .isGreaterThan(pod.at(container + "/restartCount").asInt());
            assertThat(now.get("ready").asBoolean()).isTrue();
        });
    }

    private static String asleep(String name) {
        return Manifest.echo(name, Manifest.scaling("@initial-scale: '0'"));
    }
}
