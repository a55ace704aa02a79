package dev.pinion.crds.runtime;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.pinion.crds.Condition;
import dev.pinion.crds.ResourceStatus;
import dev.pinion.crds.route.Address;
import java.util.List;
import org.jspecify.annotations.Nullable;

public record RuntimeStatus(
        @JsonPropertyDescription(ResourceStatus.OBSERVED_GENERATION)
        long observedGeneration,

        @JsonPropertyDescription(ResourceStatus.CONDITIONS) List<Condition> conditions,

        @JsonPropertyDescription("The image that its pods run.") @Nullable
        String image,

        @JsonPropertyDescription("How many pods are ready for a cold call.")
        int warmPods,

        @JsonPropertyDescription("Where the Feather protocol is served, if it is.") @Nullable
        Feather feather)
        implements ResourceStatus {

    public record Feather(
            @JsonPropertyDescription("How many pods are ready for a run.")
            int warmPods,

            @JsonPropertyDescription(Address.ALL) List<Address> addresses) {}
}
