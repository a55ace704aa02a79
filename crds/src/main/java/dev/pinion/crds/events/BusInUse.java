package dev.pinion.crds.events;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import io.fabric8.generator.annotation.Required;

public record BusInUse(
        @Required @JsonPropertyDescription("EventBus or ClusterEventBus.")
        String kind,

        @Required @JsonPropertyDescription("Where it takes this namespace's events.")
        String url) {}
