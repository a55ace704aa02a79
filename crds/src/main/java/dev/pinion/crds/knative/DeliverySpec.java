package dev.pinion.crds.knative;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.pinion.crds.Json;
import dev.pinion.crds.events.Eventing;
import io.fabric8.generator.annotation.Min;
import io.fabric8.generator.annotation.Size;
import io.fabric8.generator.annotation.ValidationRule;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

public record DeliverySpec(
        @JsonPropertyDescription("Gets the events that could not be delivered. Without it the bus keeps them.")
        @Nullable
        Destination deadLetterSink,

        @Min(0)
        @JsonPropertyDescription("Attempts after the first. Default: 0, and 10 where there is no delivery at all.")
        @Nullable
        Integer retry,

        @Size(max = 64)
        @ValidationRule(value = "self in ['linear', 'exponential']", message = "write linear or exponential")
        @JsonPropertyDescription("linear or exponential, the default.")
        @Nullable
        String backoffPolicy,

        @Size(max = 64)
        @ValidationRule(value = Eventing.DURATION, message = Eventing.DURATION_MESSAGE)
        @JsonPropertyDescription("The first wait. Default: PT0.2S.")
        @Nullable
        String backoffDelay,

        @Size(max = 64)
        @ValidationRule(value = Eventing.DURATION, message = Eventing.DURATION_MESSAGE)
        @JsonPropertyDescription("For one attempt. Default: PT5M.")
        @Nullable
        String timeout,

        @Size(max = 64)
        @ValidationRule(value = Eventing.DURATION, message = Eventing.DURATION_MESSAGE)
        @JsonPropertyDescription("The longest Retry-After that is honoured. Default: none is.")
        @Nullable
        String retryAfterMax,

        @Size(max = 64)
        @ValidationRule(value = "self in ['binary', 'json']", message = "write binary or json")
        @JsonPropertyDescription("binary, the default, or json for structured mode.")
        @Nullable
        String format) {
    /** An empty block counts as none. */
    public static Optional<DeliverySpec> given(@Nullable DeliverySpec written) {
        return Optional.ofNullable(written).filter(block -> !Json.tree(block).isEmpty());
    }
}
