package dev.pinion.crds.version;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import io.fabric8.generator.annotation.Required;
import java.util.List;
import org.jspecify.annotations.Nullable;

public record DaprUse(
        @Required
        @JsonPropertyDescription("standalone: through the function's shared daprd. sidecar: each pod has its own.")
        Mode mode,

        @Required @JsonPropertyDescription("The function's name in Dapr.")
        String appId,

        @JsonPropertyDescription("The Service through which its pods reach the shared daprd.") @Nullable
        String service,

        @JsonPropertyDescription("The Components that the version names.")
        List<String> components,

        @JsonPropertyDescription("What calls it: a binding, or a pub/sub Component and a topic with a slash between.")
        List<String> triggers) {

    public enum Mode {
        @JsonProperty("standalone")
        STANDALONE,
        @JsonProperty("sidecar")
        SIDECAR
    }
}
