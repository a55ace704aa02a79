package dev.pinion.router.pods;

import io.vertx.core.net.SocketAddress;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A function's pod, as the cluster last showed it.
 *
 * @param address null until it has one
 * @param ready the kubelet's word
 */
public record PodState(String name, @Nullable SocketAddress address, boolean ready, Mark mark) {
    /** The steps by which a pod is removed. They are stored as its deletion cost, so all routers and the ReplicaSet see them. */
    public enum Mark {
        SERVING(0),
        /** It gets no new requests. */
        DRAINING(-1000),
        /** No router has a request in it. */
        DRAINED(-2000);

        private final int cost;

        Mark(int cost) {
            this.cost = cost;
        }

        public String cost() {
            return Integer.toString(cost);
        }

        public static Mark ofCost(@Nullable String cost) {
            return Stream.of(values())
                    .filter(mark -> mark.cost().equals(cost))
                    .findFirst()
                    .orElse(SERVING);
        }
    }
}
