package dev.pinion.router.proxy;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClientAgent;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpVersion;
import io.vertx.core.http.PoolOptions;
import io.vertx.core.http.RequestOptions;
import io.vertx.core.net.SocketAddress;

/** The connections of one event loop to pods. Make it on that loop; they close with its verticle. */
public final class PodClients {
    public static final int HEADER_LIMIT = 64 * 1024;

    /**
     * The window of an HTTP/2 connection, to pods and to clients. It is too wide for paused streams to use up, which
     * would stall the others. Memory is bounded by the window of each stream.
     */
    public static final int CONNECTION_WINDOW = 1 << 30;

    private static final int HTTP1_CONNECTIONS_PER_POD = 1024;
    private static final int H2C_CONNECTIONS_PER_POD = 16;
    private static final int STREAMS_PER_CONNECTION = 1024;
    private static final int WAITING_PER_POD = 1024;
    // Below the 5 s after which Node.js closes an idle connection, so that we never reuse one as it closes.
    private static final int KEEP_ALIVE_SECONDS = 4;
    private static final int CONNECT_MILLIS = 2000;

    private final HttpClientAgent http1;
    private final HttpClientAgent http2;

    public PodClients(Vertx vertx) {
        http1 = vertx.httpClientBuilder()
                .with(options().setKeepAliveTimeout(KEEP_ALIVE_SECONDS).setMaxHeaderSize(HEADER_LIMIT))
                .with(pool().setHttp1MaxSize(HTTP1_CONNECTIONS_PER_POD))
                .withConnectHandler(Flushes::batch)
                .build();
        var priorKnowledge = options()
                .setProtocolVersion(HttpVersion.HTTP_2)
                .setHttp2ClearTextUpgrade(false)
                .setHttp2MultiplexingLimit(STREAMS_PER_CONNECTION)
                .setHttp2ConnectionWindowSize(CONNECTION_WINDOW);
        priorKnowledge.getInitialSettings().setPushEnabled(false).setMaxHeaderListSize(HEADER_LIMIT);
        http2 = vertx.httpClientBuilder()
                .with(priorKnowledge)
                .with(pool().setHttp2MaxSize(H2C_CONNECTIONS_PER_POD))
                .withConnectHandler(connection -> connection.exceptionHandler(unused -> {})) // Its streams fail too.
                .build();
    }

    /**
     * Readies a request to the pod, and sends none of it: after a failure, another pod may be tried. Give the result to
     * a {@link Relay} and run it even if the client has left, which frees its place in the pool.
     *
     * @param h2c whether the pod takes HTTP/2 for every request. A gRPC call uses it anyway, and a WebSocket never does
     */
    public Future<HttpClientRequest> open(HttpServerRequest request, SocketAddress pod, boolean h2c) {
        return open(request, pod, pod.host(), h2c);
    }

    /** Each lane has connections of its own to the address, so that one that is full holds up no other. */
    Future<HttpClientRequest> open(HttpServerRequest request, SocketAddress pod, String lane, boolean h2c) {
        var options = new RequestOptions()
                .setServer(pod)
                .setHost(lane)
                .setPort(pod.port())
                .setMethod(request.method());
        if (h2c ? !Headers.asksForWebSocket(request) : Grpc.isCall(request)) {
            // The client's own limit does not cover the wait for the pod's SETTINGS frame.
            return http2.request(
                    options.setURI(RequestLine.http2Target(request)).setConnectTimeout(CONNECT_MILLIS));
        }
        return http1.request(options.setURI(RequestLine.target(request)));
    }

    private static HttpClientOptions options() {
        return new HttpClientOptions().setConnectTimeout(CONNECT_MILLIS).setTcpKeepAlive(true);
    }

    private static PoolOptions pool() {
        return new PoolOptions().setMaxWaitQueueSize(WAITING_PER_POD);
    }
}
