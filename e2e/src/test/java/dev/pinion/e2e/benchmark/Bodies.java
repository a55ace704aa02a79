package dev.pinion.e2e.benchmark;

import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.streams.ReadStream;
import io.vertx.core.streams.WriteStream;
import java.util.concurrent.atomic.AtomicLong;

/** Writes and reads bodies of any size without holding them. */
final class Bodies {
    private static final Buffer CHUNK = Buffer.buffer(new byte[64 * 1024]);

    private Bodies() {}

    /** Writes as fast as the stream takes it, and ends the stream. */
    static Future<Void> write(WriteStream<Buffer> stream, long size) {
        Promise<Void> done = Promise.promise();
        write(stream, size, done);
        return done.future();
    }

    /** Completes with the size. */
    static Future<Long> read(ReadStream<Buffer> stream) {
        var size = new AtomicLong();
        Promise<Long> done = Promise.promise();
        stream.handler(chunk -> size.addAndGet(chunk.length()))
                .endHandler(unused -> done.tryComplete(size.get()))
                .exceptionHandler(done::tryFail);
        return done.future();
    }

    private static void write(WriteStream<Buffer> stream, long size, Promise<Void> done) {
        long left = size;
        while (left > 0 && !stream.writeQueueFull()) {
            int length = (int) Math.min(left, CHUNK.length());
            stream.write(CHUNK.slice(0, length)).onFailure(done::tryFail);
            left -= length;
            if (done.future().failed()) {
                return;
            }
        }
        long rest = left;
        if (rest > 0) {
            stream.drainHandler(unused -> write(stream, rest, done));
        } else {
            stream.drainHandler(null).end().onComplete(done::tryComplete, done::tryFail);
        }
    }
}
