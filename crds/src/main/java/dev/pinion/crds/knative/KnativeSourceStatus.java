package dev.pinion.crds.knative;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.pinion.crds.Condition;
import dev.pinion.crds.ResourceStatus;
import io.fabric8.generator.annotation.Required;
import java.util.List;
import org.jspecify.annotations.Nullable;

public record KnativeSourceStatus(
        @JsonPropertyDescription(ResourceStatus.OBSERVED_GENERATION)
        long observedGeneration,

        @JsonPropertyDescription(ResourceStatus.CONDITIONS) List<Condition> conditions,

        @JsonPropertyDescription("Where the events go.") @Nullable
        String sinkUri,

        @JsonPropertyDescription("The events that it sends.")
        List<Attributes> ceAttributes)
        implements ResourceStatus {
    public record Attributes(
            @Required @JsonPropertyDescription("Their type.")
            String type,

            @Required @JsonPropertyDescription("Their source.")
            String source) {}
}
