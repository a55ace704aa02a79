package dev.pinion.crds.function;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.pinion.crds.Formats;
import io.fabric8.generator.annotation.Required;
import io.fabric8.generator.annotation.Size;
import io.fabric8.generator.annotation.ValidationRule;
import java.util.List;
import org.jspecify.annotations.Nullable;

public record KedaAdvanced(
        @JsonPropertyDescription("Whether the number of pods is restored when the ScaledObject is deleted.") @Nullable
        Boolean restoreToOriginalReplicaCount,

        @JsonPropertyDescription("The HorizontalPodAutoscaler.") @Nullable
        Autoscaler horizontalPodAutoscalerConfig) {

    public record Autoscaler(
            @JsonPropertyDescription("Its name.") @Nullable String name,

            @JsonPropertyDescription("How fast it scales.") @Nullable
            Behavior behavior) {}

    public record Behavior(
            @JsonPropertyDescription("Rules for adding pods.") @Nullable
            Rules scaleUp,

            @JsonPropertyDescription("Rules for removing pods.") @Nullable
            Rules scaleDown) {}

    public record Rules(
            @ValidationRule(value = "self >= 0 && self <= 3600", message = "write 0 to 3600")
            @JsonPropertyDescription("Seconds of past recommendations to consider.")
            @Nullable
            Integer stabilizationWindowSeconds,

            @Size(max = 64)
            @ValidationRule(value = "self in ['Max', 'Min', 'Disabled']", message = "write Max, Min or Disabled")
            @JsonPropertyDescription("Which policy counts: Max, Min or Disabled.")
            @Nullable
            String selectPolicy,

            @Size(max = 64) @JsonPropertyDescription("Limits on the change in one period.")
            List<Policy> policies) {}

    public record Policy(
            @Required
            @Size(max = 64)
            @ValidationRule(value = "self in ['Pods', 'Percent']", message = "write Pods or Percent")
            @JsonPropertyDescription("Pods or Percent.")
            String type,

            @Required @JsonPropertyDescription("The largest change.")
            int value,

            @Required
            @ValidationRule(value = Formats.NOT_NEGATIVE, message = Formats.NOT_NEGATIVE_MESSAGE)
            @JsonPropertyDescription("The length of the period.")
            int periodSeconds) {}
}
