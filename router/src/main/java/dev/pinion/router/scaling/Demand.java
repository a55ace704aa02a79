package dev.pinion.router.scaling;

import dev.pinion.crds.version.ServingPolicy;
import dev.pinion.router.pods.Load;
import dev.pinion.router.pods.PodState;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The load of all routers on one workload. */
record Demand(List<Load> loads) {
    double of(ServingPolicy.Metric metric) {
        return loads.stream()
                .mapToDouble(load -> metric == ServingPolicy.Metric.RPS ? load.rate() : load.concurrency())
                .sum();
    }

    long idleMillis() {
        return loads.stream().mapToLong(Load::idleMillis).min().orElse(Long.MAX_VALUE);
    }

    Map<String, Integer> inFlight() {
        var byPod = new HashMap<String, Integer>();
        loads.forEach(load -> load.inFlight().forEach((pod, count) -> byPod.merge(pod, count, Integer::sum)));
        return byPod;
    }

    /** Every router must have seen the pod's mark, or one could still send to it. */
    boolean hasLeft(PodState pod) {
        return loads.stream().allMatch(load -> load.drained().contains(pod.name()));
    }
}
