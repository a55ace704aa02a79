package dev.pinion.crds.events;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.pinion.crds.Formats;
import io.fabric8.generator.annotation.Max;
import io.fabric8.generator.annotation.Min;
import io.fabric8.generator.annotation.Size;
import io.fabric8.generator.annotation.ValidationRule;
import org.jspecify.annotations.Nullable;

public record Delivery(
        @ValidationRule(value = Formats.NOT_NEGATIVE, message = Formats.NOT_NEGATIVE_MESSAGE)
        @JsonPropertyDescription("Attempts after the first. Default: 10.")
        @Nullable
        Integer retry,

        @Size(max = 64)
        @ValidationRule(value = "self in ['linear', 'exponential']", message = "write linear or exponential")
        @JsonPropertyDescription("linear waits backoffDelay each time; exponential, the default, doubles the wait.")
        @Nullable
        String backoffPolicy,

        @Size(max = 64)
        @ValidationRule(value = Eventing.DURATION, message = Eventing.DURATION_MESSAGE)
        @JsonPropertyDescription("The first wait. Default: 200ms.")
        @Nullable
        String backoffDelay,

        @Size(max = 64)
        @ValidationRule(value = Eventing.DURATION, message = Eventing.DURATION_MESSAGE)
        @JsonPropertyDescription("How long one attempt may take. Default: 5m.")
        @Nullable
        String timeout,

        @Size(max = 64)
        @ValidationRule(value = Eventing.DURATION, message = Eventing.DURATION_MESSAGE)
        @JsonPropertyDescription("The longest Retry-After that is honoured; 0 ignores the header. Default: 10m.")
        @Nullable
        String retryAfterMax,

        @Min(1)
        @Max(1000)
        @JsonPropertyDescription("The most deliveries at once, from each broker pod. Default: 100.")
        @Nullable
        Integer maxInFlight,

        @JsonPropertyDescription(
                "Whether events with the same partitionkey are delivered one at a time, in the order in which they were stored.")
        @Nullable
        Boolean ordered,

        @Size(max = 64)
        @ValidationRule(value = "self in ['binary', 'json']", message = "write binary or json")
        @JsonPropertyDescription(
                "How events are posted: binary, the default, or json for the structured mode of CloudEvents. Async calls ignore it.")
        @Nullable
        String format) {}
