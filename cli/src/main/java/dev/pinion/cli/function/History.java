package dev.pinion.cli.function;

import dev.pinion.crds.function.Function;
import dev.pinion.crds.function.FunctionStatus;
import dev.pinion.crds.function.TrafficShare;
import dev.pinion.crds.version.FunctionVersion;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;

/** A function's versions, oldest first, and which of them get its requests. */
public record History(Function function, List<FunctionVersion> versions) {
    public History {
        versions = versions.stream()
                .filter(version -> version.unreadable().isEmpty())
                .sorted(Comparator.comparingInt(version -> version.getSpec().number()))
                .toList();
    }

    List<TrafficShare> traffic() {
        var split = function.status().map(FunctionStatus::traffic).orElse(List.of());
        if (!split.isEmpty()) {
            return split;
        }
        return function
                .status()
                .map(FunctionStatus::serving)
                .map(FunctionStatus.Phase::lastSuccessfulResourceRef)
                .flatMap(serving -> newest(version -> version.name().equals(serving)))
                .map(version -> new TrafficShare(version.getSpec().number(), 100, null, null))
                .stream()
                .toList();
    }

    public int percentOf(FunctionVersion version) {
        return sharesOf(version).stream().mapToInt(TrafficShare::percent).sum();
    }

    public List<String> tagsOf(FunctionVersion version) {
        return sharesOf(version).stream()
                .map(TrafficShare::tag)
                .filter(Objects::nonNull)
                .toList();
    }

    /** By number, or else the newest with that {@code spec.version} label. */
    Optional<FunctionVersion> find(String reference) {
        return newest(version -> Integer.toString(version.getSpec().number()).equals(reference))
                .or(() -> newest(version -> version.getSpec().version().equals(reference)));
    }

    Optional<FunctionVersion> latestStarted() {
        return newest(History::canServe);
    }

    /** Counts from the newest version that gets requests, so that rolling back a canary returns to the stable one. */
    Optional<FunctionVersion> previous() {
        return newest(version -> percentOf(version) > 0)
                .flatMap(serving -> newest(version -> canServe(version)
                        && version.getSpec().number() < serving.getSpec().number()));
    }

    static boolean canServe(FunctionVersion version) {
        return version.started() && !version.isMarkedForDeletion();
    }

    private List<TrafficShare> sharesOf(FunctionVersion version) {
        return traffic().stream()
                .filter(share -> share.version() == version.getSpec().number())
                .toList();
    }

    private Optional<FunctionVersion> newest(Predicate<FunctionVersion> wanted) {
        return versions.stream().filter(wanted).reduce((older, newer) -> newer);
    }
}
