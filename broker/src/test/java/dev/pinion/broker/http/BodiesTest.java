package dev.pinion.broker.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.broker.Loop;
import dev.pinion.broker.event.Refusal;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.PoolOptions;
import java.net.InetAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class BodiesTest {
    private final Vertx vertx = Vertx.vertx();
    private final Bodies bodies = new Bodies(new Loop(vertx.getOrCreateContext()));
    private final BlockingQueue<String> verdicts = new LinkedBlockingQueue<>();

    @AfterEach
    void stop() {
        vertx.close().await();
    }

    @Test
    void bodiesThatNeverArriveFillTheirOwnPathFirstAndThenTheBroker() throws Exception {
        int port = vertx.createHttpServer()
                .requestHandler(request -> {
                    try {
                        bodies.read(request, request.path(), body -> Future.succeededFuture());
                        verdicts.add("read");
                    } catch (Refusal e) {
                        verdicts.add(Integer.toString(e.status()));
                    }
                })
                .listen(0, "127.0.0.1")
                .await()
                .actualPort();
        var client = vertx.createHttpClient(new PoolOptions().setHttp1MaxSize(10));

        var seen = new ArrayList<String>();
        for (var path : List.of("/a", "/a", "/a", "/b", "/b", "/c", "/d")) {
            client.request(HttpMethod.POST, port, "127.0.0.1", path)
                    .compose(request -> request.exceptionHandler(unused -> {})
                            .putHeader("Content-Length", Integer.toString(4 << 20))
                            .writeHead());
            seen.add(verdicts.poll(1, TimeUnit.MINUTES));
        }

        assertThat(seen).containsExactly("read", "read", "429", "read", "read", "read", "429");
        client.close();
    }

    @Test
    void aBodyThatTakesTooLongGets408AndGivesBackItsShare() throws Exception {
        var impatient = new Bodies(new Loop(vertx.getOrCreateContext()), Duration.ofMillis(50));
        int port = vertx.createHttpServer()
                .requestHandler(request -> Loop.attempt(() -> impatient.read(
                                request, "/", body -> request.response().end()))
                        .onFailure(failure -> Replies.refuse(request, failure)))
                .listen(0, "127.0.0.1")
                .await()
                .actualPort();

        // Two of these fill a path's share.
        for (int i = 0; i < 3; i++) {
            try (var socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
                socket.setSoTimeout(15_000);
                socket.getOutputStream()
                        .write("POST / HTTP/1.1\r\nHost: a\r\nContent-Length: 4194304\r\n\r\nthe start"
                                .getBytes(UTF_8));
                assertThat(new String(socket.getInputStream().readNBytes(12), UTF_8))
                        .isEqualTo("HTTP/1.1 408");
            }
        }
    }
}
