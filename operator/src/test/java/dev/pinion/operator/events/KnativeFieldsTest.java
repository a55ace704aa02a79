package dev.pinion.operator.events;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.crds.Json;
import dev.pinion.crds.broker.BrokerReport;
import dev.pinion.crds.broker.BusConfig;
import dev.pinion.crds.events.BusStatus;
import dev.pinion.crds.events.ClusterEventBus;
import dev.pinion.crds.events.EventBus;
import dev.pinion.crds.events.EventSource;
import dev.pinion.crds.events.SeenType;
import dev.pinion.crds.events.Trigger;
import dev.pinion.operator.Fixtures;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The fields that Knative's kinds are translated to. */
class KnativeFieldsTest {
    private static final String STORE = "jetStream: {url: 'nats://n'}";

    private final Scene scene = new Scene();

    @Test
    void theyReachTheBrokerAndTheWatcher() {
        scene.secrets.put("ns/s", "value");
        var source = source("""
attributes: {team: a}, delivery: {format: json}, cron: {c: {schedule: '@daily', dataBase64: AP8=}},
kafka: {k: {brokers: b, saslUsernameRef: {name: s, key: user}, saslMechanismRef: {name: s, key: type}, knativeEvents: {source: /k}}},
webhook: {w: {cloudEventsOnly: true}},
kubernetes: {o: {apiVersion: v1, kind: Pod, knativeEvents: true, namespaces: [a, b], owner: {kind: Job}}}""");

        var sources = scene.converge("ns").sources();
        assertThat(sources)
                .hasSize(4)
                .allMatch(it -> it.attributes().equals(Map.of("team", "a"))
                        && it.sink().delivery().structured());
        assertThat(Json.canonical(sources)).contains("AP8=", "s/user", "s/type", "/k", "cloudEventsOnly");
        assertThat(watch(source)).contains("\"knativeEvents\":true", "[\"a\",\"b\"]", "Job");
    }

    @Test
    void theyAreNoPartOfWhatDoesNotUseThem() {
        scene.apply(EventBus.class, "ns/default", STORE);
        scene.apply(Trigger.class, "ns/t", "eventBus: default, subscribers: [{topic: a, delivery: {format: binary}}]");
        var source = source(
                "cron: {c: {schedule: '@daily'}}, kafka: {k: {brokers: b}}, kubernetes: {o: {apiVersion: v1, kind: Pod}}");

        assertThat(Json.canonical(scene.converge("ns")))
                .doesNotContain(
                        "attributes",
                        "structured",
                        "dataBase64",
                        "cloudEventsOnly",
                        "knativeEvents",
                        "sasl",
                        "eventTypeLimit");
        assertThat(watch(source)).endsWith("\"watch\":{\"apiVersion\":\"v1\",\"kind\":\"Pod\"}}");
        assertThat(Json.canonical(BrokerReport.read("{\"findings\": {}}"))).isEqualTo("{}");
    }

    @Test
    void eventTypesOutlastTheBrokerAndTheFirstKeepTheirPlace() {
        var bus = scene.apply(EventBus.class, "ns/default", STORE + ", eventTypeLimit: 3");
        assertThat(scene.converge("ns").buses().get(0).eventTypeLimit()).isEqualTo(3);

        assertThat(typesAfter(bus, "z", "x".repeat(257), "y")).containsExactly("y", "z");
        assertThat(typesAfter(bus)).containsExactly("y", "z");
        assertThat(typesAfter(bus, "z", "b", "a")).containsExactly("b", "y", "z");
        assertThat(typesAfter(bus, "a", "c")).containsExactly("b", "y", "z");

        var unlimited = scene.apply(EventBus.class, "ns/default", STORE);
        unlimited.setStatus(bus.getStatus());
        assertThat(typesAfter(unlimited, "a")).isEmpty();
    }

    @Test
    void aClusterBusNotesNoTypesOfItsTenants() {
        scene.apply(ClusterEventBus.class, "openfunction/default", STORE + ", eventTypeLimit: 3");
        var trigger = scene.apply(Trigger.class, "ns/t", "eventBus: default, subscribers: [{topic: a}]");
        scene.converge("ns");

        assertThat(scene.configs.get("openfunction").buses())
                .map(BusConfig::eventTypeLimit)
                .containsExactly(3, null);
        assertThat(scene.outcome(trigger).isReady()).isTrue();
    }

    private List<String> typesAfter(EventBus bus, String... reported) {
        var plan = new BusPlan(bus, scene);
        var report = new BrokerReport(
                Map.of(),
                Map.of(
                        plan.id("ns"),
                        Stream.of(reported)
                                .map(type -> new SeenType(type, "/s"))
                                .toList()));
        var state = new BrokerState(
                "ns", List.of(BrokerReport.read(Json.canonical(report))), Optional.empty(), Optional.empty());
        Fixtures.publish(bus, new EventReports(scene, namespace -> state).of(plan, Stream.empty()), BusStatus.class);
        return bus.getStatus().eventTypes().stream().map(SeenType::type).toList();
    }

    private EventSource source(String spec) {
        return scene.apply(EventSource.class, "ns/es", "sink: {uri: 'http://a/'}, " + spec);
    }

    private String watch(EventSource source) {
        return SourcePlan.of(source, scene)
                .watchers(scene, new BrokerPods.Image("i", ""))
                .get("spec.kubernetes.o")
                .getSpec()
                .getTemplate()
                .getSpec()
                .getContainers()
                .get(0)
                .getEnv()
                .get(0)
                .getValue();
    }
}
