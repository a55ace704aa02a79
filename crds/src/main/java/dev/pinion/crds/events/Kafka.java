package dev.pinion.crds.events;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import io.fabric8.generator.annotation.Required;
import io.fabric8.generator.annotation.Size;
import io.fabric8.generator.annotation.ValidationRule;
import org.jspecify.annotations.Nullable;

public record Kafka(
        @Required @JsonPropertyDescription("Hosts and ports, separated by commas.")
        String brokers,

        @JsonPropertyDescription("The topic; several are separated by commas.") @Nullable
        String topic,

        @JsonPropertyDescription("Whether to log in with SASL, which also turns TLS on unless disableTls is set.")
        @Nullable
        Boolean authRequired,

        @JsonPropertyDescription("The user.") @Nullable String saslUsername,

        @JsonPropertyDescription("The user, from a Secret.") @Nullable
        SecretKey saslUsernameRef,

        @JsonPropertyDescription("The user's password.") @Nullable
        String saslPassword,

        @JsonPropertyDescription("The user's password, from a Secret.") @Nullable
        SecretKey saslPasswordRef,

        @Size(max = 64)
        @ValidationRule(
                value = "self in ['PLAIN', 'SCRAM-SHA-256', 'SCRAM-SHA-512']",
                message = "write PLAIN, SCRAM-SHA-256 or SCRAM-SHA-512")
        @JsonPropertyDescription("PLAIN, the default, SCRAM-SHA-256 or SCRAM-SHA-512.")
        @Nullable
        String saslMechanism,

        @JsonPropertyDescription("The mechanism, from a Secret.") @Nullable
        SecretKey saslMechanismRef,

        @JsonPropertyDescription("Turns TLS on.") @Nullable Tls tls,

        @JsonPropertyDescription("Logs in with no TLS.") @Nullable
        Boolean disableTls,

        @JsonPropertyDescription("Default: <namespace>-esc-kafka-<event>, as in OpenFunction.") @Nullable
        String consumerGroup,

        @Size(max = 64)
        @ValidationRule(value = "self in ['latest', 'earliest']", message = "write latest or earliest")
        @JsonPropertyDescription("Where a new group begins: latest, the default, or earliest.")
        @Nullable
        String initialOffset,

        @JsonPropertyDescription(
                "The most that is fetched from one partition at once. A larger record is fetched all the same.")
        @Nullable
        Long maxMessageBytes,

        @JsonPropertyDescription("Has KEDA scale the broker by the group's lag.") @Nullable
        ScaleOption scaleOption,

        @JsonPropertyDescription("Makes the events of Knative's KafkaSource, and keeps the order of each partition.")
        @Nullable
        KnativeEvents knativeEvents) {

    public record KnativeEvents(
            @Required @JsonPropertyDescription("The events' source, to which # and the topic are added.")
            String source,

            @Size(max = 64)
            @ValidationRule(
                    value = "self in ['string', 'int', 'float', 'byte-array']",
                    message = "write string, int, float or byte-array")
            @JsonPropertyDescription("How a record's key is read: string, the default, int, float or byte-array.")
            @Nullable
            String keyType) {}
}
