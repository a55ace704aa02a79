package dev.pinion.crds.route;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import io.fabric8.generator.annotation.Required;

public record Addressable(
        @Required @JsonPropertyDescription("The URL inside the cluster.")
        String url) {
    public static final String DESCRIPTION = "Where other workloads and event sources send requests.";
}
