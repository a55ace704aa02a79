package dev.pinion.router.pods;

import io.vertx.core.net.SocketAddress;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** The ready pods of every Service. One thread updates it and any may read. */
public final class Upstreams {
    private record Pool(List<Upstream> pods, AtomicInteger turn) {}

    private final Map<String, Pool> pools = new ConcurrentHashMap<>();

    /** A pod that stays keeps its count of requests. */
    public void set(String service, Collection<SocketAddress> addresses) {
        pools.compute(service, (unused, before) -> {
            var known = new HashMap<SocketAddress, Upstream>();
            if (before != null) {
                before.pods().forEach(pod -> known.put(pod.address(), pod));
            }
            var pods = addresses.stream()
                    .distinct()
                    .map(address -> known.computeIfAbsent(address, Upstream::new))
                    .toList();
            return pods.isEmpty() ? null : new Pool(pods, new AtomicInteger());
        });
    }

    /** The least loaded pod not yet tried; equals take turns. The caller must release it. */
    public @Nullable Upstream acquire(String service, List<Upstream> tried) {
        var pool = pools.get(service);
        if (pool == null) {
            return null;
        }
        int size = pool.pods().size();
        int start = Math.floorMod(pool.turn().getAndIncrement(), size);
        Upstream best = null;
        for (int step = 0; step < size; step++) {
            var pod = pool.pods().get((start + step) % size);
            if (!tried.contains(pod) && (best == null || pod.load() < best.load())) {
                best = pod;
            }
        }
        if (best != null) {
            best.acquire();
        }
        return best;
    }

    public int size() {
        return pools.values().stream().mapToInt(pool -> pool.pods().size()).sum();
    }

    /** How many requests this router has in ready pods. */
    public int load() {
        return pools.values().stream()
                .flatMap(pool -> pool.pods().stream())
                .mapToInt(Upstream::load)
                .sum();
    }
}
