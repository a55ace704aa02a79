package dev.pinion.crds.events;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.pinion.crds.Formats;
import io.fabric8.generator.annotation.Max;
import io.fabric8.generator.annotation.Min;
import io.fabric8.generator.annotation.Pattern;
import io.fabric8.generator.annotation.Required;
import io.fabric8.generator.annotation.Size;
import io.fabric8.generator.annotation.ValidationRule;
import org.jspecify.annotations.Nullable;

@ValidationRule(
        value = "(has(self.natsStreaming) ? 1 : 0) + (has(self.jetStream) ? 1 : 0) + (has(self.managed) ? 1 : 0) <= 1",
        message = "keep only one of natsStreaming, jetStream and managed")
public record BusSpec(
        @JsonPropertyDescription("The NATS servers that the operator runs. This is the default store.") @Nullable
        Managed managed,

        @JsonPropertyDescription("A NATS server of your own.") @Nullable
        JetStream jetStream,

        @JsonPropertyDescription("OpenFunction's form of jetStream. The server must have JetStream.") @Nullable
        NatsStreaming natsStreaming,

        @JsonPropertyDescription("How much is stored for one namespace.") @Nullable
        Retention retention,

        @Min(1)
        @Max(255)
        @JsonPropertyDescription(
                "How often an event may be passed on, by replies or from bus to bus, before it becomes a dead letter. Default: 16.")
        @Nullable
        Integer maxHops,

        @Min(1)
        @Max(200)
        @JsonPropertyDescription(
                "How many pairs of type and source status.eventTypes may list. Default: none are noted.")
        @Nullable
        Integer eventTypeLimit,

        @JsonPropertyDescription(
                "For a ClusterEventBus: whether a Trigger's input may name another namespace, and what is sent to its own address reaches every namespace.")
        @Nullable
        Boolean shared,

        @JsonPropertyDescription("Accepted for compatibility.") @Nullable
        String topic) {
    public static final BusSpec EMPTY = new BusSpec(null, null, null, null, null, null, null, null);

    public record Managed(
            @ValidationRule(value = "self == 1 || self == 3", message = "write 1 or 3")
            @JsonPropertyDescription("1 or 3. Default: 1.")
            @Nullable
            Integer replicas,

            @Pattern(Formats.QUANTITY)
            @JsonPropertyDescription("The size of each server's volume. Default: 5Gi, and 20Gi for a ClusterEventBus.")
            @Nullable
            String storage,

            @JsonPropertyDescription("The class of the volumes. Default: the cluster's.") @Nullable
            String storageClassName) {}

    public record JetStream(
            @Required
            @JsonPropertyDescription(
                    "Such as nats://nats.default:4222 or tls://nats.example.com; several are separated by commas.")
            String url,

            @Min(1) @Max(5) @JsonPropertyDescription("How many servers hold each event. Default: 1.") @Nullable
            Integer replicas,

            @JsonPropertyDescription("The user.") @Nullable SecretKey usernameRef,

            @JsonPropertyDescription("The user's password.") @Nullable
            SecretKey passwordRef,

            @JsonPropertyDescription("A token.") @Nullable SecretKey tokenRef,

            @JsonPropertyDescription("A NATS credentials file, with a JWT and a seed.") @Nullable
            SecretKey credentialsRef,

            @JsonPropertyDescription("Requires TLS.") @Nullable
            Tls tls,

            @Size(max = 64)
            @ValidationRule(value = Formats.DURATION, message = Formats.DURATION_MESSAGE)
            @JsonPropertyDescription(
                    "How long the store waits for a broker that has gone silent before it hands its events to another. Default: 30s.")
            @Nullable
            String ackWait) {}

    public record Retention(
            @Pattern(Formats.QUANTITY)
            @JsonPropertyDescription(
                    "The most that may wait for delivery; then new events are refused. History, dead letters and each topic may have a quarter as much. Default: 1Gi.")
            @Nullable
            String maxBytes,

            @Size(max = 64)
            @ValidationRule(value = Formats.DURATION, message = Formats.DURATION_MESSAGE)
            @JsonPropertyDescription(
                    "How long history, dead letters and topics are kept. Events that wait for delivery never expire. Default: 168h.")
            @Nullable
            String maxAge) {}
}
