package dev.pinion.crds.knative;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import dev.pinion.crds.Json;
import io.fabric8.generator.annotation.Max;
import io.fabric8.generator.annotation.Min;
import io.fabric8.kubernetes.api.model.PodSpec;
import org.jspecify.annotations.Nullable;

/** A PodSpec, with Knative's additions beside its fields. */
@JsonDeserialize
public final class RevisionSpec extends PodSpec {
    @JsonPropertyDescription("The most requests in one pod. Default: 0, no limit.")
    @Min(0)
    @Max(1000)
    public @Nullable Integer containerConcurrency;

    @JsonPropertyDescription("How long a request may wait for the start of its answer. Default: 300.")
    @Min(0)
    public @Nullable Long timeoutSeconds;

    @JsonPropertyDescription("The same; the lower of the two counts.")
    @Min(0)
    public @Nullable Long responseStartTimeoutSeconds;

    @JsonPropertyDescription("Accepted. An answer that has begun is never cut.")
    public @Nullable Long idleTimeoutSeconds;

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RevisionSpec && Json.tree(this).equals(Json.tree(other));
    }

    @Override
    public int hashCode() {
        return Json.tree(this).hashCode();
    }
}
