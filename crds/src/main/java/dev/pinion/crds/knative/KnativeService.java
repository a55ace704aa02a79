package dev.pinion.crds.knative;

import com.fasterxml.jackson.annotation.JsonClassDescription;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.pinion.crds.Condition;
import dev.pinion.crds.Formats;
import dev.pinion.crds.Resource;
import dev.pinion.crds.ResourceStatus;
import dev.pinion.crds.route.Addressable;
import io.fabric8.crd.generator.annotation.AdditionalPrinterColumn;
import io.fabric8.generator.annotation.Max;
import io.fabric8.generator.annotation.Min;
import io.fabric8.generator.annotation.Pattern;
import io.fabric8.generator.annotation.Required;
import io.fabric8.generator.annotation.Size;
import io.fabric8.generator.annotation.ValidationRule;
import io.fabric8.kubernetes.model.annotation.Group;
import io.fabric8.kubernetes.model.annotation.Kind;
import io.fabric8.kubernetes.model.annotation.Plural;
import io.fabric8.kubernetes.model.annotation.ShortNames;
import io.fabric8.kubernetes.model.annotation.Singular;
import io.fabric8.kubernetes.model.annotation.Version;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Group("serving.knative.dev")
@Version("v1")
@Kind("Service")
@Singular("service")
@Plural("services")
@ShortNames({"kservice", "ksvc"})
@JsonClassDescription("Runs a container, scales it to zero and routes to it. It becomes a Function of the same name.")
@ValidationRule(value = Formats.SERVICE_NAME, message = Formats.SERVICE_NAME_MESSAGE, optionalOldSelf = true)
@AdditionalPrinterColumn(name = "URL", jsonPath = ".status.url")
@AdditionalPrinterColumn(name = "LatestCreated", jsonPath = ".status.latestCreatedRevisionName")
@AdditionalPrinterColumn(name = "LatestReady", jsonPath = ".status.latestReadyRevisionName")
@AdditionalPrinterColumn(name = "Ready", jsonPath = ".status.conditions[?(@.type==\"Ready\")].status")
@AdditionalPrinterColumn(name = "Reason", jsonPath = ".status.conditions[?(@.type==\"Ready\")].reason")
public final class KnativeService extends Resource<KnativeService.Spec, KnativeService.Status> implements KnativeKind {
    public KnativeService() {
        super(Spec.class, Status.class);
    }

    public record Spec(
            @Required @JsonPropertyDescription("What runs. Each change makes a revision.")
            Template template,

            @Size(max = 16)
            @ValidationRule(
                    value =
                            "size(self) == 0 || self.map(target, has(target.percent) ? target.percent : 0).sum() == 100",
                    message = "write percents that total 100")
            @ValidationRule(
                    value = "self.all(a, !has(a.tag) || self.exists_one(b, has(b.tag) && b.tag == a.tag))",
                    message = "write each tag only once")
            @JsonPropertyDescription("Default: everything to the latest ready revision.")
            List<Target> traffic) {}

    public record Template(
            @JsonPropertyDescription("Of the revision and its pods.") @Nullable
            TemplateMetadata metadata,

            @Required @JsonPropertyDescription("The pod.") RevisionSpec spec) {}

    @ValidationRule(
            value = "!has(self.latestRevision) || self.latestRevision != has(self.revisionName)",
            message = "write either revisionName or latestRevision: true")
    public record Target(
            @Size(max = 253) @JsonPropertyDescription("A revision, such as NAME-00001.") @Nullable
            String revisionName,

            @JsonPropertyDescription("Whether it is the latest ready one. Default: true without revisionName.")
            @Nullable
            Boolean latestRevision,

            @Min(0) @Max(100) @JsonPropertyDescription("Its share of the requests. Default: 0.") @Nullable
            Integer percent,

            @Size(max = 63)
            @Pattern(Formats.DNS_LABEL)
            @JsonPropertyDescription("Gives it the host TAG-NAME.")
            @Nullable
            String tag,

            @JsonPropertyDescription("In the status, the tag's address.") @Nullable
            String url) {}

    public record Status(
            @JsonPropertyDescription(ResourceStatus.OBSERVED_GENERATION)
            long observedGeneration,

            @JsonPropertyDescription(ResourceStatus.CONDITIONS)
            List<Condition> conditions,

            @JsonPropertyDescription(Addressable.DESCRIPTION) @Nullable
            Addressable address,

            @JsonPropertyDescription("The address from outside, or else the internal one.") @Nullable
            String url,

            @JsonPropertyDescription("The newest revision.") @Nullable
            String latestCreatedRevisionName,

            @JsonPropertyDescription("The newest that has started.") @Nullable
            String latestReadyRevisionName,

            @JsonPropertyDescription("The split in force.") List<Target> traffic)
            implements ResourceStatus {}
}
