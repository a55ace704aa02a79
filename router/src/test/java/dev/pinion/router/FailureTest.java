package dev.pinion.router;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.EOFException;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FailureTest {
    @RegisterExtension
    final Rig rig = new Rig();

    @Test
    void aClientThatLeavesBeforeTheAnswerCancelsTheRequest() throws Exception {
        var client = rig.connect().request("GET /");
        var pod = rig.pod.takeRequest();
        rig.awaitInFlight(1);

        client.close();
        assertCancelled(pod);
    }

    @Test
    void aClientThatLeavesDuringItsBodyDoesNotSeemToHaveEndedIt() throws Exception {
        var client =
                rig.connect().request("POST /", "Transfer-Encoding: chunked").sendChunk("half");
        var pod = rig.pod.accept();
        pod.readHead();
        pod.readChunk();

        client.close();
        assertCancelled(pod);
    }

    @Test
    void aMalformedChunkCancelsTheRequest() throws Exception {
        var client = rig.connect().request("POST /", "Transfer-Encoding: chunked");
        var pod = rig.pod.accept();
        pod.readHead();

        client.send("no size\r\n").readUntilClosed();
        assertCancelled(pod);
    }

    @Test
    void aClientThatLeavesDuringTheAnswerCancelsTheRequest() throws Exception {
        var client = rig.connect().request("GET /");
        var pod = rig.pod.takeRequest().respond(200, "Transfer-Encoding: chunked");
        client.readHead();

        client.reset();
        assertCancelled(pod);
    }

    @Test
    void aClientThatLeavesDuringAWebSocketHandshakeCancelsIt() throws Exception {
        var client = rig.connect().request("GET /", "Connection: Upgrade", "Upgrade: websocket");
        var pod = rig.pod.takeRequest();

        client.close();
        assertCancelled(pod);
    }

    @Test
    void clientsThatLeaveAtOnceLeaveNothingBehind() throws Exception {
        rig.pod.answering("hi");
        for (int i = 0; i < 30; i++) {
            rig.connect().request("GET /").close();
        }

        assertThat(rig.connect().request("GET /").read().body()).isEqualTo("hi");
        rig.awaitInFlight(0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "HTTP/1.1 200 OK\r\nSet-Coo",
                "not HTTP\r\n\r\n",
                "HTTP/1.1 200 OK\r\nSet-Cookie: a=1\r\nCache-Control: max-age=600\r\nContent-Length: 9\r\n\r\n"
            })
    void aPodThatClosesBeforeItsBodyGives502WithNoneOfItsHeaders(String sent) throws Exception {
        var client = rig.connect().request("GET /");
        rig.pod.takeRequest().send(sent).close();

        var answer = client.read();
        assertThat(answer.status()).isEqualTo(502);
        assertThat(answer.head().headers())
                .map(header -> header.substring(0, header.indexOf(':')))
                .containsExactlyInAnyOrder("content-type", "content-length");
        rig.awaitInFlight(0);
        assertServesAgain(client);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Content-Length: 9\r\n\r\nhalf",
                "Transfer-Encoding: chunked\r\n\r\n4\r\nhalf\r\n",
                "Transfer-Encoding: chunked\r\n\r\n4\r\nhalf\r\nno size\r\n"
            })
    void halfAnAnswerNeverLooksWhole(String sent) throws Exception {
        var client = rig.connect().request("GET /");
        rig.pod.takeRequest().send("HTTP/1.1 200 OK\r\n" + sent).close();

        assertThatThrownBy(client::read).isInstanceOf(EOFException.class);
        rig.awaitInFlight(0);
    }

    @ParameterizedTest
    @ValueSource(ints = {101, 102})
    void anInterimAnswerThatCannotBePassedOnGives502(int status) throws Exception {
        var client = rig.connect().request("GET /");
        var pod = rig.pod.takeRequest().respond(status);

        assertThat(client.read().status()).isEqualTo(502);
        // The real answer would otherwise go to whoever uses this connection next.
        assertThat(pod.readUntilClosed()).isEmpty();
    }

    @Test
    void aPodThatClosesDuringTheRequestGives502() throws Exception {
        var client = rig.connect().request("POST /", "Content-Length: 8").send("half");
        var pod = rig.pod.accept();
        pod.readHead();
        pod.reset();

        assertThat(client.read().status()).isEqualTo(502);
        assertServesAgain(client.send("rest"));
    }

    @Test
    void aPodMayAnswerBeforeItHasReadTheBody() throws Exception {
        var client = rig.connect().request("POST /", "Content-Length: 8").send("half");
        var pod = rig.pod.accept();
        pod.readHead();
        pod.ok("early");

        assertThat(client.read().body()).isEqualTo("early");
        assertThat(pod.readUntilClosed()).isEqualTo("half");
        assertServesAgain(client.send("rest"));
    }

    @Test
    void aPodCannotMakeTheRouterKeepAnIdleConnectionUntilItIsAboutToClose() throws Exception {
        rig.connect().request("GET /");
        var pod = rig.pod.takeRequest().respond(204, "Keep-Alive: timeout=600");

        assertThat(pod.readUntilClosed()).isEmpty();
    }

    @Test
    void aRequestThatReachedAPodIsNotSentToAnother() throws Exception {
        var client = rig.connect().request("GET /");
        var pod = rig.pod.takeRequest();
        rig.setPods("app", rig.pod.address(), rig.newPod().answering("again").address());

        pod.close();
        assertThat(client.read().status()).isEqualTo(502);
    }

    @Test
    void unreachablePodsAreSkippedWithTheBodyIntact() throws Exception {
        rig.setPods(
                "app", rig.deadPod(), rig.deadPod(), rig.pod.answering("got ").address());
        var client = rig.connect();

        for (int i = 0; i < 3; i++) {
            assertThat(client.request("POST /", "Content-Length: 4")
                            .send("ping")
                            .read()
                            .body())
                    .isEqualTo("got ping");
        }
    }

    @Test
    void onlyUnreachablePodsGive503() throws Exception {
        rig.setHopelessPods(rig.deadPod(), rig.deadPod());
        var client = rig.connect().request("POST /", "Content-Length: 4").send("ping");

        assertThat(client.read().status()).isEqualTo(503);
        rig.awaitInFlight(0);
        assertServesAgain(client);
    }

    @Test
    void noPodsGive503() throws Exception {
        rig.setHopelessPods();

        var head = rig.connect().request("GET /").readHead();
        assertThat(head.status()).isEqualTo(503);
        assertThat(head.values("Retry-After")).containsExactly("1");
    }

    @Test
    void aConnectionOutlivesA404WithAnUnreadBody() throws Exception {
        var client = rig.connect().sendHead("POST / HTTP/1.1", "Host: other.test", "Content-Length: 1000000");
        assertThat(client.read().status()).isEqualTo(404);

        assertServesAgain(client.send("x".repeat(1_000_000)));
        assertThat(rig.metrics
                        .get("pinion.router.requests")
                        .tags("listener", "http", "code", "404")
                        .counter()
                        .count())
                .isOne();
    }

    private void assertCancelled(Wire pod) throws IOException {
        assertThat(pod.readUntilClosed()).isEmpty();
        rig.awaitInFlight(0);
        // This also lets the router's thread finish with the cancelled request.
        assertServesAgain(rig.connect());
        assertThat(rig.metrics.find("pinion.router.requests").tag("code", "502").counters())
                .as("failures blamed on the pod")
                .isEmpty();
    }

    private void assertServesAgain(Wire client) throws IOException {
        rig.setPods("app", rig.pod.answering("next").address());
        assertThat(client.request("GET /").read().body()).isEqualTo("next");
    }
}
