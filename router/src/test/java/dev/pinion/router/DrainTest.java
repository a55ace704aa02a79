package dev.pinion.router;

import static dev.pinion.router.Rig.await;
import static dev.pinion.router.Rig.result;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.router.table.Door;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpMethod;
import java.time.Duration;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class DrainTest {
    private static final Duration NO_LIMIT = Duration.ofHours(1);

    @RegisterExtension
    final Rig rig = new Rig(2);

    @Test
    void requestsInFlightFinishAfterThePortHasClosed() throws Exception {
        var waiting = rig.connect().request("GET /");
        var first = rig.pod.takeRequest();
        var uploading = rig.connect().request("POST /", "Content-Length: 4").send("pi");
        var second = rig.pod.accept();

        var drained = rig.drain(Duration.ZERO, NO_LIMIT);
        rig.awaitClosed(Door.HTTP);
        first.ok("late");
        assertThat(waiting.read().body()).isEqualTo("late");
        assertThat(drained).isNotDone();
        uploading.send("ng");
        second.ok(second.read().body());
        assertThat(uploading.read().body()).isEqualTo("ping");
        assertThat(drained).succeedsWithin(Rig.PATIENCE);
    }

    @Test
    void anHttp2StreamInFlightFinishes() throws Exception {
        var body = rig.http2(HttpMethod.GET, "/").send().compose(HttpClientResponse::body);
        var pod = rig.pod.takeRequest();

        var drained = rig.drain(Duration.ZERO, NO_LIMIT);
        rig.awaitClosed(Door.HTTP);
        pod.ok("late");
        assertThat(result(body)).hasToString("late");
        assertThat(drained).succeedsWithin(Rig.PATIENCE);
    }

    @Test
    void aWebSocketIsInFlightUntilItCloses() throws Exception {
        var socket = rig.webSocket();

        var drained = rig.drain(Duration.ZERO, NO_LIMIT);
        rig.awaitClosed(Door.HTTP);
        socket.client().send("ping");
        assertThat(socket.pod().read(4)).isEqualTo("ping");
        socket.pod().send("pong").close();
        assertThat(socket.client().readUntilClosed()).isEqualTo("pong");
        assertThat(drained).succeedsWithin(Rig.PATIENCE);
    }

    @Test
    void duringTheNoticeNewRequestsAreServedAndToldToReconnect() throws Exception {
        rig.pod.answering("hi");
        assertThat(rig.connect().request("GET /").read().head().values("Connection"))
                .isEmpty();

        var draining = Executors.newSingleThreadExecutor();
        var unused = draining.submit(() -> rig.router.drain(NO_LIMIT, NO_LIMIT));
        try {
            await().untilAsserted(() -> {
                var answer = rig.connect().request("GET /").read();
                assertThat(answer.body()).isEqualTo("hi");
                assertThat(answer.head().values("Connection")).containsExactly("close");
            });
        } finally {
            draining.shutdownNow(); // Interrupts the notice.
        }
    }

    @Test
    void idleConnectionsHoldNothingUp() throws Exception {
        rig.pod.answering("hi");
        var silent = rig.connect();
        var used = rig.connect().request("GET /");
        used.read();

        assertThat(rig.drain(Duration.ZERO, NO_LIMIT)).succeedsWithin(Rig.PATIENCE);
        assertThat(used.readUntilClosed()).isEmpty();
        assertThat(silent.readUntilClosed()).isEmpty();
    }

    @Test
    void whatOutlastsTheLimitIsCut() throws Exception {
        var socket = rig.webSocket();
        var client = rig.connect().request("GET /");
        var pod = rig.pod.takeRequest().respond(200, "Transfer-Encoding: chunked");
        client.readHead();

        assertThat(rig.drain(Duration.ZERO, Duration.ofMillis(100))).succeedsWithin(Rig.PATIENCE);
        assertThat(client.readUntilClosed()).isEmpty();
        assertThat(pod.readUntilClosed()).isEmpty();
        assertThat(socket.client().readUntilClosed()).isEmpty();
    }
}
