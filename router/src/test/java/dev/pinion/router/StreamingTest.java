package dev.pinion.router;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StreamingTest {
    @RegisterExtension
    final Rig rig = new Rig();

    @Test
    void theHeadAndEachEventArriveBeforeTheEnd() throws Exception {
        var client = rig.connect().request("GET /");
        var pod = rig.pod.takeRequest().respond(200, "Content-Type: text/event-stream", "Transfer-Encoding: chunked");
        assertThat(client.readHead().values("Content-Type")).containsExactly("text/event-stream");

        for (var event : List.of("data: 1\n\n", "data: 2\n\n", "")) {
            pod.sendChunk(event);
            assertThat(client.readChunk()).isEqualTo(event);
        }
    }

    @Test
    void bothBodiesFlowAtOnce() throws Exception {
        var client = rig.connect().request("POST /", "Transfer-Encoding: chunked");
        var pod = rig.pod.accept();
        pod.readHead();
        pod.respond(200, "Transfer-Encoding: chunked");
        assertThat(client.readHead().status()).isEqualTo(200);

        for (var word : List.of("one", "two", "")) {
            client.sendChunk(word);
            pod.sendChunk(pod.readChunk());
            assertThat(client.readChunk()).isEqualTo(word);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Upgrade", "keep-alive, Upgrade"})
    void aWebSocketCarriesBytesBothWays(String connection) throws Exception {
        var client = rig.connect()
                .request(
                        "GET /",
                        "Connection: " + connection,
                        "Upgrade: websocket",
                        "Sec-WebSocket-Key: key",
                        "Sec-WebSocket-Extensions: permessage-deflate");
        var pod = rig.pod.accept();
        var request = pod.readHead();
        assertThat(request.headers())
                .contains("Sec-WebSocket-Key: key", "Sec-WebSocket-Extensions: permessage-deflate");
        assertThat(request.values("Upgrade")).containsExactly("websocket");

        // In one write, so that the router reads the greeting along with the head.
        pod.send(
                "HTTP/1.1 101 Switching Protocols\r\nConnection: Upgrade\r\nUpgrade: websocket\r\nSec-WebSocket-Accept: proof\r\n\r\nhello");
        var answer = client.readHead();
        assertThat(answer.status()).isEqualTo(101);
        assertThat(answer.values("Sec-WebSocket-Accept")).containsExactly("proof");
        assertThat(answer.values("Upgrade")).containsExactly("websocket");
        assertThat(client.read(5)).isEqualTo("hello");
        client.send("ping");
        assertThat(pod.read(4)).isEqualTo("ping");
        rig.awaitInFlight(1);
    }

    @Test
    void aWebSocketEndsWhenTheClientLeaves() throws Exception {
        var socket = rig.webSocket();
        socket.client().send("bye").close();

        assertThat(socket.pod().readUntilClosed()).isEqualTo("bye");
        rig.awaitInFlight(0);
    }

    @Test
    void aWebSocketEndsWhenThePodLeaves() throws Exception {
        var socket = rig.webSocket();
        socket.pod().send("bye").close();

        assertThat(socket.client().readUntilClosed()).isEqualTo("bye");
        rig.awaitInFlight(0);
    }

    @Test
    void aRefusedWebSocketIsAnOrdinaryAnswer() throws Exception {
        var client = rig.connect().request("GET /", "Connection: Upgrade", "Upgrade: websocket");
        rig.pod.takeRequest().respond(403, "Content-Length: 2").send("no");
        assertThat(client.read().body()).isEqualTo("no");

        rig.pod.answering("next");
        assertThat(client.request("GET /").read().body()).isEqualTo("next");
    }

    @ParameterizedTest
    @ValueSource(strings = {"GET /", "POST /"})
    void aRequestWithABodyIsNoWebSocket(String request) throws Exception {
        rig.pod.answering("got ");
        var client = rig.connect()
                .request(request, "Connection: Upgrade", "Upgrade: websocket", "Content-Length: 4")
                .send("ping");

        assertThat(client.read().body()).isEqualTo("got ping");
    }
}
