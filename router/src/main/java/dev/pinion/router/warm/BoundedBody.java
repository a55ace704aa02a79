package dev.pinion.router.warm;

import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.streams.ReadStream;

/** Reads a body into memory. */
public final class BoundedBody {
    private BoundedBody() {}

    public static final class TooLarge extends RuntimeException {
        TooLarge(int limit) {
            super("The body has more than " + limit + " bytes.", null, false, false);
        }
    }

    public static Future<Buffer> read(ReadStream<Buffer> stream, int limit) {
        var body = Buffer.buffer();
        var read = Promise.<Buffer>promise();
        stream.exceptionHandler(read::tryFail)
                .endHandler(unused -> read.tryComplete(body))
                .handler(chunk -> {
                    if (body.length() + chunk.length() > limit) {
                        read.tryFail(new TooLarge(limit));
                    } else if (!read.future().isComplete()) {
                        body.appendBuffer(chunk);
                    }
                });
        return read.future();
    }
}
