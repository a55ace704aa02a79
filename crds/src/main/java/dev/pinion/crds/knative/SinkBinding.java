package dev.pinion.crds.knative;

import com.fasterxml.jackson.annotation.JsonClassDescription;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.pinion.crds.Condition;
import dev.pinion.crds.Resource;
import dev.pinion.crds.ResourceStatus;
import io.fabric8.crd.generator.annotation.AdditionalPrinterColumn;
import io.fabric8.generator.annotation.Required;
import io.fabric8.generator.annotation.ValidationRule;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.model.annotation.Group;
import io.fabric8.kubernetes.model.annotation.Version;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Group("sources.knative.dev")
@Version("v1")
@JsonClassDescription("Gives a workload's pods the variables K_SINK and K_CE_OVERRIDES.")
@AdditionalPrinterColumn(name = "Sink", jsonPath = ".status.sinkUri")
@AdditionalPrinterColumn(
        name = "Age",
        jsonPath = ".metadata.creationTimestamp",
        type = AdditionalPrinterColumn.Type.DATE)
@AdditionalPrinterColumn(name = "Ready", jsonPath = ".status.conditions[?(@.type==\"Ready\")].status")
@AdditionalPrinterColumn(name = "Reason", jsonPath = ".status.conditions[?(@.type==\"Ready\")].reason")
public final class SinkBinding extends Resource<SinkBinding.Spec, SinkBinding.Status> implements KnativeKind {
    public SinkBinding() {
        super(Spec.class, Status.class);
    }
    /** The annotations of a pod, from which an admission policy makes the two variables. */
    public static final String SINK = "pinion.dev/sink";

    public static final String OVERRIDES = "pinion.dev/ce-overrides";

    public record Spec(
            @Required @JsonPropertyDescription("Where the events go.")
            Destination sink,

            @JsonPropertyDescription("Changes to every event.") @Nullable
            Overrides ceOverrides,

            @Required @JsonPropertyDescription("The workloads, in this namespace.")
            Subject subject) {}

    @ValidationRule(value = "has(self.name) != has(self.selector)", message = "write either name or selector")
    public record Subject(
            @Required @JsonPropertyDescription("Its group and version.")
            String apiVersion,

            @Required
            @JsonPropertyDescription("Deployment, StatefulSet, DaemonSet, Job, CronJob, or Knative's Service.")
            String kind,

            @JsonPropertyDescription("It must be that of the SinkBinding.") @Nullable
            String namespace,

            @JsonPropertyDescription("Its name.") @Nullable String name,

            @JsonPropertyDescription("Its labels.") @Nullable
            Selector selector) {
        public boolean covers(HasMetadata object) {
            var metadata = object.getMetadata();
            return kind.equals(object.getKind())
                    && apiVersion
                            .replaceFirst("/.*", "/")
                            .equals(object.getApiVersion().replaceFirst("/.*", "/"))
                    && (selector == null ? metadata.getName().equals(name) : selector.selects(metadata.getLabels()));
        }
    }

    public record Status(
            @JsonPropertyDescription(ResourceStatus.OBSERVED_GENERATION)
            long observedGeneration,

            @JsonPropertyDescription(ResourceStatus.CONDITIONS)
            List<Condition> conditions,

            @JsonPropertyDescription("The value of K_SINK.") @Nullable
            String sinkUri,

            @JsonPropertyDescription("What the pods get. The admission policy for Jobs reads it.")
            Map<String, String> podAnnotations)
            implements ResourceStatus {}
}
