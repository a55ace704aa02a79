package dev.pinion.crds.knative;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonClassDescription;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.pinion.crds.Condition;
import dev.pinion.crds.Resource;
import dev.pinion.crds.ResourceStatus;
import io.fabric8.crd.generator.annotation.AdditionalPrinterColumn;
import io.fabric8.generator.annotation.Required;
import io.fabric8.generator.annotation.Size;
import io.fabric8.generator.annotation.ValidationRule;
import io.fabric8.kubernetes.model.annotation.Group;
import io.fabric8.kubernetes.model.annotation.Kind;
import io.fabric8.kubernetes.model.annotation.Plural;
import io.fabric8.kubernetes.model.annotation.Singular;
import io.fabric8.kubernetes.model.annotation.Version;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Group("eventing.knative.dev")
@Version("v1")
@Kind("Trigger")
@Singular("trigger")
@Plural("triggers")
@JsonClassDescription("Delivers a Broker's events that pass a filter. It becomes one of Pinion's Triggers.")
@AdditionalPrinterColumn(name = "Broker", jsonPath = ".spec.broker")
@AdditionalPrinterColumn(name = "Subscriber_URI", jsonPath = ".status.subscriberUri")
@AdditionalPrinterColumn(
        name = "Age",
        jsonPath = ".metadata.creationTimestamp",
        type = AdditionalPrinterColumn.Type.DATE)
@AdditionalPrinterColumn(name = "Ready", jsonPath = ".status.conditions[?(@.type==\"Ready\")].status")
@AdditionalPrinterColumn(name = "Reason", jsonPath = ".status.conditions[?(@.type==\"Ready\")].reason")
public final class KnativeTrigger extends Resource<KnativeTrigger.Spec, KnativeTrigger.Status> implements KnativeKind {
    public KnativeTrigger() {
        super(Spec.class, Status.class);
    }

    public record Spec(
            @Size(max = 253)
            @ValidationRule(value = "self == oldSelf", message = "broker cannot be changed")
            @JsonPropertyDescription("The Broker, in this namespace. Default: default.")
            String broker,

            @JsonPropertyDescription("Ignored beside filters.") @Nullable
            Attributes filter,

            @Size(max = 16) @JsonPropertyDescription("All must pass.")
            List<TriggerFilter> filters,

            @Required @JsonPropertyDescription("Where the events go. Its replies go back to the Broker.")
            Destination subscriber,

            @JsonPropertyDescription("Replaces the Broker's, whole.") @Nullable
            DeliverySpec delivery) {
        public Spec {
            broker = requireNonNullElse(broker, "default");
        }
    }

    public record Attributes(
            @Size(max = 32)
            @ValidationRule(value = TriggerFilter.NAMES, message = TriggerFilter.NAMES_MESSAGE)
            @JsonPropertyDescription("Values that attributes must have. An empty one stands for any.")
            Map<String, String> attributes) {}

    public record Status(
            @JsonPropertyDescription(ResourceStatus.OBSERVED_GENERATION)
            long observedGeneration,

            @JsonPropertyDescription(ResourceStatus.CONDITIONS)
            List<Condition> conditions,

            @JsonPropertyDescription("Where the events go.") @Nullable
            String subscriberUri,

            @JsonPropertyDescription("Where dead letters go.") @Nullable
            String deadLetterSinkUri)
            implements ResourceStatus {}
}
