package dev.pinion.operator.traffic;

import dev.pinion.crds.function.Function;
import dev.pinion.crds.function.FunctionStatus;
import dev.pinion.crds.function.RolloutStatus;
import dev.pinion.crds.function.TrafficShare;
import dev.pinion.crds.function.TrafficTarget;
import dev.pinion.crds.version.FunctionVersion;
import dev.pinion.operator.status.Outcome;
import dev.pinion.operator.version.Versions;
import io.fabric8.kubernetes.api.model.IntOrString;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How a Function's requests are to be split. This is the only place that decides it, and Routes follow the status that
 * it yields, so no order of passes can give a version more than was decided.
 *
 * @param shares none until a version has started
 * @param hindrances why the split is not, or not yet, the one that the spec ends in
 */
public record TrafficPlan(List<TrafficShare> shares, Optional<RolloutStatus> rollout, List<Outcome> hindrances) {
    public static final TrafficPlan NONE = new TrafficPlan(List.of(), Optional.empty(), List.of());

    /** The version numbered {@code newest} may be about to be made. */
    public static TrafficPlan of(Function function, Versions versions, int newest, Instant now) {
        return Rollout.current(Optional.of(function), versions)
                .map(current -> new Planner(function, versions, current).plan(newest, now))
                .orElse(NONE);
    }

    /** As if each target had started, and each that is no number were version 1. */
    public static TrafficPlan assumed(Function function) {
        var shares = Targets.of(function).stream()
                .map(target -> share(
                        Optional.ofNullable(target.version())
                                .map(IntOrString::getIntVal)
                                .orElse(1),
                        target.percent(),
                        target))
                .toList();
        return new TrafficPlan(shares, Optional.empty(), List.of());
    }

    public Optional<Integer> main() {
        return TrafficShare.main(shares);
    }

    private static TrafficShare share(int version, int percent, TrafficTarget target) {
        return new TrafficShare(version, percent, target.tag(), null);
    }

    private record Planner(Function function, Versions versions, Rollout before) {
        TrafficPlan plan(int newest, Instant now) {
            var targets = Targets.of(function);
            boolean held =
                    targets.stream().anyMatch(target -> !Targets.isLatest(target.version()) && blocks(target, before));
            var rollout = before.next(function, versions, newest, held, now);

            // All or nothing: sharing out one target's part could flood a version that was meant to get little.
            var shares = targets.stream().anyMatch(target -> blocks(target, rollout))
                    ? kept(rollout)
                    : targets.stream()
                            .flatMap(target -> shares(target, rollout).stream())
                            .toList();
            // A target may name the version that this pass makes, and GitOps tools give up at the first Stalled.
            var obstacles = targets.stream()
                    .filter(unused -> versions.numbered(newest).isPresent())
                    .flatMap(target -> obstacle(target, rollout).stream())
                    .map(obstacle -> obstacle.withMessage("spec.serving.traffic: " + obstacle.message()));
            var canary = rollout.unfinished().map(it -> Canary.outcome(it.status(), Rollout.steps(function), now));
            return new TrafficPlan(
                    shares,
                    Optional.of(rollout.status()),
                    Stream.concat(obstacles, canary.stream()).toList());
        }

        private boolean blocks(TrafficTarget target, Rollout rollout) {
            return target.percent() > 0 && obstacle(target, rollout).isPresent();
        }

        private Optional<Outcome> obstacle(TrafficTarget target, Rollout rollout) {
            return Targets.obstacle(
                    target.version(),
                    find(target, rollout),
                    version -> previous()
                            .anyMatch(share -> share.percent() > 0
                                    && share.version() == version.getSpec().number()));
        }

        private Optional<FunctionVersion> find(TrafficTarget target, Rollout rollout) {
            return Targets.isLatest(target.version())
                    ? versions.numbered(rollout.stable())
                    : Targets.find(target.version(), versions);
        }

        private List<TrafficShare> shares(TrafficTarget target, Rollout rollout) {
            if (Targets.isLatest(target.version())) {
                return sharesOfLatest(target, rollout);
            }
            if (obstacle(target, rollout).isPresent()) {
                return previous()
                        .filter(share -> share.tag() != null && share.tag().equals(target.tag()))
                        .map(share -> share(share.version(), 0, target))
                        .toList();
            }
            return List.of(share(find(target, rollout).orElseThrow().getSpec().number(), target.percent(), target));
        }

        /** A tag leads to one version, so that of latest is the way to try a canary by itself. */
        private List<TrafficShare> sharesOfLatest(TrafficTarget target, Rollout rollout) {
            var shares = new ArrayList<>(rollout.divide(target.percent()));
            if (target.tag() != null) {
                boolean failed = rollout.canary()
                        .filter(it -> it.status().phase() == RolloutStatus.Phase.TERMINATING)
                        .isPresent();
                int tagged = rollout.successor(versions)
                        .filter(unused -> !failed)
                        .map(version -> version.getSpec().number())
                        .orElse(rollout.stable());
                shares.replaceAll(share -> share.version() == tagged ? share(tagged, share.percent(), target) : share);
                if (shares.stream().noneMatch(share -> share.version() == tagged)) {
                    shares.add(share(tagged, 0, target));
                }
            }
            return shares;
        }

        private List<TrafficShare> kept(Rollout rollout) {
            var shares = previous()
                    .map(share ->
                            new TrafficShare(before.withoutCanary(share.version()), share.percent(), share.tag(), null))
                    .toList();
            return shares.stream().mapToInt(TrafficShare::percent).sum() == 100 ? shares : rollout.divide(100);
        }

        private Stream<TrafficShare> previous() {
            return function.status().map(FunctionStatus::traffic).orElse(List.of()).stream()
                    .filter(share -> versions.numbered(share.version()).isPresent());
        }
    }
}
