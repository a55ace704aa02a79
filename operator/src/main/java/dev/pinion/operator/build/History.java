package dev.pinion.operator.build;

import static java.util.Objects.requireNonNullElse;

import dev.pinion.crds.GoDuration;
import dev.pinion.crds.function.Build;
import io.fabric8.kubernetes.api.model.HasMetadata;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Which runs go: one that a newer change has overtaken, and those beyond the limits of number and age. */
record History(Build build, List<Run> runs, Set<String> inUse, Instant now) {
    List<HasMetadata> due() {
        var kept = kept();
        return runs.stream()
                .filter(run -> !inUse.contains(run.name()) && !kept.contains(run))
                .map(Run::object)
                .toList();
    }

    Optional<Duration> nextDue() {
        return maxAge().flatMap(age -> kept().stream()
                .map(run -> age.minus(Duration.between(run.created(), now)).plusSeconds(1))
                .min(Comparator.naturalOrder()));
    }

    private List<Run> kept() {
        return Stream.concat(
                        newest(true, requireNonNullElse(build.successfulBuildsHistoryLimit(), 0)),
                        newest(false, requireNonNullElse(build.failedBuildsHistoryLimit(), 1)))
                .toList();
    }

    private Stream<Run> newest(boolean succeeded, int limit) {
        return runs.stream()
                .filter(run -> run.state().isOver() && (run.state() == BuildState.SUCCEEDED) == succeeded)
                .filter(run -> maxAge().filter(
                                age -> Duration.between(run.created(), now).compareTo(age) > 0)
                        .isEmpty())
                .sorted(Comparator.comparing(Run::created)
                        .thenComparing(Run::name)
                        .reversed())
                .limit(limit);
    }

    private Optional<Duration> maxAge() {
        return Optional.ofNullable(build.builderMaxAge()).map(GoDuration::parse).filter(age -> !age.isZero());
    }
}
