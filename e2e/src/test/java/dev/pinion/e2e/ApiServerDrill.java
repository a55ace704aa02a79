package dev.pinion.e2e;

import static dev.pinion.e2e.support.Eventually.eventually;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.pinion.e2e.support.Install;
import dev.pinion.e2e.support.Manifest;
import dev.pinion.e2e.support.Node;
import dev.pinion.e2e.support.Outside;
import dev.pinion.e2e.support.Sinks;
import dev.pinion.e2e.support.SteadyLoad;
import dev.pinion.e2e.support.Tenant;
import dev.pinion.e2e.support.TwoRouters;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The API server fails under a steady load. It is mostly waiting, for five minutes, and so no journey. */
@TwoRouters
class ApiServerDrill {
    private static final Duration OUTAGE = Duration.ofMinutes(2);

    @RegisterExtension
    final Tenant tenant = new Tenant();

    @Test
    void watchesThatStallAreCaughtUpAndAnOutageStopsNothingThatIsAwake() throws IOException {
        try (var load = new SteadyLoad(tenant)) {
            var routers = routerContainers();

            theRoutersConnectionsFallSilent();
            load.assertNothingFailedOrWasLost("stalled watches");

            theApiServerStops(load);
            load.assertNothingFailedOrWasLost("an outage of the API server");

            assertThat(routerContainers()).isEqualTo(routers);
        }
    }

    /** As when a firewall forgets them: nothing passes, and nobody is told. New connections work. */
    private void theRoutersConnectionsFallSilent() {
        var addresses = Install.pods("router").stream()
                .map(pod -> pod.at("/status/podIP").asText())
                .collect(joining(" "));
        Node.run("""
                iptables -N stall
                for address in %s; do
                  for port in $(ss -Htn state established "sport = :6443 and dst $address" | sed 's/ *$//; s/.*://'); do
                    iptables -A stall -p tcp -s $address --sport $port -j DROP
                    iptables -A stall -p tcp -d $address --dport $port -j DROP
                  done
                done
                iptables -I INPUT -j stall && iptables -I OUTPUT -j stall""".formatted(addresses));
        try {
            var start = Instant.now();
            tenant.apply(Sinks.awake("unseen"));
            tenant.awaitReady("unseen");
            assertThat(Outside.status(tenant.url("unseen")))
                    .as("the stall hides the route")
                    .isEqualTo(404);
            Outside.awaitEcho(tenant.url("unseen"));
            System.out.println(
                    "Caught up after " + Duration.between(start, Instant.now()).toSeconds() + " s");
        } finally {
            Node.run(
                    "iptables -D INPUT -j stall && iptables -D OUTPUT -j stall && iptables -F stall && iptables -X stall");
        }
    }

    private void theApiServerStops(SteadyLoad load) {
        var server = Node.run("ss -Hltnp 'sport = :6443' | sed -E 's/.*pid=([0-9]+).*/\\1/'");
        // It is paused, or it would start the server again.
        var supervisor = Node.run("awk '/^PPid/ {print $2}' /proc/" + server + "/status");
        Node.run("kill -STOP " + supervisor + " && kill -KILL " + server);
        try {
            await().during(OUTAGE)
                    .atMost(OUTAGE.multipliedBy(2))
                    .pollInterval(Duration.ofSeconds(5))
                    .untilAsserted(() -> {
                        tenant.attempt("", "get", "--raw", "/readyz").failed();
                        load.awaitProgress();
                    });
        } finally {
            Node.run("kill -CONT " + supervisor);
        }
        eventually(() -> tenant.run("get", "--raw", "/readyz"));
        var back = Instant.now();
        tenant.apply(Manifest.echo("afterwards", Manifest.scaling("@initial-scale: '0'")));
        tenant.awaitReady("afterwards");
        Outside.awaitEcho(tenant.url("afterwards"));
        System.out.println("A new function answered "
                + Duration.between(back, Instant.now()).toSeconds() + " s after the outage");
    }

    private static List<String> routerContainers() {
        return Install.pods("router").stream()
                .map(pod -> pod.at("/status/containerStatuses/0/containerID").asText())
                .toList();
    }
}
