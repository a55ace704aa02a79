package dev.pinion.operator.traffic;

import dev.pinion.crds.function.Function;
import dev.pinion.crds.function.FunctionStatus;
import dev.pinion.crds.function.RolloutStatus;
import dev.pinion.crds.function.RolloutStatus.Phase;
import dev.pinion.crds.function.RolloutStrategy;
import dev.pinion.crds.function.TrafficShare;
import dev.pinion.crds.function.TrafficTarget;
import dev.pinion.crds.version.FunctionVersion;
import dev.pinion.operator.version.Versions;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What {@code latest} stands for: a stable version, and perhaps a canary that takes a part of its requests. */
record Rollout(int stable, Optional<RolloutStatus.Canary> canary) {
    static Optional<Rollout> recordedIn(Function function) {
        return function.status()
                .map(FunctionStatus::rollout)
                .map(status -> new Rollout(status.stableVersion(), Optional.ofNullable(status.canary())));
    }

    /** The recorded one while its stable version exists; else the newest that has started is stable. */
    static Optional<Rollout> current(Optional<Function> function, Versions versions) {
        return function.flatMap(Rollout::recordedIn)
                .filter(recorded -> versions.numbered(recorded.stable()).isPresent())
                .or(() -> versions.newestStarted().map(Rollout::of));
    }

    static List<RolloutStrategy.Step> steps(Function function) {
        return Optional.ofNullable(function.getSpec().rolloutStrategy())
                .map(RolloutStrategy::canary)
                .map(RolloutStrategy.Canary::steps)
                .orElse(List.of());
    }

    private static Rollout of(FunctionVersion stable) {
        return new Rollout(stable.getSpec().number(), Optional.empty());
    }

    /**
     * @param newest the number of the newest version, which may be about to be made
     * @param held whether a canary must wait for something other than its version
     */
    Rollout next(Function function, Versions versions, int newest, boolean held, Instant now) {
        var steps = steps(function);
        var settled = new Rollout(stable, Optional.empty());
        if (steps.isEmpty()) {
            return successor(versions).map(Rollout::of).orElse(settled);
        }
        var targets = Targets.of(function);
        if (targets.stream().noneMatch(target -> Targets.isLatest(target.version()) && target.percent() > 0)) {
            // A canary that got no requests would prove nothing. It begins later, from what serves by then.
            return targets.stream()
                    .max(Comparator.comparingInt(TrafficTarget::percent))
                    .flatMap(target -> Targets.find(target.version(), versions))
                    .filter(Targets::isReady)
                    .map(Rollout::of)
                    .orElse(settled);
        }
        var before = canary.filter(recorded -> recorded.revision() == newest);
        if (newest <= stable) {
            return new Rollout(stable, before.filter(done -> done.status().phase() == Phase.HEALTHY));
        }
        var after = new Canary(function.name(), newest, steps, before).next(versions.numbered(newest), held, now);
        return new Rollout(after.status().phase() == Phase.HEALTHY ? newest : stable, Optional.of(after));
    }

    /** The newest version after the stable one that could take requests now. */
    Optional<FunctionVersion> successor(Versions versions) {
        return versions.all().stream()
                .filter(version -> version.getSpec().number() > stable && Targets.isReady(version))
                .reduce((older, newer) -> newer);
    }

    /** Rounds down, so that the canary never gets more than its weight. */
    List<TrafficShare> divide(int percent) {
        var part = unfinished().map(it -> new TrafficShare(it.revision(), percent * it.weight() / 100, null, null));
        var rest = new TrafficShare(
                stable, percent - part.map(TrafficShare::percent).orElse(0), null, null);
        return Stream.concat(Stream.of(rest), part.stream())
                .filter(share -> share.percent() > 0)
                .toList();
    }

    /** For a split that is kept as it was: nothing would take a canary out of it if it broke. */
    int withoutCanary(int version) {
        return unfinished().filter(it -> it.revision() == version).isPresent() ? stable : version;
    }

    Optional<RolloutStatus.Canary> unfinished() {
        return canary.filter(it -> it.status().phase() != Phase.HEALTHY);
    }

    RolloutStatus status() {
        return new RolloutStatus(stable, canary.orElse(null));
    }
}
