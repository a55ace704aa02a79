package dev.pinion.crds.knative;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import java.util.Map;
import org.jspecify.annotations.Nullable;

public record TemplateMetadata(
        @JsonPropertyDescription("The name of a Service's revision.") @Nullable
        String name,

        @JsonPropertyDescription("Its labels.") Map<String, String> labels,
        @JsonPropertyDescription("Its annotations.") Map<String, String> annotations,

        @JsonPropertyDescription("Accepted, since tools write it.") @Nullable
        String creationTimestamp) {
    public static final TemplateMetadata NONE = new TemplateMetadata(null, Map.of(), Map.of(), null);
}
