package dev.pinion.router.pods;

import dev.pinion.crds.version.ServingPolicy;
import java.util.List;

/**
 * One version's Deployment and pods, as the cluster last showed them.
 *
 * @param key the Deployment's namespace/name, which is also its Service's
 * @param function the function's namespace/name
 * @param pods those that are not being deleted
 */
public record Workload(
        String key,
        String function,
        int version,
        ServingPolicy policy,
        int replicas,
        String resourceVersion,
        List<PodState> pods) {}
