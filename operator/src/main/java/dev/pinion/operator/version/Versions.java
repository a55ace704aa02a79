package dev.pinion.operator.version;

import dev.pinion.crds.Labels;
import dev.pinion.crds.version.FunctionVersion;
import dev.pinion.crds.version.VersionSpec;
import dev.pinion.crds.version.WorkloadType;
import dev.pinion.operator.plan.Metadata;
import dev.pinion.operator.plan.Names;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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

    /** The name of a version's workload and Service. The hash keeps it apart from a Function called {@code foo-v1}. */
    public static String workloadName(String function, int number) {
        return Names.unique(function, "-v" + number, 63);
    }

    /** A StatefulSet's pods have a label of its name and a hash, which must fit in 63 characters. */
    public static String workloadName(VersionSpec spec) {
        return spec.type() == WorkloadType.STATEFUL_SET
                ? Names.unique(spec.function(), "-v" + spec.number(), 52)
                : workloadName(spec.function(), spec.number());
    }

    public static Map<String, String> labels(VersionSpec spec) {
        return Map.of(Labels.FUNCTION, spec.function(), Labels.VERSION, Integer.toString(spec.number()));
    }

    /** Leaves out the description, which is the user's. */
    public static FunctionVersion resource(String namespace, VersionSpec spec) {
        var version = new FunctionVersion();
        version.setMetadata(Metadata.of(namespace, name(spec.function(), spec.number()), labels(spec)));
        version.setSpec(new VersionSpec(
                spec.function(),
                spec.number(),
                spec.version(),
                spec.hash(),
                spec.port(),
                spec.pod(),
                spec.workloadType(),
                spec.dapr(),
                spec.code(),
                null));
        return version;
    }

    public Optional<FunctionVersion> newest() {
        return all.stream().reduce((older, newer) -> newer);
    }

    public Optional<FunctionVersion> newestStarted() {
        return all.stream().filter(FunctionVersion::started).reduce((older, newer) -> newer);
    }

    public Optional<FunctionVersion> numbered(int number) {
        return all.stream()
                .filter(version -> version.getSpec().number() == number)
                .findFirst();
    }

    /** The version that a Service belongs to. */
    public Optional<FunctionVersion> behind(@Nullable String service) {
        return all.stream()
                .filter(version -> workloadName(version.getSpec()).equals(service))
                .findFirst();
    }

    /** The newest ones and, however old, those in use and the last that started. */
    public List<FunctionVersion> history(int limit, Predicate<FunctionVersion> inUse) {
        var kept = Stream.concat(all.stream().skip(Math.max(0, all.size() - limit)), newestStarted().stream())
                .map(FunctionVersion::name)
                .toList();
        return all.stream()
                .filter(inUse.or(version -> kept.contains(version.name())))
                .toList();
    }
}
