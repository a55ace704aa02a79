package dev.pinion.operator.function;

import dev.pinion.crds.function.Function;
import dev.pinion.crds.function.FunctionStatus;
import dev.pinion.crds.version.FunctionVersion;
import dev.pinion.crds.version.ServingPolicy;
import dev.pinion.operator.cluster.Api;
import dev.pinion.operator.cluster.Children;
import dev.pinion.operator.cluster.Cluster;
import dev.pinion.operator.cluster.ResourceReconciler;
import dev.pinion.operator.cluster.Wakers;
import dev.pinion.operator.status.Report;
import dev.pinion.operator.traffic.Usage;
import dev.pinion.operator.version.Versions;
import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A Function yields its versions and its Routes, and decides how its requests are split. */
public final class FunctionReconciler extends ResourceReconciler<Function, FunctionStatus> {
    public FunctionReconciler(Cluster cluster, Api api) {
        super(cluster, api, cluster.functions);
    }

    @Override
    protected void wakeOn(Wakers<Function> wakers) {
        wakers.on(
                        cluster.deployments,
                        deployment -> List.of(
                                deployment.getSpec().getReplicas(), ServingPolicy.hasOutlivedItsVersion(deployment)),
                        this::keeperOf)
                .onChild(cluster.versions)
                .onChild(cluster.routes);
    }

    @Override
    protected Report<FunctionStatus> converge(Function function) {
        var now = Instant.now();
        var versions = own(function, cluster.versions.ofFunction(function.namespace(), function.name()));
        var plan = plan(function, versions, now);
        if (plan.newest()
                .filter(newest -> newest.number() > 1
                        && versions.numbered(newest.number()).isEmpty())
                .isPresent()) {
            // The cache may not yet show a version made a moment ago, and a number once taken is gone.
            plan = plan(function, own(function, api.readVersions(function)), now);
        }
        removeDrained(function);
        // A version that is deleted during this pass must not come back.
        var obstacle = children.converge(function, plan.objects(function.namespace()), versions.all());
        return new FunctionReport(function, plan, versions, cluster.routes.ownedBy(function)).report(obstacle, now);
    }

    /** OpenFunction's reason for a failure, which alerts may select on. */
    @Override
    protected String eventReason(Report<FunctionStatus> report) {
        var state = report.details().map(FunctionStatus::serving).map(FunctionStatus.Phase::state);
        return state.filter(Set.of("Failed", "Timeout")::contains).isPresent()
                ? "ServingFailed"
                : report.outcome().reason();
    }

    /** The Deployment of a deleted version stays until the router has taken its pods away. */
    private void removeDrained(Function function) {
        cluster.deployments.ofFunction(function.namespace(), function.name()).stream()
                .filter(deployment -> ServingPolicy.hasOutlivedItsVersion(deployment)
                        && deployment.getSpec().getReplicas() == 0
                        && !deployment.isMarkedForDeletion())
                .forEach(api::delete);
    }

    private List<Function> keeperOf(Deployment deployment) {
        return deployment.getMetadata().getOwnerReferences().stream()
                .filter(owner -> ServingPolicy.hasOutlivedItsVersion(deployment))
                .flatMap(owner ->
                        cluster.functions.get(deployment.getMetadata().getNamespace(), owner.getName()).stream())
                .toList();
    }

    private FunctionPlan plan(Function function, Versions versions, Instant now) {
        var settings = cluster.frameworkConfig.all().stream()
                .findFirst()
                .map(ConfigMap::getData)
                .map(FrameworkSettings::of);
        var usage = new Usage(Optional.of(function), versions, cluster.routesTo(function.namespace(), function.name()));
        return FunctionPlan.of(function, usage, settings.orElse(FrameworkSettings.NONE), false, now);
    }

    private static Versions own(Function function, List<FunctionVersion> candidates) {
        return Versions.of(candidates.stream()
                .filter(version -> Children.belongsTo(function, version))
                .toList());
    }
}
