package dev.pinion.operator.function;

import dev.pinion.crds.function.Function;
import dev.pinion.crds.function.FunctionStatus;
import dev.pinion.crds.route.Route;
import dev.pinion.crds.version.FunctionVersion;
import dev.pinion.crds.version.VersionSpec;
import dev.pinion.operator.version.Versions;
import io.fabric8.kubernetes.api.model.HasMetadata;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The objects that a Function should have.
 *
 * @param versions oldest first
 * @param latestNumber the highest number of a version that is known to have existed; a planned one may yet be refused
 */
public record FunctionPlan(
        List<VersionSpec> versions, Optional<Route> route, int latestNumber, List<Unapplied> unapplied) {
    static final int HISTORY_LIMIT = 10;

    /** A function with a build gets a version only once it is {@code built}. */
    public static FunctionPlan of(Function function, Versions existing, FrameworkSettings settings, boolean built) {
        var unapplied = Unapplied.in(function, built);
        int latest = Math.max(
                function.status().map(FunctionStatus::latestVersion).orElse(0),
                existing.newest().map(version -> version.getSpec().number()).orElse(0));
        var http = HttpFunction.of(function);
        if (http.isEmpty()) {
            return new FunctionPlan(List.of(), Optional.empty(), latest, unapplied);
        }
        var versions = new ArrayList<>(existing.history(HISTORY_LIMIT).stream()
                .map(FunctionVersion::getSpec)
                .toList());
        var hash = Snapshot.hash(http.get());
        boolean changed = existing.newest()
                .filter(version -> version.getSpec().hash().equals(hash))
                .isEmpty();
        if (changed && unapplied.stream().noneMatch(Unapplied::essential)) {
            versions.add(Snapshot.of(http.get(), latest + 1, settings));
        }
        return new FunctionPlan(
                versions, http.filter(unused -> !versions.isEmpty()).map(HttpFunction::route), latest, unapplied);
    }

    public Optional<VersionSpec> newest() {
        return versions.stream().reduce((older, newer) -> newer);
    }

    public List<HasMetadata> objects(String namespace) {
        return Stream.<HasMetadata>concat(
                        versions.stream().map(spec -> Versions.resource(namespace, spec)), route.stream())
                .toList();
    }
}
