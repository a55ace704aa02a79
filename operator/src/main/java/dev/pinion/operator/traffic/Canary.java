package dev.pinion.operator.traffic;

import dev.pinion.crds.GoDuration;
import dev.pinion.crds.function.RolloutStatus;
import dev.pinion.crds.function.RolloutStatus.Phase;
import dev.pinion.crds.function.RolloutStatus.Progress;
import dev.pinion.crds.function.RolloutStatus.StepState;
import dev.pinion.crds.function.RolloutStrategy.Pause;
import dev.pinion.crds.function.RolloutStrategy.Step;
import dev.pinion.crds.version.FunctionVersion;
import dev.pinion.operator.status.Outcome;
import dev.pinion.operator.version.Versions;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;

/**
 * One version's way through the steps. All its state is in the Function's status, so a new operator goes on from there.
 *
 * @param before what that status says of this version
 */
record Canary(String function, int number, List<Step> steps, Optional<RolloutStatus.Canary> before) {
    /** Moves by one step at most, so that none is skipped however long the operator was away. */
    RolloutStatus.Canary next(Optional<FunctionVersion> version, boolean held, Instant now) {
        var progress = before.map(RolloutStatus.Canary::status);
        if (progress.filter(it -> it.phase() == Phase.TERMINATING).isPresent()) {
            return before.orElseThrow(); // One that crashes now and then must not be tried again and again.
        }
        int index = progress.map(Progress::currentStepIndex).orElse(0);
        var failure = version.filter(FunctionVersion::started).flatMap(Targets::failure);
        if (failure.isPresent()) {
            var message = "Version " + number + " broke, and gets no more requests. "
                    + failure.get().message();
            return at(index, StepState.WAITING, Phase.TERMINATING, 0, message, now);
        }
        if (held || version.filter(Targets::isReady).isEmpty()) {
            var message = held
                    ? "Waiting for the versions that traffic names."
                    : "Waiting for version " + number + " to be ready.";
            return at(index, StepState.WAITING, Phase.PROGRESSING, 0, message, now);
        }
        boolean over = progress.flatMap(it -> timeLeft(it, steps, now))
                .filter(left -> left.isNegative() || left.isZero())
                .isPresent();
        return step(over ? index + 1 : index, now);
    }

    /** What a canary that has not completed makes of its Function. */
    static Outcome outcome(Progress progress, List<Step> steps, Instant now) {
        if (progress.phase() == Phase.TERMINATING) {
            return Outcome.stalled("CanaryFailed", progress.message());
        }
        var outcome = Outcome.progressing("Canary", progress.message());
        return timeLeft(progress, steps, now)
                .map(left -> outcome.recheckIn(left.plusMillis(1)))
                .orElse(outcome);
    }

    private RolloutStatus.Canary step(int index, Instant now) {
        if (index >= steps.size()
                || (steps.get(index).weight() == 100
                        && duration(steps.get(index)).isEmpty())) {
            var last = Math.min(index, steps.size() - 1);
            return at(last, StepState.COMPLETED, Phase.HEALTHY, 100, "Version " + number + " took over.", now);
        }
        var step = steps.get(index);
        var message = "Step %d of %d: version %d gets %d%% of latest's requests %s."
                .formatted(
                        index + 1,
                        steps.size(),
                        number,
                        step.weight(),
                        duration(step).map(text -> "for " + text).orElse("until the step is given a pause.duration"));
        return at(index, StepState.PAUSED, Phase.PROGRESSING, step.weight(), message, now);
    }

    private RolloutStatus.Canary at(int index, StepState state, Phase phase, int weight, String message, Instant now) {
        var since = before.filter(it -> it.weight() == weight)
                .map(RolloutStatus.Canary::status)
                .filter(it -> it.currentStepIndex() == index && it.currentStepState() == state && it.phase() == phase)
                .map(Progress::lastUpdateTime)
                .orElse(now.truncatedTo(ChronoUnit.MILLIS).toString());
        return new RolloutStatus.Canary(
                number, Versions.name(function, number), weight, new Progress(index, state, phase, message, since));
    }

    private static Optional<Duration> timeLeft(Progress progress, List<Step> steps, Instant now) {
        if (progress.currentStepState() != StepState.PAUSED || progress.currentStepIndex() >= steps.size()) {
            return Optional.empty();
        }
        var passed = Duration.between(Instant.parse(progress.lastUpdateTime()), now);
        return duration(steps.get(progress.currentStepIndex()))
                .map(text -> GoDuration.parse(text).minus(passed));
    }

    private static Optional<String> duration(Step step) {
        return Optional.ofNullable(step.pause()).map(Pause::duration);
    }
}
