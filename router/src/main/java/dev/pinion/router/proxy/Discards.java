package dev.pinion.router.proxy;

import static java.util.Objects.requireNonNullElse;

import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpVersion;
import java.util.concurrent.TimeUnit;

/**
 * Paces the reading of large bodies that were refused. They must be read, or a client that sends before it listens never
 * sees the refusal. But read at once, a flood of them would take the event loop from every other function.
 */
final class Discards {
    private static final long NANOS_PER_BYTE = TimeUnit.SECONDS.toNanos(1) / (32 << 20);
    private static final long SMALL_BYTES = 64 << 10;
    // No claimed length may push the others' turns far away.
    private static final long MOST_BYTES_CHARGED = 4 << 20;
    private static final long LONGEST_WAIT_NANOS = TimeUnit.SECONDS.toNanos(30);

    private long freeAt = System.nanoTime();

    /** Call it on the event loop, after the refusal. HTTP/2 streams share their connection, which must go on. */
    void pace(HttpServerRequest request) {
        long bytes = request.version() == HttpVersion.HTTP_2 ? 0 : Math.min(MOST_BYTES_CHARGED, length(request));
        if (bytes <= SMALL_BYTES || request.isEnded()) {
            return;
        }
        long now = System.nanoTime();
        long wait = Math.max(0, Math.min(LONGEST_WAIT_NANOS, freeAt - now));
        freeAt = now + wait + bytes * NANOS_PER_BYTE;
        if (wait > 0) {
            var channel = Intake.connection(request).channel();
            channel.config().setAutoRead(false);
            var unused =
                    channel.eventLoop().schedule(() -> channel.config().setAutoRead(true), wait, TimeUnit.NANOSECONDS);
        }
    }

    private static long length(HttpServerRequest request) {
        return request.headers().contains(HttpHeaders.TRANSFER_ENCODING)
                ? SMALL_BYTES + 1
                : Long.parseLong(requireNonNullElse(request.getHeader(HttpHeaders.CONTENT_LENGTH), "0"));
    }
}
