package dev.pinion.operator.source;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;

/** Ends an answer that is too long or too slow, so that no server can hold a thread or fill the memory. */
final class Bounded extends FilterInputStream {
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    private final long deadline = System.nanoTime() + PATIENCE.toNanos();
    private long left;

    Bounded(InputStream in, long bytes) {
        super(in);
        left = bytes;
    }

    @Override
    public int read() throws IOException {
        count(1);
        return super.read();
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int read = super.read(buffer, offset, length);
        count(read);
        return read;
    }

    private void count(int bytes) {
        left -= bytes;
        if (left < 0 || System.nanoTime() - deadline > 0) {
            throw new Unavailable("the server's answer is too long, or too slow");
        }
    }
}
