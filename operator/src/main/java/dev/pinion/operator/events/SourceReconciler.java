package dev.pinion.operator.events;

import dev.pinion.crds.events.EventSource;
import dev.pinion.crds.events.SourceStatus;
import dev.pinion.operator.Settings;
import dev.pinion.operator.cluster.Api;
import dev.pinion.operator.cluster.Cluster;
import dev.pinion.operator.cluster.ResourceReconciler;
import dev.pinion.operator.cluster.Wakers;
import dev.pinion.operator.plan.Applied;
import dev.pinion.operator.plan.Deployments;
import dev.pinion.operator.status.Outcome;
import dev.pinion.operator.status.Report;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import java.util.Optional;
import java.util.stream.Stream;

/** An EventSource yields a Deployment for each Kubernetes source. The rest is in its broker's configuration. */
public final class SourceReconciler extends ResourceReconciler<EventSource, SourceStatus> {
    private final Settings settings;

    public SourceReconciler(Cluster cluster, Api api, Settings settings) {
        super(cluster, api, cluster.sources);
        this.settings = settings;
    }

    @Override
    protected void wakeOn(Wakers<EventSource> wakers) {
        cluster.world.wake(wakers.onChild(cluster.routes), cluster.sources::inNamespace);
    }

    @Override
    protected Report<SourceStatus> converge(EventSource source) {
        var plan = SourcePlan.of(source, cluster.world);
        var watchers = plan.watchers(cluster.world, settings.image());
        var obstacle = children.converge(
                source,
                Stream.concat(plan.routes().stream(), watchers.values().stream())
                        .toList());
        var idle = watchers.entrySet().stream()
                .flatMap(
                        watcher -> hindrance(watcher.getValue())
                                .map(why -> why.withMessage(watcher.getKey() + ": " + why.message()))
                                .stream());
        return new EventReports(cluster.world, cluster.world::broker).of(plan, Stream.concat(obstacle.stream(), idle));
    }

    private Optional<Outcome> hindrance(Deployment wanted) {
        var name = wanted.getMetadata().getName();
        var live = cluster.deployments
                .get(wanted.getMetadata().getNamespace(), name)
                .filter(found -> Applied.isMarkedAs(wanted, found, Applied.MANAGER));
        return live.filter(Deployments::isRolledOut).isPresent()
                ? Optional.empty()
                : live.flatMap(cluster.world::startFailure)
                        .or(() -> Optional.of(Outcome.progressing("Starting", "Waiting for Deployment " + name + ".")));
    }
}
