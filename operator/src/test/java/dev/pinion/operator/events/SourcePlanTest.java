package dev.pinion.operator.events;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.pinion.crds.broker.SourceConfig;
import dev.pinion.crds.events.EventBus;
import dev.pinion.crds.events.EventSource;
import dev.pinion.crds.events.Trigger;
import dev.pinion.crds.function.Function;
import dev.pinion.operator.Fixtures;
import dev.pinion.operator.dapr.Component;
import dev.pinion.operator.keda.ScaledObject;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SourcePlanTest {
    private static final String KAFKA = "kafka: {e: {brokers: 'k:9092', topic: t%s}}";
    private static final String SINK = "sink: {uri: 'http://a/'}, ";

    private final Scene scene = new Scene();

    @Test
    void readersHaveOpenFunctionsNamesAndASecondThatWouldShareOneIsStopped() {
        var first = source("first", SINK + KAFKA.formatted("") + ", mqtt: {e: {url: 'tcp://m', topic: t}}");
        var second = source("second", SINK + KAFKA.formatted(""));
        var sources = scene.converge("ns").sources();
        assertThat(sources).hasSize(2);
        assertThat(sources.get(0).kafka().consumerGroup()).isEqualTo("ns-esc-kafka-e");
        assertThat(sources.get(1).mqtt().consumerID()).isEqualTo("ns-esc-mqtt-e");
        assertThat(scene.outcome(first).isReady()).isTrue();
        assertThat(scene.outcome(second).message())
                .startsWith("spec.kafka.e: EventSource first reads as ns-esc-kafka-e too");

        source("second", SINK + KAFKA.formatted(", consumerGroup: own"));
        assertThat(scene.converge("ns").sources()).hasSize(3);
    }

    @Test
    void aMissingSecretStopsOnlyItsSourceAndNoOtherNamespacesIsRead() {
        scene.secrets.put("other/s", "theirs");
        var source = source(
                "es", SINK + "cron: {c: {schedule: '@daily'}}, webhook: {w: {hmac: {secretRef: {name: s, key: k}}}}");
        assertThat(scene.converge("ns").sources()).map(SourceConfig::event).containsExactly("c");
        assertThat(scene.outcome(source).message())
                .isEqualTo("spec.webhook.w: Create the Secret s in the namespace ns, with the key k.");

        scene.secrets.put("ns/s", "ours");
        assertThat(scene.converge("ns").sources().get(1).secrets()).containsExactly(Map.entry("s/k", "ours"));

        scene.secrets.clear();
        assertThat(scene.converge("ns").sources()).as("as they last ran").hasSize(2);
        assertThat(scene.outcome(source).reason()).isEqualTo("SecretMissing");
    }

    @Test
    void besideABusTheSinkIsOneOfItsSubscribers() {
        scene.apply(EventBus.class, "ns/default", "jetStream: {url: 'nats://n'}");
        source("es", SINK + "eventBus: default, " + KAFKA.formatted("") + ", cron: {e: {schedule: '@daily'}}");
        var config = scene.converge("ns");
        assertThat(config.sources()).hasSize(2).allMatch(source -> source.sink() == null);
        assertThat(config.buses().get(0).subscribers().get(0).selection().inputs())
                .containsExactly(Map.entry("e", "ns/es/e"));
    }

    @Test
    void scaleOptionsMergeIntoOneScaledObjectThatNeverGoesBelowOnePod() {
        scene.apply(
                EventBus.class,
                "ns/default",
                "natsStreaming: {natsURL: n, scaleOption: {natsServerMonitoringEndpoint: 'n:8222', lagThreshold: '5', maxReplicaCount: 3, pollingInterval: 20}}");
        scene.apply(Trigger.class, "ns/t", "eventBus: default, subscribers: [{name: a, topic: a}]");
        source(
                "es",
                "eventBus: default, "
                        + KAFKA.formatted(
                                ", scaleOption: {minReplicaCount: 0, maxReplicaCount: 6, pollingInterval: 5, metadata: {tls: enable}}"));

        var spec = BrokerScaler.of("ns", new BrokerPlan(scene, "ns").demands(scene.converge("ns")))
                .orElseThrow()
                .spec();
        assertThat(spec).isEqualTo(Fixtures.read("""
                minReplicaCount: 1, maxReplicaCount: 6, pollingInterval: 5, scaleTargetRef: {name: pinion-broker}, triggers: [
                {type: nats-jetstream, metadata: {natsServerMonitoringEndpoint: 'n:8222', account: $G, stream: pinion_ns_default_queues, consumer: t=a, lagThreshold: '5'}},
                {type: kafka, metadata: {bootstrapServers: 'k:9092', consumerGroup: ns-esc-kafka-e, topic: t, lagThreshold: '10', tls: enable}}]""", JsonNode.class));
    }

    @Test
    void natsStreamingInAFunctionBecomesJetStreamAndAllThreeNameOneConsumer() {
        var function = scene.apply(Function.class, "ns/fn", """
                image: i, serving: {triggers: {dapr: [{name: bus, topic: metrics}]},
                pubsub: {bus: {type: pubsub.natsstreaming, version: v1, metadata: [{name: natsURL, value: 'nats://n'}, {name: durableSubscriptionName, value: Im.Durable}, {name: consumerID, value: grp1}]}},
                scaleOptions: {keda: {triggers: [{type: stan, metadata: {natsServerMonitoringEndpoint: 'n:8222', queueGroup: grp1, durableName: Im.Durable, subject: metrics}}]}}}""");

        assertThat(scene.converge("ns").topics())
                .singleElement()
                .matches(topic -> topic.reader().name().equals("Im_Durable-grp1"));
        assertThat(Fixtures.rendered(Component.class, function).get(0).spec().toString())
                .contains("pubsub.jetstream", "{\"name\":\"durableName\",\"value\":\"Im_Durable-grp1\"}");
        var trigger =
                Fixtures.rendered(ScaledObject.class, function).get(0).spec().at("/triggers/0");
        assertThat(Stream.of("/type", "/metadata/stream", "/metadata/consumer")
                        .map(field -> trigger.at(field).asText()))
                .containsExactly("nats-jetstream", "pinion-topic_metrics", "Im_Durable-grp1");
    }

    private EventSource source(String name, String spec) {
        return scene.apply(EventSource.class, "ns/" + name, spec);
    }
}
