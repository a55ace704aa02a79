package dev.pinion.cli;

import io.fabric8.kubernetes.client.http.AsyncBody;
import io.fabric8.kubernetes.client.http.HttpClient;
import io.fabric8.kubernetes.client.http.HttpRequest;
import io.fabric8.kubernetes.client.http.HttpResponse;
import io.fabric8.kubernetes.client.http.StandardHttpClient;
import io.fabric8.kubernetes.client.http.StandardWebSocketBuilder;
import io.fabric8.kubernetes.client.http.WebSocket;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Fails a watch that has been silent for too long, upon which the informer resumes it from what it saw last. By itself
 * the library would take up to 12 minutes to leave a connection that a firewall or a load balancer has dropped.
 */
record WatchfulClient(StandardHttpClient<?, ?, ?> client, Duration patience) implements HttpClient {
    @Override
    public WebSocket.Builder newWebSocketBuilder() {
        return new StandardWebSocketBuilder(client) {
            @Override
            public CompletableFuture<WebSocket> buildAsync(WebSocket.Listener watch) {
                return super.buildAsync(new Watchdog(watch, patience));
            }
        };
    }

    @Override
    public DerivedClientBuilder newBuilder() {
        return client.newBuilder();
    }

    @Override
    public HttpRequest.Builder newHttpRequestBuilder() {
        return client.newHttpRequestBuilder();
    }

    @Override
    public <T> CompletableFuture<HttpResponse<T>> sendAsync(HttpRequest request, Class<T> type) {
        return client.sendAsync(request, type);
    }

    @Override
    public CompletableFuture<HttpResponse<AsyncBody>> consumeBytes(
            HttpRequest request, AsyncBody.Consumer<List<ByteBuffer>> consumer) {
        return client.consumeBytes(request, consumer);
    }

    @Override
    public boolean isClosed() {
        return client.isClosed();
    }

    @Override
    public void close() {
        client.close();
    }

    private static final class Watchdog implements WebSocket.Listener {
        private static final int NORMAL_CLOSURE = 1000;

        private final WebSocket.Listener watch;
        private final Duration patience;
        private final AtomicBoolean ended = new AtomicBoolean();
        private volatile long heard;

        Watchdog(WebSocket.Listener watch, Duration patience) {
            this.watch = watch;
            this.patience = patience;
        }

        @Override
        public void onOpen(WebSocket socket) {
            heard = System.nanoTime();
            watch.onOpen(socket);
            check(socket);
        }

        @Override
        public void onMessage(WebSocket socket, String text) {
            heard = System.nanoTime();
            watch.onMessage(socket, text);
        }

        @Override
        public void onMessage(WebSocket socket, ByteBuffer bytes) {
            heard = System.nanoTime();
            watch.onMessage(socket, bytes);
        }

        @Override
        public void onClose(WebSocket socket, int code, String reason) {
            if (!ended.getAndSet(true)) {
                watch.onClose(socket, code, reason);
            }
        }

        @Override
        public void onError(WebSocket socket, Throwable cause) {
            if (!ended.getAndSet(true)) {
                watch.onError(socket, cause);
            }
        }

        private void check(WebSocket socket) {
            long left = heard + patience.toNanos() - System.nanoTime();
            if (left <= 0) {
                socket.sendClose(NORMAL_CLOSURE, "");
                onError(socket, new IOException("the watch was silent for " + patience.toSeconds() + " s"));
            } else if (!ended.get()) {
                CompletableFuture.delayedExecutor(left, TimeUnit.NANOSECONDS, Runnable::run)
                        .execute(() -> check(socket));
            }
        }
    }
}
