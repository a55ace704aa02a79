package dev.pinion.e2e;

import static dev.pinion.e2e.support.Eventually.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.crds.broker.Brokers;
import dev.pinion.e2e.support.AuditLog;
import dev.pinion.e2e.support.Eventually;
import dev.pinion.e2e.support.Install;
import dev.pinion.e2e.support.Kubectl;
import dev.pinion.e2e.support.Manifest;
import dev.pinion.e2e.support.Shell;
import dev.pinion.e2e.support.SideBySide;
import dev.pinion.e2e.support.Sinks;
import dev.pinion.e2e.support.Tenant;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.parallel.ResourceAccessMode;
import org.junit.jupiter.api.parallel.ResourceLock;

/** Event resources under the real operator. What a broker does with events is tested in the package broker. */
@SideBySide
class EventsJourney {
    @RegisterExtension
    final Tenant tenant = new Tenant();

    @Test
    @ResourceLock(value = EventCases.DEFAULT_CLUSTER_BUS, mode = ResourceAccessMode.READ)
    void resourcesAppliedInTheWrongOrderSayWhatIsMissingAndThenEventsFlow() throws IOException {
        var sample = List.of(
                Files.readString(Shell.CHECKOUT.resolve("samples/events.yaml")).split("(?m)^---\n", -1));
        tenant.apply(sample.get(3) + "---\n" + sample.get(2));
        tenant.awaitReason("trigger", "large-orders", "BusNotFound");
        tenant.awaitReason("eventsource", "shop", "BusNotFound");
        tenant.apply(sample.get(0));
        assertThat(tenant.awaitReason("eventbus", "default", "Ready")
                        .at("/address/url")
                        .asText())
                .isEqualTo(brokerUrl("/buses/default"));
        tenant.awaitReason("trigger", "large-orders", "SinkNotFound");
        var webhook = tenant.awaitReason("eventsource", "shop", "Ready")
                .at("/webhooks/order")
                .asText();

        // It waits on the bus's volume, through a restart of the store, for a function that does not exist yet.
        post(webhook, "{\"total\": 5}");
        post(webhook, "{\"total\": 500}");
        tenant.run("delete", "pod", "--selector", "pinion.dev/nats");
        tenant.apply(sample.get(1));
        tenant.awaitReason("trigger", "large-orders", "Ready");
        Sinks.awaitBody(tenant, "approve", "{\"total\": 500}");
        assertThat(Sinks.events(tenant, "approve")).hasSize(1);

        sinksAreFollowed();
        aTagAndAnotherProjectsKindAreSinks();
        deadLettersCanBeSeenAndReplayed();
        var writes = new AuditLog(tenant);
        Install.restart("operator");
        Install.awaitLeader();
        writes.assertNoWriteFor(Duration.ofSeconds(10));

        tenant.run("delete", "eventbuses,eventsources,triggers", "--all");
        eventually(() -> assertThat(tenant.names("deployments,statefulsets,secrets,configmaps,rolebindings"))
                .noneMatch(name -> name.matches("pinion-broker|nats-.*")));
        assertThat(tenant.names("persistentvolumeclaims")).hasSize(1);
    }

    private void sinksAreFollowed() {
        tenant.apply(Manifest.events("Trigger", "refs", """
                eventBus: default, subscribers: [{condition: 'nonsense', sink: %s},
                {sink: {ref: {apiVersion: v1, kind: Service, name: plain}, uri: /service}},
                {sink: {ref: {apiVersion: networking.openfunction.io/v1alpha1, kind: Route, name: approve}, uri: /duck}}]""".formatted(Sinks.ref("approve", "version: 1"))));
        tenant.awaitReason("trigger", "refs", "SinkNotFound");
        tenant.apply(
                "{apiVersion: v1, kind: Service, metadata: {name: plain}, spec: {selector: {pinion.dev/function: approve}, ports: [{port: 81, targetPort: 8080}]}}");
        assertThat(tenant.awaitReason("trigger", "refs", "ExpressionInvalid").message())
                .startsWith("spec.subscribers[0]: condition, at character 1");
        tenant.run(
                "patch",
                "trigger",
                "refs",
                "--type=json",
                "--patch",
                "[{op: remove, path: /spec/subscribers/0/condition}]");
        tenant.patch("service", "plain", "spec: {ports: [{port: 82, targetPort: 8080}]}");
        eventually(() -> assertThat(tenant.status("trigger", "refs")
                        .at("/subscribers/1/sinkUri")
                        .asText())
                .endsWith(":82/service"));
        tenant.awaitReason("trigger", "refs", "Ready");

        events("send", "default", "--id", "to-all", "--data", "hello");
        eventually(() -> assertThat(Sinks.events(tenant, "approve"))
                .filteredOn(event -> event.get("id").asText().equals("to-all"))
                .map(event -> event.get("path").asText())
                .containsOnly("/", "/service", "/duck"));
        assertThat(tenant.attempt("", "delete", "functionversion", "approve-v1").failed())
                .contains("Trigger refs");
        tenant.run("delete", "trigger", "refs");
    }

    private void aTagAndAnotherProjectsKindAreSinks() {
        var group = tenant.namespace + ".example.com";
        tenant.patch("function", "approve", "spec: {serving: {traffic: [{percent: 100, tag: blue}]}}");
        tenant.apply(Manifest.events(
                "Trigger",
                "ducks",
                "eventBus: default, subscribers: [{sink: {ref: {apiVersion: %s/v1, kind: Duck, name: d}}}, {sink: %s}]"
                        .formatted(group, Sinks.ref("approve", "tag: blue"))));
        tenant.awaitReason("trigger", "ducks", "SinkKindUnknown");
        try {
            tenant.apply("""
                    ---
                    {apiVersion: apiextensions.k8s.io/v1, kind: CustomResourceDefinition, metadata: {name: ducks.%s},
                     spec: {group: %s, scope: Namespaced, names: {kind: Duck, plural: ducks},
                     versions: [{name: v1, served: true, storage: true, schema: {openAPIV3Schema: {type: object, x-kubernetes-preserve-unknown-fields: true}}}]}}""".formatted(group, group));
            tenant.awaitReason("trigger", "ducks", "SinkForbidden");
            tenant.run("create", "clusterrole", group, "--verb=list,watch", "--resource=ducks." + group);
            tenant.run("label", "clusterrole", group, "duck.knative.dev/addressable=true");
            tenant.apply(
                    "---\n{apiVersion: %s/v1, kind: Duck, metadata: {name: d}, status: {address: {url: 'http://pond/'}}}"
                            .formatted(group));
            assertThat(tenant.awaitReason("trigger", "ducks", "Ready")
                            .at("/subscribers")
                            .findValuesAsText("sinkUri"))
                    .satisfiesExactly(
                            duck -> assertThat(duck).isEqualTo("http://pond/"),
                            tag -> assertThat(tag).startsWith("http://blue-approve."));
        } finally {
            tenant.run("delete", "trigger/ducks", "crd/ducks." + group, "clusterrole/" + group, "--ignore-not-found");
        }
    }

    private void deadLettersCanBeSeenAndReplayed() {
        var trigger = "eventBus: default, subscribers: [{name: picky, sink: {uri: 'http://approve.%s/?status=%d'}}]";
        tenant.apply(Manifest.events("Trigger", "letters", trigger.formatted(tenant.namespace, 422)));
        tenant.awaitReason("trigger", "letters", "Ready");
        events("send", "default", "--id", "refused", "--as", "shop/order", "-d", "{\"total\": 1.10}");
        eventually(() -> assertThat(events("dead-letters", "default"))
                .matches("1 .* letters/picky  dev.pinion.manual  refused  Refused HTTP 422: .*\n"));
        assertThat(events("tail", "default", "--since", "1h", "--no-follow").lines())
                .hasSize(4)
                .last()
                .asString()
                .contains("shop/order", "{\"total\":1.10}");

        tenant.apply(Manifest.events("Trigger", "letters", trigger.formatted(tenant.namespace, 200)));
        tenant.awaitReason("trigger", "letters", "Ready");
        assertThat(events("replay", "default", "--subscriber", "letters")).isEqualTo("1 replayed\n");
        eventually(() -> assertThat(Sinks.events(tenant, "approve"))
                .filteredOn(event -> event.get("id").asText().equals("refused"))
                .hasSize(2));
        assertThat(events("dead-letters", "default")).isEmpty();

        var pod = tenant.names("pods", "--selector", Brokers.LABEL).get(0);
        assertThat(tenant.admin(pod, "/metrics").lines().filter(line -> line.contains("letters/picky")))
                .map(line -> line.replaceFirst("\\{.*", "").replace("pinion_subscriber_", ""))
                .contains(
                        "backlog", "deliveries_total", "retries_total", "dead_letters_total", "latency_seconds_bucket");
    }

    @Test
    void cronFiresOncePerTickAcrossPodsAndAWatchNeedsItsServiceAccountsRights() {
        tenant.apply(
                Sinks.awake("sink")
                        + Manifest.events(
                                "EventSource",
                                "es",
                                "sink: " + Sinks.ref("sink", "")
                                        + ", cron: {tick: {schedule: '@every 2s'}}, kubernetes: {maps: {apiVersion: v1, kind: ConfigMap, labelSelector: watched, mode: Resource}}"));
        eventually(() -> assertThat(
                        tenant.awaitReason("eventsource", "es", "CrashLoop").message())
                .contains("spec.kubernetes.maps", "cannot list resource \"configmaps\""));
        tenant.run("create", "role", "reader", "--verb=list,watch", "--resource=configmaps");
        tenant.run(
                "create",
                "rolebinding",
                "reader",
                "--role=reader",
                "--serviceaccount=" + tenant.namespace + ":default");
        tenant.run("delete", "pod", "--selector", "pinion.dev/watch", "--wait=false");
        tenant.run("scale", "deployment/pinion-broker", "--replicas=2");
        tenant.awaitReason("eventsource", "es", "Ready");
        tenant.apply("{apiVersion: v1, kind: ConfigMap, metadata: {name: seen, labels: {watched: 'yes'}}}");
        tenant.patch("configmap", "seen", "data: {colour: red}");
        tenant.run("delete", "configmap", "seen");

        tenant.run("rollout", "status", "deployment/pinion-broker", Eventually.TIMEOUT);
        tenant.run(
                "delete",
                "pod",
                tenant.get("lease", "pinion-broker").at("/spec/holderIdentity").asText(),
                "--wait=false");
        tenant.run("scale", "deployment/pinion-broker", "--replicas=1");
        var later = Instant.now().plusSeconds(10);
        eventually(() -> assertThat(ticks()).anyMatch(later::isBefore));

        var ticks = ticks();
        assertThat(ticks)
                .isEqualTo(IntStream.range(0, ticks.size())
                        .mapToObj(number -> ticks.get(0).plusSeconds(2L * number))
                        .toList());
        eventually(() -> assertThat(Sinks.events(tenant, "sink"))
                .map(event -> event.get("type").asText())
                .filteredOn(type -> type.contains("kubernetes"))
                .containsExactly(
                        "dev.pinion.source.kubernetes.add",
                        "dev.pinion.source.kubernetes.update",
                        "dev.pinion.source.kubernetes.delete"));
        assertThat(Sinks.events(tenant, "sink"))
                .anyMatch(event -> event.get("body").asText().contains("\"colour\":\"red\""));
    }

    @Test
    void aClusterBusOnThreeServersWakesAFunctionWithAnotherNamespacesEventsOnlyOnceItIsShared() {
        var bus = tenant.namespace;
        var servers = "pinion.dev/nats";
        try {
            tenant.apply(Manifest.events("ClusterEventBus", bus, "managed: {replicas: 3, storage: 5Gi}")
                    + Manifest.echo("sink", Manifest.scaling("@window: 6s"))
                    + Manifest.events(
                            "Trigger",
                            "t",
                            "eventBus: %s, inputs: {in: {namespace: openfunction, eventSource: es, event: e}}, subscribers: [{sink: %s}]"
                                    .formatted(bus, Sinks.ref("sink", ""))));
            tenant.awaitReason("clustereventbus", bus, "Ready");
            tenant.awaitReason("trigger", "t", "NotShared");
            tenant.patch("clustereventbus", bus, "spec: {shared: true}");
            tenant.awaitReason("trigger", "t", "Ready");
            var secret = new String(
                    Base64.getDecoder()
                            .decode(tenant.get("secret", Brokers.NAME)
                                    .get("data")
                                    .get(Brokers.CONFIG_KEY)
                                    .asText()),
                    UTF_8);
            assertThat(secret).contains("/tenants/").doesNotContain("nats://");

            var pods = Kubectl.SYSTEM.names("pods", "--selector", servers);
            assertThat(pods).hasSize(3);
            eventually(() -> assertThat(tenant.replicas("sink")).isZero());
            Kubectl.SYSTEM.run("delete", "pod", pods.get(0), "--wait=false");
            eventually(() -> Shell.run(
                    "./pinion",
                    "events",
                    "send",
                    bus,
                    "-n",
                    "openfunction",
                    "--as",
                    "es/e",
                    "--id",
                    "1",
                    "-d",
                    "shared"));
            Sinks.awaitBody(tenant, "sink", "shared");
            eventually(() -> assertThat(events("tail", bus, "--since", "1h", "--no-follow"))
                    .contains("shared"));

            tenant.patch("clustereventbus", bus, "spec: {managed: {replicas: 1}}");
            tenant.awaitReason("clustereventbus", bus, "CannotResize");
        } finally {
            tenant.run("delete", "clustereventbus", bus, "--ignore-not-found");
            Kubectl.SYSTEM.run("delete", "persistentvolumeclaims", "--selector", servers, "--wait=false");
        }
    }

    private List<Instant> ticks() {
        return Sinks.events(tenant, "sink").stream()
                .filter(event -> event.get("type").asText().endsWith("cron"))
                .map(event -> Instant.parse(event.get("id").asText()))
                .toList();
    }

    private String brokerUrl(String path) {
        return "http://pinion-broker." + tenant.namespace + ".svc.cluster.local" + path;
    }

    private void post(String url, String body) {
        tenant.callFromPod(url, "--header", "Content-Type: application/json", "--post-data", body);
    }

    private String events(String... arguments) {
        return tenant.pinion(
                        Stream.concat(Stream.of("events"), Stream.of(arguments)).toArray(String[]::new))
                .succeeded();
    }
}
