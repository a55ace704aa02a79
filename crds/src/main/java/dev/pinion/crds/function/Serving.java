package dev.pinion.crds.function;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.pinion.crds.Formats;
import dev.pinion.crds.Json;
import io.fabric8.generator.annotation.Size;
import io.fabric8.generator.annotation.ValidationRule;
import io.fabric8.kubernetes.api.model.PodSpec;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

public record Serving(
        @JsonPropertyDescription("What calls the function. Default: HTTP on port 8080.")
        Triggers triggers,

        @JsonPropertyDescription("Where the function sends events.")
        List<Dapr.Output> outputs,

        @JsonPropertyDescription("Dapr bindings, by name.") Map<String, Dapr.Component> bindings,

        @JsonPropertyDescription("Dapr pub/sub components, by name.")
        Map<String, Dapr.Component> pubsub,

        @JsonPropertyDescription("Dapr state stores, by name.")
        Map<String, Dapr.State> states,

        @JsonPropertyDescription("How many pods run.") @Nullable
        ScaleOptions scaleOptions,

        @Size(max = 16)
        @ValidationRule(
                value = "size(self) == 0 || self.map(target, has(target.percent) ? target.percent : 0).sum() == 100",
                message = "write percents that total 100")
        @ValidationRule(
                value = "self.all(a, !has(a.tag) || self.exists_one(b, has(b.tag) && b.tag == a.tag))",
                message = "write each tag only once")
        @JsonPropertyDescription("How requests are split between versions. Default: all to the latest.")
        List<TrafficTarget> traffic,

        @JsonPropertyDescription(
                "Deployment, StatefulSet or Job, for a function with Dapr triggers. An HTTP function is a Deployment.")
        @Nullable
        String workloadType,

        @JsonPropertyDescription(
                "The spec of the function's pods. The container named function runs spec.image; it is added if absent.")
        @Nullable
        PodSpec template,

        @JsonPropertyDescription("Environment variables of the function's container.")
        Map<String, String> params,

        @JsonPropertyDescription("Labels of the function's pods.")
        Map<String, String> labels,

        @JsonPropertyDescription("Annotations of the function's pods.")
        Map<String, String> annotations,

        @Size(max = 64)
        @ValidationRule(value = Formats.DURATION, message = Formats.DURATION_MESSAGE)
        @JsonPropertyDescription("How long a new version may take to start. It does not limit requests.")
        @Nullable
        String timeout,

        @JsonPropertyDescription("Hooks that the functions framework runs around each call.") @Nullable
        Hooks hooks,

        @JsonPropertyDescription("How the functions framework traces calls.") @Nullable
        Tracing tracing,

        @JsonPropertyDescription("knative or async, as in v1beta1. It decides nothing; the triggers do.") @Nullable
        String runtime) {

    static final Serving DEFAULT = Json.MAPPER.convertValue(Map.of(), Serving.class);

    public Serving {
        triggers = triggers == null ? new Triggers(null, List.of(), List.of(), List.of()) : triggers;
    }
}
