package dev.pinion.crds.knative;

import com.fasterxml.jackson.annotation.JsonClassDescription;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.pinion.crds.Resource;
import dev.pinion.crds.events.SecretKey;
import io.fabric8.crd.generator.annotation.AdditionalPrinterColumn;
import io.fabric8.generator.annotation.Required;
import io.fabric8.generator.annotation.Size;
import io.fabric8.generator.annotation.ValidationRule;
import io.fabric8.kubernetes.model.annotation.Group;
import io.fabric8.kubernetes.model.annotation.Version;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Group("sources.knative.dev")
@Version("v1")
@JsonClassDescription("Sends the records of Kafka topics as events. It becomes an EventSource.")
@AdditionalPrinterColumn(name = "Topics", jsonPath = ".spec.topics")
@AdditionalPrinterColumn(name = "BootstrapServers", jsonPath = ".spec.bootstrapServers")
@AdditionalPrinterColumn(name = "Ready", jsonPath = ".status.conditions[?(@.type==\"Ready\")].status")
@AdditionalPrinterColumn(name = "Reason", jsonPath = ".status.conditions[?(@.type==\"Ready\")].reason")
@AdditionalPrinterColumn(
        name = "Age",
        jsonPath = ".metadata.creationTimestamp",
        type = AdditionalPrinterColumn.Type.DATE)
public final class KafkaSource extends Resource<KafkaSource.Spec, KnativeSourceStatus> implements KnativeKind {
    public KafkaSource() {
        super(Spec.class, KnativeSourceStatus.class);
    }

    public record Spec(
            @Required @JsonPropertyDescription("Where the events go.")
            Destination sink,

            @JsonPropertyDescription("Changes to every event.") @Nullable
            Overrides ceOverrides,

            @Required @Size(min = 1) @JsonPropertyDescription("Each as HOST:PORT.")
            List<String> bootstrapServers,

            @Required @Size(min = 1) @JsonPropertyDescription("The topics to read.")
            List<String> topics,

            @Size(max = 255)
            @ValidationRule(value = "self == oldSelf", message = "consumerGroup cannot be changed")
            @JsonPropertyDescription("Default: knative-kafka-source-NAMESPACE.NAME.")
            @Nullable
            String consumerGroup,

            @JsonPropertyDescription("Accepted. Each pod of the namespace's broker is one.") @Nullable
            Integer consumers,

            @Size(max = 64)
            @ValidationRule(value = "self in ['latest', 'earliest']", message = "write latest or earliest")
            @JsonPropertyDescription("Where a new group begins: latest, the default, or earliest.")
            @Nullable
            String initialOffset,

            @Size(max = 64)
            @ValidationRule(value = "self in ['ordered', 'unordered']", message = "write ordered or unordered")
            @JsonPropertyDescription("Accepted. Records with one key always keep their order.")
            @Nullable
            String ordering,

            @JsonPropertyDescription("With no deadLetterSink, a record is tried until the sink takes it.") @Nullable
            DeliverySpec delivery,

            @JsonPropertyDescription("How to connect.") @Nullable
            Net net) {}

    public record Net(
            @JsonPropertyDescription("Logging in.") @Nullable
            Sasl sasl,

            @JsonPropertyDescription("Encryption.") @Nullable
            Tls tls) {}

    public record Sasl(
            @JsonPropertyDescription("Whether to log in.") boolean enable,
            @JsonPropertyDescription("The user.") @Nullable Value user,

            @JsonPropertyDescription("The password.") @Nullable
            Value password,

            @JsonPropertyDescription("PLAIN, the default, SCRAM-SHA-256 or SCRAM-SHA-512.") @Nullable
            Value type) {}

    public record Tls(
            @JsonPropertyDescription("Whether to use TLS.") boolean enable,

            @JsonPropertyDescription("The client's certificate.") @Nullable
            Value cert,

            @JsonPropertyDescription("The client's key, in PKCS #8 form.") @Nullable
            Value key,

            @JsonPropertyDescription("The authorities to trust.") @Nullable
            Value caCert) {}

    public record Value(
            @JsonPropertyDescription("A key of a Secret in this namespace.") @Nullable
            SecretKey secretKeyRef) {}
}
