package dev.pinion.broker.http;

import dev.pinion.broker.Loop;
import dev.pinion.broker.delivery.Budget;
import dev.pinion.broker.event.Event;
import dev.pinion.broker.event.HttpBinding;
import dev.pinion.broker.event.Refusal;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/** Reads request bodies, within a bound on all that is being read or stored at once, of which one path gets only a part. */
public final class Bodies {
    private static final long BYTES_AT_ONCE = 20 << 20;
    private static final long BYTES_OF_ONE_PATH = 8 << 20;
    private static final int OVERHEAD = 4096;

    private final Budget all = new Budget(BYTES_AT_ONCE);
    private final Map<String, Long> byPath = new HashMap<>();

    private final Loop loop;
    private final Duration readLimit;

    public Bodies(Loop loop) {
        this(loop, Duration.ofSeconds(30));
    }

    Bodies(Loop loop, Duration readLimit) {
        this.loop = loop;
        this.readLimit = readLimit;
    }

    /** The body counts until {@code take} has completed.  */
    public Future<Void> read(HttpServerRequest request, String path, Function<byte[], Future<Void>> take) {
        var stated = request.getHeader(HttpHeaders.CONTENT_LENGTH);
        long length = stated == null ? 0 : Long.parseLong(stated);
        if (length > HttpBinding.MAX_BODY) {
            throw tooLarge();
        }
        var share = new Share(path);
        share.grow(length + OVERHEAD);
        return receive(request, (int) length, share)
                .compose(body -> take.apply(body.getBytes()))
                .onComplete(unused -> share.release());
    }

    private Future<Buffer> receive(HttpServerRequest request, int stated, Share share) {
        var body = Buffer.buffer(stated);
        var whole = Promise.<Buffer>promise();
        request.exceptionHandler(whole::tryFail)
                .endHandler(unused -> whole.tryComplete(body))
                .handler(chunk -> {
                    try {
                        if (!whole.future().isComplete()) {
                            if (body.appendBuffer(chunk).length() > HttpBinding.MAX_BODY) {
                                throw tooLarge();
                            }
                            if (stated == 0) {
                                share.grow(chunk.length());
                            }
                        }
                    } catch (Refusal e) {
                        whole.fail(e);
                    }
                });
        return loop.within(readLimit, whole.future()).recover(failure -> {
            whole.tryFail(failure);
            return Future.failedFuture(
                    failure instanceof Refusal
                            ? failure
                            : new Refusal(408, "the body did not arrive whole within " + readLimit.toSeconds() + " s"));
        });
    }

    private static Refusal tooLarge() {
        return Refusal.tooLarge(
                "a request may have " + HttpBinding.MAX_BODY + " bytes, and an event's data " + Event.MAX_DATA);
    }

    /** What one request has of the bounds. */
    private final class Share {
        private final String path;
        private long bytes;

        Share(String path) {
            this.path = path;
        }

        void grow(long more) {
            if (!all.hasRoom() || byPath.getOrDefault(path, 0L) >= BYTES_OF_ONE_PATH) {
                throw Refusal.busy();
            }
            bytes += more;
            all.take(more);
            byPath.merge(path, more, Long::sum);
        }

        void release() {
            all.release(bytes);
            byPath.computeIfPresent(path, (key, used) -> used == bytes ? null : used - bytes);
        }
    }
}
