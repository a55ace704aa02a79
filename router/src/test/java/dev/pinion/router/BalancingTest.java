package dev.pinion.router;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.crds.route.RouteTable.Backend;
import io.vertx.core.net.SocketAddress;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BalancingTest {
    @RegisterExtension
    final Rig rig = new Rig();

    @Test
    void requestsOnOneConnectionTakeTurnsAmongIdlePods() throws Exception {
        rig.setPods("app", pod("a"), pod("b"), pod("c"));

        assertThat(answers(6, 0)).containsExactly("a", "b", "c", "a", "b", "c");
    }

    @Test
    void aBusyPodIsPassedOverEvenAfterThePodsChange() throws Exception {
        rig.connect().request("GET /");
        rig.pod.takeRequest();
        rig.setPods("app", rig.pod.address(), pod("idle"));

        assertThat(answers(4, 1)).containsOnly("idle");
    }

    @Test
    void aRemovedPodFinishesItsRequestAndGetsNoMore() throws Exception {
        var client = rig.connect().request("GET /");
        var old = rig.pod.takeRequest();
        rig.setPods("app", pod("new"));

        old.ok("old");
        assertThat(client.read().body()).isEqualTo("old");
        assertThat(answers(2, 0)).containsOnly("new");
    }

    @Test
    void functionsShareByWeight() throws Exception {
        rig.route(new Backend("a", "a", 1), new Backend("b", "b", 0), new Backend("c", "c", 1));
        for (var name : List.of("a", "b", "c")) {
            rig.setPods(name, pod(name));
        }

        assertThat(answers(40, 0)).containsOnly("a", "c");
    }

    @ParameterizedTest
    @CsvSource({"app, 0", ", 1"})
    void aFunctionWithNoWeightOrNoVersionGives503(String service, int weight) throws Exception {
        rig.route(new Backend("app", service, weight));

        assertThat(rig.connect().request("GET /").read().status()).isEqualTo(503);
    }

    private SocketAddress pod(String name) throws IOException {
        return rig.newPod().answering(name).address();
    }

    private List<String> answers(int requests, int othersInFlight) throws IOException {
        var client = rig.connect();
        var answers = new ArrayList<String>();
        for (int i = 0; i < requests; i++) {
            answers.add(client.request("GET /").read().body());
            rig.awaitInFlight(othersInFlight);
        }
        return answers;
    }
}
