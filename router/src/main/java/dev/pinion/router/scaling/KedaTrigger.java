package dev.pinion.router.scaling;

import com.google.protobuf.InvalidProtocolBufferException;
import dev.pinion.router.warm.BoundedBody;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerOptions;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.net.SocketAddress;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/**
 * The router as an {@code external-push} trigger. Under a ScaledObject it does not scale, since KEDA would undo that; it
 * says how many pods the requests need, and tells KEDA at once when one waits for a sleeping function.
 */
final class KedaTrigger {
    private static final String SERVICE = "/externalscaler.ExternalScaler/";
    private static final int REQUEST_LIMIT = 4096;
    /** KEDA keeps a stream for each ScaledObject, all on one connection. */
    private static final int STREAMS = 20_000;

    private static final int STREAMS_PER_WORKLOAD = 8;

    private static final String OK = "0";
    private static final String INVALID_ARGUMENT = "3";
    private static final String NOT_FOUND = "5";
    private static final String RESOURCE_EXHAUSTED = "8";
    private static final String UNIMPLEMENTED = "12";

    private final Advice advice;
    private final Map<String, Set<HttpServerResponse>> streams = new HashMap<>();

    KedaTrigger(Advice advice) {
        this.advice = advice;
    }

    Future<?> serve(Vertx vertx, SocketAddress address) {
        var context = vertx.getOrCreateContext();
        advice.onWake(workloadKey -> context.runOnContext(
                unused -> streams.getOrDefault(workloadKey, Set.of()).forEach(KedaTrigger::push)));
        var options = new HttpServerOptions().setTcpKeepAlive(true);
        options.getInitialSettings().setMaxConcurrentStreams(STREAMS);
        return vertx.createHttpServer(options)
                .exceptionHandler(unused -> {})
                .connectionHandler(connection -> connection.exceptionHandler(unused -> {}))
                .requestHandler(this::read)
                .listen(address);
    }

    /** After a stream that breaks rather than ends, KEDA waits twice as long before it opens the next. */
    Future<?> endStreams() {
        var open = streams.values().stream().flatMap(Set::stream).toList();
        streams.clear();
        return Future.join(open.stream().map(response -> end(response, OK)).toList())
                .timeout(1, TimeUnit.SECONDS)
                .otherwiseEmpty();
    }

    private void read(HttpServerRequest request) {
        var response = request.response().setChunked(true).putHeader(HttpHeaders.CONTENT_TYPE, "application/grpc");
        BoundedBody.read(request, REQUEST_LIMIT)
                .onSuccess(body -> {
                    try {
                        answer(String.valueOf(request.path()), body, response);
                    } catch (InvalidProtocolBufferException e) {
                        end(response, INVALID_ARGUMENT);
                    }
                })
                .onFailure(failure -> {
                    if (failure instanceof BoundedBody.TooLarge) {
                        end(response, RESOURCE_EXHAUSTED);
                    }
                });
    }

    private void answer(String method, Buffer body, HttpServerResponse response) throws InvalidProtocolBufferException {
        switch (method) {
            case SERVICE + "GetMetricSpec" -> reply(response, KedaMessages.metric(1));
            case SERVICE + "GetMetrics" ->
                reply(response, KedaMessages.metric(pods(KedaMessages.subjectOfMetrics(body))));
            case SERVICE + "IsActive" -> reply(response, KedaMessages.isActive(pods(KedaMessages.subject(body)) > 0));
            case SERVICE + "StreamIsActive" -> stream(KedaMessages.subject(body), response);
            default -> end(response, UNIMPLEMENTED);
        }
    }

    private void stream(KedaMessages.Subject subject, HttpServerResponse response) {
        var key = subject.workloadKey();
        if (advice.podsFor(key, subject.kedaKey()).isEmpty()) {
            end(response, NOT_FOUND);
            return;
        }
        if (streams.getOrDefault(key, Set.of()).size() >= STREAMS_PER_WORKLOAD) {
            end(response, RESOURCE_EXHAUSTED);
            return;
        }
        streams.computeIfAbsent(key, unused -> new HashSet<>()).add(response);
        response.closeHandler(unused ->
                streams.computeIfPresent(key, (same, open) -> open.remove(response) && open.isEmpty() ? null : open));
        if (pods(subject) > 0) {
            push(response);
        }
    }

    /** An error would show in KEDA's status for the moment that a new workload takes to get here. */
    private int pods(KedaMessages.Subject subject) {
        return advice.podsFor(subject.workloadKey(), subject.kedaKey()).orElse(0);
    }

    private static void push(HttpServerResponse stream) {
        if (!stream.closed() && !stream.writeQueueFull()) {
            stream.write(KedaMessages.isActive(true));
        }
    }

    private static void reply(HttpServerResponse response, Buffer message) {
        response.write(message);
        end(response, OK);
    }

    private static Future<Void> end(HttpServerResponse response, String status) {
        return response.putTrailer("grpc-status", status).end();
    }
}
