package dev.pinion.crds.events;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.pinion.crds.Condition;
import dev.pinion.crds.ResourceStatus;
import dev.pinion.crds.route.Addressable;
import java.util.List;
import org.jspecify.annotations.Nullable;

public record BusStatus(
        @JsonPropertyDescription(ResourceStatus.OBSERVED_GENERATION)
        long observedGeneration,

        @JsonPropertyDescription(ResourceStatus.CONDITIONS) List<Condition> conditions,

        @JsonPropertyDescription("Where the bus takes CloudEvents.") @Nullable
        Addressable address,

        @JsonPropertyDescription("The Dapr pub/sub Component through which functions use the bus's topics.") @Nullable
        String daprComponent,

        @JsonPropertyDescription("What the bus has stored, up to spec.eventTypeLimit.")
        List<SeenType> eventTypes)
        implements ResourceStatus {}
