package dev.pinion.router.proxy;

import io.vertx.core.http.HttpServerRequest;
import java.util.Map;
import org.slf4j.LoggerFactory;

/** Traces calls. One serves all event loops. */
public interface Spans {
    /** Touches no header, allocates nothing and loads no class of OpenTelemetry. */
    Spans NONE = (request, function, version) -> Open.NONE;

    /** The span of a call in flight. */
    interface Open {
        Open NONE = () -> {};

        /** Call it once the answer is written or given up, since it reads the status. Only the first call counts. */
        void end();
    }

    /** Starts a span and rewrites the request's traceparent to name it, so call it before the headers are copied. */
    Open observe(HttpServerRequest request, String function, int version);

    /** Blocks until the spans that wait have been sent, or for 10 s. */
    default void close() {}

    /** Follows OpenTelemetry's standard variables. A wrong one is logged, since it is no reason to stop serving. */
    static Spans configuredBy(Map<String, String> environment) {
        boolean hasEndpoint =
                !environment.getOrDefault("OTEL_EXPORTER_OTLP_ENDPOINT", "").isBlank()
                        || !environment
                                .getOrDefault("OTEL_EXPORTER_OTLP_TRACES_ENDPOINT", "")
                                .isBlank();
        if (!hasEndpoint
                || "true".equalsIgnoreCase(environment.get("OTEL_SDK_DISABLED"))
                || "none".equalsIgnoreCase(environment.get("OTEL_TRACES_EXPORTER"))) {
            return NONE;
        }
        try {
            return new OtlpSpans(environment);
        } catch (RuntimeException e) {
            LoggerFactory.getLogger(Spans.class)
                    .error("Tracing is off. Correct the OTEL_ variables: {}", e.getMessage());
            return NONE;
        }
    }
}
