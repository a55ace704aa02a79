package dev.pinion.crds.function;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import io.fabric8.generator.annotation.Required;
import org.jspecify.annotations.Nullable;

public record TrafficShare(
        @Required @JsonPropertyDescription("The version's number.")
        int version,

        @JsonPropertyDescription("Its share of the requests.")
        int percent,

        @JsonPropertyDescription("Its tag.") @Nullable String tag,

        @JsonPropertyDescription("The address of the tag.") @Nullable
        String url) {}
