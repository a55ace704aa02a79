package dev.pinion.crds.function;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import io.fabric8.generator.annotation.Required;
import java.util.Map;
import org.jspecify.annotations.Nullable;

public record Tracing(
        @Required @JsonPropertyDescription("Whether calls are traced.")
        boolean enabled,

        @Required @JsonPropertyDescription("Where spans go.")
        Provider provider,

        @JsonPropertyDescription("Tags on every span.") Map<String, String> tags,

        @JsonPropertyDescription("Baggage passed on with every call.")
        Map<String, String> baggage) {

    public record Provider(
            @Required @JsonPropertyDescription("skywalking or opentelemetry.")
            String name,

            @JsonPropertyDescription("The address of the SkyWalking server.") @Nullable
            String oapServer,

            @JsonPropertyDescription("The OpenTelemetry exporter.") @Nullable
            Exporter exporter) {}

    public record Exporter(
            @Required @JsonPropertyDescription("otlp, jaeger or zipkin.")
            String name,

            @Required @JsonPropertyDescription("The collector's address.")
            String endpoint,

            @JsonPropertyDescription("Headers to send, as key=value pairs between commas.") @Nullable
            String headers,

            @JsonPropertyDescription("The compression, such as gzip.") @Nullable
            String compression,

            @JsonPropertyDescription("How long an export may take.") @Nullable
            String timeout,

            @JsonPropertyDescription("The transport, such as grpc.") @Nullable
            String protocol) {}
}
