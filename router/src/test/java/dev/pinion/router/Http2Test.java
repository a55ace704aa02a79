package dev.pinion.router;

import static dev.pinion.router.Rig.result;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pinion.router.table.Door;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.StreamResetException;
import io.vertx.core.net.HostAndPort;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class Http2Test {
    @RegisterExtension
    final Rig rig = new Rig();

    @Test
    void aRequestReachesThePodAsHttp11() throws Exception {
        var request = rig.http2(HttpMethod.GET, "/a%2Fb?c").authority(HostAndPort.create("app.test", 8000));
        request.headers()
                .add("cookie", "a=1")
                .add("cookie", "b=2")
                .add("x-tag", "1")
                .add("x-tag", "2");
        request.end();

        var head = rig.pod.accept().readHead();
        assertThat(head.line()).isEqualTo("GET /a%2Fb?c HTTP/1.1");
        assertThat(head.values("Host")).containsExactly("app.test:8000");
        assertThat(head.values("Cookie")).containsExactly("a=1; b=2");
        assertThat(head.values("X-Tag")).containsExactly("1", "2");
        assertThat(head.values("Transfer-Encoding")).isEmpty();
        assertThat(head.headers()).noneMatch(header -> header.startsWith(":"));
    }

    @Test
    void anAnswerArrivesWithItsHeadersAndTrailers() throws Exception {
        var request = rig.http2(HttpMethod.GET, "/");
        var body = request.send().compose(HttpClientResponse::body);
        rig.pod
                .takeRequest()
                .respond(
                        201,
                        "Set-Cookie: a=1",
                        "Set-Cookie: b=2",
                        "Connection: keep-alive",
                        "Transfer-Encoding: chunked")
                .sendChunk("hi")
                .send("0\r\nX-Sum: 7\r\n\r\n");

        assertThat(result(body)).hasToString("hi");
        var answer = result(request.response());
        assertThat(answer.statusCode()).isEqualTo(201);
        assertThat(answer.headers().names()).containsExactly("set-cookie");
        assertThat(answer.cookies()).containsExactly("a=1", "b=2");
        assertThat(answer.getTrailer("x-sum")).isEqualTo("7");
    }

    @Test
    void aStreamsHeadArrivesBeforeItsBody() throws Exception {
        var answer = rig.http2(HttpMethod.GET, "/").send();
        var pod = rig.pod.takeRequest().respond(200, "Transfer-Encoding: chunked");

        var body = result(answer).body();
        pod.sendChunk("late").sendChunk("");
        assertThat(result(body)).hasToString("late");
    }

    @Test
    void aBodyOfUnknownLengthIsStreamed() throws Exception {
        var request = rig.http2(HttpMethod.POST, "/").setChunked(true);
        request.write("one");
        var pod = rig.pod.accept();
        assertThat(pod.readHead().values("Transfer-Encoding")).containsExactly("chunked");
        assertThat(pod.readChunk()).isEqualTo("one");

        request.end("two");
        assertThat(pod.readChunks()).isEqualTo("two");
    }

    @Test
    void theRoutersOwnAnswerToHeadHasNoBody() throws Exception {
        rig.setHopelessPods();

        assertThat(result(rig.http2(HttpMethod.HEAD, "/").send().compose(HttpClientResponse::body))
                        .length())
                .isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"/a b", "/a\tb"})
    void aPathThatHttp11CannotCarryIsRefused(String path) throws Exception {
        rig.pod.answering("reached");

        assertThat(result(rig.http2(HttpMethod.GET, path).send()).statusCode()).isEqualTo(400);
    }

    @Test
    void aCancelledStreamCancelsThePodsRequestAndNoOther() throws Exception {
        var cancelled = rig.http2(HttpMethod.GET, "/");
        cancelled.end();
        var first = rig.pod.takeRequest();
        var kept = rig.http2(HttpMethod.GET, "/").send().compose(HttpClientResponse::body);
        var second = rig.pod.takeRequest();

        cancelled.reset();
        assertThat(first.readUntilClosed()).isEmpty();
        rig.awaitInFlight(1);
        second.ok("kept");
        assertThat(result(kept)).hasToString("kept");
    }

    @Test
    void halfAnAnswerResetsTheStream() throws Exception {
        var body = rig.http2(HttpMethod.GET, "/").send().compose(HttpClientResponse::body);
        rig.pod
                .takeRequest()
                .respond(200, "Transfer-Encoding: chunked")
                .sendChunk("half")
                .close();

        assertThatThrownBy(() -> result(body))
                .isInstanceOfSatisfying(
                        StreamResetException.class,
                        reset -> assertThat(reset.getCode())
                                .as("an error, where 0 would mean none")
                                .isNotZero());
    }

    @ParameterizedTest
    @CsvSource({"4, true", "4, false", "300000, true", "300000, false"})
    void theJdkClientsOfferToUpgradeLosesNoBody(int size, boolean sized) throws Exception {
        rig.pod.answering("got ");
        var body = "x".repeat(size);
        var publisher = BodyPublishers.ofString(body);
        var request = HttpRequest.newBuilder(rig.uri())
                .timeout(Rig.PATIENCE)
                .POST(sized ? publisher : BodyPublishers.fromPublisher(publisher))
                .build();
        var client = HttpClient.newHttpClient();

        for (int i = 0; i < 2; i++) {
            assertThat(client.send(request, BodyHandlers.ofString()).body()).isEqualTo("got " + body);
        }
    }

    @Test
    void anOfferToUpgradeLeavesTheRequestAsItWas() throws Exception {
        rig.connect(Door.BACKEND)
                .request(
                        "GET /",
                        "Connection: Upgrade, HTTP2-Settings",
                        "Upgrade: h2c",
                        "HTTP2-Settings: AAMAAABk",
                        "X-Tag: 1",
                        "X-Tag: 2");

        var head = rig.pod.accept().readHead();
        assertThat(head.values("Host")).containsExactly("app.test");
        assertThat(head.values("X-Tag")).containsExactly("1", "2");
        assertThat(head.headers()).hasSize(3);
    }
}
