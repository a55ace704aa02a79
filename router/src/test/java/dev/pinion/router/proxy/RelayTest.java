package dev.pinion.router.proxy;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pinion.router.table.Door;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Handler;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClientAgent;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerOptions;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpVersion;
import io.vertx.core.http.StreamResetException;
import io.vertx.core.net.SocketAddress;
import java.util.List;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Relays and replies with no dispatcher, so that a test decides when each acts. All runs on one event loop. */
class RelayTest {
    private static final String LOOPBACK = "127.0.0.1";

    private final Vertx vertx = Vertx.vertx(new VertxOptions().setEventLoopPoolSize(1));
    private final Context loop = vertx.getOrCreateContext();
    private final HttpClientAgent http1 = vertx.createHttpClient();
    private final HttpClientAgent http2 = vertx.createHttpClient(
            new HttpClientOptions().setProtocolVersion(HttpVersion.HTTP_2).setHttp2ClearTextUpgrade(false));
    private final PodClients clients = new PodClients(vertx);
    private volatile Handler<HttpServerRequest> router = this::relay;
    private volatile Handler<HttpServerRequest> pod;
    private volatile boolean h2c = true;
    private volatile Relay relay;
    private SocketAddress podAddress;
    private int port;

    private record Answer(HttpClientResponse head, Buffer body) {}

    @BeforeEach
    void listen() throws TimeoutException {
        var options = new HttpServerOptions();
        options.getInitialSettings().setMaxConcurrentStreams(1);
        var podServer = vertx.createHttpServer(options).requestHandler(request -> pod.handle(request));
        podAddress = SocketAddress.inetSocketAddress(
                result(podServer.listen(0, LOOPBACK)).actualPort(), LOOPBACK);
        var routerServer = vertx.createHttpServer().requestHandler(request -> router.handle(request));
        port = result(routerServer.listen(0, LOOPBACK)).actualPort();
    }

    @AfterEach
    void close() throws TimeoutException {
        result(vertx.close());
    }

    @ParameterizedTest
    @ValueSource(strings = {"/a%2Fb?c", "http://app.test:80/a%2Fb?c"})
    void anHttp1ClientReachesAnH2cPod(String target) throws Exception {
        pod = request -> request.body()
                .onSuccess(body -> request.response()
                        .end("%s %s %s %s %s %d"
                                .formatted(
                                        request.version(),
                                        request.authority(),
                                        request.uri(),
                                        request.getHeader("host"),
                                        request.getHeader("te"),
                                        body.length())));

        var answer = call(
                http1,
                request -> request.setURI(target)
                        .putHeader("Host", "app.test:80")
                        .putHeader("TE", "gzip, trailers")
                        .send("x".repeat(1 << 20)));
        assertThat(answer.body).hasToString("HTTP_2 app.test:80 /a%2Fb?c null trailers 1048576");
    }

    @Test
    void aWebSocketUsesHttp1EvenToAnH2cPodAndOutlivesItsTimeout() throws Exception {
        pod = request -> request.toWebSocket().onSuccess(socket -> socket.textMessageHandler(socket::writeTextMessage));
        var client = vertx.createWebSocketClient();

        Promise<String> echo = Promise.promise();
        var socket = result(client.connect(port, LOOPBACK, "/")).textMessageHandler(echo::complete);
        loop.runOnContext(unused -> {
            relay.timeOut();
            socket.writeTextMessage("still here");
        });
        assertThat(result(echo.future())).isEqualTo("still here");
        result(client.close());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aTimeoutAnswers504AndAbandonsThePodsRequest(boolean overH2c) throws Exception {
        h2c = overH2c;
        Promise<Void> abandoned = Promise.promise();
        pod = request -> {
            request.response().closeHandler(abandoned::tryComplete);
            relay.timeOut();
        };

        assertThat(call(http1, HttpClientRequest::send).head.statusCode()).isEqualTo(504);
        result(abandoned.future());
    }

    @Test
    void aTimeoutLeavesAnAnswerThatHasBegun() throws Exception {
        Promise<Void> timedOut = Promise.promise();
        pod = request -> {
            request.response().setChunked(true).write("one ");
            timedOut.future().onSuccess(unused -> request.response().end("two"));
        };

        var answer = call(
                http1,
                request -> request.send().onSuccess(head -> {
                    relay.timeOut();
                    timedOut.complete();
                }));
        assertThat(answer.body).hasToString("one two");
    }

    @Test
    void streamsAbandonedBeforeTheyBeganDoNotUseUpThePool() throws Exception {
        pod = request -> {};
        router = request -> open(request).onSuccess(opened -> {
            opened.run();
            opened.timeOut();
        });
        // With no body yet, the head is still held back.
        for (int i = 0; i < 20; i++) {
            var answer = call(http2, request -> {
                request.setMethod(HttpMethod.GET).setChunked(true).writeHead();
                return request.response();
            });
            assertThat(answer.head.statusCode()).isEqualTo(504);
        }
    }

    @Test
    void aGrpcCallGetsThePodsResetCode() {
        pod = request -> request.response().reset(7);

        assertThatThrownBy(() -> call(http2, RelayTest::sendGrpc))
                .isInstanceOfSatisfying(
                        StreamResetException.class,
                        reset -> assertThat(reset.getCode()).isEqualTo(7));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aGrpcCallWhosePodGoesAwayIsUnavailable(boolean begun) throws Exception {
        pod = request -> (begun ? request.response().write("half") : Future.succeededFuture())
                .onSuccess(unused -> request.connection().close());

        var head = call(http2, RelayTest::sendGrpc).head;
        assertThat((begun ? head.trailers() : head.headers()).get("grpc-status"))
                .isEqualTo("14");
    }

    @ParameterizedTest
    @MethodSource
    void replies(Handler<HttpServerRequest> reply, int status, String retryAfter, String grpcStatus) throws Exception {
        router = reply;

        var plain = call(http1, HttpClientRequest::send).head;
        assertThat(plain.statusCode()).isEqualTo(status);
        assertThat(plain.getHeader("Retry-After")).isEqualTo(retryAfter);
        var grpc = call(http2, RelayTest::sendGrpc);
        assertThat(grpc.head.statusCode()).isEqualTo(200);
        assertThat(grpc.head.getHeader("grpc-status")).isEqualTo(grpcStatus);
        assertThat(grpc.body.length()).isZero();
    }

    static Stream<Arguments> replies() {
        return Stream.of(
                reply(request -> Replies.badRequest(request, "No."), 400, null, "13"),
                reply(Replies::noRoute, 404, null, "12"),
                reply(Replies::queueFull, 429, "1", "8"),
                reply(Replies::noPod, 503, "1", "14"),
                reply(Replies::timedOut, 504, null, "4"));
    }

    @Test
    void aSleepingFunctionPassesHealthChecks() throws Exception {
        router = Replies::asleep;

        assertThat(call(http1, HttpClientRequest::send).head.statusCode()).isEqualTo(200);
        var grpc = call(http2, RelayTest::sendGrpc);
        assertThat(grpc.body.getBytes()).containsExactly(0, 0, 0, 0, 2, 8, 1);
        assertThat(grpc.head.getTrailer("grpc-status")).isEqualTo("0");
    }

    private static Arguments reply(Handler<HttpServerRequest> reply, int status, String retryAfter, String grpcStatus) {
        return Arguments.of(reply, status, retryAfter, grpcStatus);
    }

    private void relay(HttpServerRequest request) {
        open(request).onSuccess(opened -> {
            relay = opened;
            opened.run();
        });
    }

    private Future<Relay> open(HttpServerRequest request) {
        Intake.pause(request);
        return clients.open(request, podAddress, h2c)
                .onFailure(unused -> Replies.noPod(request))
                .map(upstream -> {
                    Headers.forward(request, Door.INTERNAL, List.of(), upstream.headers());
                    return new Relay(request, upstream);
                });
    }

    private Answer call(HttpClientAgent client, Function<HttpClientRequest, Future<HttpClientResponse>> send)
            throws TimeoutException {
        Promise<Answer> answer = Promise.promise();
        loop.runOnContext(start -> client.request(HttpMethod.POST, port, LOOPBACK, "/")
                .compose(request -> send.apply(request.exceptionHandler(unused -> {})))
                .compose(head -> head.body().map(body -> new Answer(head, body)))
                .onComplete(answer));
        return result(answer.future());
    }

    private static Future<HttpClientResponse> sendGrpc(HttpClientRequest request) {
        return request.putHeader("content-type", "application/grpc+proto").send();
    }

    private static <T> T result(Future<T> future) throws TimeoutException {
        return future.await(20, SECONDS);
    }
}
