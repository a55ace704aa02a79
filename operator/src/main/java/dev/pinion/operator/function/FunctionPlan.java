package dev.pinion.operator.function;

import static java.util.Objects.requireNonNullElse;

import dev.pinion.crds.function.Function;
import dev.pinion.crds.function.FunctionStatus;
import dev.pinion.crds.route.Route;
import dev.pinion.crds.version.FunctionVersion;
import dev.pinion.crds.version.VersionSpec;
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
 * @param routes the function's own, then those of its tags
 * @param latestNumber the highest number of a version that is known to have existed; a planned one may yet be refused
 */
public record FunctionPlan(
        List<VersionSpec> versions,
        TrafficPlan traffic,
        List<Route> routes,
        int latestNumber,
        List<Unapplied> unapplied) {
    private static final int HISTORY_LIMIT = 10;

    /**
     * A function with a build gets a version only once it is {@code built}.
     *
     * @param usage the versions that exist, and who uses them
     */
    public static FunctionPlan of(
            Function function, Usage usage, FrameworkSettings settings, boolean built, Instant now) {
        var existing = usage.versions();
        var unapplied = Unapplied.in(function, built);
        int latest = Math.max(
                function.status().map(FunctionStatus::latestVersion).orElse(0),
                existing.newest().map(version -> version.getSpec().number()).orElse(0));
        var http = HttpFunction.of(function);
        if (http.isEmpty()) {
            return new FunctionPlan(List.of(), TrafficPlan.NONE, List.of(), latest, unapplied);
        }
        int limit = requireNonNullElse(function.getSpec().versionHistoryLimit(), HISTORY_LIMIT);
        var versions = new ArrayList<>(
                existing.history(limit, version -> !usage.of(version).isEmpty()).stream()
                        .map(FunctionVersion::getSpec)
                        .toList());
        var hash = Snapshot.hash(http.get());
        boolean changed = existing.newest()
                .filter(version -> version.getSpec().hash().equals(hash))
                .isEmpty();
        if (changed && unapplied.stream().noneMatch(Unapplied::essential)) {
            versions.add(Snapshot.of(http.get(), latest + 1, settings));
        }
        if (versions.isEmpty()) {
            return new FunctionPlan(versions, TrafficPlan.NONE, List.of(), latest, unapplied);
        }
        var traffic = TrafficPlan.of(
                function, existing, versions.get(versions.size() - 1).number(), now);
        return new FunctionPlan(versions, traffic, http.get().routes(traffic.shares()), latest, unapplied);
    }

    /** The plan of a new function, as if it were built and every version that its traffic names had started. */
    public static FunctionPlan assumed(Function function) {
        var unused = new Usage(Optional.of(function), Versions.of(List.of()), List.of());
        var first = of(function, unused, FrameworkSettings.NONE, true, Instant.EPOCH);
        if (first.versions.isEmpty()) {
            return first;
        }
        var traffic = TrafficPlan.assumed(function);
        var routes = HttpFunction.of(function).orElseThrow().routes(traffic.shares());
        return new FunctionPlan(first.versions, traffic, routes, first.latestNumber, first.unapplied);
    }

    public Optional<VersionSpec> newest() {
        return versions.stream().reduce((older, newer) -> newer);
    }

    public List<HasMetadata> objects(String namespace) {
        return Stream.<HasMetadata>concat(
                        versions.stream().map(spec -> Versions.resource(namespace, spec)), routes.stream())
                .toList();
    }
}
