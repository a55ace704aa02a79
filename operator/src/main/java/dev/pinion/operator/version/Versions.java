package dev.pinion.operator.version;

import dev.pinion.crds.Labels;
import dev.pinion.crds.route.Route;
import dev.pinion.crds.version.FunctionVersion;
import dev.pinion.crds.version.VersionSpec;
import dev.pinion.operator.plan.Metadata;
import dev.pinion.operator.plan.Names;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The versions of one function, oldest first. */
public record Versions(List<FunctionVersion> all) {
    public static Versions of(Collection<FunctionVersion> versions) {
        return new Versions(versions.stream()
                .filter(version -> version.unreadable().isEmpty() && !version.isMarkedForDeletion())
                .sorted(Comparator.comparingInt(version -> version.getSpec().number()))
                .toList());
    }

    public static String name(String function, int number) {
        return function + "-v" + number;
    }

    /** The name of a version's Deployment and Service. The hash keeps it apart from a Function called {@code foo-v1}. */
    public static String workloadName(String function, int number) {
        return Names.unique(function, "-v" + number, 63);
    }

    public static String workloadName(VersionSpec spec) {
        return workloadName(spec.function(), spec.number());
    }

    public static Map<String, String> labels(VersionSpec spec) {
        return Map.of(Labels.FUNCTION, spec.function(), Labels.VERSION, Integer.toString(spec.number()));
    }

    /** Leaves out the description, which is the user's. */
    public static FunctionVersion resource(String namespace, VersionSpec spec) {
        var version = new FunctionVersion();
        version.setMetadata(Metadata.of(namespace, name(spec.function(), spec.number()), labels(spec)));
        version.setSpec(new VersionSpec(
                spec.function(), spec.number(), spec.version(), spec.hash(), spec.port(), spec.pod(), null));
        return version;
    }

    public Optional<FunctionVersion> newest() {
        return all.stream().reduce((older, newer) -> newer);
    }

    /** The one that gets the requests: the newest that has started. */
    public Optional<FunctionVersion> serving() {
        return all.stream().filter(FunctionVersion::started).reduce((older, newer) -> newer);
    }

    public Optional<FunctionVersion> numbered(int number) {
        return all.stream()
                .filter(version -> version.getSpec().number() == number)
                .findFirst();
    }

    /** The newest ones, and the two that last started, however old: requests may still be moving from one to the other. */
    public List<FunctionVersion> history(int limit) {
        var started = all.stream().filter(FunctionVersion::started).toList();
        var kept = Stream.concat(last(all, limit).stream(), last(started, 2).stream())
                .map(FunctionVersion::name)
                .toList();
        return all.stream().filter(version -> kept.contains(version.name())).toList();
    }

    /** Whether a version should have pods: it is starting, or serving, or a Route has not yet let go of it. */
    boolean needs(FunctionVersion version, List<Route> routes) {
        int number = version.getSpec().number();
        return Stream.of(newest(), serving())
                        .flatMap(Optional::stream)
                        .anyMatch(wanted -> wanted.getSpec().number() == number)
                || routes.stream().anyMatch(route -> route.table().sendsTo(workloadName(version.getSpec())));
    }

    private static List<FunctionVersion> last(List<FunctionVersion> versions, int count) {
        return versions.subList(Math.max(0, versions.size() - count), versions.size());
    }
}
