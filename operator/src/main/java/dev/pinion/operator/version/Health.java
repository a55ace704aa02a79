package dev.pinion.operator.version;

import dev.pinion.crds.Condition;
import dev.pinion.crds.GoDuration;
import dev.pinion.crds.function.Serving;
import dev.pinion.crds.version.FunctionVersion;
import dev.pinion.crds.version.VersionSpec;
import dev.pinion.operator.status.Outcome;
import io.fabric8.kubernetes.api.model.Pod;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * What is known of a version's pods.
 *
 * @param failure why a pod does not start, as it is seen now
 */
record Health(FunctionVersion version, boolean hasDeployment, boolean hasReadyPod, Optional<Outcome> failure) {
    /** Below the default request timeout, so that a request which waits keeps the pod until then. */
    private static final Duration START_LIMIT = Duration.ofMinutes(4);

    /** Sleeping and waking read the same as running, so that a cold start costs no write. */
    Outcome outcome(boolean started) {
        var spec = version.getSpec();
        var running =
                Outcome.ready("Running", "Version " + spec.number() + " is running, or sleeps until it is called.");
        if (hasReadyPod) {
            return running;
        }
        return failure.or(this::lastFailure)
                .orElse(
                        started && hasDeployment
                                ? running
                                : Outcome.progressing(
                                        "Starting",
                                        "Waiting for a pod of version " + spec.number() + " to listen on port "
                                                + spec.port() + "."));
    }

    /** Kubernetes sets a deadline for the first start of a Deployment only, so a wake that hangs is found here. */
    static Outcome withWakeDeadline(Outcome outcome, VersionSpec spec, Serving serving, List<Pod> pods, Instant now) {
        var limit = Optional.ofNullable(serving.timeout())
                .map(GoDuration::parse)
                .filter(given -> !given.isZero())
                .orElse(START_LIMIT);
        var readiness = pods.stream()
                .filter(pod -> !pod.isMarkedForDeletion()
                        && !"Failed".equals(pod.getStatus().getPhase()))
                .flatMap(pod -> pod.getStatus().getConditions().stream())
                .filter(condition -> condition.getType().equals("Ready"))
                .toList();
        if (!outcome.isReady()
                || readiness.isEmpty()
                || readiness.stream()
                        .anyMatch(condition -> condition.getStatus().equals("True"))) {
            return outcome;
        }
        var since = readiness.stream()
                .map(condition -> Instant.parse(condition.getLastTransitionTime()))
                .min(Comparator.naturalOrder())
                .orElseThrow();
        var left = limit.minus(Duration.between(since, now));
        return left.isNegative() ? StartFailure.notListening(spec.port()) : outcome.recheckIn(left.plusMillis(1));
    }

    /** It stands, at zero pods too, until a start succeeds. */
    private Optional<Outcome> lastFailure() {
        return version.status()
                .flatMap(status -> status.condition(Condition.STALLED))
                .filter(Condition::holds)
                .map(stalled -> Outcome.stalled(stalled.reason(), stalled.message()))
                .filter(StartFailure::wasOfPod);
    }
}
