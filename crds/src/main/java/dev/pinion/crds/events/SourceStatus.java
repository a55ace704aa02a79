package dev.pinion.crds.events;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.pinion.crds.Condition;
import dev.pinion.crds.ResourceStatus;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

public record SourceStatus(
        @JsonPropertyDescription(ResourceStatus.OBSERVED_GENERATION)
        long observedGeneration,

        @JsonPropertyDescription(ResourceStatus.CONDITIONS) List<Condition> conditions,

        @JsonPropertyDescription("The bus that stores the events.") @Nullable
        BusInUse eventBus,

        @JsonPropertyDescription("Where the events are posted.") @Nullable
        String sinkUri,

        @JsonPropertyDescription("The URL of each webhook, inside the cluster.")
        Map<String, String> webhooks)
        implements ResourceStatus {}
