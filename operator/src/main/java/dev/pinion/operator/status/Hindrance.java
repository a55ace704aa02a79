package dev.pinion.operator.status;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Ends the planning of one part, with what its resource's status should say. */
public final class Hindrance extends RuntimeException {
    private final transient Outcome outcome;

    public Hindrance(Outcome outcome) {
        super(outcome.message(), null, false, false);
        this.outcome = outcome;
    }

    public static Hindrance stalled(String reason, String message) {
        return new Hindrance(Outcome.stalled(reason, message));
    }

    public Outcome outcome() {
        return outcome;
    }

    /** The result of a step; or nothing, and one more of the {@code noted}. {@code field} goes before the message. */
    public static <T> Optional<T> noting(List<Outcome> noted, String field, Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (Hindrance e) {
            noted.add(e.outcome.withMessage((field.isEmpty() ? "" : field + ": ") + e.outcome.message()));
            return Optional.empty();
        }
    }
}
