package dev.pinion.router;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.crds.runtime.WarmPools;
import dev.pinion.router.scaling.Step;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rig's pod is the function's port of whichever warm pod is loaded. */
class LendingTest {
    @RegisterExtension
    final Rig rig = new Rig();

    private String policy;
    private Pod warm;

    @BeforeEach
    void sleep() throws IOException {
        policy = "pool: python, port: " + rig.pod.address().port();
        warm = rig.newPod();
        rig.setWorkload(policy, 0, List.of());
        rig.setWarmPods(warm.address());
    }

    @Test
    void aColdCallIsAnsweredByAWarmPodUntilTheFunctionsOwnIsReady() throws IOException {
        rig.pod.answering("lent");
        var client = rig.connect().request("GET /");
        var admin = warm.accept();
        var load = admin.read();
        admin.ok("{}");

        assertThat(client.read().body()).isEqualTo("lent");
        assertThat(load.head().line()).startsWith("POST /load ");
        assertThat(load.head().values("Authorization"))
                .containsExactly("Bearer " + WarmPools.token("key", "team", "python"));
        assertThat(load.body())
                .contains("\"main.py\":\"the code\"", "\"env\":{\"GREETING\":\"Hello\"}", "\"timeoutSeconds\":1.5");
        Rig.await().until(() -> rig.steps.contains(new Step(1, Map.of())) && rig.depot.lent.size() == 1);

        rig.setWorkload(policy, 1, Workloads.ready(rig.newPod().answering("own").address()));
        assertThat(client.request("GET /").read().body()).isEqualTo("own");
    }

    @Test
    void callsThatWaitTogetherUseUpOnePod() throws IOException {
        rig.pod.answering("lent");
        var clients = List.of(rig.connect().request("GET /"), rig.connect().request("GET /"));
        var admin = warm.takeRequest();
        rig.setWarmPods(warm.address(), rig.newPod().answering("{}").address());
        rig.awaitWaiting(2);
        admin.ok("{}");

        for (var client : clients) {
            assertThat(client.read().body()).isEqualTo("lent");
        }
        Rig.await().until(() -> loads("lent") == 1);
    }

    @Test
    void aPodThatAnotherRouterLoadedGetsNoCallAndTheNextIsTried() throws IOException {
        var client = rig.connect().request("GET /");
        var lost = warm.takeRequest();
        var next = rig.newPod();
        rig.setWarmPods(warm.address(), next.address());
        lost.respond(409, "Content-Length: 0");

        var admin = next.takeRequest();
        rig.awaitWaiting(1);
        rig.pod.answering("lent");
        admin.ok("{}");

        assertThat(client.read().body()).isEqualTo("lent");
        Rig.await()
                .untilAsserted(() -> assertThat(rig.depot.lent)
                        .containsExactly("warm-" + next.address().port() + " to app"));
    }

    @ParameterizedTest
    @CsvSource({"409, missed, 0", "422, failed, 1"})
    void withNoPodToBeHadTheCallWaitsForTheFunctionsOwn(int status, String result, int usedUp) throws IOException {
        var client = rig.connect().request("GET /");
        warm.takeRequest().respond(status, "Content-Length: 0");
        Rig.await().until(() -> loads(result) == 1);

        rig.setWorkload(policy, 1, Workloads.ready(rig.newPod().answering("own").address()));

        assertThat(client.read().body()).isEqualTo("own");
        assertThat(rig.depot.lent).hasSize(usedUp);
    }

    @Test
    void aLentPodThatHasEndedIsReplacedByAnother() throws IOException {
        rig.setWorkload("pool: python, port: " + rig.deadPod().port(), 0, List.of());
        var client = rig.connect().request("GET /");
        var first = warm.takeRequest();
        var next = rig.newPod();
        rig.setWarmPods(next.address());
        first.ok("{}");

        var second = next.takeRequest();
        rig.pod.answering("lent");
        rig.setWorkload(policy, 1, Workloads.ready(rig.pod.address()));
        second.ok("{}");

        assertThat(client.read().body()).isEqualTo("lent");
    }

    private double loads(String result) {
        return rig.metrics.counter("pinion.router.warm.loads", "result", result).count();
    }
}
