package dev.pinion.operator.function;

import static java.util.Objects.requireNonNullElse;

import dev.pinion.crds.events.EventSource;
import dev.pinion.crds.function.Function;
import dev.pinion.crds.function.FunctionStatus;
import dev.pinion.crds.route.Route;
import dev.pinion.crds.version.FunctionVersion;
import dev.pinion.crds.version.VersionSpec;
import dev.pinion.operator.build.BuildReport;
import dev.pinion.operator.dapr.DaprInstall;
import dev.pinion.operator.dapr.DaprPlan;
import dev.pinion.operator.dapr.DaprState;
import dev.pinion.operator.runtime.Program;
import dev.pinion.operator.status.Hindrance;
import dev.pinion.operator.status.Outcome;
import dev.pinion.operator.traffic.TrafficPlan;
import dev.pinion.operator.traffic.Usage;
import dev.pinion.operator.version.Versions;
import io.fabric8.kubernetes.api.model.HasMetadata;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The objects that a Function should have.
 *
 * @param versions oldest first
 * @param routes those of its HTTP trigger: its own, then those of its tags
 * @param latestNumber the highest number of a version that is known to have existed; a planned one may yet be refused
 * @param holdUp why the version that the spec asks for is not made
 */
public record FunctionPlan(
        List<VersionSpec> versions,
        TrafficPlan traffic,
        List<Route> routes,
        Optional<EventSource> schedules,
        DaprPlan dapr,
        BuildReport build,
        Optional<Program> program,
        int latestNumber,
        List<Unapplied> unapplied,
        Optional<Outcome> holdUp) {
    private static final int HISTORY_LIMIT = 10;

    /** {@code usage} has the versions that exist, and who uses them. */
    public static FunctionPlan of(
            Function function,
            BuildReport build,
            Program.Around code,
            Usage usage,
            FrameworkSettings settings,
            DaprState cluster,
            Instant now) {
        var mistakes = new ArrayList<Outcome>();
        var program =
                Hindrance.noting(mistakes, "", () -> Program.of(function, code)).flatMap(found -> found);
        var served = ServedFunction.of(function, build.image(function), cluster, program);
        var unapplied = Unapplied.in(function, served);
        var existing = usage.versions();
        int latest = Math.max(
                function.status().map(FunctionStatus::latestVersion).orElse(0),
                existing.newest().map(version -> version.getSpec().number()).orElse(0));
        var refusal = Unapplied.refusal(unapplied)
                .or(build::hindrance)
                .or(() -> mistakes.stream().findFirst());
        if (served.isEmpty()) {
            return unserved(build, latest, unapplied, refusal);
        }

        var hash = Snapshot.hash(served.get());
        boolean changed = existing.newest()
                .filter(version -> version.getSpec().hash().equals(hash)
                        && Snapshot.runs(version.getSpec(), served.get().image()))
                .isEmpty();
        var next =
                served.filter(unused -> changed && refusal.isEmpty()).map(it -> Snapshot.of(it, latest + 1, settings));
        var dapr = DaprPlan.of(
                served.get().daprOptions(),
                Stream.concat(running(usage).stream(), next.stream()).toList(),
                function.status().map(FunctionStatus::traffic).orElse(List.of()),
                cluster);
        var holdUp = refusal.or(() -> next.flatMap(unused -> dapr.holdsNewVersion()));
        var versions = Stream.concat(history(function, usage), next.filter(unused -> holdUp.isEmpty()).stream())
                .toList();
        if (versions.isEmpty()) {
            return new FunctionPlan(
                    versions,
                    TrafficPlan.NONE,
                    List.of(),
                    Optional.empty(),
                    dapr,
                    build,
                    program,
                    latest,
                    unapplied,
                    holdUp);
        }
        var traffic = TrafficPlan.of(
                function, existing, versions.get(versions.size() - 1).number(), now);
        return new FunctionPlan(
                versions,
                traffic,
                FunctionRoutes.of(served.get(), traffic.shares()),
                Schedules.of(served.get()),
                dapr,
                build,
                program,
                latest,
                unapplied,
                holdUp);
    }

    /** The plan of a new function, as if it were built, Dapr were there, and every version that its traffic names had started. */
    public static FunctionPlan assumed(Function function, Optional<Program> program) {
        var served =
                ServedFunction.of(function, function.getSpec().imageName(), DaprState.of(DaprInstall.ASSUMED), program);
        var unapplied = Unapplied.in(function, served);
        var refusal = Unapplied.refusal(unapplied);
        if (served.isEmpty() || refusal.isPresent()) {
            return unserved(BuildReport.NONE, 0, unapplied, refusal);
        }
        var version = Snapshot.of(served.get(), 1, FrameworkSettings.NONE);
        var traffic = TrafficPlan.assumed(function);
        var dapr = DaprPlan.assumed(served.get().daprOptions(), version);
        return new FunctionPlan(
                List.of(version),
                traffic,
                FunctionRoutes.of(served.get(), traffic.shares()),
                Schedules.of(served.get()),
                dapr,
                BuildReport.NONE,
                program,
                0,
                unapplied,
                refusal);
    }

    public Optional<VersionSpec> newest() {
        return versions.stream().reduce((older, newer) -> newer);
    }

    public List<HasMetadata> objects(String namespace) {
        var objects = new ArrayList<>(dapr.objects());
        versions.forEach(spec -> objects.add(Versions.resource(namespace, spec)));
        objects.addAll(routes);
        schedules.ifPresent(objects::add);
        return objects;
    }

    private static FunctionPlan unserved(
            BuildReport build, int latest, List<Unapplied> unapplied, Optional<Outcome> holdUp) {
        return new FunctionPlan(
                List.of(),
                TrafficPlan.NONE,
                List.of(),
                Optional.empty(),
                DaprPlan.NONE,
                build,
                Optional.empty(),
                latest,
                unapplied,
                holdUp);
    }

    private static Stream<VersionSpec> history(Function function, Usage usage) {
        int limit = requireNonNullElse(function.getSpec().versionHistoryLimit(), HISTORY_LIMIT);
        return usage.versions().history(limit, version -> !usage.of(version).isEmpty()).stream()
                .map(FunctionVersion::getSpec);
    }

    private static List<VersionSpec> running(Usage usage) {
        return usage.versions().all().stream()
                .filter(usage::needsPods)
                .map(FunctionVersion::getSpec)
                .toList();
    }
}
