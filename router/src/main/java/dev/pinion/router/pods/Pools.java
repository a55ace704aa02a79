package dev.pinion.router.pods;

import io.micrometer.core.instrument.MeterRegistry;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** The pool of every version, by its workload's key. */
public final class Pools {
    private final Map<String, Pool> pools = new ConcurrentHashMap<>();
    private final AtomicInteger waiting = new AtomicInteger();
    private final MeterRegistry metrics;
    private final Consumer<Pool> onStarved;

    public Pools(MeterRegistry metrics, Consumer<Pool> onStarved) {
        this.metrics = metrics;
        this.onStarved = onStarved;
        metrics.gauge(
                "pinion.router.pods",
                this,
                all -> all.pools.values().stream().mapToInt(Pool::usablePods).sum());
        metrics.gauge("pinion.router.waiting", waiting);
        metrics.gauge(
                "pinion.router.in.flight",
                this,
                all -> all.pools.values().stream().mapToInt(Pool::inFlight).sum());
    }

    /** A route may name a workload a moment before it is seen. Its requests wait in an empty pool. */
    public Pool get(String key) {
        var pool = pools.get(key);
        return pool != null ? pool : pools.computeIfAbsent(key, unused -> new Pool(metrics, waiting, onStarved));
    }

    public synchronized void set(Workload workload) {
        get(workload.key()).update(workload);
    }

    public synchronized void remove(String key) {
        Optional.ofNullable(pools.remove(key)).ifPresent(pool -> pool.update(null));
    }

    /** Has the requests that wait for an unknown workload routed again, since their route may have moved on. */
    public synchronized void removeUnknown() {
        pools.forEach((key, pool) -> {
            if (pool.workload() == null) {
                remove(key);
            }
        });
    }

    public Map<String, Pool> all() {
        return Collections.unmodifiableMap(pools);
    }
}
