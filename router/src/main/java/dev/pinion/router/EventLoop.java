package dev.pinion.router;

import static java.util.Objects.requireNonNull;

import dev.pinion.router.proxy.Dispatcher;
import dev.pinion.router.proxy.Flushes;
import dev.pinion.router.proxy.PodClients;
import dev.pinion.router.table.Door;
import io.micrometer.core.instrument.MeterRegistry;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.VerticleBase;
import io.vertx.core.http.HttpServer;
import io.vertx.core.http.HttpServerOptions;
import io.vertx.core.net.PemKeyCertOptions;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The listeners and the connections to pods of one thread. */
final class EventLoop extends VerticleBase {
    private static final int LINE_LIMIT = 16 * 1024;

    private final Ports ports;
    private final MeterRegistry metrics;
    private final Function<Context, Dispatcher> newDispatcher;
    private final Map<Door, HttpServer> servers = new EnumMap<>(Door.class);
    private @Nullable Dispatcher dispatcher;
    private volatile boolean leaving;

    EventLoop(Ports ports, MeterRegistry metrics, Function<Context, Dispatcher> newDispatcher) {
        this.ports = ports;
        this.metrics = metrics;
        this.newDispatcher = newDispatcher;
    }

    @Override
    public Future<?> start() {
        dispatcher = newDispatcher.apply(context);
        return Future.all(Stream.of(Door.HTTP, Door.BACKEND, Door.INTERNAL, Door.PEER)
                .map(door -> listen(door, options()))
                .toList());
    }

    /** The HTTPS port is open only while there is a certificate. */
    Future<?> useCertificates(Optional<PemKeyCertOptions> certificates) {
        return onThisLoop(() -> {
            var server = servers.get(Door.HTTPS);
            if (certificates.isEmpty()) {
                return server == null
                        ? Future.succeededFuture()
                        : requireNonNull(servers.remove(Door.HTTPS)).close();
            }
            var options = options().setSsl(true).setSni(true).setUseAlpn(true).setKeyCertOptions(certificates.get());
            return server == null ? listen(Door.HTTPS, options) : server.updateSSLOptions(options.getSslOptions());
        });
    }

    /** From now on each answer tells its client to reconnect, which leads it to another router. */
    void announceLeaving() {
        leaving = true;
    }

    /** Takes no more connections, and waits for the requests in flight. */
    Future<?> drain(Duration limit) {
        return onThisLoop(() -> Future.join(servers.values().stream()
                .map(server -> server.shutdown(limit.toMillis(), TimeUnit.MILLISECONDS))
                .toList()));
    }

    private Future<?> listen(Door door, HttpServerOptions options) {
        var counts = new RequestCounts(metrics, door);
        return vertx.createHttpServer(options)
                // A client's broken handshake or connection is no news.
                .exceptionHandler(unused -> {})
                .invalidRequestHandler(KeepAlive::refuseMalformed)
                .connectionHandler(connection -> Flushes.batch(connection.exceptionHandler(unused -> {})))
                .requestHandler(request -> {
                    request.response().headersEndHandler(unused -> {
                        counts.count(request.response().getStatusCode());
                        KeepAlive.decide(request, leaving);
                    });
                    requireNonNull(dispatcher).dispatch(request, door);
                })
                .listen(ports.of(door), ports.address())
                .onSuccess(server -> servers.put(door, server));
    }

    private Future<?> onThisLoop(Supplier<Future<?>> work) {
        Promise<Void> started = Promise.promise();
        context.runOnContext(started::complete);
        return started.future().compose(unused -> work.get());
    }

    private static HttpServerOptions options() {
        var options = new HttpServerOptions()
                .setMaxInitialLineLength(LINE_LIMIT)
                .setMaxHeaderSize(PodClients.HEADER_LIMIT)
                .setHttp2ConnectionWindowSize(PodClients.CONNECTION_WINDOW)
                .setTcpKeepAlive(true)
                // Compression is between the client and the function.
                .setPerFrameWebSocketCompressionSupported(false)
                .setPerMessageWebSocketCompressionSupported(false);
        options.getInitialSettings().setMaxHeaderListSize(PodClients.HEADER_LIMIT);
        return options;
    }
}
