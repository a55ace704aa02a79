package dev.pinion.operator.version;

import dev.pinion.crds.Labels;
import dev.pinion.crds.Slices;
import dev.pinion.crds.function.Function;
import dev.pinion.crds.function.FunctionSpec;
import dev.pinion.crds.function.Serving;
import dev.pinion.crds.version.FunctionVersion;
import dev.pinion.crds.version.ServingPolicy;
import dev.pinion.crds.version.VersionStatus;
import dev.pinion.operator.Settings;
import dev.pinion.operator.cluster.Api;
import dev.pinion.operator.cluster.Cluster;
import dev.pinion.operator.cluster.ResourceReconciler;
import dev.pinion.operator.cluster.Wakers;
import dev.pinion.operator.plan.Metadata;
import dev.pinion.operator.status.Outcome;
import dev.pinion.operator.status.Report;
import dev.pinion.operator.traffic.Usage;
import io.fabric8.kubernetes.api.model.Event;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.Pod;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** A version that is needed yields a Deployment and a Service; the others stay as history. */
public final class VersionReconciler extends ResourceReconciler<FunctionVersion, VersionStatus> {
    private static final Outcome RETIRED =
            Outcome.retired("No request is sent to this version. Its pods go once their requests have ended.");

    private final Settings settings;

    public VersionReconciler(Cluster cluster, Api api, Settings settings) {
        super(cluster, api, cluster.versions);
        this.settings = settings;
    }

    @Override
    protected void wakeOn(Wakers<FunctionVersion> wakers) {
        cluster.configDigests.wakeReaders(wakers);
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
                        function -> function.getMetadata().getGeneration(),
                        function -> cluster.versions.ofFunction(function.namespace(), function.name()))
                .on(
                        cluster.functions,
                        Usage::inputsOf,
                        function -> cluster.versions.ofFunction(function.namespace(), function.name()))
                .on(
                        cluster.routes,
                        route -> List.of(route.table(), route.backendRefs()),
                        route -> route.functions().stream()
                                .flatMap(function -> cluster.versions.ofFunction(route.namespace(), function).stream())
                                .toList())
                .on(
                        cluster.namespaces,
                        namespace -> RestrictedPods.enforcedBy(
                                namespace.getMetadata().getLabels()),
                        namespace -> cluster.versions.inNamespace(
                                namespace.getMetadata().getName()));
        cluster.onRouterChange(wakers::wakeAll);
    }

    @Override
    protected Report<VersionStatus> converge(FunctionVersion version) {
        var function =
                cluster.functions.get(version.namespace(), version.getSpec().function());
        var serving = function.flatMap(VersionReconciler::serving);
        if (serving.isEmpty()) {
            // It is about to be deleted, or its Function cannot be read; either way what runs is left as it is.
            return Report.only(Outcome.of(version)
                    .orElse(Outcome.progressing(
                            "Starting",
                            "Waiting for Function " + version.getSpec().function() + ".")));
        }
        var live = cluster.deployments.ownedBy(version).stream().findFirst();
        boolean needed = Versions.of(ofSameFunction(version)).needs(version, usedBy(version));
        if (!needed && live.filter(this::isDraining).isEmpty()) {
            children.prune(version, List.of());
            return report(version, version.started(), RETIRED);
        }
        boolean waived = new Autoscaling(serving.get()).initialPods() == 0;
        boolean started = version.started() || waived;
        var health = Health.withWakeDeadline(
                observe(version, live).outcome(started),
                version.getSpec(),
                serving.get(),
                pods(version),
                Instant.now());
        var policy = Policies.of(
                version.getSpec(), serving.get(), !started && !StartFailure.needsAnotherStart(health), !needed);
        var outcome = apply(version, policy, waived && live.isEmpty()).orElse(health);
        return needed
                ? report(version, started || outcome.isReady(), outcome)
                : report(version, version.started(), RETIRED);
    }

    private Optional<Outcome> apply(FunctionVersion version, ServingPolicy policy, boolean createAsleep) {
        boolean restricted =
                settings.restrictedPods() || RestrictedPods.enforcedBy(cluster.labelsOfNamespace(version.namespace()));
        var deployment = Workload.deployment(version, policy, restricted);
        deployment.getSpec().setReplicas(createAsleep ? 0 : null);
        cluster.configDigests.stamp(version, deployment);
        return children.converge(version, List.of(deployment, Workload.service(version)))
                .or(() -> createAsleep ? api.holdReplicas(deployment) : Optional.empty());
    }

    /** The router takes the pods away as their requests end. With no router there are no requests. */
    private boolean isDraining(Deployment deployment) {
        return deployment.getSpec().getReplicas() > 0 && cluster.routerIsUp();
    }

    private Health observe(FunctionVersion version, Optional<Deployment> deployment) {
        var failure = pods(version).stream()
                .flatMap(pod -> StartFailure.of(pod, cluster.warningsOf(pod)).stream())
                .findFirst()
                .or(() -> deployment.flatMap(
                        live -> StartFailure.of(live, version.getSpec().port())));
        // By the Service's own endpoints, since a pod of a deleted function of the same name may linger.
        boolean ready = cluster.services.ownedBy(version).stream()
                .flatMap(service -> cluster.endpoints.ownedBy(service).stream())
                .anyMatch(slice -> !Slices.readyAddresses(slice).isEmpty());
        return new Health(version, deployment.isPresent(), ready, failure);
    }

    private List<Pod> pods(FunctionVersion version) {
        return cluster.pods.ofFunction(version.namespace(), version.getSpec().function()).stream()
                .filter(pod -> pod.getMetadata()
                        .getLabels()
                        .entrySet()
                        .containsAll(Versions.labels(version.getSpec()).entrySet()))
                .sorted(Metadata.OLDEST_FIRST)
                .toList();
    }

    private List<String> usedBy(FunctionVersion version) {
        var function = version.getSpec().function();
        return new Usage(
                        cluster.functions.get(version.namespace(), function),
                        Versions.of(ofSameFunction(version)),
                        cluster.routesTo(version.namespace(), function))
                .of(version);
    }

    private List<FunctionVersion> ofSameFunction(HasMetadata object) {
        var metadata = object.getMetadata();
        return cluster.versions.ofFunction(
                metadata.getNamespace(), metadata.getLabels().getOrDefault(Labels.FUNCTION, ""));
    }

    private static Optional<Serving> serving(Function function) {
        return Optional.ofNullable(function.getSpec()).map(FunctionSpec::serving);
    }

    private Report<VersionStatus> report(FunctionVersion version, boolean started, Outcome outcome) {
        return Report.of(outcome, new VersionStatus(0, List.of(), started, usedBy(version)));
    }
}
