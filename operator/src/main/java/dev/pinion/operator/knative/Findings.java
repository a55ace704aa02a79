package dev.pinion.operator.knative;

import dev.pinion.crds.Condition;
import dev.pinion.operator.status.Outcome;
import java.util.Map;
import java.util.stream.Stream;

/** Puts what was found into Knative's terms. */
final class Findings {
    private Findings() {}

    static Outcome first(Stream<Outcome> findings, String whenReady) {
        return Outcome.firstHindrance(findings).orElse(Outcome.ready("Ready", whenReady));
    }

    /** One of Knative's further conditions. While it does not hold, it has the cause that Ready has. */
    static Condition condition(String type, boolean holds, Outcome outcome) {
        return Condition.of(type, holds, holds ? type : outcome.reason(), holds ? "" : outcome.message());
    }

    /** {@code fields} leads from a pattern for a child's field to the one that the user wrote. */
    static Outcome renamed(Outcome outcome, Map<String, String> fields) {
        var message = outcome.message();
        for (var field : fields.entrySet()) {
            message = message.replaceFirst("^" + field.getKey() + ":", field.getValue() + ":");
        }
        return outcome.withMessage(message);
    }

    static Outcome within(String part, Outcome outcome) {
        return outcome.withMessage(part + ": " + outcome.message());
    }

    static Condition ready(Outcome outcome) {
        return Condition.of(Condition.READY, outcome.isReady(), outcome.reason(), outcome.message());
    }
}
