package dev.pinion.operator.knative;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.pinion.crds.Json;
import dev.pinion.crds.Resource;
import dev.pinion.crds.ResourceStatus;
import dev.pinion.crds.events.EventBus;
import dev.pinion.crds.function.Function;
import dev.pinion.crds.knative.Broker;
import dev.pinion.crds.knative.Channel;
import dev.pinion.crds.knative.KafkaSource;
import dev.pinion.crds.knative.KnativeNames;
import dev.pinion.crds.knative.KnativeService;
import dev.pinion.crds.knative.KnativeTrigger;
import dev.pinion.crds.knative.SinkBinding;
import dev.pinion.crds.knative.Subscription;
import dev.pinion.crds.version.FunctionVersion;
import dev.pinion.operator.Fixtures;
import dev.pinion.operator.Settings;
import dev.pinion.operator.events.AssumedWorld;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TranslationTest {
    private static final String TO = "subscriber: {uri: 'http://a/'}";
    private static final String POD = "template: {spec: {containers: [{image: a}]}}";

    private final List<Resource<?, ?>> given = new ArrayList<>();

    private <R extends Resource<?, ?>> R add(Class<R> kind, String name, String spec) {
        var resource = Fixtures.named("ns/" + name, spec, kind);
        given.add(resource);
        return resource;
    }

    private <T extends ResourceStatus> Translation<T> translate(Resource<?, T> resource) {
        return Translation.of(
                resource,
                new Scene(
                        new AssumedWorld(given),
                        selector -> List.of(),
                        namespace -> List.of(),
                        true,
                        Settings.DEFAULT.image()));
    }

    private JsonNode specOfChild(Resource<?, ?> resource) {
        return Json.tree(translate(resource).objects().get(0)).get("spec");
    }

    private static JsonNode yaml(String text) {
        return Json.tree(Fixtures.read(text, Map.class));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                        | retry: 5, backoffDelay: PT1S, retryAfterMax: 0s | true
            delivery: {}              | retry: 5, backoffDelay: PT1S, retryAfterMax: 0s | true
            delivery: {timeout: PT9S} | retry: 0, timeout: PT9S, retryAfterMax: 0s      | false
            """)
    void aDeliveryReplacesThatOfTheBrokerOrChannelWhole(String own, String delivery, boolean hasDeadLetterSink) {
        var inherited = "delivery: {retry: 5, backoffDelay: PT1S, deadLetterSink: {uri: 'http://dead/'}}";
        add(Broker.class, "default", inherited);
        add(Channel.class, "c", inherited);
        var subscribers = List.of(
                add(KnativeTrigger.class, "t", TO + ", " + own),
                add(
                        Subscription.class,
                        "s",
                        "channel: {apiVersion: messaging.knative.dev/v1, kind: Channel, name: c}, " + TO + ", " + own));

        assertThat(subscribers)
                .map(resource -> specOfChild(resource).at("/subscribers/0"))
                .allSatisfy(subscriber -> {
                    assertThat(subscriber.get("delivery")).isEqualTo(yaml(delivery));
                    assertThat(subscriber.has("deadLetterSink")).isEqualTo(hasDeadLetterSink);
                });
    }

    @Test
    void withNoDeliveryAtAllTheDefaultRetriesStand() {
        assertThat(specOfChild(add(KnativeTrigger.class, "t", TO))
                        .at("/subscribers/0")
                        .has("delivery"))
                .isFalse();
    }

    @Test
    void aTriggerIsNotReadyBeforeItsOwnChildIs() {
        add(Broker.class, "default", "");

        assertThat(translate(add(KnativeTrigger.class, "t", TO))
                        .report()
                        .outcome()
                        .message())
                .isEqualTo("Waiting for Trigger t-kn-trigger.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ref: {apiVersion: v1, kind: Service, name: a}                          | http://a.ns.svc.cluster.local
            ref: {apiVersion: v1, kind: Service, name: a, namespace: b}, uri: /c/d | http://a.b.svc.cluster.local/c/d
            ref: {apiVersion: events.openfunction.io/v1alpha1, kind: EventBus, name: e}, uri: '?a=b' | http://pinion-broker.ns.svc.cluster.local/buses/e?a=b
            uri: https://a/b                                                       | https://a/b
            """)
    void aDestinationIsResolvedAsKnativeDoes(String destination, String url) {
        add(EventBus.class, "e", "");
        var broker = add(Broker.class, "b", "delivery: {deadLetterSink: {" + destination + "}}");

        assertThat(translate(broker).report().details().orElseThrow().deadLetterSinkUri())
                .isEqualTo(url);
    }

    @Test
    void aDestinationThatCannotBeResolvedHasNoUrlAndNamesItsField() {
        var report = translate(
                        add(
                                Broker.class,
                                "b",
                                "delivery: {deadLetterSink: {ref: {apiVersion: core.openfunction.io/v1beta2, kind: Function, name: gone}}}"))
                .report();

        assertThat(report.outcome().message()).startsWith("spec.delivery.deadLetterSink: there is no Function gone");
        assertThat(report.details().orElseThrow().deadLetterSinkUri()).isNull();
    }

    @Test
    void aBusThatAUserWroteIsUsedAsItIs() {
        var broker = add(Broker.class, "b", "");
        assertThat(translate(broker).shared()).hasSize(1);

        add(EventBus.class, "b-kn-broker", "managed: {replicas: 3}");

        assertThat(translate(broker).shared()).isEmpty();
    }

    @Test
    void aServicesContainerBecomesTheFunctions() {
        var spec = specOfChild(add(KnativeService.class, "app", """
                template: {metadata: {name: app-blue}, spec: {timeoutSeconds: 20, containerConcurrency: 2, containers: [{image: helper},
                  {name: main, image: a, ports: [{name: h2c, containerPort: 81}], livenessProbe: {periodSeconds: 5}}]}},
                traffic: [{revisionName: app-00007, percent: 50}, {revisionName: app-blue, percent: 50}]"""));

        assertThat(spec.at("/serving/template"))
                .isEqualTo(
                        yaml(
                                "containers: [{name: user-container-0, image: helper}, {name: function, livenessProbe: {periodSeconds: 5, tcpSocket: {port: 81}}}]"));
        assertThat(Stream.of(
                                "/image",
                                "/version",
                                "/serving/params/K_REVISION",
                                "/serving/triggers/http/protocol",
                                "/serving/triggers/http/requestTimeout",
                                "/serving/annotations/autoscaling.knative.dev~1container-concurrency")
                        .map(field -> spec.at(field).asText()))
                .containsExactly("a", "app-blue", "app-blue", "h2c", "20s", "2");
        assertThat(spec.at("/serving/traffic").findValues("version")).hasToString("[7, \"app-blue\"]");
    }

    @ParameterizedTest
    @CsvSource({"app, app-00007", "other, 7"})
    void onlyItsOwnLabelsHideTheNumberOfARevision(String labelled, String target) {
        given.addAll(Fixtures.rendered(
                FunctionVersion.class,
                Fixtures.named("ns/" + labelled, "image: a, version: app-00007, serving: {}", Function.class)));
        var service = add(KnativeService.class, "app", POD + ", traffic: [{revisionName: app-00007, percent: 100}]");

        assertThat(specOfChild(service).at("/serving/traffic/0/version").asText())
                .isEqualTo(target);
    }

    @Test
    void aBindingReachesOnlyTheServicesThatItSelectsInItsOwnNamespace() {
        var service = add(KnativeService.class, "app", POD);
        add(
                SinkBinding.class,
                "foreign",
                "subject: {apiVersion: serving.knative.dev/v1, kind: Service, name: app, namespace: other}, sink: {uri: 'http://no/'}");
        add(
                SinkBinding.class,
                "b",
                "subject: {apiVersion: serving.knative.dev/v1, kind: Service, selector: {matchExpressions: [{key: a, operator: In, values: [b]}]}}, sink: {uri: 'http://a/'}");
        assertThat(specOfChild(service).findValue(SinkBinding.SINK)).isNull();

        service.getMetadata().getLabels().put("a", "b");

        assertThat(specOfChild(service).findValue(SinkBinding.SINK).asText()).isEqualTo("http://a/");
    }

    @Test
    void kafkasLoginUsesTlsOnlyIfAsked() {
        var kafka = specOfChild(
                        add(
                                KafkaSource.class,
                                "k",
                                "bootstrapServers: [a, b], topics: [t], sink: {uri: 'http://a/'}, net: {sasl: {enable: true, user: {secretKeyRef: {name: s, key: u}}}}"))
                .at("/kafka/records");

        assertThat(kafka)
                .isEqualTo(
                        yaml(
                                "brokers: 'a,b', topic: t, consumerGroup: knative-kafka-source-ns.k, authRequired: true, disableTls: true, saslUsernameRef: {name: s, key: u}, knativeEvents: {source: /apis/v1/namespaces/ns/kafkasources/k}"));
    }

    @Test
    void namesThatNoServiceCouldHaveStayApart() {
        assertThat(Stream.of("a.b", "a-b", "1a", "n1a", "x".repeat(99) + "1", "x".repeat(99) + "2")
                        .map(KnativeNames::jobSink))
                .doesNotHaveDuplicates()
                .allMatch(name -> name.matches("[a-z][-a-z0-9]{0,62}"));
    }
}
