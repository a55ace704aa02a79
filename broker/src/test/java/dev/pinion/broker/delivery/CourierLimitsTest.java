package dev.pinion.broker.delivery;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.broker.Loop;
import dev.pinion.broker.event.Event;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServerResponse;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(30)
class CourierLimitsTest {
    private static final String STRUCTURED = "application/cloudevents+json";
    private static final String REPLY =
            "{\"specversion\": \"1.0\", \"id\": \"r\", \"source\": \"/s\", \"type\": \"t\"}";

    private final Vertx vertx = Vertx.vertx();
    private final Loop loop = new Loop(vertx.getOrCreateContext());
    private final Courier courier = new Courier(vertx, AddressGuard.of(vertx, AddressGuard.Rule.SINK));

    @AfterEach
    void stop() {
        vertx.close().await();
    }

    @Test
    void anAnswerMayHave64KibOfHeaders() throws Exception {
        assertThat(answerOf(sink -> sink.putHeader("Long", "x".repeat(65_400)).end())
                        .delivered())
                .isTrue();

        var answer = answerOf(sink -> sink.putHeader("Long", "x".repeat(65_536)).end());
        assertThat(answer.status()).isZero();
        assertThat(answer.detail()).contains("header is larger than 65536 bytes");
    }

    @Test
    void aReplyMayHaveTwoMillionBytesAndTheEndOfALongerOneIsNotWaitedFor() throws Exception {
        var longest = REPLY + " ".repeat(2_000_000 - REPLY.length());
        assertThat(answerOf(sink -> sink.putHeader("Content-Type", STRUCTURED).end(longest))
                        .reply())
                .isPresent();

        var hungUp = new CompletableFuture<Void>();
        var answer = answerOf(sink -> sink.closeHandler(hungUp::complete)
                .putHeader("Content-Type", STRUCTURED)
                .setChunked(true)
                .write(longest + " "));
        assertThat(answer.status()).isEqualTo(502);
        assertThat(answer.detail()).isEqualTo("the reply cannot be used: it may have 2000000 bytes");
        hungUp.get();
    }

    @Test
    void onlyTheStartOfAnyOtherAnswerIsKept() throws Exception {
        var answer = answerOf(sink -> sink.setStatusCode(400).end("x".repeat(3_000_000)));

        assertThat(answer.status()).isEqualTo(400);
        assertThat(answer.detail()).hasSize(512);
    }

    private Answer answerOf(Consumer<HttpServerResponse> sink) throws Exception {
        return loop.call(() -> vertx.createHttpServer()
                        .requestHandler(request -> sink.accept(request.response()))
                        .listen(0, "127.0.0.1")
                        .compose(server -> courier.post(
                                new Courier.Post("http://127.0.0.1:" + server.actualPort(), 0, true, Map.of()),
                                Event.of("1", "/s", "t", new byte[0]))))
                .get();
    }
}
