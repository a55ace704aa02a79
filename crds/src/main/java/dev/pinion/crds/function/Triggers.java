package dev.pinion.crds.function;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.pinion.crds.Formats;
import dev.pinion.crds.events.Cron;
import dev.pinion.crds.version.ServingPolicy;
import io.fabric8.generator.annotation.Max;
import io.fabric8.generator.annotation.Min;
import io.fabric8.generator.annotation.Pattern;
import io.fabric8.generator.annotation.Size;
import io.fabric8.generator.annotation.ValidationRule;
import java.util.List;
import org.jspecify.annotations.Nullable;

public record Triggers(
        @JsonPropertyDescription("Calls over HTTP. It is assumed when there is a schedule, or no Dapr trigger.")
        @Nullable
        Http http,

        @JsonPropertyDescription("Dapr bindings and topics whose events call the function.")
        List<Dapr.Trigger> dapr,

        @JsonPropertyDescription("Further sources of data. They call nothing.")
        List<Dapr.Input> inputs,

        @Size(max = 100) @JsonPropertyDescription("Schedules on which the function is called over HTTP.")
        List<Cron> cron) {

    public Triggers {
        if (http == null && (dapr.isEmpty() || !cron.isEmpty())) {
            http = new Http(0, null, null, null, null, List.of(), HttpRoute.DEFAULT, null);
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

            @Pattern("^(http1|h2c)$")
            @JsonPropertyDescription("What the container speaks: http1, the default, or h2c, which gRPC needs.")
            @Nullable
            String protocol,

            @Size(max = 64)
            @ValidationRule(value = Formats.DURATION, message = Formats.DURATION_MESSAGE)
            @JsonPropertyDescription(
                    "How long a request may wait for a pod and for the start of its answer; 0 sets no limit. Default: 5m.")
            @Nullable
            String requestTimeout,

            @Min(1)
            @Max(ServingPolicy.MAX_QUEUE_LIMIT)
            @JsonPropertyDescription("How many requests may wait for a pod in each router. Default: 512.")
            @Nullable
            Integer maxQueued,

            @Size(max = 16)
            @JsonPropertyDescription(
                    "Paths that neither wake the function nor keep it awake, for a load balancer's checks.")
            List<@Size(max = 1024) String> nonWakingPaths,

            @JsonPropertyDescription("The hosts and paths that lead to the function.")
            HttpRoute route,

            @JsonPropertyDescription(
                    "Takes calls with Prefer: respond-async, and at /async-function/, and stores them on a bus. {} is enough.")
            @Nullable
            AsyncCalls async) {

        public Http {
            port = port == 0 ? 8080 : port;
            route = requireNonNullElse(route, HttpRoute.DEFAULT);
        }
    }
}
