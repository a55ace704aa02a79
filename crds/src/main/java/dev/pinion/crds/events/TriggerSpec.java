package dev.pinion.crds.events;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.pinion.crds.Formats;
import io.fabric8.generator.annotation.Pattern;
import io.fabric8.generator.annotation.Required;
import io.fabric8.generator.annotation.Size;
import io.fabric8.generator.annotation.ValidationRule;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

public record TriggerSpec(
        @Required @JsonPropertyDescription("The EventBus of this namespace, or else the ClusterEventBus, of this name.")
        String eventBus,

        @JsonPropertyDescription(
                "The events of sources that count, each under the name that conditions use. Without inputs, every event of the bus counts.")
        Map<String, Input> inputs,

        @Size(max = 64)
        @ValidationRule(value = Eventing.DURATION, message = Eventing.DURATION_MESSAGE)
        @JsonPropertyDescription("How long an input stays true after its event. Default: 60s.")
        @Nullable
        String window,

        @Required @Size(max = 256) @JsonPropertyDescription("Who gets which events.")
        List<Subscriber> subscribers,

        @JsonPropertyDescription(Eventing.LOG_LEVEL) @Nullable
        String logLevel) {
    public record Input(
            @Required @JsonPropertyDescription("The name of an EventSource.")
            String eventSource,

            @Required @JsonPropertyDescription("The name of one of its events.")
            String event,

            @JsonPropertyDescription(
                    "The EventSource's namespace. Another than this one needs a shared ClusterEventBus.")
            @Nullable
            String namespace) {}

    @ValidationRule(value = "has(self.sink) || has(self.topic)", message = "write sink, topic or both")
    public record Subscriber(
            @Size(max = 63)
            @Pattern(Formats.DNS_LABEL)
            @JsonPropertyDescription("Its name in metrics and dead letters. Default: one that the operator gives.")
            @Nullable
            String name,

            @JsonPropertyDescription(
                    "A CEL expression over the inputs, the attributes as event, and the payload as data. Default: true.")
            @Nullable
            String condition,

            @JsonPropertyDescription("Attributes that the event must have. It is ignored beside filters.") @Nullable
            Attributes filter,

            @Size(max = 64) @JsonPropertyDescription("Filters that must all pass.")
            List<EventFilter> filters,

            @JsonPropertyDescription("Where the events are posted.") @Nullable
            Sink sink,

            @Size(max = 200)
            @Pattern(Eventing.TOPIC)
            @JsonPropertyDescription("The topic of the bus to which they are published, for Dapr-triggered functions.")
            @Nullable
            String topic,

            @JsonPropertyDescription("Where the sink's replies go. Default: back to the bus.") @Nullable
            Sink reply,

            @JsonPropertyDescription("Retries, pace and order.") @Nullable
            Delivery delivery,

            @JsonPropertyDescription("Where events go that could not be delivered. Default: the bus keeps them.")
            @Nullable
            Sink deadLetterSink,

            @Size(max = 200)
            @Pattern(Eventing.TOPIC)
            @JsonPropertyDescription("The topic to which those are published.")
            @Nullable
            String deadLetterTopic) {}

    public record Attributes(
            @JsonPropertyDescription("Attributes and their values. An empty value stands for any.")
            Map<String, String> attributes) {}
}
