package dev.pinion.router.scaling;

import dev.pinion.router.pods.Pools;
import dev.pinion.router.pods.Workload;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** The number of pods that the router would want for each workload whose count is KEDA's. */
final class Advice {
    private final Pools pools;
    private final Map<String, Integer> wanted = new ConcurrentHashMap<>();
    private volatile Consumer<String> onWake = workloadKey -> {};

    Advice(Pools pools) {
        this.pools = pools;
    }

    /** Empty for a caller without the workload's key. */
    Optional<Integer> podsFor(String workloadKey, String kedaKey) {
        var pool = pools.all().get(workloadKey);
        var workload = pool == null ? null : pool.workload();
        if (pool == null
                || workload == null
                || !kedaKey.equals(workload.policy().kedaKey())) {
            return Optional.empty();
        }
        // Until a tick has judged it, a pod that is there is kept.
        int judged = wanted.getOrDefault(workloadKey, Math.min(1, workload.replicas()));
        return Optional.of(Math.max(judged, Math.min(1, pool.waiting())));
    }

    void set(Workload workload, int pods) {
        wanted.put(workload.key(), pods);
        if (pods > 0 && workload.replicas() == 0) {
            wake(workload);
        }
    }

    void forgetAllBut(Set<String> workloadKeys) {
        wanted.keySet().retainAll(workloadKeys);
    }

    /** Called on any thread. */
    void wake(Workload workload) {
        onWake.accept(workload.key());
    }

    void onWake(Consumer<String> listener) {
        onWake = listener;
    }
}
