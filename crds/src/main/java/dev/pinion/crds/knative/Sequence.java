package dev.pinion.crds.knative;

import com.fasterxml.jackson.annotation.JsonClassDescription;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import com.fasterxml.jackson.databind.JsonNode;
import dev.pinion.crds.Condition;
import dev.pinion.crds.Resource;
import dev.pinion.crds.ResourceStatus;
import dev.pinion.crds.route.Addressable;
import io.fabric8.crd.generator.annotation.AdditionalPrinterColumn;
import io.fabric8.generator.annotation.Required;
import io.fabric8.generator.annotation.Size;
import io.fabric8.generator.annotation.ValidationRule;
import io.fabric8.kubernetes.model.annotation.Group;
import io.fabric8.kubernetes.model.annotation.Version;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Group("flows.knative.dev")
@Version("v1")
@JsonClassDescription("Steps, each of which gets the reply of the one before. It becomes Channels and Subscriptions.")
@AdditionalPrinterColumn(name = "URL", jsonPath = ".status.address.url")
@AdditionalPrinterColumn(
        name = "Age",
        jsonPath = ".metadata.creationTimestamp",
        type = AdditionalPrinterColumn.Type.DATE)
@AdditionalPrinterColumn(name = "Ready", jsonPath = ".status.conditions[?(@.type==\"Ready\")].status")
@AdditionalPrinterColumn(name = "Reason", jsonPath = ".status.conditions[?(@.type==\"Ready\")].reason")
public final class Sequence extends Resource<Sequence.Spec, Sequence.Status> implements KnativeKind {
    public Sequence() {
        super(Spec.class, Status.class);
    }

    public record Spec(
            @Required
            @Size(min = 1, max = 64)
            @JsonPropertyDescription("In order. One that does not reply ends the chain.")
            List<Step> steps,

            @JsonPropertyDescription("Accepted. Every channel is durable, and of one type.") @Nullable
            JsonNode channelTemplate,

            @JsonPropertyDescription("Gets the reply of the last step.") @Nullable
            Destination reply) {}

    @ValidationRule(value = Destination.GIVEN, message = Destination.GIVEN_MESSAGE)
    @ValidationRule(value = Destination.RELATIVE, message = Destination.RELATIVE_MESSAGE)
    @ValidationRule(value = Destination.PLAIN, message = Destination.PLAIN_MESSAGE)
    public record Step(
            @JsonPropertyDescription("An object with status.address.url, or a Service.") @Nullable
            Reference ref,

            @Size(max = 2048)
            @JsonPropertyDescription("A URL; beside ref, one that is relative to its address.")
            @Nullable
            String uri,

            @Size(max = 65536) @JsonPropertyDescription("Not supported.") @Nullable
            String CACerts,

            @Size(max = 2048) @JsonPropertyDescription("Not supported.") @Nullable
            String audience,

            @JsonPropertyDescription("For this step.") @Nullable
            DeliverySpec delivery) {
        public Destination destination() {
            return new Destination(ref, uri, CACerts, audience);
        }
    }

    public record Status(
            @JsonPropertyDescription(ResourceStatus.OBSERVED_GENERATION)
            long observedGeneration,

            @JsonPropertyDescription(ResourceStatus.CONDITIONS)
            List<Condition> conditions,

            @JsonPropertyDescription(Addressable.DESCRIPTION) @Nullable
            Addressable address,

            @JsonPropertyDescription("For each step.") List<ChannelStatus> channelStatuses,
            @JsonPropertyDescription("For each step.") List<SubscriptionStatus> subscriptionStatuses)
            implements ResourceStatus {}
}
