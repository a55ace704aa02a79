package dev.pinion.crds.knative;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.pinion.crds.Condition;
import io.fabric8.generator.annotation.Required;
import org.jspecify.annotations.Nullable;

/** Of a part of a Sequence or a Parallel. */
public record SubscriptionStatus(
        @Required @JsonPropertyDescription("The Subscription.")
        Reference subscription,

        @JsonPropertyDescription("Its condition Ready.") @Nullable
        Condition ready) {}
