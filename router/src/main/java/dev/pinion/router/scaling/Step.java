package dev.pinion.router.scaling;

import dev.pinion.crds.version.WorkloadType;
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
        var leaving = pods.stream()
                .sorted(firstToLeave(workload, demand.inFlight()))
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

    /** For a count that is not the router's: pods that it had begun to drain serve again. */
    static Step standingBack(Workload workload) {
        var marks = new TreeMap<String, Mark>();
        workload.pods().stream()
                .filter(pod -> pod.mark() != Mark.SERVING)
                .forEach(pod -> marks.put(pod.name(), Mark.SERVING));
        return new Step(workload.replicas(), marks);
    }

    /** The order in which the workload deletes, and among equals the one that will be empty soonest. */
    private static Comparator<PodState> firstToLeave(Workload workload, Map<String, Integer> inFlight) {
        if (workload.type() == WorkloadType.STATEFUL_SET) {
            return Comparator.<PodState>comparingInt(pod -> pod.name().length())
                    .thenComparing(PodState::name)
                    .reversed();
        }
        return Comparator.comparing(PodState::ready)
                .thenComparing(PodState::mark, Comparator.reverseOrder())
                .thenComparing(pod -> inFlight.getOrDefault(pod.name(), 0))
                .thenComparing(PodState::name);
    }

    boolean changes(Workload workload) {
        return replicas != workload.replicas() || !marks.isEmpty();
    }
}
