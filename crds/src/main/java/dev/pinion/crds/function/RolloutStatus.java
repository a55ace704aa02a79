package dev.pinion.crds.function;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import io.fabric8.generator.annotation.Required;
import org.jspecify.annotations.Nullable;

public record RolloutStatus(
        @Required @JsonPropertyDescription("The version that gets the requests for latest, less the canary's weight.")
        int stableVersion,

        @JsonPropertyDescription("The canary of the newest version.") @Nullable
        Canary canary) {

    public record Canary(
            @Required @JsonPropertyDescription("The number of the new version.")
            int revision,

            @Required @JsonPropertyDescription("The name of its FunctionVersion.")
            String serving,

            @Required @JsonPropertyDescription("The percentage of latest's requests that it gets now.")
            int weight,

            @Required @JsonPropertyDescription("How far it has come.")
            Progress status) {}

    public record Progress(
            @Required @JsonPropertyDescription("The step, counted from 0.")
            int currentStepIndex,

            @Required
            @JsonPropertyDescription(
                    "StepUpgrade while the step waits to begin, StepPaused while it lasts, Completed after the last.")
            StepState currentStepState,

            @Required
            @JsonPropertyDescription("Progressing; Healthy once completed; Terminating once the new version broke.")
            Phase phase,

            @Required @JsonPropertyDescription("The state in words.")
            String message,

            @Required @JsonPropertyDescription("When this step and state began, in RFC 3339 form.")
            String lastUpdateTime) {}

    public enum StepState {
        @JsonProperty("StepUpgrade")
        WAITING,
        @JsonProperty("StepPaused")
        PAUSED,
        @JsonProperty("Completed")
        COMPLETED
    }

    public enum Phase {
        @JsonProperty("Progressing")
        PROGRESSING,
        @JsonProperty("Healthy")
        HEALTHY,
        @JsonProperty("Terminating")
        TERMINATING
    }
}
