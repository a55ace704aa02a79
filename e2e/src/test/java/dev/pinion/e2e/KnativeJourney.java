package dev.pinion.e2e;

import static dev.pinion.e2e.support.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.pinion.e2e.support.AuditLog;
import dev.pinion.e2e.support.Caster;
import dev.pinion.e2e.support.Code;
import dev.pinion.e2e.support.Knative;
import dev.pinion.e2e.support.Kubectl;
import dev.pinion.e2e.support.Outside;
import dev.pinion.e2e.support.Shell;
import dev.pinion.e2e.support.Sinks;
import dev.pinion.e2e.support.Status;
import dev.pinion.e2e.support.Tenant;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** Turns on Knative's kinds beside a running Pinion, and off again. It runs alone, since they change what kubectl means by a trigger. */
class KnativeJourney implements KnativeDocuments {
    /** Prints each event. At /step/X it replies with X appended, at /even it replies only to even ids, and at /refuse it answers 400. */
    private static final String RECORDER = """
            import json
            def handler(event, context):
                path, attributes = event['extensions']['request']['path'], event['extensions']['cloudevent']
                print(json.dumps({**attributes, 'path': path, 'data': event['data']}))
                if path == '/refuse':
                    event['extensions']['response']['status'] = 400
                if path.startswith('/step/') or (path == '/even' and int(attributes['id']) % 2 == 0):
                    return {**attributes, 'data': event['data'] + path[6:]}
            """;

    @RegisterExtension
    final Tenant tenant = new Tenant();

    @Override
    public Tenant tenant() {
        return tenant;
    }

    @BeforeAll
    static void standsBackFromARealKnativeUntilThatIsGone() {
        Kubectl.SYSTEM.apply("""
                ---
                {apiVersion: apiextensions.k8s.io/v1, kind: CustomResourceDefinition, metadata: {name: services.serving.knative.dev},
                 spec: {group: serving.knative.dev, scope: Namespaced, names: {kind: Service, plural: services},
                  versions: [{name: v1, served: true, storage: true, schema: {openAPIV3Schema: {type: object}}}]}}""");
        Shell.run("dev/addon", "install", "knative", "kafka");
        eventually(() -> assertThat(
                        Kubectl.SYSTEM.run("get", "events", "--field-selector", "involvedObject.name=pinion-knative"))
                .contains("KnativeInstalled", "Knative Serving is installed"));
        assertThat(Kubectl.SYSTEM
                        .get("crd", Knative.SERVICE)
                        .at("/metadata/generation")
                        .asInt())
                .isOne();

        Kubectl.SYSTEM.run("delete", "crd", Knative.SERVICE);

        eventually(() -> assertThat(Kubectl.SYSTEM.names("crds", "--selector", "pinion.dev/knative"))
                .hasSize(13));
        Kubectl.SYSTEM.awaitEstablished("crds", "--selector", "pinion.dev/knative");
        Kubectl.SYSTEM.run("api-resources");
    }

    @AfterAll
    static void turnItOff() {
        Shell.run("dev/addon", "remove", "knative");
        eventually(() -> assertThat(Kubectl.SYSTEM.run("api-resources")).doesNotContain("knative.dev"));
    }

    @Test
    @Execution(ExecutionMode.CONCURRENT)
    void channelsFanOutAndFlowsPassRepliesOn() {
        tenant.apply(recorder()
                + Knative.of("Channel", "both", "delivery: {deadLetterSink: " + at("dead") + "}")
                + Knative.of(
                        "Subscription",
                        "refusing",
                        "channel: " + Knative.reference("Channel", "both") + ", subscriber: " + at("refuse"))
                + Knative.of(
                        "Subscription",
                        "chained",
                        "channel: " + Knative.reference("Channel", "both") + ", subscriber: " + at("step/a")
                                + ", reply: " + Knative.sink("Sequence", "steps"))
                + Knative.of(
                        "Sequence",
                        "steps",
                        "steps: [" + at("step/b") + ", " + at("step/c") + "], reply: "
                                + Knative.sink("Parallel", "branches"))
                + Knative.of(
                        "Parallel",
                        "branches",
                        "reply: " + at("end") + ", branches: [{subscriber: " + at("step/d") + "}, {filter: "
                                + at("even") + ", subscriber: " + at("step/e") + ", reply: " + at("own") + "}]"));
        var caster = new Caster(tenant);
        assertThat(tenant.awaitReason("parallel", "branches", "Ready").at("/branchStatuses"))
                .hasSize(2);
        assertThat(tenant.awaitReason("sequence", "steps", "Ready")
                        .at("/subscriptionStatuses")
                        .findValuesAsText("name"))
                .containsExactly("steps-kn-sequence-0", "steps-kn-sequence-1");
        tenant.awaitReason(Knative.SUBSCRIPTION, "chained", "Ready");
        assertThat(tenant.awaitReason(Knative.SUBSCRIPTION, "refusing", "Ready")
                        .at("/physicalSubscription/deadLetterSinkUri")
                        .asText())
                .endsWith("/dead");
        var url = tenant.awaitReason("channel", "both", "Ready")
                .at("/address/url")
                .asText();

        List.of("1", "2").forEach(id -> caster.send(url, "\"" + id + "\"", "id: " + id, "source: a", "type: b"));

        eventually(() -> assertThat(recorded("end"))
                .map(event -> event.get("data").asText())
                .containsExactlyInAnyOrder("1abcd", "2abcd"));
        eventually(() -> assertThat(recorded("own"))
                .map(event -> event.get("data").asText())
                .containsExactly("2abce"));
        eventually(() -> assertThat(recorded("dead"))
                .map(event -> event.get("knativeerrorcode").asText())
                .containsExactly("400", "400"));
        assertThat(tenant.names("statefulsets")).hasSize(1);
        new AuditLog(tenant).assertNoWriteFor(Duration.ofSeconds(5));

        tenant.run("delete", "channels,sequences,parallels", "--all");
        eventually(() -> assertThat(tenant.names("eventbuses")).isEmpty());
        tenant.awaitReason(Knative.SUBSCRIPTION, "chained", "ChannelDoesNotExist");
    }

    @Test
    @Execution(ExecutionMode.CONCURRENT)
    void sourcesSendKnativesEventsAndTheCatalogueFills() {
        tenant.run("apply", "-f", "samples/knative.yaml");
        tenant.run("annotate", "broker", "default", "pinion.dev/event-types=1");
        tenant.run("create", "role", "watcher", "--verb", "list,watch", "--resource", "configmaps");
        tenant.run(
                "create",
                "rolebinding",
                "watcher",
                "--role",
                "watcher",
                "--serviceaccount",
                tenant.namespace + ":default");
        tenant.apply(recorder()
                + Knative.of(
                        "PingSource",
                        "binary",
                        "schedule: '*/2 * * * * *', dataBase64: cGluZw==, ceOverrides: {extensions: {team: a}}, sink: "
                                + at("ping"))
                + Knative.of(
                        "ApiServerSource",
                        "maps",
                        "resources: [{apiVersion: v1, kind: ConfigMap, selector: {matchLabels: {watched: 'yes'}}}], sink: "
                                + at("maps")));
        tenant.awaitReason("apiserversource", "maps", "Ready");
        tenant.apply("---\n{apiVersion: v1, kind: ConfigMap, metadata: {name: seen, labels: {watched: 'yes'}}}");

        eventually(() -> assertThat(recorded("maps"))
                .map(event ->
                        event.get("type").asText() + " " + event.get("subject").asText())
                .containsExactly(
                        "dev.knative.apiserver.ref.add /apis/v1/namespaces/" + tenant.namespace + "/configmaps/seen"));
        eventually(() -> assertThat(recorded("ping"))
                .map(event -> Stream.of("type", "source", "team", "data")
                        .map(name -> event.get(name).asText())
                        .toList())
                .contains(List.of(
                        "dev.knative.sources.ping",
                        "/apis/v1/namespaces/" + tenant.namespace + "/pingsources/binary",
                        "a",
                        "ping")));
        tenant.awaitReason(Knative.TRIGGER, "pings", "Ready");
        Sinks.awaitBody(tenant, "display", "tick");
        eventually(() -> assertThat(tenant.list("eventtypes"))
                .map(type -> type.at("/spec/type").asText() + " " + new Status(type).holds("Ready"))
                .containsExactly("dev.knative.sources.ping true"));
    }

    @Test
    @Execution(ExecutionMode.CONCURRENT)
    void aServiceHasRevisionsTagsAndKnativesVariables() {
        var service =
                "template: {spec: {containerConcurrency: 5, containers: [{image: pinion/echo, ports: [{containerPort: 3000}], readinessProbe: {httpGet: {path: /}, periodSeconds: 1}, env: [{name: SAYS, value: %s}]}]}}, traffic: [%s]";
        tenant.apply(Knative.of("Service", "app", service.formatted("one", "")));
        tenant.awaitReason(Knative.SERVICE, "app", "Running");

        tenant.apply(Knative.of(
                "Service",
                "app",
                service.formatted(
                        "two", "{revisionName: app-00001, percent: 100}, {latestRevision: true, tag: next}")));

        var status = tenant.awaitReason(Knative.SERVICE, "app", "Running");
        assertThat(Stream.of("/latestCreatedRevisionName", "/latestReadyRevisionName", "/url")
                        .map(field -> status.at(field).asText()))
                .containsExactly("app-00002", "app-00002", "http://" + tenant.host("app"));
        assertThat(List.of("ConfigurationsReady", "RoutesReady")).allMatch(status::holds);
        var env = Outside.awaitEcho(tenant.url("app")).get("env");
        assertThat(Stream.of("SAYS", "PORT", "K_SERVICE", "K_CONFIGURATION", "K_REVISION")
                        .map(name -> env.get(name).asText()))
                .containsExactly("one", "3000", "app", "app", "app-00001");
        eventually(() -> assertThat(
                        Outside.echo(status.at("/traffic").findValue("url").asText() + "/")
                                .at("/env/K_REVISION")
                                .asText())
                .isEqualTo("app-00002"));
    }

    @Test
    @Execution(ExecutionMode.CONCURRENT)
    void aSinkBindingReachesPodsAndJobsFollowsItsSinkAndLeavesTheContainersToTheirOwner() {
        var pod =
                "spec: {terminationGracePeriodSeconds: 0, restartPolicy: %s, containers: [{name: %s, image: busybox, command: [sh, -c, 'echo $K_SINK $K_CE_OVERRIDES; %s']}]}";
        var deployment =
                "---\n{apiVersion: apps/v1, kind: Deployment, metadata: {name: app}, spec: {selector: {matchLabels: {app: a}}, template: {metadata: {labels: {app: a}}, "
                        + pod + "}}}";
        var job = "---\n{apiVersion: batch/v1, kind: Job, metadata: {name: once, labels: {app: %s}}, spec: {template: {"
                + pod.formatted("Never", "a", "true") + "}}}";
        tenant.apply(
                Knative.of(
                                "SinkBinding",
                                "app",
                                "subject: {apiVersion: apps/v1, kind: Deployment, name: app}, sink: {uri: 'http://one/'}, ceOverrides: {extensions: {a: b}}")
                        + Knative.of(
                                "SinkBinding",
                                "jobs",
                                "subject: {apiVersion: batch/v1, kind: Job, selector: {matchLabels: {app: bound}, matchExpressions: [{key: other, operator: DoesNotExist}]}}, sink: {uri: 'http://jobs/'}"));
        tenant.awaitReason("sinkbinding", "app", "SubjectMissing");
        applyAsGitOps(deployment.formatted("Always", "first", "sleep 600"));
        awaitPrinted("deployment/app", "http://one/ {\"extensions\":{\"a\":\"b\"}}");

        applyAsGitOps(deployment.formatted("Always", "renamed", "sleep 600"));
        tenant.patch("sinkbinding", "app", "spec: {sink: {uri: 'http://two/'}, ceOverrides: null}");
        awaitPrinted("deployment/app", "http://two/");
        tenant.run("delete", "sinkbinding", "app");
        awaitPrinted("deployment/app", "");

        // The API server finds a policy's new kind of parameter within half a minute.
        eventually(() -> assertThat(
                        tenant.attempt(job.formatted("bound"), "create", "--dry-run=server", "-o", "yaml", "-f", "-")
                                .succeeded())
                .contains("http://jobs/"));
        assertThat(tenant.attempt(job.formatted("other"), "create", "--dry-run=server", "-o", "yaml", "-f", "-")
                        .succeeded())
                .doesNotContain("http://jobs/");
        applyAsGitOps(job.formatted("bound"));
        applyAsGitOps(job.formatted("bound"));
        awaitPrinted("job/once", "http://jobs/");
    }

    @Test
    @Execution(ExecutionMode.CONCURRENT)
    void mistakesAreRefusedOrNamed() {
        var trigger = Knative.of("Trigger", "t", "%s");
        var subscription = Knative.of(
                "Subscription",
                "s",
                "channel: {apiVersion: messaging.knative.dev/v1, kind: Channel, name: %s}, subscriber: {uri: 'http://a/'}");
        tenant.apply(trigger.formatted("broker: a, subscriber: {uri: 'http://a/'}") + subscription.formatted("a"));
        tenant.awaitReason(Knative.TRIGGER, "t", "BrokerDoesNotExist");

        Map.of(
                        "broker: b, subscriber: {uri: 'http://a/'}",
                        "broker cannot be changed",
                        "broker: a",
                        "subscriber: Required",
                        "broker: a, subscriber: {}",
                        "write uri, ref or both",
                        "broker: a, subscriber: {uri: /relative}",
                        "a whole URL",
                        "broker: a, subscriber: {uri: 'http://a/', ref: " + Knative.reference("Service", "a") + "}",
                        "a relative one beside ref",
                        "broker: a, subscriber: {uri: 'http://a/'}, filters: [{exact: {Type: a}}]",
                        "attribute names",
                        "broker: a, subscriber: {uri: 'http://a/'}, filters: [{exact: {a: b}, cesql: 'true'}]",
                        "one dialect")
                .forEach((spec, message) ->
                        assertThat(tenant.refusalOf(trigger.formatted(spec))).contains(message));
        assertThat(tenant.refusalOf(subscription.formatted("b"))).contains("channel cannot be changed");
    }

    private void applyAsGitOps(String manifest) {
        tenant.attempt(manifest, "apply", "--server-side", "--field-manager=gitops", "-f", "-")
                .succeeded();
    }

    private void awaitPrinted(String workload, String line) {
        eventually(() -> assertThat(tenant.run("logs", workload)).isEqualTo(line + "\n"));
    }

    private static String recorder() {
        return Code.python("recorder", RECORDER, "", "scaleOptions: {minReplicas: 1}");
    }

    private static String at(String path) {
        return "{ref: {apiVersion: core.openfunction.io/v1beta2, kind: Function, name: recorder}, uri: /" + path + "}";
    }

    private List<JsonNode> recorded(String path) {
        return Sinks.events(tenant, "recorder").stream()
                .filter(event -> event.get("path").asText().equals("/" + path))
                .toList();
    }
}
