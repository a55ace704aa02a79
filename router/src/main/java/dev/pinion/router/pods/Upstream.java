package dev.pinion.router.pods;

import io.vertx.core.net.SocketAddress;
import java.util.concurrent.atomic.AtomicInteger;

/** A ready pod, and how many requests this router has in it. */
public final class Upstream {
    private final SocketAddress address;
    private final AtomicInteger inFlight = new AtomicInteger();

    Upstream(SocketAddress address) {
        this.address = address;
    }

    public SocketAddress address() {
        return address;
    }

    public void release() {
        inFlight.decrementAndGet();
    }

    void acquire() {
        inFlight.incrementAndGet();
    }

    int load() {
        return inFlight.get();
    }
}
