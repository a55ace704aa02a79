package dev.pinion.crds;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import io.fabric8.generator.annotation.Required;
import org.jspecify.annotations.Nullable;

public record Condition(
        @Required @JsonPropertyDescription("What the condition is about.")
        String type,

        @Required @JsonPropertyDescription("True, False or Unknown.")
        String status,

        @Required @JsonPropertyDescription("The cause, as one stable word.")
        String reason,

        @Required @JsonPropertyDescription("The cause, and what to do about it.")
        String message,

        @JsonPropertyDescription("The generation of the spec that was judged.") @Nullable
        Long observedGeneration,

        @JsonPropertyDescription("When the status last changed, in RFC 3339 form.") @Nullable
        String lastTransitionTime) {

    public static final String READY = "Ready";
    public static final String RECONCILING = "Reconciling";
    public static final String STALLED = "Stalled";

    /** A finding that has no generation or time yet. */
    public static Condition of(String type, boolean holds, String reason, String message) {
        return new Condition(type, holds ? "True" : "False", reason, message, null, null);
    }

    public boolean holds() {
        return status.equals("True");
    }
}
