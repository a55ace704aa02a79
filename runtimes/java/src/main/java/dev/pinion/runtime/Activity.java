package dev.pinion.runtime;

import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** Counts the calls under way, for those who wait for quiet. */
final class Activity {
    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(20);

    private int calls;
    private long lastEnd = System.nanoTime();

    synchronized void begin() {
        calls++;
    }

    synchronized void end() {
        calls--;
        lastEnd = System.nanoTime();
    }

    /** Returns once no call has been under way for so long. It polls, so that a call has nobody to wake. */
    void awaitQuiet(Duration length) throws InterruptedException {
        for (long left = left(length); left > 0; left = left(length)) {
            TimeUnit.NANOSECONDS.sleep(left);
        }
    }

    private synchronized long left(Duration length) {
        return calls > 0 ? Math.max(length.toNanos(), POLL_NANOS) : length.toNanos() - (System.nanoTime() - lastEnd);
    }
}
