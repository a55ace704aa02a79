package dev.pinion.crds.events;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import io.fabric8.generator.annotation.Required;

/** A value in a Secret of the same namespace; for a ClusterEventBus, of the system namespace. */
public record SecretKey(
        @Required @JsonPropertyDescription("The name of the Secret.")
        String name,

        @Required @JsonPropertyDescription("The key in the Secret.")
        String key) {}
