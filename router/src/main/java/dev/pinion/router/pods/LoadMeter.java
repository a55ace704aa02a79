package dev.pinion.router.pods;

import java.util.concurrent.TimeUnit;

/** Measures demand exactly, by integrating over time rather than by sampling. Its {@link Pool} guards it. */
final class LoadMeter {
    private static final double NANOS_PER_SECOND = 1e9;

    private int active;
    private long changed = System.nanoTime();
    private long tickStart = changed;
    private long idleSince = changed;
    private double requestNanos;
    private int arrivals;

    double concurrency;
    double rate;

    void arrive(long now) {
        advance(now);
        active++;
        arrivals++;
    }

    void leave(long now) {
        advance(now);
        active--;
        idleSince = now;
    }

    void tick(long now) {
        advance(now);
        double elapsed = Math.max(1, now - tickStart);
        concurrency = requestNanos / elapsed;
        rate = arrivals * NANOS_PER_SECOND / elapsed;
        tickStart = now;
        requestNanos = 0;
        arrivals = 0;
    }

    long idleMillis(long now) {
        return active > 0 ? 0 : Math.max(1, TimeUnit.NANOSECONDS.toMillis(now - idleSince));
    }

    private void advance(long now) {
        requestNanos += (double) active * (now - changed);
        changed = now;
    }
}
