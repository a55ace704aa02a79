package dev.pinion.router;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.crds.DaprTokens;
import dev.pinion.router.pods.PodState;
import dev.pinion.router.pods.PodState.Mark;
import dev.pinion.router.scaling.Peers;
import dev.pinion.router.scaling.Step;
import dev.pinion.router.table.Door;
import java.net.InetAddress;
import java.net.Socket;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class PeersTest {
    @RegisterExtension
    final Rig leader = new Rig();

    @RegisterExtension
    final Rig other = new Rig();

    private void share(String policy, int replicas, List<PodState> pods) {
        var peers = List.of(leader.asPeer("a"), other.asPeer("b"));
        leader.setWorkload(policy, replicas, pods);
        other.setWorkload(policy, replicas, pods);
        leader.router.setPeers(new Peers("a", peers));
        other.router.setPeers(new Peers("b", peers));
    }

    @Test
    void theLeaderAloneScalesOnTheLoadOfAll() throws Exception {
        share("scaling: {target: 1, stableSeconds: 1, panicSeconds: 1}", 1, Workloads.ready(leader.pod.address()));
        for (var rig : List.of(leader, other, other)) {
            rig.connect().request("GET /");
            leader.pod.takeRequest();
        }

        Rig.await().until(() -> leader.steps.contains(new Step(3, Map.of())));
        assertThat(other.steps).isEmpty();
    }

    @Test
    void aConcurrencyLimitHoldsAcrossRouters() throws Exception {
        share("concurrencyLimit: 1", 1, Workloads.ready(leader.pod.address()));
        leader.connect().request("GET /");
        var busy = leader.pod.takeRequest();

        var client = other.connect().request("GET /");
        leader.awaitWaiting(1);
        busy.respond(200, "Content-Length: 0", "Connection: close");

        var next = leader.pod.accept();
        var request = next.read();
        assertThat(request.head().values("pinion-workload")).isEmpty();
        assertThat(request.head().values("X-Forwarded-For")).containsExactly(Rig.LOOPBACK);
        next.ok("forwarded");
        assertThat(client.read().body()).isEqualTo("forwarded");
    }

    @Test
    void anEventStaysOneOnItsWayToTheOwnerAndARequestCannotPoseAsOne() throws Exception {
        var events = leader.newPod().answering("event");
        share(
                "concurrencyLimit: 1, events: {port: " + events.address().port() + "}",
                1,
                Workloads.ready(leader.pod.answering("request").address()));
        assertThat(other.connect().request("GET /", "pinion-event: true").read().body())
                .isEqualTo("request");

        other.router.setTable(Routes.table(Routes.channel("events", "app", DaprTokens.hash("secret"))));
        var daprd =
                other.connect(Door.INTERNAL).sendHead("GET / HTTP/1.1", "Host: events.team", "dapr-api-token: secret");

        assertThat(daprd.read().body()).isEqualTo("event");
    }

    @Test
    void anOpenWebSocketInAnyRouterKeepsItsPod() throws Exception {
        var tunnel = other.webSocket();
        var idle = leader.newPod();
        share("scaling: {idleSeconds: 1, stableSeconds: 1}", 2, Workloads.ready(other.pod.address(), idle.address()));

        Rig.await().until(() -> leader.steps.size() >= 2);
        assertThat(leader.steps)
                .containsOnly(new Step(2, Map.of("pod-" + idle.address().port(), Mark.DRAINING)));

        tunnel.client().close();
        tunnel.pod().close();
        Rig.await()
                .until(() -> leader.steps.stream().anyMatch(step -> step.marks().size() == 2));
    }

    @Test
    void thePortsBetweenRoutersRefuseOthers() throws Exception {
        leader.pod.answering("reached");

        assertThat(leader.connect(Door.PEER)
                        .request("GET /", "pinion-workload: team/app")
                        .read()
                        .status())
                .isEqualTo(404);
        try (var reports = new Wire(new Socket(
                InetAddress.getLoopbackAddress(), leader.asPeer("a").reports().port()))) {
            assertThat(reports.request("GET /").read().status()).isEqualTo(403);
        }
    }
}
