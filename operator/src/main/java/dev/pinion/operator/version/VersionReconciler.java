package dev.pinion.operator.version;

import dev.pinion.crds.Labels;
import dev.pinion.crds.Slices;
import dev.pinion.crds.function.Function;
import dev.pinion.crds.function.FunctionSpec;
import dev.pinion.crds.function.ScaleOptions;
import dev.pinion.crds.function.Serving;
import dev.pinion.crds.route.Route;
import dev.pinion.crds.version.FunctionVersion;
import dev.pinion.crds.version.VersionStatus;
import dev.pinion.operator.Settings;
import dev.pinion.operator.cluster.Api;
import dev.pinion.operator.cluster.Cluster;
import dev.pinion.operator.cluster.ResourceReconciler;
import dev.pinion.operator.cluster.Wakers;
import dev.pinion.operator.plan.Metadata;
import dev.pinion.operator.status.Outcome;
import dev.pinion.operator.status.Report;
import io.fabric8.kubernetes.api.model.Event;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import java.util.List;
import java.util.Optional;

/** A version that is needed yields a Deployment and a Service; the others stay as history. */
public final class VersionReconciler extends ResourceReconciler<FunctionVersion, VersionStatus> {
    private final Settings settings;

    public VersionReconciler(Cluster cluster, Api api, Settings settings) {
        super(cluster, api, cluster.versions);
        this.settings = settings;
    }

    @Override
    protected void wakeOn(Wakers<FunctionVersion> wakers) {
        wakers.onChild(cluster.deployments)
                .onChild(cluster.services)
                .on(cluster.endpoints, this::ofSameFunction)
                .on(cluster.pods, this::ofSameFunction)
                .on(cluster.versions, FunctionVersion::started, this::ofSameFunction)
                .on(
                        cluster.podWarnings,
                        Event::getMessage,
                        event -> cluster.pods
                                .get(
                                        event.getInvolvedObject().getNamespace(),
                                        String.valueOf(event.getInvolvedObject().getName()))
                                .map(this::ofSameFunction)
                                .orElse(List.of()))
                .on(
                        cluster.functions,
                        VersionReconciler::scaleOptions,
                        function -> cluster.versions.ofFunction(function.namespace(), function.name()))
                .on(
                        cluster.routes,
                        Route::table,
                        route -> route.functions().stream()
                                .flatMap(function -> cluster.versions.ofFunction(route.namespace(), function).stream())
                                .toList())
                .on(
                        cluster.namespaces,
                        namespace -> RestrictedPods.enforcedBy(
                                namespace.getMetadata().getLabels()),
                        namespace -> cluster.versions.inNamespace(
                                namespace.getMetadata().getName()));
    }

    @Override
    protected Report<VersionStatus> converge(FunctionVersion version) {
        var routes = cluster.routesTo(version.namespace(), version.getSpec().function());
        if (!Versions.of(ofSameFunction(version)).needs(version, routes)) {
            children.prune(version, List.of());
            return report(version, Outcome.retired("A newer version took over. This one has no pods."));
        }
        boolean restricted =
                settings.restrictedPods() || RestrictedPods.enforcedBy(cluster.labelsOfNamespace(version.namespace()));
        var obstacle = children.converge(version, Workload.of(version, restricted));
        cluster.deployments.ownedBy(version).forEach(deployment -> keepWithinBounds(version, deployment));
        return report(version, obstacle.orElseGet(() -> observe(version)));
    }

    private void keepWithinBounds(FunctionVersion version, Deployment deployment) {
        var options = cluster.functions
                .get(version.namespace(), version.getSpec().function())
                .flatMap(VersionReconciler::scaleOptions);
        int present = deployment.getSpec().getReplicas();
        int wanted = Workload.replicas(present, options);
        if (wanted != present) {
            api.scale(deployment, wanted);
        }
    }

    private Outcome observe(FunctionVersion version) {
        var spec = version.getSpec();
        // The router reads the same endpoints, so it can serve what we call ready.
        if (cluster.services.ownedBy(version).stream()
                .flatMap(service -> cluster.endpoints.ownedBy(service).stream())
                .anyMatch(slice -> !Slices.readyAddresses(slice).isEmpty())) {
            return Outcome.ready("Running", "Version " + spec.number() + " is running.");
        }
        return cluster.pods.ofFunction(version.namespace(), spec.function()).stream()
                .filter(pod -> Integer.toString(spec.number())
                        .equals(pod.getMetadata().getLabels().get(Labels.VERSION)))
                .sorted(Metadata.OLDEST_FIRST)
                .flatMap(pod -> StartFailure.of(pod, cluster.warningsOf(pod)).stream())
                .findFirst()
                .or(() -> cluster.deployments.ownedBy(version).stream()
                        .findFirst()
                        .flatMap(deployment -> StartFailure.of(deployment, spec.port())))
                .orElse(Outcome.progressing(
                        "Starting",
                        "Waiting for a pod of version " + spec.number() + " to listen on port " + spec.port() + "."));
    }

    private List<FunctionVersion> ofSameFunction(HasMetadata object) {
        var metadata = object.getMetadata();
        return cluster.versions.ofFunction(
                metadata.getNamespace(), metadata.getLabels().getOrDefault(Labels.FUNCTION, ""));
    }

    private static Optional<ScaleOptions> scaleOptions(Function function) {
        return Optional.ofNullable(function.getSpec())
                .map(FunctionSpec::serving)
                .map(Serving::scaleOptions);
    }

    private static Report<VersionStatus> report(FunctionVersion version, Outcome outcome) {
        return Report.of(outcome, new VersionStatus(0, List.of(), version.started() || outcome.isReady()));
    }
}
