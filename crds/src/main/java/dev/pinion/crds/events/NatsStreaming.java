package dev.pinion.crds.events;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.pinion.crds.Formats;
import io.fabric8.generator.annotation.Required;
import io.fabric8.generator.annotation.Size;
import io.fabric8.generator.annotation.ValidationRule;
import org.jspecify.annotations.Nullable;

public record NatsStreaming(
        @Required @JsonPropertyDescription("The server, such as nats://nats.default:4222.")
        String natsURL,

        @JsonPropertyDescription("Accepted for compatibility.") @Nullable
        String natsStreamingClusterID,

        @JsonPropertyDescription("Accepted for compatibility. Brokers always share a subscriber's events.") @Nullable
        String subscriptionType,

        @JsonPropertyDescription("Accepted for compatibility. Every subscriber is durable.") @Nullable
        String durableSubscriptionName,

        @JsonPropertyDescription("Accepted for compatibility.") @Nullable
        String consumerID,

        @Size(max = 64)
        @ValidationRule(value = Formats.DURATION, message = Formats.DURATION_MESSAGE)
        @JsonPropertyDescription("As jetStream.ackWait.")
        @Nullable
        String ackWaitTime,

        @JsonPropertyDescription("The default of a subscriber's delivery.maxInFlight.") @Nullable
        Long maxInFlight,

        @JsonPropertyDescription("A new subscriber gets only later events. This is the default.") @Nullable
        Boolean deliverNew,

        @JsonPropertyDescription("A new subscriber begins with the whole history.") @Nullable
        Boolean deliverAll,

        @JsonPropertyDescription("A new subscriber begins at this number in the history.") @Nullable
        Long startAtSequence,

        @JsonPropertyDescription("A new subscriber begins with the last event of the history.") @Nullable
        Boolean startWithLastReceived,

        @Size(max = 64)
        @ValidationRule(value = Formats.DURATION, message = Formats.DURATION_MESSAGE)
        @JsonPropertyDescription("A new subscriber begins this far back in the history.")
        @Nullable
        String startAtTimeDelta,

        @JsonPropertyDescription("A new subscriber begins at this time in the history, written in RFC 3339 form.")
        @Nullable
        String startAtTime,

        @JsonPropertyDescription("Accepted for compatibility.") @Nullable
        String startAtTimeFormat,

        @JsonPropertyDescription("Has KEDA scale the broker by the backlog of the bus's subscribers.") @Nullable
        ScaleOption scaleOption) {}
