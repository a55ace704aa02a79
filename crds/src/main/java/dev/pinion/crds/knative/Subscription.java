package dev.pinion.crds.knative;

import com.fasterxml.jackson.annotation.JsonClassDescription;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.pinion.crds.Condition;
import dev.pinion.crds.Resource;
import dev.pinion.crds.ResourceStatus;
import io.fabric8.crd.generator.annotation.AdditionalPrinterColumn;
import io.fabric8.generator.annotation.Required;
import io.fabric8.generator.annotation.ValidationRule;
import io.fabric8.kubernetes.model.annotation.Group;
import io.fabric8.kubernetes.model.annotation.ShortNames;
import io.fabric8.kubernetes.model.annotation.Version;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Group("messaging.knative.dev")
@Version("v1")
@ShortNames({"sub"})
@JsonClassDescription("Delivers all of a Channel's events. It becomes one of Pinion's Triggers.")
@AdditionalPrinterColumn(
        name = "Age",
        jsonPath = ".metadata.creationTimestamp",
        type = AdditionalPrinterColumn.Type.DATE)
@AdditionalPrinterColumn(name = "Ready", jsonPath = ".status.conditions[?(@.type==\"Ready\")].status")
@AdditionalPrinterColumn(name = "Reason", jsonPath = ".status.conditions[?(@.type==\"Ready\")].reason")
public final class Subscription extends Resource<Subscription.Spec, Subscription.Status> implements KnativeKind {
    public Subscription() {
        super(Spec.class, Status.class);
    }

    public record Spec(
            @Required
            @ValidationRule(value = "self == oldSelf", message = "channel cannot be changed")
            @JsonPropertyDescription("The Channel, in this namespace.")
            Reference channel,

            @Required @JsonPropertyDescription("Where the events go.")
            Destination subscriber,

            @JsonPropertyDescription("Where its replies go. Without it they are dropped.") @Nullable
            Destination reply,

            @JsonPropertyDescription("Replaces the Channel's, whole.") @Nullable
            DeliverySpec delivery) {}

    public record Status(
            @JsonPropertyDescription(ResourceStatus.OBSERVED_GENERATION)
            long observedGeneration,

            @JsonPropertyDescription(ResourceStatus.CONDITIONS)
            List<Condition> conditions,

            @JsonPropertyDescription("The addresses in use.") @Nullable
            Urls physicalSubscription)
            implements ResourceStatus {}

    public record Urls(
            @JsonPropertyDescription("Where the events go.") @Nullable
            String subscriberUri,

            @JsonPropertyDescription("Where replies go.") @Nullable
            String replyUri,

            @JsonPropertyDescription("Where dead letters go.") @Nullable
            String deadLetterSinkUri) {}
}
