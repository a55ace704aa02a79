package dev.pinion.crds.function;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import io.fabric8.generator.annotation.Max;
import io.fabric8.generator.annotation.Min;
import io.fabric8.generator.annotation.Size;
import io.fabric8.generator.annotation.ValidationRule;
import java.util.List;
import org.jspecify.annotations.Nullable;

public record Triggers(
        @JsonPropertyDescription("Calls over HTTP. It is assumed when there is no Dapr trigger.") @Nullable
        Http http,

        @JsonPropertyDescription("Dapr bindings and topics whose events call the function.")
        List<Dapr.Trigger> dapr,

        @JsonPropertyDescription("Further sources of data. They call nothing.")
        List<Dapr.Input> inputs) {

    public Triggers {
        if (http == null && dapr.isEmpty()) {
            http = new Http(0, null, HttpRoute.DEFAULT);
        }
    }

    public record Http(
            @Min(0) @Max(65535) @JsonPropertyDescription("The port on which the container listens. Default: 8080.")
            int port,

            @Size(max = 64)
            @ValidationRule(
                    value = "self in ['knative', 'keda']",
                    message = "write knative or keda, or leave engine out")
            @JsonPropertyDescription(
                    "knative (the default) or keda: whose scaling options apply. Neither needs to be installed.")
            @Nullable
            String engine,

            @JsonPropertyDescription("The hosts and paths that lead to the function.")
            HttpRoute route) {

        public Http {
            port = port == 0 ? 8080 : port;
            route = requireNonNullElse(route, HttpRoute.DEFAULT);
        }
    }
}
