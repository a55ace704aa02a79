package dev.pinion.runtime;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/** The JDK's HTTP server, as both ports use it. */
final class Http {
    interface Endpoint {
        void serve(HttpExchange exchange) throws IOException, InterruptedException;
    }

    private static final int BACKLOG = 1024;
    /** The server keeps a buffer with each connection that is twice its largest write. */
    private static final int WRITE_BYTES = 16 * 1024;

    static {
        // The head and the body are two writes, and the second would wait for a delayed acknowledgement.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        // Beyond this it closes a connection without notice, while the router is about to use it again.
        System.setProperty("sun.net.httpserver.maxIdleConnections", "10000");
        // Closing a connection with a body unread resets it, and the caller may never see the 413.
        System.setProperty("sun.net.httpserver.drainAmount", Integer.toString(128 << 20));
    }

    private Http() {}

    static HttpServer listen(@Nullable String host, int port, Endpoint endpoint) throws IOException {
        var server = HttpServer.create(
                host == null ? new InetSocketAddress(port) : new InetSocketAddress(host, port), BACKLOG);
        server.setExecutor(Executors.newCachedThreadPool());
        server.createContext("/", exchange -> {
            try (exchange) {
                endpoint.serve(exchange);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        });
        server.start();
        return server;
    }

    static void send(HttpExchange exchange, Reply reply) throws IOException {
        reply.headers().forEach(exchange.getResponseHeaders()::set);
        var body = reply.body();
        boolean empty = body.length == 0
                || reply.status() == 204
                || reply.status() == 304
                || exchange.getRequestMethod().equals("HEAD");
        exchange.sendResponseHeaders(reply.status(), empty ? -1 : body.length);
        if (!empty) {
            try (var out = exchange.getResponseBody()) {
                for (int done = 0; done < body.length; done += WRITE_BYTES) {
                    out.write(body, done, Math.min(WRITE_BYTES, body.length - done));
                }
            }
        }
    }
}
