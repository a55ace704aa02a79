package dev.pinion.operator.events;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.pinion.crds.events.EventBus;
import dev.pinion.crds.events.EventSource;
import dev.pinion.crds.events.SecretKey;
import dev.pinion.crds.events.Trigger;
import dev.pinion.operator.Fixtures;
import dev.pinion.operator.Settings;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Leaves out each field of a full set of resources in turn. */
class OptionalFieldsTest {
    private static final String REF = "{name: s, key: k}";
    private static final String TLS = "{caCertRef: %s, clientCertRef: %s, clientKeyRef: %s}".formatted(REF, REF, REF);
    private static final String SINK = "{uri: /a, ref: {apiVersion: v1, kind: Service, name: s, namespace: o}}";
    private static final String DELIVERY =
            "{retry: 1, backoffPolicy: linear, backoffDelay: PT1S, timeout: 1m, retryAfterMax: 1m, maxInFlight: 2, ordered: true}";
    private static final String SCALE =
            "{lagThreshold: '1', minReplicaCount: 1, maxReplicaCount: 2, pollingInterval: 1, cooldownPeriod: 1, metadata: {a: b}, authRef: {name: a}, advanced: {}, consumerGroup: g, topic: t, natsServerMonitoringEndpoint: e}";

    private static final String SOURCE = """
            eventBus: default, sink: SINK, deadLetterSink: SINK, delivery: DELIVERY,
            kafka: {k: {brokers: b, topic: t, authRequired: true, saslUsername: u, saslPasswordRef: REF, tls: TLS, scaleOption: SCALE}},
            cron: {c: {schedule: '@daily', timezone: UTC}}, mqtt: {m: {url: u, topic: t, consumerID: i, passwordRef: REF}},
            redis: {r: {redisHost: h, redisPasswordRef: REF}}, webhook: {w: {tokenRef: REF, hmac: {secretRef: REF}}},
            kubernetes: {o: {apiVersion: v1, kind: Pod, serviceAccountName: a}}""";

    private static final String TRIGGER = """
            eventBus: default, window: 1m, inputs: {a: {eventSource: r, event: k, namespace: ns}}, subscribers: [{name: a, condition: a,
            filter: {attributes: {a: b}}, sink: SINK, topic: t, reply: SINK, delivery: DELIVERY, deadLetterSink: SINK, deadLetterTopic: d}]""";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "managed: {replicas: 3, storage: 1Gi, storageClassName: c}, retention: {maxBytes: 64Mi, maxAge: 1h}, maxHops: 3",
                "jetStream: {url: u, replicas: 3, usernameRef: REF, passwordRef: REF, tls: TLS, ackWait: 5s}",
                "natsStreaming: {natsURL: u, ackWaitTime: 5s, maxInFlight: 3, startAtTimeDelta: 1h, startAtTime: '2026-01-01T00:00:00Z', scaleOption: SCALE}"
            })
    void allConvergeOrSayWhatIsMissing(String bus) {
        var full = Fixtures.read(
                "bus: {%s}, source: {%s}, trigger: {%s}"
                        .formatted(bus, SOURCE, TRIGGER)
                        .replace("SINK", SINK)
                        .replace("DELIVERY", DELIVERY)
                        .replace("SCALE", SCALE)
                        .replace("TLS", TLS)
                        .replace("REF", REF),
                JsonNode.class);
        assertThat(reasons(full)).containsExactly("Ready", "Ready");

        var variants = pointers(full, "")
                .filter(pointer -> pointer.lastIndexOf('/') > 0)
                .map(pointer -> without(full, pointer))
                .toList();
        assertThat(variants).hasSizeGreaterThan(100);
        assertThat(variants.stream()
                        .flatMap(variant -> reasons(variant).stream())
                        .distinct())
                .isSubsetOf("Ready", "Unreadable", "BusUnreadable", "SinkInvalid", "NoSubscribers");
    }

    private static List<String> reasons(JsonNode specs) {
        var scene = new Scene() {
            @Override
            public Optional<String> secret(String namespace, SecretKey reference) {
                return Optional.of("there");
            }
        };
        scene.add(EventBus.class, "default", specs.get("bus"));
        var source = scene.add(EventSource.class, "r", specs.get("source"));
        var trigger = scene.add(Trigger.class, "r", specs.get("trigger"));
        scene.converge("ns");
        EventsPreview.of(
                Stream.of(EventBus.class, EventSource.class, Trigger.class)
                        .flatMap(kind -> scene.readable(kind, "ns").stream())
                        .toList(),
                Settings.DEFAULT);
        return List.of(
                source.unreadable().isPresent()
                        ? "Unreadable"
                        : scene.outcome(source).reason(),
                trigger.unreadable().isPresent()
                        ? "Unreadable"
                        : scene.outcome(trigger).reason());
    }

    private static Stream<String> pointers(JsonNode node, String at) {
        return node.isArray()
                ? pointers(node.get(0), at + "/0")
                : node.propertyStream()
                        .flatMap(member -> Stream.concat(
                                Stream.of(at + "/" + member.getKey()),
                                pointers(member.getValue(), at + "/" + member.getKey())));
    }

    private static JsonNode without(JsonNode full, String pointer) {
        JsonNode copy = full.deepCopy();
        int slash = pointer.lastIndexOf('/');
        ((ObjectNode) copy.at(pointer.substring(0, slash))).remove(pointer.substring(slash + 1));
        return copy;
    }
}
