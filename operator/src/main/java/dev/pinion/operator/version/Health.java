package dev.pinion.operator.version;

import dev.pinion.crds.Condition;
import dev.pinion.crds.version.FunctionVersion;
import dev.pinion.operator.status.Outcome;
import java.util.Optional;

/**
 * What is known of a version's pods.
 *
 * @param failure why a pod does not start, as it is seen now
 */
record Health(FunctionVersion version, boolean hasDeployment, boolean hasReadyPod, Optional<Outcome> failure) {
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

    /** It stands, at zero pods too, until a start succeeds. */
    private Optional<Outcome> lastFailure() {
        return version.status()
                .flatMap(status -> status.condition(Condition.STALLED))
                .filter(Condition::holds)
                .map(stalled -> Outcome.stalled(stalled.reason(), stalled.message()))
                .filter(StartFailure::wasOfPod);
    }
}
