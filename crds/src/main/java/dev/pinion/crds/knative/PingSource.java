package dev.pinion.crds.knative;

import com.fasterxml.jackson.annotation.JsonClassDescription;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.pinion.crds.Resource;
import io.fabric8.crd.generator.annotation.AdditionalPrinterColumn;
import io.fabric8.generator.annotation.Required;
import io.fabric8.generator.annotation.ValidationRule;
import io.fabric8.kubernetes.model.annotation.Group;
import io.fabric8.kubernetes.model.annotation.Version;
import org.jspecify.annotations.Nullable;

@Group("sources.knative.dev")
@Version("v1")
@JsonClassDescription("Sends an event on a schedule. It becomes an EventSource.")
@AdditionalPrinterColumn(name = "Sink", jsonPath = ".status.sinkUri")
@AdditionalPrinterColumn(name = "Schedule", jsonPath = ".spec.schedule")
@AdditionalPrinterColumn(
        name = "Age",
        jsonPath = ".metadata.creationTimestamp",
        type = AdditionalPrinterColumn.Type.DATE)
@AdditionalPrinterColumn(name = "Ready", jsonPath = ".status.conditions[?(@.type==\"Ready\")].status")
@AdditionalPrinterColumn(name = "Reason", jsonPath = ".status.conditions[?(@.type==\"Ready\")].reason")
public final class PingSource extends Resource<PingSource.Spec, KnativeSourceStatus> implements KnativeKind {
    public PingSource() {
        super(Spec.class, KnativeSourceStatus.class);
    }

    @ValidationRule(
            value = "!has(self.data) || !has(self.dataBase64)",
            message = "keep only one of data and dataBase64")
    public record Spec(
            @Required @JsonPropertyDescription("Where the events go.")
            Destination sink,

            @JsonPropertyDescription("Changes to every event.") @Nullable
            Overrides ceOverrides,

            @JsonPropertyDescription(
                    "Five fields, or six with seconds first, or a descriptor such as @hourly. Default: every minute.")
            @Nullable
            String schedule,

            @JsonPropertyDescription("Such as Europe/Paris. Default: UTC.") @Nullable
            String timezone,

            @JsonPropertyDescription("The payload's media type.") @Nullable
            String contentType,

            @JsonPropertyDescription("The payload.") @Nullable
            String data,

            @JsonPropertyDescription("The payload, in base64.") @Nullable
            String dataBase64) {}
}
