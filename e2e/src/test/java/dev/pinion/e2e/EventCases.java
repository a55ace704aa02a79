package dev.pinion.e2e;

import static dev.pinion.e2e.support.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.crds.events.Eventing;
import dev.pinion.e2e.support.Eventually;
import dev.pinion.e2e.support.Examples;
import dev.pinion.e2e.support.Manifest;
import dev.pinion.e2e.support.Sinks;
import dev.pinion.e2e.support.Tenant;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceLock;

/** OpenFunction's walk-throughs of events, and its samples, with real Kafka, NATS, Dapr and KEDA. Only images and addresses are changed. */
interface EventCases {
    /** While a ClusterEventBus has the name default, it serves every namespace that has no such bus. */
    String DEFAULT_CLUSTER_BUS = "clustereventbus/default";

    Tenant tenant();

    @Test
    @ResourceLock(DEFAULT_CLUSTER_BUS)
    default void theWalkThroughsAndTheSamplesOfEventsWork() throws IOException {
        var tenant = tenant();
        var page = Stream.concat(Examples.ofDocumentation().stream(), Examples.ofDocumentation(Eventing.GROUP).stream())
                .toList();
        Consumer<String> follow = wanted -> tenant.apply(adapted(page.stream()
                .map(Examples.Example::yaml)
                .filter(yaml -> Stream.of(wanted.split(", ", -1)).allMatch((yaml + "\n")::contains))
                .findFirst()
                .orElseThrow()));
        follow.accept("name: trigger-target"); // Of 13.3. It has time to fall asleep.
        startServers();

        // 13.2, with the producer of 13.3.
        Stream.of("kind: Function, name: sink\n", "name: events-producer", "kind: EventSource, sample-one")
                .forEach(follow);
        tenant.awaitReason("eventsource", "my-eventsource", "Ready");
        awaitEventOf("sink", "kafka", Instant.now());

        // 13.3
        tenant.awaitReady("trigger-target");
        eventually(() -> assertThat(tenant.replicas("trigger-target")).isZero());
        assertThat(tenant.run("get", "events", "--field-selector", "reason=NatsStreamingTranslated"))
                .contains("trigger-target");
        Stream.of("kind: EventBus", "kind: EventSource, sample-two", "name: my-trigger")
                .forEach(follow);
        tenant.awaitReason("trigger", "my-trigger", "Ready");
        awaitMoreRelayedBy("trigger-target");

        // 13.5
        try {
            tenant.run("delete", "eventbus", "default");
            follow.accept("kind: ClusterEventBus");
            eventually(() -> assertThat(tenant.awaitReason("trigger", "my-trigger", "Ready")
                            .at("/eventBus/kind")
                            .asText())
                    .isEqualTo("ClusterEventBus"));
            awaitMoreRelayedBy("trigger-target");

            // 13.4
            follow.accept("kind: EventSource, sample-three");
            tenant.awaitReason("eventsource", "my-eventsource", "Ready");
            awaitEventOf("sink", "cron", Instant.now());
            awaitEventOf("sink", "kafka", Instant.now());
            tenant.run("delete", "eventsource/my-eventsource", "trigger/my-trigger");

            // 13.6
            Stream.of("name: eventsource-a", "name: eventsource-b", "name: condition-trigger")
                    .forEach(follow);
            tenant.awaitReason("trigger", "condition-trigger", "Ready");
            awaitEventOf("sink", "cron", Instant.now().plusSeconds(5));
            awaitMoreRelayedBy("trigger-target");
        } finally {
            tenant.run("delete", "clustereventbus", "default", "--ignore-not-found");
        }
        tenant.run("delete", "functions,eventsources,triggers", "--all", "--wait=false");
        theSamplesWork();
    }

    /** The second is the first in v1beta1. */
    private void theSamplesWork() throws IOException {
        var tenant = tenant();
        for (var version : List.of("v1beta1", "config")) {
            tenant.apply(adapted(Files.readString(
                    Examples.corpus("manifests/" + version + "-events-handlers-sample-serving-only.yaml"))));
            tenant.awaitReady("bindings");
            tenant.awaitReason("eventsource", "my-eventsource", "Ready");
            tenant.awaitReason("trigger", "my-trigger", "Ready");
            awaitEventOf("sink-a", "kafka", Instant.now());
            awaitEventOf("sink-b", "kafka", Instant.now());
        }

        // Beyond the samples: a bus as a sink, its Component with a token, and KEDA on the broker.
        tenant.apply(
                DaprCases.relay("reader", "standalone", "go", "triggers: {dapr: [{name: eventbus-own, topic: copies}]}")
                        + Manifest.events("EventBus", "own", "")
                        + Manifest.events(
                                "Trigger",
                                "onward",
                                "eventBus: default, subscribers: [{sink: {ref: {apiVersion: events.openfunction.io/v1alpha1, kind: EventBus, name: own}}}]")
                        + Manifest.events("Trigger", "copies", "eventBus: own, subscribers: [{topic: copies}]"));
        tenant.patch(
                "eventbus",
                "default",
                "spec: {natsStreaming: {scaleOption: {natsServerMonitoringEndpoint: 'nats.%s:8222', lagThreshold: '1000'}}}"
                        .formatted(tenant.namespace));
        tenant.awaitReady("reader");
        awaitMoreRelayedBy("reader");
        tenant.run("wait", "--for", "condition=Ready", "scaledobject/pinion-broker", Eventually.TIMEOUT);
    }

    private void startServers() {
        tenant().apply("""
                ---
                {apiVersion: v1, kind: Pod, metadata: {name: servers, labels: {app: servers}}, spec: {terminationGracePeriodSeconds: 0,
                 volumes: [{name: tmp, emptyDir: {}}], containers: [
                 {name: nats, image: 'nats:2.15.3', args: [--jetstream, --http_port=8222], volumeMounts: [{name: tmp, mountPath: /tmp}]},
                 {name: kafka, image: pinion/kafka, resources: {requests: {cpu: 100m}}, env: [{name: ADVERTISE, value: 'kafka-server-kafka-brokers.%s:9092'}], readinessProbe: {tcpSocket: {port: 9092}, periodSeconds: 1}}]}}
                ---
                {apiVersion: v1, kind: Service, metadata: {name: nats}, spec: {selector: {app: servers}, ports: [{name: a, port: 4222}, {name: b, port: 8222}]}}
                ---
                {apiVersion: v1, kind: Service, metadata: {name: kafka-server-kafka-brokers}, spec: {selector: {app: servers}, ports: [{port: 9092}]}}
                """.formatted(tenant().namespace));
        tenant().awaitPod("servers");
    }

    private String adapted(String manifest) {
        var namespace = tenant().namespace;
        return manifest.replaceAll("openfunction/sink-sample:latest", "pinion/echo")
                .replaceAll("openfunctiondev/v1beta1-(bindings|trigger-target):latest", "pinion/relay-go")
                .replace("openfunction.io.svc.cluster.local/default/sink", "sink.default.svc.cluster.local/")
                .replace("stan.default", "nats.default")
                .replace(".default", "." + namespace);
    }

    private void awaitEventOf(String sink, String kind, Instant since) {
        eventually(() -> assertThat(Sinks.events(tenant(), sink))
                .anyMatch(event -> event.get("type").asText().equals("dev.pinion.source." + kind)
                        && Instant.parse(event.get("time").asText()).isAfter(since)));
    }

    private void awaitMoreRelayedBy(String function) {
        LongSupplier count =
                () -> tenant().attempt("", "logs", "--selector", "pinion.dev/function=" + function, "--tail=-1")
                        .out()
                        .lines()
                        .filter(line -> line.contains("relayed"))
                        .count();
        long before = count.getAsLong();
        eventually(() -> assertThat(count.getAsLong()).isGreaterThan(before + 2));
    }
}
