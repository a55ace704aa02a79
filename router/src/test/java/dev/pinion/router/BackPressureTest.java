package dev.pinion.router;

import static dev.pinion.router.Rig.await;
import static dev.pinion.router.Rig.inBackground;
import static dev.pinion.router.Rig.result;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.Http2Settings;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.StreamResetException;
import java.io.IOException;
import java.time.Duration;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BackPressureTest {
    private static final int BLOCK = 64 * 1024;
    /** Several times what the sockets on the way can hold. */
    private static final int SIZE = 64 * 1024 * 1024;

    private static final String LENGTH = "Content-Length: " + SIZE;

    @RegisterExtension
    final Rig rig = new Rig();

    private final AtomicLong written = new AtomicLong();
    private final CRC32 sent = new CRC32();

    @Test
    void aPodThatDoesNotReadStopsTheClient() throws Exception {
        var client = rig.connect().request("PUT /", LENGTH);
        var writing = writeUntilStopped(client);

        var pod = rig.pod.accept();
        pod.readHead();
        assertAllArrives(pod, writing);
    }

    @Test
    void aPodThatDoesNotReadStopsAClientThatOffersToUpgrade() throws Exception {
        var client = rig.connect()
                .request(
                        "PUT /",
                        LENGTH,
                        "Connection: Upgrade, HTTP2-Settings",
                        "Upgrade: h2c",
                        "HTTP2-Settings: AAMAAABk");
        var writing = writeUntilStopped(client);

        var pod = rig.pod.accept();
        pod.readHead();
        assertAllArrives(pod, writing);
    }

    @Test
    void aPodThatDoesNotReadStopsAnHttp2Client() throws Exception {
        var request = rig.http2(HttpMethod.PUT, "/").putHeader("content-length", "" + SIZE);
        var writing = writeUntilStopped(block -> result(request.write(Buffer.buffer(block))));

        var pod = rig.pod.accept();
        pod.readHead();
        assertAllArrives(pod, writing);
    }

    @Test
    void aClientThatDoesNotReadStopsThePod() throws Exception {
        var client = rig.connect().request("GET /");
        var writing = writeUntilStopped(rig.pod.takeRequest().respond(200, LENGTH));

        client.readHead();
        assertAllArrives(client, writing);
    }

    @Test
    void anHttp2ClientThatDoesNotReadStopsThePod() throws Exception {
        var answer = rig.http2(HttpMethod.GET, "/").send().map(HttpClientResponse::pause);
        var writing = writeUntilStopped(rig.pod.takeRequest().respond(200, LENGTH));

        var received = new CRC32();
        result(result(answer)
                .handler(chunk -> received.update(chunk.getBytes()))
                .resume()
                .end());
        assertThat(writing).succeedsWithin(Rig.PATIENCE);
        assertThat(received.getValue()).isEqualTo(sent.getValue());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void eitherEndOfAWebSocketStopsTheOther(boolean clientWrites) throws Exception {
        var socket = rig.webSocket();
        var writing = writeUntilStopped(clientWrites ? socket.client() : socket.pod());

        assertAllArrives(clientWrites ? socket.pod() : socket.client(), writing);
    }

    @Test
    void aClientThatLeavesWhileThePodIsStoppedFreesIt() throws Exception {
        var client = rig.connect().request("GET /");
        var writing = writeUntilStopped(rig.pod.takeRequest().respond(200, LENGTH));

        client.reset();
        assertThat(writing).failsWithin(Rig.PATIENCE).withThrowableThat().withCauseInstanceOf(IOException.class);
        rig.awaitInFlight(0);
    }

    @Test
    void aStoppedClientThatLeavesFreesThePod() throws Exception {
        var client = rig.connect().request("PUT /", LENGTH);
        var unused = writeUntilStopped(client);

        client.reset();
        rig.awaitInFlight(0);
        assertThat(rig.pod.accept().readUntilClosed().length()).isLessThan(SIZE);
    }

    @Test
    void aStoppedClientIsLetGoWhenThePodAnswers() throws Exception {
        var client = rig.connect().request("PUT /", LENGTH);
        var writing = writeUntilStopped(client);

        rig.pod.accept().respond(413, "Content-Length: 0");
        assertThat(writing).succeedsWithin(Rig.PATIENCE);
        assertThat(client.read().status()).isEqualTo(413);
        rig.awaitInFlight(0);
    }

    @Test
    void aClientThatDoesNotReadCannotHoldADrainPastItsLimit() throws Exception {
        rig.connect().request("GET /");
        var unused = writeUntilStopped(rig.pod.takeRequest().respond(200, LENGTH));

        assertThat(rig.drain(Duration.ZERO, Duration.ofMillis(100))).succeedsWithin(Rig.PATIENCE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0\r\n\r\n", ""})
    void aSlowClientGetsWhatAPodSentBeforeItClosedAndKnowsIfThatWasAll(String end) throws Exception {
        var request = withClosedWindow();
        var body = request.send().compose(HttpClientResponse::body);
        var pod = rig.pod.takeRequest().respond(200, "Connection: close", "Transfer-Encoding: chunked");
        pod.send("1\r\nx\r\n".repeat(200) + end).closeOutput().readUntilClosed();

        result(request.connection().updateSettings(new Http2Settings().setInitialWindowSize(BLOCK)));
        if (end.isEmpty()) {
            assertThatThrownBy(() -> result(body)).isInstanceOf(StreamResetException.class);
        } else {
            assertThat(result(body)).hasToString("x".repeat(200));
        }
    }

    /** At one of these lengths, the answer's very end fills the last of the router's queues. */
    @Test
    void aStoppedAnswerHoldsUpNoOtherRequest() throws Exception {
        for (int chunks = 24; chunks <= 40; chunks++) {
            var pod = rig.newPod();
            rig.setPods("app", pod.address());
            var head = withClosedWindow().send().map(answer -> answer.exceptionHandler(unused -> {}));
            pod.takeRequest()
                    .send("HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n" + "1\r\nx\r\n".repeat(chunks)
                            + "0\r\n\r\n");
            result(head);

            pod.answering("next");
            assertThat(rig.connect().request("GET /").read().body()).isEqualTo("next");
            result(head).request().reset();
            rig.awaitInFlight(0);
        }
    }

    /** Unlike a socket's buffers, this stops the router at a known point. */
    private HttpClientRequest withClosedWindow() throws Exception {
        var request = rig.http2(HttpMethod.GET, "/");
        result(request.connection().updateSettings(new Http2Settings().setInitialWindowSize(0)));
        return request;
    }

    private interface Sink {
        void write(byte[] block) throws Exception;
    }

    private CompletableFuture<Void> writeUntilStopped(Wire wire) {
        return writeUntilStopped(block -> wire.out().write(block));
    }

    /** A slow machine can only make the writer seem stopped early, which fails nothing. */
    private CompletableFuture<Void> writeUntilStopped(Sink sink) {
        var writing = inBackground(() -> {
            var block = new byte[BLOCK];
            new Random(1).nextBytes(block);
            for (int i = 0; i < SIZE / BLOCK; i++) {
                block[i]++; // No two are alike.
                sent.update(block);
                sink.write(block);
                written.addAndGet(BLOCK);
            }
        });
        var before = new AtomicLong();
        await().pollInterval(Duration.ofMillis(150))
                .until(written::get, now -> now > 0 && before.getAndSet(now) == now);
        assertThat(written).hasValueLessThan(SIZE / 2);
        return writing;
    }

    private void assertAllArrives(Wire reader, CompletableFuture<Void> writing) throws IOException {
        var received = new CRC32();
        var block = new byte[BLOCK];
        for (int i = 0; i < SIZE / BLOCK; i++) {
            assertThat(reader.in().readNBytes(block, 0, BLOCK)).isEqualTo(BLOCK);
            received.update(block);
        }
        assertThat(writing).succeedsWithin(Rig.PATIENCE);
        assertThat(received.getValue()).isEqualTo(sent.getValue());
    }
}
