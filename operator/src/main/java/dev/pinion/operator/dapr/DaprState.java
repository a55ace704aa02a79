package dev.pinion.operator.dapr;

import dev.pinion.crds.route.Route;
import dev.pinion.operator.plan.ConfigStamp;
import dev.pinion.operator.status.Outcome;
import io.fabric8.kubernetes.api.model.Pod;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * What the cluster has of Dapr for one function.
 *
 * @param isTaken whether a Service of a name belongs to something else
 * @param tokenHash of the token that its daprd sends; absent until there is one
 * @param pods those of its shared daprd
 * @param routes all that the function has
 * @param streams why a JetStream topic that it uses is not there
 */
public record DaprState(
        DaprInstall install,
        Catalog components,
        ConfigStamp.Digests digests,
        Predicate<String> isTaken,
        Optional<String> tokenHash,
        Optional<Deployment> daprd,
        List<Pod> pods,
        List<Route> routes,
        Optional<Outcome> streams) {

    /** As before a function is first seen. */
    public static DaprState of(DaprInstall install) {
        return new DaprState(
                install,
                name -> Optional.empty(),
                ref -> Optional.empty(),
                name -> false,
                Optional.empty(),
                Optional.empty(),
                List.of(),
                List.of(),
                Optional.empty());
    }
}
