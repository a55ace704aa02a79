package dev.pinion.crds.knative;

import com.fasterxml.jackson.annotation.JsonClassDescription;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.pinion.crds.Resource;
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
@JsonClassDescription("Sends an event for each change of Kubernetes objects. It becomes an EventSource.")
@AdditionalPrinterColumn(name = "Sink", jsonPath = ".status.sinkUri")
@AdditionalPrinterColumn(
        name = "Age",
        jsonPath = ".metadata.creationTimestamp",
        type = AdditionalPrinterColumn.Type.DATE)
@AdditionalPrinterColumn(name = "Ready", jsonPath = ".status.conditions[?(@.type==\"Ready\")].status")
@AdditionalPrinterColumn(name = "Reason", jsonPath = ".status.conditions[?(@.type==\"Ready\")].reason")
public final class ApiServerSource extends Resource<ApiServerSource.Spec, KnativeSourceStatus> implements KnativeKind {
    public ApiServerSource() {
        super(Spec.class, KnativeSourceStatus.class);
    }

    public record Spec(
            @Required @JsonPropertyDescription("Where the events go.")
            Destination sink,

            @JsonPropertyDescription("Changes to every event.") @Nullable
            Overrides ceOverrides,

            @Required @Size(min = 1, max = 16) @JsonPropertyDescription("The kinds. Each takes a pod.")
            List<Watched> resources,

            @Size(max = 64)
            @ValidationRule(value = "self in ['Reference', 'Resource']", message = "write Reference or Resource")
            @JsonPropertyDescription("Reference, the default, or Resource for the whole object.")
            @Nullable
            String mode,

            @JsonPropertyDescription("Only objects whose controller is of this kind.") @Nullable
            Owner owner,

            @JsonPropertyDescription("It must be allowed to list and watch them. Default: default.") @Nullable
            String serviceAccountName,

            @JsonPropertyDescription("The namespaces to watch. Default: this one.") @Nullable
            Selector namespaceSelector) {}

    public record Watched(
            @Required @JsonPropertyDescription("Its group and version.")
            String apiVersion,

            @Required @JsonPropertyDescription("The kind.") String kind,

            @JsonPropertyDescription("Only objects with these labels.") @Nullable
            Selector selector) {}

    public record Owner(
            @Required @JsonPropertyDescription("Its group and version.")
            String apiVersion,

            @Required @JsonPropertyDescription("The kind.") String kind) {}
}
