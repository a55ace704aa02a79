package dev.pinion.router.pods;

import io.vertx.core.net.SocketAddress;
import org.jspecify.annotations.Nullable;

/** A pod with an address, and what this router knows of it. Its {@link Pool} guards it. */
public final class Upstream {
    final String name;
    private final SocketAddress address;
    boolean ready;
    boolean draining;
    /** What we saw ourselves since the kubelet last changed its word. It is the fresher of the two. */
    @Nullable
    Boolean listens;

    int inFlight;
    int inFlightElsewhere;

    Upstream(String name, SocketAddress address) {
        this.name = name;
        this.address = address;
    }

    public SocketAddress address() {
        return address;
    }

    boolean isUsable() {
        return !draining && (listens == null ? ready : listens);
    }

    void update(PodState state) {
        if (ready != state.ready()) {
            listens = null;
        }
        ready = state.ready();
        draining = state.mark() != PodState.Mark.SERVING;
    }
}
