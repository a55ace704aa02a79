package dev.pinion.crds.events;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import io.fabric8.generator.annotation.Required;
import io.fabric8.generator.annotation.Size;
import io.fabric8.generator.annotation.ValidationRule;
import java.util.List;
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
        String serviceAccountName,

        @Size(max = 500)
        @JsonPropertyDescription("The namespaces to watch. Default: this one. A cluster-scoped kind has none.")
        List<String> namespaces,

        @JsonPropertyDescription("Only objects whose controller is of this kind.") @Nullable
        Owner owner,

        @JsonPropertyDescription(
                "Makes the events of Knative's ApiServerSource, with no add for what exists when the watch starts.")
        @Nullable
        Boolean knativeEvents) {

    public record Owner(
            @JsonPropertyDescription("Such as apps/v1. Default: any.") @Nullable
            String apiVersion,

            @JsonPropertyDescription("Such as ReplicaSet. Default: any.") @Nullable
            String kind) {}
}
