package dev.pinion.operator.version;

import dev.pinion.crds.Labels;
import dev.pinion.crds.Slices;
import dev.pinion.crds.function.Function;
import dev.pinion.crds.function.FunctionSpec;
import dev.pinion.crds.version.DaprUse;
import dev.pinion.crds.version.FunctionVersion;
import dev.pinion.crds.version.ServingPolicy.ScaledBy;
import dev.pinion.crds.version.VersionStatus;
import dev.pinion.crds.version.WorkloadType;
import dev.pinion.operator.Settings;
import dev.pinion.operator.cluster.Api;
import dev.pinion.operator.cluster.Cluster;
import dev.pinion.operator.cluster.ResourceReconciler;
import dev.pinion.operator.cluster.VersionCode;
import dev.pinion.operator.cluster.Wakers;
import dev.pinion.operator.dapr.Daprd;
import dev.pinion.operator.plan.ConfigRef;
import dev.pinion.operator.plan.ConfigStamp;
import dev.pinion.operator.plan.Metadata;
import dev.pinion.operator.runtime.CodeVolumes;
import dev.pinion.operator.status.Outcome;
import dev.pinion.operator.status.Report;
import dev.pinion.operator.traffic.Usage;
import io.fabric8.kubernetes.api.model.Event;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.PodTemplateSpec;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A version that is needed yields its workload, a Service and perhaps a scaler; the others stay as history. */
public final class VersionReconciler extends ResourceReconciler<FunctionVersion, VersionStatus> {
    private static final Outcome RETIRED =
            Outcome.retired("No request is sent to this version. Its pods go once their requests have ended.");

    private final Settings settings;
    private final VersionCode code;

    public VersionReconciler(Cluster cluster, Api api, Settings settings) {
        super(cluster, api, cluster.versions);
        this.settings = settings;
        code = new VersionCode(cluster, api, settings);
    }

    @Override
    protected void wakeOn(Wakers<FunctionVersion> wakers) {
        cluster.configDigests.wakeOnChange(wakers, this::readersOf);
        // A pod that wakes needs the processor more than we do.
        Predicate<FunctionVersion> runs =
                version -> Outcome.of(version).filter(Outcome::isReady).isPresent();
        wakers.soonAfter(cluster.deployments, this::ofSameFunction, runs)
                .soonAfter(cluster.endpoints, this::ofSameFunction, runs)
                .soonAfter(cluster.pods, this::ofSameFunction, runs)
                .onChild(cluster.statefulSets)
                .onChild(cluster.jobs)
                .onChild(cluster.services)
                .onChild(cluster.keda.scaledObjects)
                .onChild(cluster.keda.scaledJobs)
                .on(
                        cluster.deployments,
                        Daprd::hasSubscribed,
                        daprd -> cluster.versions.ofFunction(
                                daprd.getMetadata().getNamespace(),
                                daprd.getMetadata().getLabels().getOrDefault(Labels.DAPRD, "")))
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
                        function -> Arrays.asList(function.getMetadata().getGeneration(), Usage.inputsOf(function)),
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
        code.wake(wakers);
        cluster.onRouterChange(wakers::wakeAll);
        cluster.keda.onAvailabilityChange(wakers::wakeAll);
        cluster.dapr.onAvailabilityChange(wakers::wakeAll);
    }

    @Override
    protected Report<VersionStatus> converge(FunctionVersion version) {
        var name = version.getSpec().function();
        var function = cluster.functions.get(version.namespace(), name);
        var serving = function.map(Function::getSpec).map(FunctionSpec::serving).orElse(null);
        if (serving == null) {
            // It is about to be deleted, or its Function cannot be read; either way what runs is left as it is.
            return Report.only(
                    Outcome.of(version).orElse(Outcome.progressing("Starting", "Waiting for Function " + name + ".")));
        }
        var usage =
                new Usage(function, Versions.of(ofSameFunction(version)), cluster.routesTo(version.namespace(), name));
        var retired = Report.of(RETIRED, status(version, version.started(), usage, Optional.empty()));
        var seen = observe(version);
        boolean needed = usage.needsPods(version);
        // The router takes the pods away as their requests end. With no router there are no requests.
        if (!needed && (seen.replicas() == 0 || !cluster.routerIsUp())) {
            children.prune(version, List.of());
            return retired;
        }

        var prepared = code.converge(version);
        if (prepared.hindrance().isPresent()) {
            return Report.of(prepared.hindrance().get(), status(version, version.started(), usage, prepared.image()));
        }
        seen.podsToReplace(Instant.now()).forEach(api::delete);
        boolean waived = Policies.waivesProof(version.getSpec(), serving);
        boolean started = version.started() || waived;
        boolean createAsleep = waived && seen.workload().isEmpty();
        var health = cluster.dapr
                .componentsIn(version.namespace())
                .lackedBy(version.getSpec())
                .orElseGet(() -> seen.outcome(started, createAsleep, serving, Instant.now()));
        var stage = !needed ? Policies.Stage.RETIRED : Policies.Stage.of(started || health.isReady(), health);
        var policy = Policies.of(version, serving, stage, offerFor(version));
        var plan = new VersionPlan(version, serving, policy, template(version, seen), usage.isMain(version));

        var outcome = children.converge(version, createAsleep ? plan.objectsAsleep() : plan.objects())
                .orElse(health);
        return needed
                ? Report.of(outcome, status(version, started || outcome.isReady(), usage, Optional.empty()))
                : retired;
    }

    private static VersionStatus status(FunctionVersion version, boolean started, Usage usage, Optional<String> built) {
        return new VersionStatus(
                0,
                List.of(),
                started,
                usage.of(version),
                built.or(() -> version.status().map(VersionStatus::image)).orElse(null));
    }

    /** Who can scale a version that has KEDA triggers. */
    private ScaledBy offerFor(FunctionVersion version) {
        if (cluster.keda.scalerOf(version).isPresent()) {
            return cluster.keda.hindrance(Optional.of(version)).isEmpty() ? ScaledBy.KEDA : ScaledBy.KEDA_IN_DOUBT;
        }
        // A trigger that looks at a consumer group fails until daprd has made that group.
        var spec = version.getSpec();
        boolean early = spec.usesDapr(DaprUse.Mode.STANDALONE)
                && !spec.daprTriggers().isEmpty()
                && cluster.deployments
                        .get(version.namespace(), Daprd.name(spec.function()))
                        .filter(Daprd::hasSubscribed)
                        .isEmpty();
        return cluster.keda.available() && !early ? ScaledBy.KEDA_IN_DOUBT : ScaledBy.ROUTER;
    }

    private PodTemplateSpec template(FunctionVersion version, Health seen) {
        var template = VersionPlan.template(
                version,
                settings.restrictedPods() || RestrictedPods.enforcedBy(cluster.labelsOfNamespace(version.namespace())));
        var digests = cluster.configDigests.in(version.namespace());
        // It never changes, and the cache learns of it only after the first pod is made.
        var ownCode = CodeVolumes.nameIn(version.getSpec());
        // A Job's template cannot change.
        if (version.getSpec().type() != WorkloadType.JOB) {
            ConfigStamp.put(
                    template,
                    seen.template(),
                    sidecarInputs(version),
                    version.getMetadata().getUid(),
                    ref -> digests.of(ref).filter(unused -> !ownCode.equals(Optional.of(ref.name()))));
        }
        return template;
    }

    private Health observe(FunctionVersion version) {
        var workload = Stream.of(cluster.deployments, cluster.statefulSets, cluster.jobs)
                .<HasMetadata>flatMap(watch -> watch.ownedBy(version).stream())
                .filter(child -> !child.getMetadata().getLabels().containsKey(Labels.BUILD))
                .findFirst();
        var pods = cluster
                .pods
                .ofFunction(version.namespace(), version.getSpec().function())
                .stream()
                .filter(pod -> pod.getMetadata()
                        .getLabels()
                        .entrySet()
                        .containsAll(Versions.labels(version.getSpec()).entrySet()))
                .sorted(Metadata.OLDEST_FIRST)
                .toList();
        // By the Service's own endpoints, since a pod of a deleted function of the same name may linger.
        boolean ready = cluster.services.ownedBy(version).stream()
                .flatMap(service -> cluster.endpoints.ownedBy(service).stream())
                .anyMatch(slice -> !Slices.readyAddresses(slice).isEmpty());
        return new Health(
                version,
                workload,
                pods,
                pods.stream().flatMap(pod -> cluster.warningsOf(pod).stream()).toList(),
                ready);
    }

    private Set<ConfigRef> sidecarInputs(FunctionVersion version) {
        return version.getSpec().usesDapr(DaprUse.Mode.SIDECAR)
                ? cluster.dapr
                        .componentsIn(version.namespace())
                        .inputsOf(version.getSpec().daprComponents())
                : Set.of();
    }

    private List<FunctionVersion> readersOf(String namespace, ConfigRef ref) {
        return cluster.versions.inNamespace(namespace).stream()
                .filter(version -> version.unreadable().isEmpty())
                .filter(version -> ConfigRef.in(version.getSpec().pod().spec()).contains(ref)
                        || sidecarInputs(version).contains(ref)
                        || (ref.kind() == ConfigRef.Kind.COMPONENT
                                && version.getSpec().daprComponents().contains(ref.name())))
                .toList();
    }

    private List<FunctionVersion> ofSameFunction(HasMetadata object) {
        var metadata = object.getMetadata();
        return cluster.versions.ofFunction(
                metadata.getNamespace(), metadata.getLabels().getOrDefault(Labels.FUNCTION, ""));
    }
}
