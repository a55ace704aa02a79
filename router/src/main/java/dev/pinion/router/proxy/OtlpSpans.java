package dev.pinion.router.proxy;

import static java.util.concurrent.TimeUnit.SECONDS;

import io.opentelemetry.api.common.AttributeKey;
import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanKind;
import io.opentelemetry.api.trace.StatusCode;
import io.opentelemetry.api.trace.Tracer;
import io.opentelemetry.api.trace.propagation.W3CTraceContextPropagator;
import io.opentelemetry.context.Context;
import io.opentelemetry.context.propagation.TextMapGetter;
import io.opentelemetry.sdk.OpenTelemetrySdk;
import io.opentelemetry.sdk.autoconfigure.AutoConfiguredOpenTelemetrySdk;
import io.opentelemetry.sdk.resources.Resource;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpServerRequest;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Exports spans from a thread of the SDK. Its queue is bounded, and drops what does not fit. */
final class OtlpSpans implements Spans {
    private static final int FLUSH_SECONDS = 10;
    private static final AttributeKey<String> SERVICE_NAME = AttributeKey.stringKey("service.name");
    private static final AttributeKey<String> FUNCTION = AttributeKey.stringKey("faas.name");
    private static final AttributeKey<String> VERSION = AttributeKey.stringKey("faas.version");
    private static final AttributeKey<String> METHOD = AttributeKey.stringKey("http.request.method");
    private static final AttributeKey<String> PATH = AttributeKey.stringKey("url.path");
    private static final AttributeKey<String> SCHEME = AttributeKey.stringKey("url.scheme");
    private static final AttributeKey<Long> STATUS = AttributeKey.longKey("http.response.status_code");
    private static final AttributeKey<Long> GRPC_STATUS = AttributeKey.longKey("rpc.grpc.status_code");
    private static final Set<String> KNOWN_METHODS =
            Set.of("GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS", "TRACE", "QUERY");
    private static final long GRPC_UNKNOWN = 2;
    private static final TextMapGetter<MultiMap> HEADERS =
            (headers, name) -> headers == null ? null : headers.get(name);

    private final OpenTelemetrySdk sdk;
    private final Tracer tracer;

    OtlpSpans(Map<String, String> environment) {
        sdk = AutoConfiguredOpenTelemetrySdk.builder()
                .addPropertiesSupplier(() -> properties(environment))
                .addPropertiesCustomizer(
                        unused -> Map.of("otel.metrics.exporter", "none", "otel.logs.exporter", "none"))
                .addResourceCustomizer((resource, unused) -> named(resource))
                .disableShutdownHook() // It would stop the export while the router still drains.
                .build()
                .getOpenTelemetrySdk();
        tracer = sdk.getTracer("dev.pinion.router");
    }

    @Override
    public Open observe(HttpServerRequest request, String function, int version) {
        var headers = request.headers();
        var caller = W3CTraceContextPropagator.getInstance().extract(Context.root(), headers, HEADERS);
        if (!Span.fromContext(caller).getSpanContext().isValid()) {
            headers.remove("tracestate"); // It belongs to a trace that is not continued.
        }
        var method = request.method().name();
        boolean known = KNOWN_METHODS.contains(method);
        var span = tracer.spanBuilder((known ? method : "HTTP") + " " + function)
                .setParent(caller)
                .setSpanKind(SpanKind.SERVER)
                .startSpan();
        // The propagator would also rewrite tracestate, less the parts that it does not understand.
        var ids = span.getSpanContext();
        headers.set(
                "traceparent",
                "00-" + ids.getTraceId() + "-" + ids.getSpanId() + "-"
                        + ids.getTraceFlags().asHex());
        if (!span.isRecording()) {
            return Open.NONE;
        }
        span.setAttribute(FUNCTION, function)
                .setAttribute(VERSION, Integer.toString(version))
                .setAttribute(METHOD, known ? method : "_OTHER")
                .setAttribute(SCHEME, request.isSSL() ? "https" : "http")
                .setAttribute(PATH, request.path());
        return () -> end(span, request);
    }

    @Override
    public void close() {
        sdk.shutdown().join(FLUSH_SECONDS, SECONDS);
    }

    private static void end(Span span, HttpServerRequest request) {
        var response = request.response();
        if (response.headWritten()) {
            span.setAttribute(STATUS, response.getStatusCode());
            boolean failed = response.getStatusCode() >= 500;
            var grpcStatus = Grpc.isCall(request) ? Grpc.status(response) : null;
            if (grpcStatus != null) {
                long code = parse(grpcStatus);
                span.setAttribute(GRPC_STATUS, code);
                failed |= Grpc.hasFailed(request);
            }
            if (failed) {
                span.setStatus(StatusCode.ERROR);
            }
        }
        span.end();
    }

    private static long parse(String grpcStatus) {
        try {
            return Long.parseLong(grpcStatus);
        } catch (NumberFormatException e) {
            return GRPC_UNKNOWN;
        }
    }

    private static Map<String, String> properties(Map<String, String> environment) {
        var properties = new HashMap<String, String>();
        properties.put("otel.exporter.otlp.protocol", "http/protobuf");
        properties.put("otel.attribute.value.length.limit", "1024"); // Long paths would swell the queue.
        environment.forEach((name, value) -> {
            if (name.startsWith("OTEL_") && !value.isBlank()) {
                properties.put(name.toLowerCase(Locale.ROOT).replace('_', '.'), value);
            }
        });
        return properties;
    }

    /** A default for otel.service.name would override a name given in OTEL_RESOURCE_ATTRIBUTES. */
    private static Resource named(Resource resource) {
        return Objects.equals(
                        resource.getAttribute(SERVICE_NAME),
                        Resource.getDefault().getAttribute(SERVICE_NAME))
                ? resource.toBuilder().put(SERVICE_NAME, "pinion-router").build()
                : resource;
    }
}
