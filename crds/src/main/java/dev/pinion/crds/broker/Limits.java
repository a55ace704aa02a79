package dev.pinion.crds.broker;

import java.time.Duration;

/** A bus's retention, and how long its store waits for a silent broker. */
public record Limits(long maxBytes, long maxAgeMillis, long ackWaitMillis) {
    public static final Limits DEFAULT = new Limits(1L << 30, Duration.ofDays(7).toMillis(), 30_000);
}
