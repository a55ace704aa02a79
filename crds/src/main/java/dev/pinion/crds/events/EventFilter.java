package dev.pinion.crds.events;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import com.fasterxml.jackson.databind.JsonNode;
import io.fabric8.crd.generator.annotation.SchemaFrom;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Knative's filter dialects. Every field that is set must hold. */
public record EventFilter(
        @JsonPropertyDescription("Attributes and their values.")
        Map<String, String> exact,

        @JsonPropertyDescription("Attributes and how their values begin.")
        Map<String, String> prefix,

        @JsonPropertyDescription("Attributes and how their values end.")
        Map<String, String> suffix,

        @SchemaFrom(type = JsonNode.class) @JsonPropertyDescription("A list of filters that must all pass.")
        List<JsonNode> all,

        @SchemaFrom(type = JsonNode.class) @JsonPropertyDescription("A list of filters of which one must pass.")
        List<JsonNode> any,

        @JsonPropertyDescription("A filter that must fail.") @Nullable
        JsonNode not,

        @JsonPropertyDescription("An expression in CloudEvents SQL.") @Nullable
        String cesql) {}
