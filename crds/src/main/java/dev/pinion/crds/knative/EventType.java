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

@Group("eventing.knative.dev")
@Version("v1beta2")
@ShortNames({"et"})
@JsonClassDescription("An entry of the catalogue of events. It has no effect on routing.")
@AdditionalPrinterColumn(name = "Type", jsonPath = ".spec.type")
@AdditionalPrinterColumn(name = "Source", jsonPath = ".spec.source")
@AdditionalPrinterColumn(name = "Schema", jsonPath = ".spec.schema")
@AdditionalPrinterColumn(name = "Reference Name", jsonPath = ".spec.reference.name")
@AdditionalPrinterColumn(name = "Reference Kind", jsonPath = ".spec.reference.kind")
@AdditionalPrinterColumn(name = "Description", jsonPath = ".spec.description")
@AdditionalPrinterColumn(name = "Ready", jsonPath = ".status.conditions[?(@.type==\"Ready\")].status")
@AdditionalPrinterColumn(name = "Reason", jsonPath = ".status.conditions[?(@.type==\"Ready\")].reason")
public final class EventType extends Resource<EventType.Spec, EventType.Status> implements KnativeKind {
    public EventType() {
        super(Spec.class, Status.class);
    }

    @ValidationRule(value = "has(self.type) || has(self.attributes)", message = "write type")
    public record Spec(
            @JsonPropertyDescription("The events' type.") @Nullable
            String type,

            @JsonPropertyDescription("Their source.") @Nullable
            String source,

            @JsonPropertyDescription("The URL of their data's schema.") @Nullable
            String schema,

            @JsonPropertyDescription("That schema itself.") @Nullable
            String schemaData,

            @JsonPropertyDescription("What they mean.") @Nullable
            String description,

            @JsonPropertyDescription("Where they can be had.") @Nullable
            Reference reference,

            @JsonPropertyDescription("The older form of reference.") @Nullable
            String broker,

            @JsonPropertyDescription("The form of v1beta3.") List<Attribute> attributes) {}

    public record Attribute(
            @Required @JsonPropertyDescription("Its name.") String name,

            @JsonPropertyDescription("Whether every event has it.")
            boolean required,

            @JsonPropertyDescription("Its value, or a template of it.") @Nullable
            String value) {}

    public record Status(
            @JsonPropertyDescription(ResourceStatus.OBSERVED_GENERATION)
            long observedGeneration,

            @JsonPropertyDescription(ResourceStatus.CONDITIONS)
            List<Condition> conditions)
            implements ResourceStatus {}
}
