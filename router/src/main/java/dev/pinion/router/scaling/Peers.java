package dev.pinion.router.scaling;

import io.vertx.core.net.SocketAddress;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * All routers. The oldest that serves is the leader: it scales, and it owns the versions with a concurrency limit. Each
 * router finds it in the same list of pods, so there is no lease to renew or to lose.
 */
public final class Peers {
    private final String self;
    private final List<Peer> others;
    private final Set<String> hosts;
    private final Optional<Peer> leader;

    public Peers(String self, List<Peer> all) {
        this.self = self;
        others = all.stream().filter(peer -> !peer.name().equals(self)).toList();
        hosts = all.stream().map(peer -> peer.requests().host()).collect(Collectors.toSet());
        leader = all.stream()
                .filter(Peer::serving)
                .min(Comparator.comparing(Peer::created).thenComparing(Peer::name));
    }

    public static Peers unknown() {
        return new Peers("", List.of());
    }

    public boolean isLeader() {
        return leader.filter(peer -> peer.name().equals(self)).isPresent();
    }

    /** Where to send a request under a concurrency limit; null to serve it here. */
    public @Nullable SocketAddress owner() {
        return isLeader() ? null : leader.map(Peer::requests).orElse(null);
    }

    public boolean includes(SocketAddress client) {
        return hosts.contains(client.hostAddress());
    }

    List<Peer> others() {
        return others;
    }
}
