package dev.pinion.router;

import static dev.pinion.router.Rig.result;
import static java.util.concurrent.TimeUnit.SECONDS;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import com.sun.net.httpserver.HttpServer;
import dev.pinion.router.proxy.Spans;
import io.opentelemetry.proto.collector.trace.v1.ExportTraceServiceRequest;
import io.opentelemetry.proto.common.v1.KeyValue;
import io.opentelemetry.proto.trace.v1.ResourceSpans;
import io.opentelemetry.proto.trace.v1.Span;
import io.opentelemetry.proto.trace.v1.Status.StatusCode;
import io.vertx.core.http.HttpMethod;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TracingTest {
    private static final String TRACE = "4bf92f3577b34da6a3ce929d0e0e4736";
    private static final String CALLER = "00f067aa0ba902b7";
    private static final String PARENT = "00-" + TRACE + "-" + CALLER + "-01";

    private final List<ResourceSpans> received = new CopyOnWriteArrayList<>();
    private volatile CompletableFuture<Void> receiverAnswers = CompletableFuture.completedFuture(null);
    private HttpServer receiver;
    private Rig rig;

    @BeforeEach
    void startReceiver() throws IOException {
        receiver = HttpServer.create(Rig.loopback(0), 0);
        receiver.createContext("/v1/traces", exchange -> {
            received.addAll(ExportTraceServiceRequest.parseFrom(exchange.getRequestBody())
                    .getResourceSpansList());
            receiverAnswers.join();
            exchange.sendResponseHeaders(200, -1);
            exchange.close();
        });
        receiver.start();
    }

    @AfterEach
    void stop() throws Exception {
        receiverAnswers.complete(null);
        try {
            if (rig != null) {
                rig.afterEach(null);
            }
        } finally {
            receiver.stop(0);
        }
    }

    @Test
    void unconfiguredTheContextPassesUntouched() throws Exception {
        var spans = Spans.configuredBy(Map.of("OTEL_SERVICE_NAME", "edge"));
        assertThat(spans).isSameAs(Spans.NONE);
        start(spans);

        var head = call(200, "traceparent: " + PARENT, "tracestate: a=1");
        assertThat(head.values("traceparent")).containsExactly(PARENT);
        assertThat(head.values("tracestate")).containsExactly("a=1");
    }

    @ParameterizedTest
    @CsvSource({
        "OTEL_SDK_DISABLED, true",
        "OTEL_TRACES_EXPORTER, none",
        "OTEL_TRACES_SAMPLER, sometimes",
        "OTEL_EXPORTER_OTLP_PROTOCOL, grpc"
    })
    void aSwitchOrAWrongValueTurnsTracingOff(String name, String value) {
        assertThat(configured(Map.of(name, value))).isSameAs(Spans.NONE);
    }

    @Test
    void theSpanLiesBetweenTheCallersAndThePods() throws Exception {
        start(configured(Map.of()));

        var head = call(201, "traceparent: " + PARENT, "tracestate: a=1");
        var span = onlySpan();
        assertThat(hex(span.getTraceId())).isEqualTo(TRACE);
        assertThat(hex(span.getParentSpanId())).isEqualTo(CALLER);
        assertThat(head.values("traceparent")).containsExactly("00-" + TRACE + "-" + hex(span.getSpanId()) + "-01");
        assertThat(head.values("tracestate")).containsExactly("a=1");
        assertThat(span.getKind()).isEqualTo(Span.SpanKind.SPAN_KIND_SERVER);
        assertThat(span.getStatus().getCode()).isEqualTo(StatusCode.STATUS_CODE_UNSET);
        assertThat(text(span.getAttributesList()))
                .containsEntry("http.request.method", "GET")
                .containsEntry("http.response.status_code", "201")
                .containsEntry("url.path", "/a")
                .containsEntry("faas.name", "team/app")
                .containsEntry("faas.version", "1");
        assertThat(service()).isEqualTo("pinion-router");
    }

    @Test
    void anInvalidContextStartsANewTrace() throws Exception {
        start(configured(Map.of("OTEL_SERVICE_NAME", "edge")));

        var head = call(500, "traceparent: nonsense", "tracestate: a=1");
        var span = onlySpan();
        assertThat(span.getParentSpanId()).isEmpty();
        assertThat(head.values("traceparent")).singleElement().asString().contains(hex(span.getSpanId()));
        assertThat(head.values("tracestate")).isEmpty();
        assertThat(span.getStatus().getCode()).isEqualTo(StatusCode.STATUS_CODE_ERROR);
        assertThat(service()).isEqualTo("edge");
    }

    @Test
    void aCallThatIsNotSampledPassesItsTraceOn() throws Exception {
        start(configured(Map.of("OTEL_TRACES_SAMPLER", "always_off")));

        assertThat(call(200, "traceparent: " + PARENT).values("traceparent"))
                .singleElement()
                .asString()
                .startsWith("00-" + TRACE)
                .endsWith("-00");
        assertThat(spansAfterDrain()).isEmpty();
    }

    @Test
    void aGrpcFailureIsAnErrorDespiteItsStatus200() throws Exception {
        start(configured(Map.of()));
        rig.setHopelessPods();

        result(rig.http2(HttpMethod.POST, "/")
                .putHeader("content-type", "application/grpc")
                .send());
        var span = onlySpan();
        assertThat(text(span.getAttributesList())).containsEntry("rpc.grpc.status_code", "14");
        assertThat(span.getStatus().getCode()).isEqualTo(StatusCode.STATUS_CODE_ERROR);
    }

    @Test
    void anAbandonedCallHasASpanWithNoStatus() throws Exception {
        start(configured(Map.of()));
        var client = rig.connect().request("GET /");
        var pod = rig.pod.takeRequest();

        client.close();
        pod.readUntilClosed();
        assertThat(text(onlySpan().getAttributesList())).doesNotContainKey("http.response.status_code");
    }

    @Test
    void aStuckReceiverCostsSpansAndNoCalls() throws Exception {
        receiverAnswers = new CompletableFuture<>();
        start(configured(Map.of("OTEL_BSP_MAX_QUEUE_SIZE", "4", "OTEL_BSP_MAX_EXPORT_BATCH_SIZE", "2")));
        rig.pod.answering("ok");

        var client = rig.connect();
        for (int i = 0; i < 50; i++) {
            assertThat(client.request("GET /").read().status()).isEqualTo(200);
        }
        receiverAnswers.complete(null);
        assertThat(spansAfterDrain()).hasSizeBetween(4, 10);
    }

    /** The delay is so long that only a full batch or the drain sends anything. */
    private Spans configured(Map<String, String> variables) {
        var environment = new HashMap<>(variables);
        environment.put(
                "OTEL_EXPORTER_OTLP_ENDPOINT",
                "http://" + Rig.LOOPBACK + ":" + receiver.getAddress().getPort());
        environment.put("OTEL_BSP_SCHEDULE_DELAY", "3600000");
        return Spans.configuredBy(environment);
    }

    private void start(Spans spans) throws IOException {
        rig = new Rig(1, spans);
        rig.beforeEach(null);
    }

    /** Returns the head that the pod got. */
    private Wire.Head call(int status, String... headers) throws IOException {
        var client = rig.connect().request("GET /a?secret", headers);
        var pod = rig.pod.accept();
        var head = pod.readHead();
        pod.respond(status, "Content-Length: 0");
        assertThat(client.read().status()).isEqualTo(status);
        return head;
    }

    private Span onlySpan() throws Exception {
        var spans = spansAfterDrain();
        assertThat(spans).hasSize(1);
        return spans.get(0);
    }

    private List<Span> spansAfterDrain() throws Exception {
        rig.drain(Duration.ZERO, Rig.PATIENCE).get(Rig.PATIENCE.toSeconds(), SECONDS);
        return received.stream()
                .flatMap(resource -> resource.getScopeSpansList().stream())
                .flatMap(scope -> scope.getSpansList().stream())
                .toList();
    }

    private String service() {
        return text(received.get(0).getResource().getAttributesList()).get("service.name");
    }

    private static Map<String, String> text(List<KeyValue> attributes) {
        return attributes.stream().collect(toMap(KeyValue::getKey, attribute -> {
            var value = attribute.getValue();
            return value.hasIntValue() ? Long.toString(value.getIntValue()) : value.getStringValue();
        }));
    }

    private static String hex(ByteString id) {
        return HexFormat.of().formatHex(id.toByteArray());
    }
}
