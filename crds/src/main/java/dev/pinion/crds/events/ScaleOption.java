package dev.pinion.crds.events;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import dev.pinion.crds.Formats;
import dev.pinion.crds.function.AnyAsText;
import dev.pinion.crds.function.Keda;
import dev.pinion.crds.function.KedaAdvanced;
import io.fabric8.generator.annotation.ValidationRule;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** OpenFunction has one form for Kafka and one for NATS; this has the fields of both. */
public record ScaleOption(
        @JsonPropertyDescription("The backlog per broker pod to aim for. Default: 10.") @Nullable
        String lagThreshold,

        @ValidationRule(value = Formats.NOT_NEGATIVE, message = Formats.NOT_NEGATIVE_MESSAGE)
        @JsonPropertyDescription("The fewest broker pods; there is always one.")
        @Nullable
        Integer minReplicaCount,

        @ValidationRule(value = Formats.NOT_NEGATIVE, message = Formats.NOT_NEGATIVE_MESSAGE)
        @JsonPropertyDescription("The most broker pods.")
        @Nullable
        Integer maxReplicaCount,

        @ValidationRule(value = Formats.NOT_NEGATIVE, message = Formats.NOT_NEGATIVE_MESSAGE)
        @JsonPropertyDescription("Seconds between looks at the backlog. Default: 30.")
        @Nullable
        Integer pollingInterval,

        @ValidationRule(value = Formats.NOT_NEGATIVE, message = Formats.NOT_NEGATIVE_MESSAGE)
        @JsonPropertyDescription("Passed on to KEDA.")
        @Nullable
        Integer cooldownPeriod,

        @JsonDeserialize(contentUsing = AnyAsText.class) @JsonPropertyDescription("Further settings of KEDA's scaler.")
        Map<String, String> metadata,

        @JsonPropertyDescription("The scaler's credentials.")
        Keda.@Nullable Authentication authRef,

        @JsonPropertyDescription("Settings of KEDA's HorizontalPodAutoscaler.") @Nullable
        KedaAdvanced advanced,

        @JsonPropertyDescription("For Kafka: the group whose lag is measured. Default: the source's.") @Nullable
        String consumerGroup,

        @JsonPropertyDescription("For Kafka: the topic whose lag is measured. Default: the source's.") @Nullable
        String topic,

        @JsonPropertyDescription("For NATS: the host and port of its HTTP monitoring.") @Nullable
        String natsServerMonitoringEndpoint,

        @JsonPropertyDescription("Accepted for compatibility.") @Nullable
        String queueGroup,

        @JsonPropertyDescription("Accepted for compatibility.") @Nullable
        String durableName,

        @JsonPropertyDescription("Accepted for compatibility.") @Nullable
        String subject) {}
