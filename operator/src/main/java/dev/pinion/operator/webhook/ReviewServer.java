package dev.pinion.operator.webhook;

import com.fasterxml.jackson.core.JsonProcessingException;
import dev.pinion.crds.Json;
import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServer;
import io.vertx.core.http.HttpServerOptions;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.PemKeyCertOptions;
import io.vertx.core.net.ServerSSLOptions;
import io.vertx.core.net.SocketAddress;
import java.io.IOException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The webhook's HTTPS listener. It asks for no credentials, since it only rewrites what it is sent. */
final class ReviewServer implements AutoCloseable {
    private static final Logger log = LoggerFactory.getLogger(ReviewServer.class);

    // Any pod can reach it, so this bounds all bodies together. The API server sends about one Function at a time.
    static final int MAX_BYTES = 16 << 20;
    private static final int IDLE_SECONDS = 120; // Longer than the API server keeps a connection.
    private static final long BODY_MILLIS = 30_000;

    private final SocketAddress address;
    private final Vertx vertx;
    private volatile @Nullable HttpServer server;
    private volatile boolean leaving;
    // Only the one event loop touches these two.
    private final Map<HttpServerRequest, Buffer> arriving = new LinkedHashMap<>();
    private long bytesHeld;

    ReviewServer(String host, int port) {
        address = SocketAddress.inetSocketAddress(port, host);
        var options = new VertxOptions().setEventLoopPoolSize(1).setWorkerPoolSize(2);
        options.getFileSystemOptions().setClassPathResolvingEnabled(false);
        vertx = Vertx.vertx(options);
    }

    /** Begins to listen, or changes the certificate for new connections. Returns the port. */
    int serve(Identity identity) {
        var pem = new PemKeyCertOptions()
                .setCertValue(Buffer.buffer(identity.certificate()))
                .setKeyValue(Buffer.buffer(identity.key()));
        if (server == null) {
            var options =
                    new HttpServerOptions().setSsl(true).setKeyCertOptions(pem).setIdleTimeout(IDLE_SECONDS);
            server = vertx.createHttpServer(options)
                    .requestHandler(this::receive)
                    .listen(address)
                    .await();
        } else {
            server.updateSSLOptions(new ServerSSLOptions().setKeyCertOptions(pem))
                    .await();
        }
        return server.actualPort();
    }

    /**
     * The API server keeps its connections to a pod that has left the Service, and does not try a conversion again. So
     * from now on each answer ends its connection.
     */
    void announceLeaving() {
        leaving = true;
    }

    /** Stops listening after a while, and waits for the conversions under way. */
    void drain(Duration notice) {
        vertx.timer(notice.toMillis()).await();
        Optional.ofNullable(server).ifPresent(listening -> listening.shutdown().await());
    }

    @Override
    public void close() {
        vertx.close().await();
    }

    private void receive(HttpServerRequest request) {
        if (leaving) {
            request.response().putHeader("Connection", "close");
        }
        var length = String.valueOf(request.getHeader("Content-Length"));
        long size = length.matches("[0-9]{1,18}") ? Long.parseLong(length) : -1;
        if (size < 0 || size > MAX_BYTES) {
            refuse(request, size < 0 ? 411 : 413, "Post a ConversionReview of at most 16 MiB, with its length.");
            return;
        }
        arriving.put(request, Buffer.buffer());
        long deadline = vertx.setTimer(BODY_MILLIS, id -> turnAway(request));
        request.exceptionHandler(unused -> turnAway(request))
                .handler(part -> append(request, part))
                .endHandler(unused -> {
                    vertx.cancelTimer(deadline);
                    var body = arriving.remove(request);
                    if (body != null) {
                        convert(request, body);
                    }
                });
    }

    /** When all is taken, the body that has been arriving longest gives way, so a stalled one holds up no other. */
    private void append(HttpServerRequest request, Buffer part) {
        var body = arriving.get(request);
        if (body != null) {
            body.appendBuffer(part);
            bytesHeld += part.length();
        }
        while (bytesHeld > MAX_BYTES && !arriving.isEmpty()) {
            turnAway(arriving.keySet().iterator().next());
        }
    }

    private void turnAway(HttpServerRequest request) {
        var body = arriving.remove(request);
        if (body != null) {
            bytesHeld -= body.length();
            if (!request.response().closed()) {
                request.response().putHeader("Retry-After", "1");
                refuse(request, 429, "Too much is being converted at once, or the body came too slowly.");
            }
        }
    }

    private void convert(HttpServerRequest request, Buffer body) {
        vertx.executeBlocking(() -> answer(body), false)
                .onComplete(result -> bytesHeld -= body.length())
                .onSuccess(answer -> request.response()
                        .putHeader("Content-Type", "application/json")
                        .end(answer))
                .onFailure(cause -> fail(request, cause));
    }

    private static Buffer answer(Buffer body) throws IOException {
        return Buffer.buffer(Json.MAPPER.writeValueAsBytes(Review.answer(Json.MAPPER.readTree(body.getBytes()))));
    }

    private static void fail(HttpServerRequest request, Throwable cause) {
        if (cause instanceof JsonProcessingException json) {
            refuse(request, 400, "Not a ConversionReview: " + json.getOriginalMessage());
        } else if (!request.response().closed()) {
            log.error("A conversion failed", cause);
            refuse(request, 500, "The conversion failed; the operator's log has the details.");
        }
    }

    private static void refuse(HttpServerRequest request, int status, String why) {
        request.response().setStatusCode(status).end(why + "\n");
    }
}
