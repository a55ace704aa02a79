package dev.pinion.operator.cluster;

import io.fabric8.kubernetes.api.model.coordination.v1.Lease;
import io.fabric8.kubernetes.client.KubernetesClientException;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Lets a write through only while this pod's lease runs. The election ends a process that has lost the lead, but one
 * that was paused could write before it has noticed.
 */
public final class Fence implements Runnable {
    /** From a renewal. Others take the lease 15 s after it, which leaves 5 s for a slow write and for their clocks. */
    private static final Duration TERM = Duration.ofSeconds(10);

    private static final int UNAVAILABLE = 503;

    private final Supplier<Optional<Lease>> lease;
    private final String identity;
    private final InstantSource clock;
    private Instant termEnd = Instant.MIN;
    private boolean closed;

    public Fence(Supplier<Optional<Lease>> lease, String identity, InstantSource clock) {
        this.lease = lease;
        this.identity = identity;
        this.clock = clock;
    }

    /** Reads the lease at most once in a term, and throws unless it is ours. */
    @Override
    public synchronized void run() {
        if (clock.instant().isBefore(termEnd)) {
            return;
        }
        termEnd = lease.get()
                .map(Lease::getSpec)
                .filter(spec -> !closed && identity.equals(spec.getHolderIdentity()))
                .map(spec -> spec.getRenewTime().toInstant().plus(TERM))
                .orElse(Instant.MIN);
        if (!clock.instant().isBefore(termEnd)) {
            throw new KubernetesClientException("this pod does not hold the lease", UNAVAILABLE, null);
        }
    }

    /** For good, before the lease is given up. */
    public synchronized void close() {
        closed = true;
        termEnd = Instant.MIN;
    }
}
