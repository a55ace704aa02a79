package dev.pinion.e2e.broker;

import static dev.pinion.e2e.support.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.MultiMap;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServer;
import io.vertx.core.http.HttpServerResponse;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;

/** Stands for subscribers: one for each path. It records every request, and answers 200 OK unless it is told otherwise. */
final class Receiver implements AutoCloseable {
    static final Vertx VERTX = Vertx.vertx();

    private final int port = Daemon.freePort();
    private final Map<String, List<Call>> calls = new ConcurrentHashMap<>();
    private final Map<String, BiConsumer<Call, HttpServerResponse>> answers = new ConcurrentHashMap<>();
    private HttpServer server;

    record Call(String line, MultiMap headers, Buffer body, Instant time) {
        String id() {
            return headers.get("ce-id");
        }

        /** From the headers of binary mode. */
        Map<String, String> attributes() {
            return headers.entries().stream()
                    .filter(header -> header.getKey().startsWith("ce-"))
                    .collect(Collectors.toMap(header -> header.getKey().substring(3), Map.Entry::getValue));
        }
    }

    Receiver() {
        open();
    }

    void open() {
        server = VERTX.createHttpServer()
                .requestHandler(request -> request.body().onSuccess(body -> {
                    var call = new Call(request.method() + " " + request.uri(), request.headers(), body, Instant.now());
                    recorded(request.path()).add(call);
                    answers.getOrDefault(request.path(), (unused, response) -> response.end("OK"))
                            .accept(call, request.response());
                }))
                .listen(port, Daemon.LOOPBACK)
                .await();
    }

    String url(String name) {
        return "http://" + Daemon.LOOPBACK + ":" + port + "/" + name;
    }

    void answer(String name, BiConsumer<Call, HttpServerResponse> answer) {
        answers.put("/" + name, answer);
    }

    void answer(String name, int status) {
        answer(name, (call, response) -> response.setStatusCode(status).end("status " + status));
    }

    List<Call> calls(String name) {
        return List.copyOf(recorded("/" + name));
    }

    List<String> ids(String name) {
        return calls(name).stream().map(Call::id).toList();
    }

    List<String> bodies(String name) {
        return calls(name).stream().map(call -> call.body().toString()).toList();
    }

    List<Call> await(String name, int count) {
        eventually(() -> assertThat(calls(name).size()).as("calls of " + name).isGreaterThanOrEqualTo(count));
        return calls(name);
    }

    @Override
    public void close() {
        server.close().await();
    }

    private List<Call> recorded(String path) {
        return calls.computeIfAbsent(path, unused -> Collections.synchronizedList(new ArrayList<>()));
    }
}
