package dev.pinion.operator.events;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.crds.Install;
import dev.pinion.crds.Json;
import dev.pinion.crds.broker.BrokerReport;
import dev.pinion.crds.broker.BusConfig;
import dev.pinion.crds.broker.SubscriberConfig;
import dev.pinion.crds.events.ClusterEventBus;
import dev.pinion.crds.events.EventBus;
import dev.pinion.crds.events.Trigger;
import dev.pinion.crds.events.TriggerStatus;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TriggerPlanTest {
    private static final String BUS = "natsStreaming: {natsURL: 'nats://nats:4222', maxInFlight: 7}";

    private final Scene scene = new Scene();

    @Test
    void isReadyOnlyOnceEveryPodHasConfirmedItsPresentForm() {
        var trigger = trigger("{sink: {uri: 'http://a/'}, filters: [{not: {exact: {a: b}}}]}");
        assertThat(scene.outcome(trigger).reason()).isEqualTo("BusNotFound");
        scene.apply(EventBus.class, "ns/default", BUS);
        assertThat(scene.outcome(trigger).reason()).isEqualTo("Starting");
        assertThat(scene.converge("ns")
                        .buses()
                        .get(0)
                        .subscribers()
                        .get(0)
                        .delivery()
                        .maxInFlight())
                .isEqualTo(7);
        assertThat(scene.outcome(trigger).isReady()).isTrue();

        var oneBehind = new BrokerState(
                "ns",
                List.of(scene.confirming("ns").reports().get(0), new BrokerReport(Map.of())),
                Optional.empty(),
                Optional.empty());
        assertThat(new EventReports(scene, namespace -> oneBehind)
                        .of(TriggerPlan.of(trigger, scene), Stream.empty())
                        .outcome()
                        .isReady())
                .isFalse();
        assertThat(scene.outcome(trigger("{name: x, sink: {uri: 'http://b/'}}")).isReady())
                .isFalse();
    }

    @Test
    void aSubscriberKeepsItsNameAndSoItsBacklogThroughEdits() {
        var first = trigger("{condition: a, topic: x}, {condition: b, topic: y}, {condition: c, topic: z}");
        var before = TriggerPlan.of(first, scene).statuses();
        var edited =
                trigger("{condition: new, topic: w}, {condition: c, topic: mended}, {condition: mended, topic: y}");
        edited.setStatus(new TriggerStatus(1, List.of(), null, before));

        var names = TriggerPlan.of(edited, scene).statuses().stream()
                .map(TriggerStatus.Subscriber::name)
                .toList();
        assertThat(names.subList(1, 3))
                .containsExactly(before.get(2).name(), before.get(1).name());
        assertThat(names.get(0)).isNotEqualTo(before.get(0).name());
        assertThat(TriggerPlan.of(trigger("{topic: x}, {topic: x}"), scene).statuses())
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ref: {apiVersion: v1, kind: Service, name: s}, uri: 'a/b?c=d'           | http://s.ns.svc.cluster.local/a/b?c=d
            ref: {apiVersion: v1, kind: Service, name: s, namespace: o}, uri: /a    | http://s.o.svc.cluster.local/a
            ref: {apiVersion: v1, kind: Service, name: s}, uri: 'https://wins/'     | https://wins/
            ref: {apiVersion: events.openfunction.io/v1alpha1, kind: EventBus, name: default} | http://pinion-broker.ns.svc.cluster.local/buses/default
            """)
    void resolvesSinks(String sink, String url) {
        scene.apply(EventBus.class, "ns/default", BUS);
        assertThat(TriggerPlan.of(trigger("{sink: {" + sink + "}}"), scene)
                        .statuses()
                        .get(0)
                        .sinkUri())
                .isEqualTo(url);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            sink: {uri: /relative}                                                          | SinkInvalid
            sink: {uri: 'http://a b/'}                                                      | SinkInvalid
            sink: {ref: {apiVersion: core.openfunction.io/v1beta1, kind: Function, name: f}} | SinkNotFound
            sink: {uri: 'http://a/'}, reply: {ref: {apiVersion: v1, kind: Service, name: s, tag: t}} | SinkInvalid
            condition: 'true'                                                               | SinkMissing
            """)
    void aSubscriberWithNoAddressIsPausedAndTheOthersGoOn(String subscriber, String reason) {
        scene.apply(EventBus.class, "ns/default", BUS);
        var trigger = trigger("{topic: well}, {" + subscriber + "}");
        assertThat(scene.converge("ns").buses().get(0).subscribers())
                .map(SubscriberConfig::paused)
                .containsExactly(false, true);
        assertThat(scene.outcome(trigger).reason()).isEqualTo(reason);
        assertThat(scene.outcome(trigger).message()).startsWith("spec.subscribers[1]");
    }

    @Test
    void aClusterBusServesWhereThereIsNoOwnAndItsCredentialsStayAtHome() {
        scene.apply(ClusterEventBus.class, "/default", "jetStream: {url: 'nats://nats', tokenRef: {name: s, key: k}}");
        scene.secrets.put("openfunction/s", "the password");
        var own = scene.apply(EventBus.class, "ns/default", BUS);
        var trigger = trigger("{topic: t}");
        assertThat(scene.converge("ns").remotes()).isEmpty();

        scene.remove(own);
        var tenant = scene.converge("ns");
        assertThat(tenant.buses()).isEmpty();
        assertThat(Json.canonical(List.of(tenant, new BrokerPlan(scene, "ns").components())))
                .doesNotContain("the password", "nats://");
        var served = scene.configs
                .get(Install.NAMESPACE)
                .bus("ClusterEventBus/ns/default")
                .orElseThrow();
        assertThat(served.subscribers()).hasSize(1);
        assertThat(served.tenant().token()).isEqualTo(tenant.token());
        assertThat(scene.outcome(trigger).isReady()).isTrue();

        scene.secrets.clear();
        scene.converge("ns");
        assertThat(scene.configs.get(Install.NAMESPACE).buses())
                .as("served as before")
                .contains(served);
    }

    @Test
    void anotherNamespacesEventsNeedASharedClusterBus() {
        scene.apply(ClusterEventBus.class, "/default", BUS);
        scene.apply(dev.pinion.crds.events.EventSource.class, "other/es", "eventBus: default, webhook: {e: {}}");
        var trigger = scene.apply(
                Trigger.class,
                "ns/t",
                "eventBus: default, inputs: {a: {namespace: other, eventSource: es, event: e}}, subscribers: [{topic: t}]");
        scene.converge("ns", "other");
        assertThat(scene.outcome(trigger).reason()).isEqualTo("NotShared");
        assertThat(scene.configs.get(Install.NAMESPACE).buses())
                .hasSize(3)
                .allMatch(bus -> bus.copies().isEmpty() && bus.ownTopicsOnly());

        scene.apply(ClusterEventBus.class, "/default", BUS + ", shared: true");
        assertThat(scene.outcome(trigger).reason()).isEqualTo("Starting");
        scene.converge("ns", "other");
        assertThat(scene.outcome(trigger).isReady()).isTrue();
        assertThat(scene.configs
                        .get(Install.NAMESPACE)
                        .bus("ClusterEventBus/other/default")
                        .orElseThrow()
                        .copies())
                .containsExactly(new BusConfig.Copy("other/es/e", "ClusterEventBus/ns/default"));
    }

    @Test
    void aTriggerThatCannotBePlannedOrIsTooLargeKeepsWhatItHadAndHoldsUpNoOtherTenant() {
        scene.apply(ClusterEventBus.class, "/default", BUS);
        trigger("{name: a, topic: t}");
        scene.converge("ns");
        var before = scene.configs
                .get(Install.NAMESPACE)
                .bus("ClusterEventBus/ns/default")
                .orElseThrow()
                .subscribers();
        scene.apply(Trigger.class, "other/t", "eventBus: default, subscribers: [{topic: u}]");

        for (var edit : List.of("delivery: {timeout: PT1S1M}", "condition: " + "a".repeat(BusParts.TENANT_BYTES))) {
            trigger("{name: a, topic: t, " + edit + "}");
            scene.converge("ns", "other");
            var system = scene.configs.get(Install.NAMESPACE);
            assertThat(system.bus("ClusterEventBus/ns/default").orElseThrow().subscribers())
                    .isEqualTo(before)
                    .hasSize(1);
            assertThat(system.bus("ClusterEventBus/other/default").orElseThrow().subscribers())
                    .hasSize(1);
        }
        assertThat(scene.outcome(scene.all(Trigger.class, "ns").get(0)).reason())
                .isEqualTo("TooManySubscribers");
    }

    @Test
    void aClusterBusTakesNoEventsForANamespaceThatHasItsOwnAgain() {
        scene.apply(ClusterEventBus.class, "/default", BUS);
        trigger("{topic: t}");
        scene.converge("ns");
        scene.apply(EventBus.class, "ns/default", BUS);
        assertThat(scene.converge(Install.NAMESPACE).bus("ClusterEventBus/ns/default"))
                .isEmpty();
    }

    @Test
    void namesTheInputsThatNoSourceFeeds() {
        scene.apply(EventBus.class, "ns/default", BUS);
        scene.apply(dev.pinion.crds.events.EventSource.class, "ns/es", "eventBus: default, webhook: {e: {}}");
        var trigger = scene.apply(
                Trigger.class,
                "ns/t",
                "eventBus: default, inputs: {good: {eventSource: es, event: e}, typo: {eventSource: es, event: f}}, subscribers: [{topic: t}]");
        scene.converge("ns");
        assertThat(scene.outcome(trigger).message()).endsWith("these inputs yet: typo.");
    }

    private Trigger trigger(String subscribers) {
        return scene.apply(Trigger.class, "ns/t", "eventBus: default, subscribers: [" + subscribers + "]");
    }
}
