package dev.pinion.crds.knative;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import io.fabric8.generator.annotation.Required;
import io.fabric8.generator.annotation.Size;
import io.fabric8.kubernetes.api.model.HasMetadata;
import org.jspecify.annotations.Nullable;

public record Reference(
        @Required @Size(max = 320) @JsonPropertyDescription("Its group and version.")
        String apiVersion,

        @Required @Size(max = 63) @JsonPropertyDescription("Its kind.")
        String kind,

        @Required @Size(max = 253) @JsonPropertyDescription("Its name.")
        String name,

        @Size(max = 63) @JsonPropertyDescription("Default: that of the object that names it.") @Nullable
        String namespace) {
    public static Reference to(HasMetadata object) {
        return new Reference(
                object.getApiVersion(), object.getKind(), object.getMetadata().getName(), null);
    }

    public boolean isOf(Class<?> type) {
        return kind.equals(HasMetadata.getKind(type)) && apiVersion.startsWith(HasMetadata.getGroup(type) + "/");
    }
}
