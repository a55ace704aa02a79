package dev.pinion.crds.events;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import io.fabric8.generator.annotation.Required;
import io.fabric8.generator.annotation.Size;
import io.fabric8.generator.annotation.ValidationRule;
import org.jspecify.annotations.Nullable;

public record KubernetesWatch(
        @Required @JsonPropertyDescription("Such as v1 or apps/v1.")
        String apiVersion,

        @Required @JsonPropertyDescription("Such as ConfigMap.")
        String kind,

        @JsonPropertyDescription("Such as app=shop,tier!=test. Default: every object.") @Nullable
        String labelSelector,

        @Size(max = 64)
        @ValidationRule(value = "self in ['Reference', 'Resource']", message = "write Reference or Resource")
        @JsonPropertyDescription("Reference, the default, sends the object's kind and name; Resource sends all of it.")
        @Nullable
        String mode,

        @JsonPropertyDescription(
                "The ServiceAccount of this namespace that may list and watch the kind. Default: default.")
        @Nullable
        String serviceAccountName) {}
