package dev.pinion.router.pods;

import dev.pinion.crds.version.ServingPolicy;
import dev.pinion.crds.version.WorkloadType;
import java.util.List;

/**
 * One version's workload and pods, as the cluster last showed them.
 *
 * @param key its namespace/name, which is also its Service's
 * @param function the function's namespace/name
 * @param pods those that are not being deleted
 */
public record Workload(
        String key,
        WorkloadType type,
        String function,
        int version,
        ServingPolicy policy,
        int replicas,
        String resourceVersion,
        List<PodState> pods) {

    public String namespace() {
        return key.substring(0, key.indexOf('/'));
    }
}
