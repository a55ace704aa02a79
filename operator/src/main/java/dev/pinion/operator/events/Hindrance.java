package dev.pinion.operator.events;

import dev.pinion.crds.broker.Brokers;
import dev.pinion.crds.events.SecretKey;
import dev.pinion.operator.status.Outcome;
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

    /** The result of a step; or nothing, and one more of the {@code noted}. {@code field} goes before the message. */
    static <T> Optional<T> noting(List<Outcome> noted, String field, Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (Hindrance e) {
            noted.add(e.outcome.withMessage((field.isEmpty() ? "" : field + ": ") + e.outcome.message()));
            return Optional.empty();
        }
    }

    static String secret(World world, String namespace, SecretKey reference) {
        if (reference.name().equals(Brokers.NAME)) {
            throw stalled("SecretMissing", "the Secret " + Brokers.NAME + " is the broker's own; name another.");
        }
        return world.secret(namespace, reference)
                .orElseThrow(() -> stalled(
                        "SecretMissing",
                        "Create the Secret " + reference.name() + " in the namespace " + namespace + ", with the key "
                                + reference.key() + "."));
    }
}
