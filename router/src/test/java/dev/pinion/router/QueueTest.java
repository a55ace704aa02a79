package dev.pinion.router;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.pinion.crds.route.RouteTable;
import dev.pinion.router.pods.PodState.Mark;
import dev.pinion.router.scaling.Step;
import io.netty.channel.epoll.Epoll;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class QueueTest {
    @RegisterExtension
    final Rig rig = new Rig();

    @Test
    void aRequestWakesASleepingFunctionAndIsHeldWithItsBody() throws Exception {
        rig.setWorkload("scaling: {activationPods: 2}", 0, List.of());
        var client = rig.connect().request("POST /", "Content-Length: 4").send("ping");
        Rig.await().until(() -> rig.steps.contains(new Step(2, Map.of())));
        assertThat(rig.metrics
                        .get("pinion.function.queue.depth")
                        .tag("function", "app")
                        .gauge()
                        .value())
                .isEqualTo(1);

        rig.setPods("app", rig.pod.answering("got ").address());

        assertThat(client.read().body()).isEqualTo("got ping");
        assertThat(rig.metrics.get("pinion.function.cold.start").timer().count())
                .isEqualTo(1);
        Rig.await()
                .until(() -> rig.metrics
                                .get("pinion.function.call.duration")
                                .tags("namespace", "team", "version", "1")
                                .timer()
                                .count()
                        == 1);
    }

    @Test
    void aLargeBodyWaitsWholeWithTheRequestsPipelinedBehindIt() throws Exception {
        rig.setWorkload("", 0, List.of());
        var body = "0123456789".repeat(30_000);
        var client = rig.connect();
        var sent = Rig.inBackground(() -> client.request("POST /", "Content-Length: " + body.length())
                .send(body)
                .request("GET /")
                .request("POST /", "Content-Length: " + body.length())
                .send(body));
        rig.awaitWaiting(1);

        rig.setPods("app", rig.pod.answering("got ").address());

        assertThat(client.read().body()).isEqualTo("got " + body);
        assertThat(client.read().body()).isEqualTo("got ");
        assertThat(client.read().body()).isEqualTo("got " + body);
        sent.get();
    }

    @Test
    void aWaitingRequestIsDroppedWhenItsClientLeavesDuringALargeBody() throws Exception {
        assumeTrue(Epoll.isAvailable(), "Only epoll reports the end of a socket that is not being read");
        rig.setWorkload("", 0, List.of());
        var client = rig.connect().request("POST /", "Content-Length: 1000000").send("x".repeat(40_000));
        rig.awaitWaiting(1);

        client.close();

        rig.awaitWaiting(0);
    }

    @Test
    void aStartingPodGetsRequestsOnceItsOwnProbePassesWithoutTheKubeletsWord() throws Exception {
        rig.setWorkload(
                "probe: {port: 8080, path: /ready, headers: {x-probe: a}}",
                1,
                List.of(Workloads.pod(rig.pod.address(), false, Mark.SERVING)));
        var client = rig.connect().request("GET /call");

        for (int status : new int[] {503, 200}) {
            rig.pod.accept(); // Is the port open?
            var probe = rig.pod.accept();
            assertThat(probe.read().head().values("x-probe")).containsExactly("a");
            rig.awaitWaiting(1);
            probe.respond(status, "Content-Length: 0");
        }

        rig.pod.takeRequest().ok("served");
        assertThat(client.read().body()).isEqualTo("served");
    }

    @Test
    void aFullQueueRefusesAtOnceAndLeavesOtherFunctionsAlone() throws Exception {
        rig.setWorkload("queueLimit: 1", 0, List.of());
        rig.connect().request("GET /");
        rig.awaitWaiting(1);

        var refused = rig.connect().request("GET /").read();
        assertThat(refused.status()).isEqualTo(429);
        assertThat(refused.head().values("Retry-After")).isNotEmpty();

        rig.route(new RouteTable.Backend("other", "other", 1));
        rig.setPods("other", rig.pod.answering("other").address());
        assertThat(rig.connect().request("GET /").read().body()).isEqualTo("other");
    }

    @Test
    void refusedUploadsGetTheirAnswerAtOnceAndKeepTheirConnections() throws Exception {
        rig.setWorkload("queueLimit: 0", 0, List.of());
        var body = "x".repeat(4 << 20);
        var clients = List.of(rig.connect(), rig.connect(), rig.connect());
        for (var client : clients) {
            assertThat(client.request("POST /", "Content-Length: " + body.length())
                            .read()
                            .status())
                    .isEqualTo(429);
        }

        rig.setPods("app", rig.pod.answering("again").address());

        for (var client : clients) {
            assertThat(client.send(body).request("GET /").read().body()).isEqualTo("again");
        }
    }

    @Test
    void anAbandonedRequestLeavesTheQueueAndReachesNoPod() throws Exception {
        rig.setWorkload("", 0, List.of());
        var gone = rig.connect().request("POST /", "Content-Length: 4").send("gone");
        rig.awaitWaiting(1);
        gone.close();
        rig.awaitWaiting(0);

        rig.setPods("app", rig.pod.address());
        rig.connect().request("POST /", "Content-Length: 4").send("next");

        assertThat(rig.pod.accept().read().body()).isEqualTo("next");
    }

    @Test
    void aConcurrencyLimitAdmitsInOrderAsPlacesComeFree() throws Exception {
        rig.setWorkload("concurrencyLimit: 1", 1, Workloads.ready(rig.pod.address()));

        for (int i = 0; i < 3; i++) {
            rig.connect().request("POST /", "Content-Length: 1").send("" + i);
            rig.awaitInFlight(1);
            rig.awaitWaiting(i);
        }

        var pod = rig.pod.accept();
        assertThat(pod.read().body()).isEqualTo("0");
        pod.respond(200, "Content-Length: 0", "Connection: close");

        assertThat(rig.pod.accept().read().body()).isEqualTo("1");
        rig.awaitWaiting(1);
    }

    @Test
    void aPodGetsAThousandRequestsAndTheNextWaits() throws Exception {
        rig.connect().request("GET /");
        var first = rig.pod.takeRequest();
        for (int i = 1; i < 1000; i++) {
            rig.connect().request("GET /");
            rig.pod.takeRequest();
        }

        rig.connect().request("GET /next");
        rig.awaitWaiting(1);

        first.respond(204, "Connection: close");
        assertThat(rig.pod.accept().readHead().line()).isEqualTo("GET /next HTTP/1.1");
    }

    @Test
    void theTimeoutEndsASlowAnswerButNotAStreamThatHasBegun() throws Exception {
        var stream = rig.connect().request("GET /");
        var streaming = rig.pod.takeRequest().respond(200, "Content-Length: 2").send("a");
        var slow = rig.connect().request("GET /");
        rig.pod.takeRequest();
        assertThat(stream.readHead().status()).isEqualTo(200);

        rig.setWorkload("requestTimeoutMillis: 1", 1, Workloads.ready(rig.pod.address()));

        assertThat(slow.read().status()).isEqualTo(504);
        rig.awaitInFlight(1);
        streaming.send("b");
        rig.awaitInFlight(0);
        Rig.await()
                .until(() ->
                        rig.metrics.get("pinion.function.call.duration").timer().count() == 2);
        assertThat(rig.metrics.get("pinion.function.failures").counter().count())
                .isEqualTo(1);
    }

    @Test
    void aNonWakingPathIsAnsweredForASleepingFunctionAndByAnAwakeOne() throws Exception {
        rig.setWorkload("nonWakingPaths: [/healthz]", 0, List.of());
        assertThat(rig.connect().request("GET /healthz?a=b").read().status()).isEqualTo(200);
        assertThat(rig.steps).isEmpty();

        rig.setWorkload(
                "nonWakingPaths: [/healthz]",
                1,
                Workloads.ready(rig.pod.answering("own").address()));
        assertThat(rig.connect().request("GET /healthz").read().body()).isEqualTo("own");
        assertThat(rig.metrics.find("pinion.function.calls").counter()).isNull();
    }

    @Test
    void aDrainingPodGetsNoRequestUntilItIsWantedAgain() throws Exception {
        rig.setWorkload("", 1, List.of(Workloads.pod(rig.pod.answering("back").address(), true, Mark.DRAINING)));
        var client = rig.connect().request("GET /");
        rig.awaitWaiting(1);

        rig.setPods("app", rig.pod.address());

        assertThat(client.read().body()).isEqualTo("back");
    }

    @Test
    void requestsThatWaitForAnUnknownWorkloadFollowTheirRoute() throws Exception {
        rig.route(new RouteTable.Backend("app", "deleted", 1));
        var client = rig.connect().request("GET /");
        rig.awaitWaiting(1);
        rig.pod.answering("moved");

        rig.route(new RouteTable.Backend("app", "app", 1));

        assertThat(client.read().body()).isEqualTo("moved");
    }

    @Test
    void anAnswerThatBreaksOffIsAFailure() throws Exception {
        rig.connect().request("GET /");
        rig.pod.takeRequest().respond(200, "Content-Length: 2").send("a").close();

        Rig.await()
                .ignoreExceptions()
                .until(() ->
                        rig.metrics.get("pinion.function.failures").counter().count() == 1);
    }

    @Test
    void requestsThatWaitForARetiredVersionMoveToTheNewOne() throws Exception {
        rig.setWorkload("", 1, List.of());
        var client = rig.connect().request("GET /");
        rig.awaitWaiting(1);
        rig.route(new RouteTable.Backend("app", "new", 1));
        rig.setPods("new", rig.pod.answering("new").address());

        rig.setWorkload("retired: true", 1, List.of());

        assertThat(client.read().body()).isEqualTo("new");
    }
}
