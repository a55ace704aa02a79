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
import io.fabric8.kubernetes.model.annotation.Group;
import io.fabric8.kubernetes.model.annotation.Version;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Group("flows.knative.dev")
@Version("v1")
@JsonClassDescription("Branches, each of which gets every event. It becomes Channels and Subscriptions.")
@AdditionalPrinterColumn(name = "URL", jsonPath = ".status.address.url")
@AdditionalPrinterColumn(
        name = "Age",
        jsonPath = ".metadata.creationTimestamp",
        type = AdditionalPrinterColumn.Type.DATE)
@AdditionalPrinterColumn(name = "Ready", jsonPath = ".status.conditions[?(@.type==\"Ready\")].status")
@AdditionalPrinterColumn(name = "Reason", jsonPath = ".status.conditions[?(@.type==\"Ready\")].reason")
public final class Parallel extends Resource<Parallel.Spec, Parallel.Status> implements KnativeKind {
    public Parallel() {
        super(Spec.class, Status.class);
    }

    public record Spec(
            @Required @Size(min = 1, max = 64) @JsonPropertyDescription("They do not wait for each other.")
            List<Branch> branches,

            @JsonPropertyDescription("Accepted. Every channel is durable, and of one type.") @Nullable
            JsonNode channelTemplate,

            @JsonPropertyDescription("Gets the replies of branches that have no reply of their own.") @Nullable
            Destination reply) {}

    public record Branch(
            @JsonPropertyDescription(
                    "Is called first. The subscriber gets its reply, and with none the branch is skipped.")
            @Nullable
            Destination filter,

            @Required @JsonPropertyDescription("Where the events go.")
            Destination subscriber,

            @JsonPropertyDescription("Where its replies go.") @Nullable
            Destination reply,

            @JsonPropertyDescription("For the subscriber.") @Nullable
            DeliverySpec delivery) {}

    public record Status(
            @JsonPropertyDescription(ResourceStatus.OBSERVED_GENERATION)
            long observedGeneration,

            @JsonPropertyDescription(ResourceStatus.CONDITIONS)
            List<Condition> conditions,

            @JsonPropertyDescription(Addressable.DESCRIPTION) @Nullable
            Addressable address,

            @JsonPropertyDescription("Of the Channel that takes the events.") @Nullable
            ChannelStatus ingressChannelStatus,

            @JsonPropertyDescription("For each branch.") List<BranchStatus> branchStatuses)
            implements ResourceStatus {}

    public record BranchStatus(
            @JsonPropertyDescription("Of the way to the filter, if there is one.") @Nullable
            SubscriptionStatus filterSubscriptionStatus,

            @JsonPropertyDescription("Of the Channel behind the filter.") @Nullable
            ChannelStatus filterChannelStatus,

            @Required @JsonPropertyDescription("Of the way to the subscriber.")
            SubscriptionStatus subscriberSubscriptionStatus) {}
}
