package dev.pinion.operator.function;

import dev.pinion.crds.Labels;
import dev.pinion.crds.Resource;
import dev.pinion.crds.events.Eventing;
import dev.pinion.crds.function.AsyncCalls;
import dev.pinion.crds.function.Function;
import dev.pinion.crds.function.FunctionSpec;
import dev.pinion.crds.function.FunctionStatus;
import dev.pinion.crds.function.SourceCode;
import dev.pinion.crds.route.Route;
import dev.pinion.crds.runtime.FunctionRuntime;
import dev.pinion.crds.version.FunctionVersion;
import dev.pinion.crds.version.ServingPolicy;
import dev.pinion.crds.version.WorkloadType;
import dev.pinion.operator.Settings;
import dev.pinion.operator.build.BuildReport;
import dev.pinion.operator.cluster.Api;
import dev.pinion.operator.cluster.Builds;
import dev.pinion.operator.cluster.Children;
import dev.pinion.operator.cluster.Cluster;
import dev.pinion.operator.cluster.ResourceReconciler;
import dev.pinion.operator.cluster.SharedDaprds;
import dev.pinion.operator.cluster.Wakers;
import dev.pinion.operator.dapr.DaprPlan;
import dev.pinion.operator.dapr.Stan;
import dev.pinion.operator.events.CallsPlan;
import dev.pinion.operator.events.EventReports;
import dev.pinion.operator.keda.ScalerReport;
import dev.pinion.operator.keda.Scalers;
import dev.pinion.operator.plan.Metadata;
import dev.pinion.operator.runtime.Program;
import dev.pinion.operator.status.Events;
import dev.pinion.operator.status.Outcome;
import dev.pinion.operator.status.Report;
import dev.pinion.operator.traffic.Usage;
import dev.pinion.operator.version.Versions;
import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.Event;
import io.fabric8.kubernetes.api.model.HasMetadata;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A Function yields its versions, its Routes and what it needs of Dapr, and decides how its requests are split. */
public final class FunctionReconciler extends ResourceReconciler<Function, FunctionStatus> {
    private final SharedDaprds daprds;
    private final Builds builds;
    private final Settings settings;

    public FunctionReconciler(Cluster cluster, Api api, Settings settings) {
        super(cluster, api, cluster.functions);
        daprds = new SharedDaprds(cluster, api);
        builds = new Builds(cluster, api, settings);
        this.settings = settings;
    }

    @Override
    protected void wakeOn(Wakers<Function> wakers) {
        for (var workloads : cluster.workloads()) {
            wakers.on(
                    workloads,
                    workload ->
                            List.of(WorkloadType.replicasOf(workload), ServingPolicy.hasOutlivedItsVersion(workload)),
                    workload -> ServingPolicy.hasOutlivedItsVersion(workload) ? functionOf(workload) : List.of());
        }
        wakers.onChild(cluster.versions)
                .onChild(cluster.routes)
                .onChild(cluster.sources)
                .on(
                        cluster.runtimes,
                        FunctionRuntime::getSpec,
                        runtime -> withSource(
                                runtime.namespace(), source -> source.runtime().equals(runtime.name())))
                .on(cluster.keda.scaledObjects, ScalerReport::readiness, this::functionOf)
                .on(cluster.keda.scaledJobs, ScalerReport::readiness, this::functionOf)
                .on(
                        cluster.keda.failures,
                        Event::getMessage,
                        event -> cluster.keda
                                .subjectOf(event)
                                .map(this::functionOf)
                                .orElse(List.of()));
        cluster.configDigests.wakeOnChange(
                wakers,
                (namespace, ref) -> withSource(
                        namespace, source -> new SourceCode.ConfigMapName(ref.name()).equals(source.configMap())));
        cluster.keda.onAvailabilityChange(wakers::wakeAll);
        cluster.world.wake(
                wakers,
                namespace -> cluster.functions.inNamespace(namespace).stream()
                        .filter(function -> AsyncCalls.of(function).isPresent())
                        .toList());
        daprds.wake(wakers);
        builds.wake(wakers);
    }

    @Override
    protected Report<FunctionStatus> converge(Function function) {
        if (isOldEventHandler(function)) {
            return Report.only(Outcome.retired(
                    "OpenFunction made this Function to move events, which the broker does now. Delete it."));
        }
        var now = Instant.now();
        var versions = own(function, cluster.versions.ofFunction(function.namespace(), function.name()));
        var build = builds.converge(function, now);
        var plan = plan(function, build.plan().report(), versions, now);
        if (plan.newest()
                .filter(newest -> newest.number() > 1
                        && versions.numbered(newest.number()).isEmpty())
                .isPresent()) {
            // The cache may not yet show a version made a moment ago, and a number once taken is gone.
            plan = plan(function, build.plan().report(), own(function, api.readVersions(function)), now);
        }
        removeDrained(function);
        if (plan.dapr().step() == DaprPlan.Step.TOKENS) {
            daprds.createTokens(function);
        }
        var wanted = plan.objects(function.namespace());
        // A version that is deleted during this pass must not come back.
        var obstacle = children.ensure(function, wanted, versions.all());
        if (plan.dapr().isComplete()) {
            children.pruneBesidesJobs(
                    function,
                    Stream.concat(wanted.stream(), plan.dapr().oldChannels().stream())
                            .toList());
        }

        var triggers = triggers(function, plan, versions);
        var report = new FunctionReport(function, plan, versions, cluster.routes.ownedBy(function), triggers)
                .report(build.obstacle().or(() -> obstacle), now)
                .recheckingWithin(build.plan().recheck())
                .awaitingOtherPasses(obstacle.isEmpty() && wanted.stream().anyMatch(this::isYetToReport));
        if (report.isWorthStoringIn(function)) {
            announceTranslation(function, now);
        }
        return report;
    }

    /** OpenFunction's reason for a failure, which alerts may select on. */
    @Override
    protected String eventReason(Report<FunctionStatus> report) {
        var state = report.details().map(FunctionStatus::serving).map(FunctionStatus.Phase::state);
        return state.filter(Set.of("Failed", "Timeout")::contains).isPresent()
                ? "ServingFailed"
                : report.outcome().reason();
    }

    private static boolean isOldEventHandler(Function function) {
        return Metadata.controller(function)
                .filter(owner -> owner.getApiVersion().startsWith(Eventing.GROUP + "/"))
                .isPresent();
    }

    /** How its KEDA scaler, its schedules and its async calls stand. */
    private List<Outcome> triggers(Function function, FunctionPlan plan, Versions versions) {
        var main = plan.traffic().main().flatMap(versions::numbered);
        var scaler = Optional.ofNullable(function.getSpec().serving())
                .flatMap(Scalers::wantedBy)
                .flatMap(unused -> cluster.keda.hindrance(main));
        var schedules = plan.schedules().map(source -> Schedules.outcome(source, cluster.sources.ownedBy(function)));
        var calls = CallsPlan.of(function, cluster.world)
                .flatMap(new EventReports(cluster.world, cluster.world::broker)::hindrance);
        return Stream.of(scaler, schedules, calls).flatMap(Optional::stream).toList();
    }

    private boolean isYetToReport(HasMetadata child) {
        var watch = child instanceof Route ? cluster.routes : cluster.versions;
        return (child instanceof Route || child instanceof FunctionVersion)
                && watch.get(
                                child.getMetadata().getNamespace(),
                                child.getMetadata().getName())
                        .filter(Resource::wasReportedOn)
                        .isEmpty();
    }

    /** Once for each change of the spec. */
    private void announceTranslation(Function function, Instant now) {
        if (function.currentStatus().isEmpty()
                && Optional.ofNullable(function.getSpec().serving())
                        .filter(Stan::isUsedBy)
                        .isPresent()) {
            api.announce(Events.of(function, Stan.TRANSLATED.reason(), Stan.TRANSLATED, now));
        }
    }

    /** The workload of a deleted version stays until the router has taken its pods away. */
    private void removeDrained(Function function) {
        cluster.workloads().stream()
                .flatMap(workloads -> workloads.ofFunction(function.namespace(), function.name()).stream())
                .filter(workload -> ServingPolicy.hasOutlivedItsVersion(workload)
                        && WorkloadType.replicasOf(workload).orElse(0) == 0
                        && !workload.isMarkedForDeletion())
                .forEach(api::delete);
    }

    private List<Function> functionOf(HasMetadata object) {
        return cluster.functionNamedBy(Labels.FUNCTION, object);
    }

    private FunctionPlan plan(Function function, BuildReport build, Versions versions, Instant now) {
        var framework = cluster.frameworkConfig.all().stream()
                .findFirst()
                .map(ConfigMap::getData)
                .map(FrameworkSettings::of);
        var usage = new Usage(Optional.of(function), versions, cluster.routesTo(function.namespace(), function.name()));
        return FunctionPlan.of(
                function,
                build,
                aroundCode(function),
                usage,
                framework.orElse(FrameworkSettings.NONE),
                daprds.observe(function),
                now);
    }

    private Program.Around aroundCode(Function function) {
        var source = Optional.ofNullable(function.getSpec().source());
        return new Program.Around(
                source.flatMap(code -> cluster.runtimes.get(function.namespace(), code.runtime())),
                source.map(SourceCode::configMap)
                        .flatMap(named -> api.readConfigMap(function.namespace(), named.name())),
                settings);
    }

    private List<Function> withSource(String namespace, Predicate<SourceCode> wanted) {
        return cluster.functions.inNamespace(namespace).stream()
                .filter(function -> Optional.ofNullable(function.getSpec())
                        .map(FunctionSpec::source)
                        .filter(wanted)
                        .isPresent())
                .toList();
    }

    private static Versions own(Function function, List<FunctionVersion> candidates) {
        return Versions.of(candidates.stream()
                .filter(version -> Children.belongsTo(function, version))
                .toList());
    }
}
