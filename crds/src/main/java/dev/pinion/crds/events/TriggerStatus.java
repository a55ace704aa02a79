package dev.pinion.crds.events;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.pinion.crds.Condition;
import dev.pinion.crds.ResourceStatus;
import io.fabric8.generator.annotation.Required;
import java.util.List;
import org.jspecify.annotations.Nullable;

public record TriggerStatus(
        @JsonPropertyDescription(ResourceStatus.OBSERVED_GENERATION)
        long observedGeneration,

        @JsonPropertyDescription(ResourceStatus.CONDITIONS) List<Condition> conditions,

        @JsonPropertyDescription("The bus that serves.") @Nullable
        BusInUse eventBus,

        @JsonPropertyDescription("The subscribers, in the order of the spec.")
        List<Subscriber> subscribers)
        implements ResourceStatus {
    public record Subscriber(
            @Required
            @JsonPropertyDescription("Its name in metrics and dead letters. Its backlog belongs to this name.")
            String name,

            @JsonPropertyDescription("Where its events are posted.") @Nullable
            String sinkUri,

            @JsonPropertyDescription("Where its replies are posted.") @Nullable
            String replyUri,

            @JsonPropertyDescription("Where its dead letters are posted.") @Nullable
            String deadLetterSinkUri,

            @JsonPropertyDescription("A hash of its condition and filters, by which it is recognised after an edit.")
            @Nullable
            String selectionHash,

            @JsonPropertyDescription("A hash of its sink and topic, by which it is recognised after an edit.") @Nullable
            String destinationHash) {}
}
