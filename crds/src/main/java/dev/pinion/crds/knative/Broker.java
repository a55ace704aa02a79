package dev.pinion.crds.knative;

import com.fasterxml.jackson.annotation.JsonClassDescription;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.pinion.crds.Condition;
import dev.pinion.crds.Json;
import dev.pinion.crds.Resource;
import dev.pinion.crds.ResourceStatus;
import dev.pinion.crds.route.Addressable;
import io.fabric8.crd.generator.annotation.AdditionalPrinterColumn;
import io.fabric8.generator.annotation.ValidationRule;
import io.fabric8.kubernetes.model.annotation.Group;
import io.fabric8.kubernetes.model.annotation.Version;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Group("eventing.knative.dev")
@Version("v1")
@JsonClassDescription("Takes events and stores them for its Triggers. It becomes an EventBus.")
@AdditionalPrinterColumn(name = "URL", jsonPath = ".status.address.url")
@AdditionalPrinterColumn(
        name = "Age",
        jsonPath = ".metadata.creationTimestamp",
        type = AdditionalPrinterColumn.Type.DATE)
@AdditionalPrinterColumn(name = "Ready", jsonPath = ".status.conditions[?(@.type==\"Ready\")].status")
@AdditionalPrinterColumn(name = "Reason", jsonPath = ".status.conditions[?(@.type==\"Ready\")].reason")
public final class Broker extends Resource<Broker.Spec, Broker.Status> implements KnativeKind {
    public Broker() {
        super(Spec.class, Status.class);
    }

    @Override
    protected Spec initSpec() {
        return Json.MAPPER.convertValue(Map.of(), Spec.class);
    }

    public record Spec(
            @ValidationRule(value = "self == oldSelf", message = "config cannot be changed")
            @JsonPropertyDescription("Accepted. To choose the store, write the EventBus NAME-kn-broker yourself.")
            @Nullable
            Reference config,

            @JsonPropertyDescription("For Triggers that have none of their own.") @Nullable
            DeliverySpec delivery) {}

    public record Status(
            @JsonPropertyDescription(ResourceStatus.OBSERVED_GENERATION)
            long observedGeneration,

            @JsonPropertyDescription(ResourceStatus.CONDITIONS)
            List<Condition> conditions,

            @JsonPropertyDescription(Addressable.DESCRIPTION) @Nullable
            Addressable address,

            @JsonPropertyDescription("Where dead letters go.") @Nullable
            String deadLetterSinkUri)
            implements ResourceStatus {}
}
