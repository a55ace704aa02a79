package dev.pinion.router;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.router.table.Door;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PassThroughTest {
    @RegisterExtension
    final Rig rig = new Rig();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "GET /a%2Fb/%7e%20c?x=%26&x=+&y",
                "DELETE //a///b/",
                "PATCH /a;v=1/b;c?d;e",
                "PURGE /?",
                "GET /a/../b/./c",
                "GET /100%?%zz",
                "GET /caf\u00e9?q=\u65e5\u672c"
            })
    void methodAndTargetArriveAsSent(String request) throws Exception {
        rig.connect().request(request);

        assertThat(rig.pod.accept().readHead().line()).isEqualTo(request + " HTTP/1.1");
    }

    @Test
    void requestHeadersKeepTheirCaseOrderAndRepeats() throws Exception {
        var headers = new String[] {
            "Host: App.Test.:8000", "X-Tag: b", "accept: */*", "X-Tag: a, c", "X-Name: Zo\u00eb", "X-Empty:"
        };
        rig.connect(Door.BACKEND).sendHead("GET / HTTP/1.1", headers);

        assertThat(rig.pod.accept().readHead().headers()).containsExactly(headers);
    }

    @ParameterizedTest
    @ValueSource(ints = {200, 302, 418, 503, 599})
    void statusAndResponseHeadersArriveAsSent(int status) throws Exception {
        var headers = new String[] {
            "Set-Cookie: a=1; Path=/", "Location: /b", "Set-Cookie: b=2", "Content-Encoding: gzip", "Content-Length: 2"
        };
        var client = rig.connect().request("GET /");
        rig.pod.takeRequest().respond(status, headers).send("hi");

        var answer = client.read();
        assertThat(answer.status()).isEqualTo(status);
        assertThat(answer.head().headers()).containsExactly(headers);
        assertThat(answer.body()).isEqualTo("hi");
    }

    @Test
    void longTargetsAndHeadersPass() throws Exception {
        var header = "X-Long: " + "h".repeat(60_000);
        var client = rig.connect().request("GET /" + "p".repeat(15_000), header);
        var pod = rig.pod.accept();
        assertThat(pod.readHead().headers()).contains(header);

        pod.respond(204, header);
        assertThat(client.readHead().headers()).contains(header);
    }

    @Test
    void hopByHopHeadersAndTheRuleHeaderStayBehind() throws Exception {
        var client = rig.connect(Door.BACKEND)
                .request(
                        "GET /",
                        "Connection: keep-alive, X-Hop",
                        "X-Hop: 1",
                        "Keep-Alive: timeout=9",
                        "Proxy-Connection: keep-alive",
                        "TE: gzip",
                        "Upgrade: other",
                        "Pinion-Rule: everything");
        var pod = rig.pod.accept();
        assertThat(pod.readHead().headers()).containsExactly("Host: app.test");

        pod.respond(200, "Connection: close, X-Hop", "X-Hop: 1", "Keep-Alive: timeout=9", "Content-Length: 0");
        assertThat(client.readHead().headers()).containsExactly("Content-Length: 0");
    }

    @Test
    void theConnectionHeaderCannotRemoveHostOrLength() throws Exception {
        rig.connect(Door.BACKEND)
                .request("POST /", "Connection: Host, Content-Length", "Content-Length: 2")
                .send("hi");

        assertThat(rig.pod.accept().read().head().headers()).containsExactly("Host: app.test", "Content-Length: 2");
    }

    @Test
    void theEdgeAddsTheClientToForwardedFor() throws Exception {
        rig.connect().request("GET /", "X-Forwarded-For: 192.0.2.1", "X-Forwarded-For: 192.0.2.2");

        var head = rig.pod.accept().readHead();
        assertThat(head.values("X-Forwarded-For")).containsExactly("192.0.2.1, 192.0.2.2, 127.0.0.1");
        assertThat(head.values("X-Forwarded-Proto")).containsExactly("http");
    }

    @ParameterizedTest
    @CsvSource({"BACKEND, app.test", "INTERNAL, app.team.svc"})
    void otherListenersLeaveForwardedForAlone(Door door, String host) throws Exception {
        rig.connect(door).sendHead("GET / HTTP/1.1", "Host: " + host, "X-Forwarded-For: 192.0.2.1");

        assertThat(rig.pod.accept().readHead().values("X-Forwarded-For")).containsExactly("192.0.2.1");
    }

    @ParameterizedTest
    @CsvSource({
        "HEAD, 200, Content-Length: 9",
        "HEAD, 200, ETag: 1",
        "GET, 204, ETag: 1",
        "GET, 304, ETag: 1",
        "GET, 304, Content-Length: 9"
    })
    void anAnswerWithoutABodyGainsNoneAndKeepsBothConnections(String method, int status, String header)
            throws Exception {
        var client = rig.connect().request(method + " /");
        var pod = rig.pod.takeRequest().respond(status, header);
        var head = client.readHead();
        assertThat(head.status()).isEqualTo(status);
        assertThat(head.headers()).containsExactly(header);

        assertBothAreInStep(client, pod);
    }

    @Test
    void sizedBodiesStaySized() throws Exception {
        var client = rig.connect().request("POST /", "Content-Length: 4").send("ping");
        var pod = rig.pod.accept();
        assertThat(pod.readHead().values("Content-Length")).containsExactly("4");
        assertThat(pod.read(4)).isEqualTo("ping");

        pod.ok("pong");
        assertThat(client.readHead().headers()).containsExactly("Content-Length: 4");
        assertThat(client.read(4)).isEqualTo("pong");
        assertBothAreInStep(client, pod);
    }

    @Test
    void aChunkedRequestArrivesWhole() throws Exception {
        rig.pod.answering("got ");
        var client = rig.connect().request("POST /", "Transfer-Encoding: chunked");
        client.sendChunk("pi").sendChunk("ng").sendChunk("");

        assertThat(client.read().body()).isEqualTo("got ping");
    }

    @Test
    void anAnswerThatEndsWithThePodsConnectionKeepsTheClients() throws Exception {
        var client = rig.connect().request("GET /");
        rig.pod.takeRequest().sendHead("HTTP/1.0 200 OK").send("all").close();
        assertThat(client.read().body()).isEqualTo("all");

        rig.pod.answering("next");
        assertThat(client.request("GET /").read().body()).isEqualTo("next");
    }

    @Test
    void pipelinedRequestsAreAnsweredInOrder() throws Exception {
        rig.pod.answering("");
        var client = rig.connect();
        for (int i = 0; i < 5; i++) {
            client.request("POST /", "Content-Length: 1").send("" + i);
        }

        for (int i = 0; i < 5; i++) {
            assertThat(client.read().body()).isEqualTo("" + i);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"close", "keep-alive"})
    void anHttp10ClientGetsAStreamWithoutChunksAndThenAClose(String connection) throws Exception {
        var client = rig.connect().sendHead("GET / HTTP/1.0", "Host: app.test", "Connection: " + connection);
        var pod = rig.pod.takeRequest().respond(200, "Transfer-Encoding: chunked");

        var head = client.readHead();
        assertThat(head.values("Transfer-Encoding")).isEmpty();
        assertThat(head.values("Connection")).doesNotContain("keep-alive");
        pod.sendChunk("one ").sendChunk("two").sendChunk("");
        assertThat(client.readUntilClosed()).isEqualTo("one two");
    }

    @Test
    void anHttp10ClientKeepsItsConnectionAfterASizedAnswer() throws Exception {
        rig.pod.answering("hi");
        var client = rig.connect();
        for (int i = 0; i < 2; i++) {
            client.sendHead("GET / HTTP/1.0", "Host: app.test", "Connection: keep-alive");
            assertThat(client.read().body()).isEqualTo("hi");
        }
    }

    @Test
    void anHttp10ClientIsNeverToldToContinue() throws Exception {
        var client = rig.connect()
                .sendHead("PUT / HTTP/1.0", "Host: app.test", "Expect: 100-continue", "Content-Length: 2")
                .send("hi");
        rig.pod.takeRequest().respond(100).ok("done");

        assertThat(client.read().status()).isEqualTo(200);
    }

    @Test
    void thePodDecidesWhetherAClientContinues() throws Exception {
        var client = rig.connect().request("PUT /", "Expect: 100-continue", "Content-Length: 4");
        var pod = rig.pod.accept();
        assertThat(pod.readHead().values("Expect")).containsExactly("100-continue");

        pod.respond(100);
        assertThat(client.readHead().status()).isEqualTo(100);
        client.send("ping");
        pod.ok(pod.read(4));
        assertThat(client.read().body()).isEqualTo("ping");
        assertBothAreInStep(client, pod);
    }

    @Test
    void aBodyThatThePodRefusesEndsBothConnections() throws Exception {
        var client = rig.connect().request("PUT /", "Expect: 100-continue", "Content-Length: 4");
        var pod = rig.pod.accept();
        pod.readHead();
        pod.respond(413, "Content-Length: 0");

        assertIsLastAnswer(client, 413);
        assertThat(pod.readUntilClosed()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"other.test, 404", "app.test, 503"})
    void aBodyThatTheRouterRefusesEndsTheConnection(String host, int status) throws Exception {
        rig.setHopelessPods();
        var client =
                rig.connect().sendHead("PUT / HTTP/1.1", "Host: " + host, "Expect: 100-continue", "Content-Length: 4");

        assertIsLastAnswer(client, status);
    }

    @Test
    void earlyHintsDoNotDisturbTheAnswer() throws Exception {
        var client = rig.connect().request("GET /");
        var pod = rig.pod
                .takeRequest()
                .respond(103, "Link: </a.css>; rel=preload")
                .ok("page");

        assertThat(client.read().body()).isEqualTo("page");
        assertBothAreInStep(client, pod);
    }

    @Test
    void responseTrailersArrive() throws Exception {
        var client = rig.connect().request("GET /");
        rig.pod
                .takeRequest()
                .respond(200, "Transfer-Encoding: chunked", "Trailer: X-Sum")
                .sendChunk("hi")
                .send("0\r\nX-Sum: 7\r\n\r\n");

        assertThat(client.readHead().values("Trailer")).containsExactly("X-Sum");
        assertThat(client.readChunk()).isEqualTo("hi");
        assertThat(client.readChunk()).isEmpty();
        assertThat(client.readFields()).containsExactly("X-Sum: 7");
    }

    @ParameterizedTest
    @ValueSource(strings = {"HTTP/1.1", "HTTP/1.0"})
    void aRequestWithBothLengthAndChunksNeverReachesThePod(String version) throws Exception {
        var client = rig.connect()
                .send("POST / " + version
                        + "\r\nHost: app.test\r\nContent-Length: 1\r\nTransfer-Encoding: chunked\r\n\r\n"
                        + "4\r\nping\r\n0\r\n\r\n");
        assertThat(client.readHead().status()).isEqualTo(400);
        client.readUntilClosed();

        rig.connect().request("GET /next");
        assertThat(rig.pod.accept().readHead().line()).isEqualTo("GET /next HTTP/1.1");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Accept: */*", "Host: a b", "Host: app.test:x", "Host: %", "Host: app.test\r\nHost: other.test"})
    void aRequestWithoutExactlyOneValidHostIsRefused(String headers) throws Exception {
        rig.pod.answering("reached");

        assertThat(rig.connect().sendHead("GET / HTTP/1.1", headers).read().status())
                .isEqualTo(400);
    }

    @Test
    void connectIsRefused() throws Exception {
        rig.pod.answering("reached");

        assertThat(rig.connect().request("CONNECT /").readHead().status()).isEqualTo(400);
    }

    private static void assertBothAreInStep(Wire client, Wire pod) throws IOException {
        client.request("GET /next");
        assertThat(pod.readHead().line()).isEqualTo("GET /next HTTP/1.1");
        pod.ok("next");
        assertThat(client.read().body()).isEqualTo("next");
    }

    private static void assertIsLastAnswer(Wire client, int status) throws IOException {
        var answer = client.read();
        assertThat(answer.status()).isEqualTo(status);
        assertThat(answer.head().values("Connection")).containsExactly("close");
        assertThat(client.readUntilClosed()).isEmpty();
    }
}
