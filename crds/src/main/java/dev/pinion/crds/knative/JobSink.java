package dev.pinion.crds.knative;

import com.fasterxml.jackson.annotation.JsonClassDescription;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.pinion.crds.Condition;
import dev.pinion.crds.Resource;
import dev.pinion.crds.ResourceStatus;
import dev.pinion.crds.route.Addressable;
import io.fabric8.crd.generator.annotation.AdditionalPrinterColumn;
import io.fabric8.generator.annotation.Required;
import io.fabric8.kubernetes.api.model.batch.v1.JobSpec;
import io.fabric8.kubernetes.model.annotation.Group;
import io.fabric8.kubernetes.model.annotation.Version;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Group("sinks.knative.dev")
@Version("v1alpha1")
@JsonClassDescription("Runs a Job for each event. It becomes a Function that makes the Jobs.")
@AdditionalPrinterColumn(name = "URL", jsonPath = ".status.address.url")
@AdditionalPrinterColumn(
        name = "Age",
        jsonPath = ".metadata.creationTimestamp",
        type = AdditionalPrinterColumn.Type.DATE)
@AdditionalPrinterColumn(name = "Ready", jsonPath = ".status.conditions[?(@.type==\"Ready\")].status")
@AdditionalPrinterColumn(name = "Reason", jsonPath = ".status.conditions[?(@.type==\"Ready\")].reason")
public final class JobSink extends Resource<JobSink.Spec, JobSink.Status> implements KnativeKind {
    public JobSink() {
        super(Spec.class, Status.class);
    }

    public record Spec(
            @Required @JsonPropertyDescription("The Job. Its pods get the event as the file /etc/jobsink-event/event.")
            Template job) {}

    public record Template(
            @JsonPropertyDescription("Accepted.") @Nullable String apiVersion,
            @JsonPropertyDescription("Accepted.") @Nullable String kind,

            @JsonPropertyDescription("Of each Job.") @Nullable
            TemplateMetadata metadata,

            @Required @JsonPropertyDescription("Of each Job.")
            JobSpec spec) {}

    public record Status(
            @JsonPropertyDescription(ResourceStatus.OBSERVED_GENERATION)
            long observedGeneration,

            @JsonPropertyDescription(ResourceStatus.CONDITIONS)
            List<Condition> conditions,

            @JsonPropertyDescription(Addressable.DESCRIPTION) @Nullable
            Addressable address)
            implements ResourceStatus {}
}
