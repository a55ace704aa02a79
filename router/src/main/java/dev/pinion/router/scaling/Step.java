package dev.pinion.router.scaling;

import dev.pinion.router.pods.PodState;
import dev.pinion.router.pods.PodState.Mark;
import dev.pinion.router.pods.Workload;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;

/**
 * The next writes on the way to a number of pods. Adding is one step. Removing is three, each taken only once the one
 * before has been seen: a pod is marked as draining, then as drained, and then the count is lowered, which makes the
 * ReplicaSet delete it.
 *
 * @param marks the new mark of each pod whose mark changes
 */
public record Step(int replicas, Map<String, Mark> marks) {
    static Step toward(int wanted, Workload workload, Demand demand) {
        var pods = workload.pods();
        int replicas = Math.max(wanted, workload.replicas());
        if (wanted > 0
                && pods.size() > replicas
                && pods.stream().filter(pod -> pod.mark() == Mark.SERVING).count() >= wanted) {
            return new Step(replicas, Map.of()); // Kubernetes is deleting or replacing pods.
        }
        var inFlight = demand.inFlight();
        // The order in which a ReplicaSet deletes, and among equals the one that will be empty soonest.
        var leaving = pods.stream()
                .sorted(Comparator.comparing(PodState::ready)
                        .thenComparing(PodState::mark, Comparator.reverseOrder())
                        .thenComparing(pod -> inFlight.getOrDefault(pod.name(), 0))
                        .thenComparing(PodState::name))
                .limit(wanted == 0 ? pods.size() : Math.max(0, Math.min(pods.size(), replicas) - wanted))
                .toList();

        var marks = new TreeMap<String, Mark>();
        for (var pod : pods) {
            var mark = !leaving.contains(pod) ? Mark.SERVING : demand.hasLeft(pod) ? Mark.DRAINED : Mark.DRAINING;
            if (mark != pod.mark()) {
                marks.put(pod.name(), mark);
            }
        }
        int gone = (int) leaving.stream()
                .takeWhile(pod -> pod.mark() == Mark.DRAINED && demand.hasLeft(pod))
                .count();
        return new Step(Math.max(wanted, Math.min(replicas, pods.size() - gone)), marks);
    }

    boolean changes(Workload workload) {
        return replicas != workload.replicas() || !marks.isEmpty();
    }
}
