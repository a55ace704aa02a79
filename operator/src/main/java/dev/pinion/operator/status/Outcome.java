package dev.pinion.operator.status;

import dev.pinion.crds.Condition;
import dev.pinion.crds.Resource;
import dev.pinion.crds.ResourceStatus;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Where a resource stands after a pass, and why.
 *
 * @param recheck when to look again, for a cause that cannot be watched
 */
public record Outcome(State state, String reason, String message, Optional<Duration> recheck) {
    private static final int MESSAGE_LIMIT = 2000;

    public enum State {
        READY,
        /** Still trying. */
        PROGRESSING,
        /** Cannot go on until something is changed. */
        STALLED,
        /** Not serving, and not meant to. */
        RETIRED
    }

    public Outcome {
        message = message.length() > MESSAGE_LIMIT ? message.substring(0, MESSAGE_LIMIT - 3) + "..." : message;
    }

    public static Outcome ready(String reason, String message) {
        return new Outcome(State.READY, reason, message, Optional.empty());
    }

    public static Outcome progressing(String reason, String message) {
        return new Outcome(State.PROGRESSING, reason, message, Optional.empty());
    }

    public static Outcome stalled(String reason, String message) {
        return new Outcome(State.STALLED, reason, message, Optional.empty());
    }

    public static Outcome retired(String message) {
        return new Outcome(State.RETIRED, "Retired", message, Optional.empty());
    }

    /** What a resource's status says, if it describes the present spec. */
    public static Optional<Outcome> of(Resource<?, ?> resource) {
        return resource.currentStatus()
                .flatMap(status -> status.condition(Condition.READY)
                        .map(ready -> new Outcome(stateOf(status), ready.reason(), ready.message(), Optional.empty())));
    }

    /** What needs a person comes first: it is worth knowing of while the rest is waited for. */
    public static Optional<Outcome> firstHindrance(Stream<Outcome> findings) {
        return findings.filter(finding -> !finding.isReady())
                .min(Comparator.comparing(finding -> !finding.isStalled()));
    }

    public boolean isReady() {
        return state == State.READY;
    }

    public boolean isStalled() {
        return state == State.STALLED;
    }

    public Outcome recheckIn(Duration delay) {
        return new Outcome(state, reason, message, Optional.of(delay));
    }

    /** To be looked at again after the shortest of its own delay and the {@code limits}. */
    public Outcome recheckingWithin(Stream<Duration> limits) {
        return new Outcome(
                state, reason, message, Stream.concat(recheck.stream(), limits).min(Comparator.naturalOrder()));
    }

    public Outcome withMessage(String text) {
        return new Outcome(state, reason, text, recheck);
    }

    public List<Condition> conditions() {
        return List.of(
                Condition.of(Condition.READY, isReady(), reason, message),
                Condition.of(
                        Condition.RECONCILING,
                        state == State.PROGRESSING,
                        reason,
                        state == State.PROGRESSING ? message : ""),
                Condition.of(Condition.STALLED, isStalled(), reason, isStalled() ? message : ""));
    }

    private static State stateOf(ResourceStatus status) {
        Predicate<String> holds =
                type -> status.condition(type).filter(Condition::holds).isPresent();
        if (holds.test(Condition.READY)) {
            return State.READY;
        }
        if (holds.test(Condition.STALLED)) {
            return State.STALLED;
        }
        return holds.test(Condition.RECONCILING) ? State.PROGRESSING : State.RETIRED;
    }
}
