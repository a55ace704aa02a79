package dev.pinion.crds.function;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.pinion.crds.Formats;
import io.fabric8.generator.annotation.Max;
import io.fabric8.generator.annotation.Min;
import io.fabric8.generator.annotation.Required;
import io.fabric8.generator.annotation.Size;
import io.fabric8.generator.annotation.ValidationRule;
import java.util.List;
import org.jspecify.annotations.Nullable;

public record RolloutStrategy(
        @JsonPropertyDescription("Moves the share of latest to a new version in steps.") @Nullable
        Canary canary) {

    public record Canary(
            @Size(max = 20) @JsonPropertyDescription("After the last step, the new version has the whole share.")
            List<Step> steps) {}

    public record Step(
            @Required
            @Min(0)
            @Max(100)
            @JsonPropertyDescription("The percentage of latest's requests that the new version gets.")
            int weight,

            @JsonPropertyDescription("How long the step lasts.") @Nullable
            Pause pause) {}

    public record Pause(
            @Size(max = 64)
            @ValidationRule(value = Formats.DURATION, message = Formats.DURATION_MESSAGE)
            @JsonPropertyDescription(
                    "Such as 5m. Without it the step lasts until it is edited, unless its weight is 100.")
            @Nullable
            String duration) {}
}
