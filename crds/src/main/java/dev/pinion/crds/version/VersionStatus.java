package dev.pinion.crds.version;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.pinion.crds.Condition;
import dev.pinion.crds.ResourceStatus;
import java.util.List;
import org.jspecify.annotations.Nullable;

public record VersionStatus(
        @JsonPropertyDescription(ResourceStatus.OBSERVED_GENERATION)
        long observedGeneration,

        @JsonPropertyDescription(ResourceStatus.CONDITIONS) List<Condition> conditions,

        @JsonPropertyDescription("Whether a pod of this version has ever been ready. Only then does it get requests.")
        boolean started,

        @JsonPropertyDescription("What names this version or sends it requests. While any does, it cannot be deleted.")
        List<String> usedBy,

        @JsonPropertyDescription("The image that was built with the dependencies of its source code.") @Nullable
        String image)
        implements ResourceStatus {}
