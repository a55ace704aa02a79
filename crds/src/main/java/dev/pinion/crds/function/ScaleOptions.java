package dev.pinion.crds.function;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.pinion.crds.Formats;
import io.fabric8.generator.annotation.ValidationRule;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

@ValidationRule(
        value = "!has(self.minReplicas) || self.minReplicas <= (has(self.maxReplicas) ? self.maxReplicas : 10)",
        message = "write a maxReplicas of at least minReplicas; it is needed when minReplicas is above 10")
public record ScaleOptions(
        @ValidationRule(value = Formats.NOT_NEGATIVE, message = Formats.NOT_NEGATIVE_MESSAGE)
        @JsonPropertyDescription("The fewest pods.")
        @Nullable
        Integer minReplicas,

        @ValidationRule(value = Formats.NOT_NEGATIVE, message = Formats.NOT_NEGATIVE_MESSAGE)
        @JsonPropertyDescription("The most pods.")
        @Nullable
        Integer maxReplicas,

        @JsonPropertyDescription("Settings by their autoscaling.knative.dev/ names.")
        Map<String, String> knative,

        @JsonPropertyDescription("Settings in KEDA's terms.") @Nullable
        Keda keda) {

    /** As in OpenFunction's v1beta1, KEDA's spelling wins. */
    public Optional<Integer> fewest() {
        return scaledObject().map(Keda.ScaledObject::minReplicaCount).or(() -> Optional.ofNullable(minReplicas));
    }

    public Optional<Integer> most() {
        return scaledObject().map(Keda.ScaledObject::maxReplicaCount).or(() -> Optional.ofNullable(maxReplicas));
    }

    private Optional<Keda.ScaledObject> scaledObject() {
        return Optional.ofNullable(keda).map(Keda::scaledObject);
    }
}
