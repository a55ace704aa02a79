package dev.pinion.crds.knative;

import com.fasterxml.jackson.annotation.JsonClassDescription;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import com.fasterxml.jackson.databind.JsonNode;
import dev.pinion.crds.Condition;
import dev.pinion.crds.Json;
import dev.pinion.crds.Resource;
import dev.pinion.crds.ResourceStatus;
import dev.pinion.crds.route.Addressable;
import io.fabric8.crd.generator.annotation.AdditionalPrinterColumn;
import io.fabric8.generator.annotation.Required;
import io.fabric8.kubernetes.model.annotation.Group;
import io.fabric8.kubernetes.model.annotation.ShortNames;
import io.fabric8.kubernetes.model.annotation.Version;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Group("messaging.knative.dev")
@Version("v1")
@ShortNames({"ch"})
@JsonClassDescription(
        "Takes events and stores them for its Subscriptions. It becomes a webhook of the EventBus kn-channels.")
@AdditionalPrinterColumn(name = "URL", jsonPath = ".status.address.url")
@AdditionalPrinterColumn(
        name = "Age",
        jsonPath = ".metadata.creationTimestamp",
        type = AdditionalPrinterColumn.Type.DATE)
@AdditionalPrinterColumn(name = "Ready", jsonPath = ".status.conditions[?(@.type==\"Ready\")].status")
@AdditionalPrinterColumn(name = "Reason", jsonPath = ".status.conditions[?(@.type==\"Ready\")].reason")
public final class Channel extends Resource<Channel.Spec, Channel.Status> implements KnativeKind {
    public Channel() {
        super(Spec.class, Status.class);
    }

    @Override
    protected Spec initSpec() {
        return Json.MAPPER.convertValue(Map.of(), Spec.class);
    }

    public record Spec(
            @JsonPropertyDescription("Accepted. Every channel is durable, and of one type.") @Nullable
            JsonNode channelTemplate,

            @JsonPropertyDescription("For Subscriptions that have none of their own.") @Nullable
            DeliverySpec delivery) {}

    public record Status(
            @JsonPropertyDescription(ResourceStatus.OBSERVED_GENERATION)
            long observedGeneration,

            @JsonPropertyDescription(ResourceStatus.CONDITIONS)
            List<Condition> conditions,

            @JsonPropertyDescription(Addressable.DESCRIPTION) @Nullable
            Addressable address,

            @JsonPropertyDescription("Where dead letters go.") @Nullable
            String deadLetterSinkUri,

            @JsonPropertyDescription("Its Subscriptions.") List<Subscriber> subscribers)
            implements ResourceStatus {}

    public record Subscriber(
            @JsonPropertyDescription("The Subscription's.") @Nullable
            String uid,

            @JsonPropertyDescription("Its generation that was judged.")
            long observedGeneration,

            @Required @JsonPropertyDescription("True or False.")
            String ready) {}
}
