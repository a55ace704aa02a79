package dev.pinion.e2e;

import static dev.pinion.e2e.support.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.e2e.support.Caster;
import dev.pinion.e2e.support.KafkaPost;
import dev.pinion.e2e.support.Knative;
import dev.pinion.e2e.support.Shell;
import dev.pinion.e2e.support.Sinks;
import dev.pinion.e2e.support.Tenant;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** The manifests of Knative's and Falco's documents. Only namespaces, placeholders and Kafka's address are changed. */
interface KnativeDocuments {
    Tenant tenant();

    @Test
    @Execution(ExecutionMode.CONCURRENT)
    default void falcosEventWakesAServiceThatDeletesThePodAndAnotherTypeDoesNot() throws IOException {
        var tenant = tenant();
        var manifests = Knative.manifestsOf("falco-knative-response");
        assertThat(manifests).hasSize(2);
        tenant.apply(String.join("", manifests).replace("namespace: default", "namespace: " + tenant.namespace));
        tenant.run("apply", "-f", "e2e/src/test/resources/knative/falco.yaml");
        List.of("alpine", "spared").forEach(pod -> tenant.run("run", pod, "--image=busybox", "--", "sleep", "600"));
        var caster = new Caster(tenant);
        tenant.awaitReason(Knative.TRIGGER, "drop", "Ready");
        assertThat(tenant.replicas("drop")).isZero();
        var url = "http://broker-ingress.knative-eventing.svc.cluster.local/" + tenant.namespace + "/default";
        var data = "{\"rule\": \"Terminal shell in container\", \"output_fields\": {\"k8s.ns.name\": \""
                + tenant.namespace + "\", \"k8s.pod.name\": \"%s\"}}";

        caster.send(url, data.formatted("spared"), "id: 1", "source: falco.org", "type: falco.other.v1");
        caster.send(url, data.formatted("alpine"), "id: 2", "source: falco.org", "type: falco.rule.output.v1");

        eventually(() -> assertThat(tenant.names("pods")).doesNotContain("alpine"));
        assertThat(tenant.names("pods")).contains("spared");
        eventually(() -> assertThat(tenant.run("logs", "--selector", "pinion.dev/function=drop")
                        .lines())
                .filteredOn(line -> line.contains("POST"))
                .hasSize(1));
        assertThat(caster.sendAtOnce(1, url + "-not", "{}", "id: 3", "source: a", "type: b"))
                .contains("HTTP/1.1 404");
    }

    @Test
    @Execution(ExecutionMode.CONCURRENT)
    default void theTriggersAndTheSubscriptionOfTheConceptsWork() throws IOException {
        var tenant = tenant();
        var manifests = Knative.manifestsOf("knative-eventing-concepts");
        assertThat(manifests).hasSize(4);
        tenant.apply(
                Knative.of("Broker", "default", "")
                        + Knative.of("Channel", "my-channel", "")
                        + Knative.of(
                                "Service",
                                "my-service",
                                "template: {metadata: {annotations: {autoscaling.knative.dev/minScale: '1'}}, spec: {containers: [{image: pinion/echo}]}}"));
        var caster = new Caster(tenant);

        for (int i = 0; i < manifests.size(); i++) {
            var manifest = manifests
                    .get(i)
                    .replaceAll("<(\\w+)_name>", "my-$1")
                    .replace("namespace: default", "namespace: " + tenant.namespace);
            tenant.apply(manifest);
            boolean subscription = manifest.contains("kind: Subscription");
            tenant.awaitReason(
                    subscription ? Knative.SUBSCRIPTION : Knative.TRIGGER,
                    subscription ? "my-subscription" : "my-service-trigger",
                    "Ready");
            var address = subscription ? tenant.status("channel", "my-channel") : tenant.status("broker", "default");

            caster.send(
                    address.at("/address/url").asText(),
                    "" + i,
                    "id: " + i,
                    "source: a",
                    "type: dev.knative.foo.bar",
                    "myextension: my-extension-value");

            Sinks.awaitBody(tenant, "my-service", "" + i);
        }
        assertThat(Sinks.events(tenant, "my-service"))
                .map(event -> event.get("path").asText())
                .containsExactly("/", "/", "/my-custom-path", "/");
    }

    @Test
    @Execution(ExecutionMode.CONCURRENT)
    default void theJobSinkWalkThroughWorksAndTwentyCopiesOfAnEventGiveOneJob() throws IOException {
        var tenant = tenant();
        var manifests = Knative.manifestsOf("knative-jobsink");
        assertThat(manifests).hasSize(7);
        tenant.apply(String.join("", manifests).replace("my-cluster-kafka-bootstrap.kafka", "kafka." + tenant.namespace)
                + """
                ---
                {apiVersion: v1, kind: Pod, metadata: {name: kafka, labels: {app: kafka}}, spec: {terminationGracePeriodSeconds: 0, containers: [
                 {name: kafka, image: pinion/kafka, resources: {requests: {cpu: 100m}}, env: [{name: ADVERTISE, value: 'kafka.%s:9092'}], readinessProbe: {tcpSocket: {port: 9092}, periodSeconds: 1}}]}}
                ---
                {apiVersion: v1, kind: Service, metadata: {name: kafka}, spec: {selector: {app: kafka}, ports: [{port: 9092}]}}
                """.formatted(tenant.namespace));
        var caster = new Caster(tenant);
        var host = "http://job-sink.knative-eventing.svc.cluster.local";
        var url = tenant.awaitReason("jobsink", "job-sink-logger", "Ready")
                .at("/address/url")
                .asText();
        assertThat(url).isEqualTo(host + "/" + tenant.namespace + "/job-sink-logger");
        var event = new String[] {"id: 123", "source: my/curl/command", "type: my.demo.event"};
        eventually(() -> assertThat(caster.sendAtOnce(1, url, "{}")).contains("HTTP/1.1 400"));

        var answers = caster.sendAtOnce(20, url, "{\"details\":\"JobSinkDemo\"}", event);

        assertThat(answers.lines())
                .filteredOn(line -> line.contains("HTTP/1.1 202"))
                .hasSize(20);
        assertThat(jobsOf("job-sink-logger")).hasSize(1);
        eventually(() -> assertThat(caster.get(host + location(answers)))
                .contains("HTTP/1.1 200")
                .containsIgnoringCase("Reason: Complete"));
        assertThat(Shell.json(
                        tenant.run("logs", "job/" + jobsOf("job-sink-logger").get(0))))
                .isEqualTo(
                        Shell.json(
                                "{\"specversion\":\"1.0\",\"id\":\"123\",\"source\":\"my/curl/command\",\"type\":\"my.demo.event\",\"datacontenttype\":\"application/json\",\"data\":{\"details\":\"JobSinkDemo\"}}"));

        var ends = Map.of("custom-mount-path", "HTTP/1.1 200", "success", "HTTP/1.1 200", "failure", "HTTP/1.1 400");
        var locations = new HashMap<String, String>();
        ends.keySet()
                .forEach(name -> locations.put(
                        name,
                        location(caster.sendAtOnce(
                                1,
                                tenant.awaitReason("jobsink", "job-sink-" + name, "Ready")
                                        .at("/address/url")
                                        .asText(),
                                "{}",
                                event))));
        aBrokerAndKafkaFeedIt(caster);
        ends.forEach((name, end) -> eventually(() ->
                assertThat(caster.get(host + locations.get(name))).as(name).contains(end)));
        assertThat(tenant.get("job", jobsOf("job-sink-custom-mount-path").get(0))
                        .findValuesAsText("mountPath"))
                .containsExactly("/etc/custom-path");
    }

    private void aBrokerAndKafkaFeedIt(Caster caster) {
        var tenant = tenant();
        tenant.apply(
                Knative.of(
                        "Trigger",
                        "refused",
                        "broker: my-broker, filter: {attributes: {type: refused}}, subscriber: {uri: 'http://job-sink.knative-eventing.svc/no/such'}"));
        List.of("my-job-sink-trigger", "refused")
                .forEach(trigger -> tenant.awaitReason(Knative.TRIGGER, trigger, "Ready"));
        var broker = tenant.awaitReason("broker", "my-broker", "Ready")
                .at("/address/url")
                .asText();
        caster.send(
                broker,
                "{}",
                "id: matching",
                "source: a",
                "type: dev.knative.foo.bar",
                "myextension: my-extension-value");
        caster.send(broker, "{}", "id: dead", "source: a", "type: refused");
        awaitLogged("\"id\":\"matching\"");
        awaitLogged("\"knativeerrorcode\":");

        tenant.awaitPod("kafka");
        eventually(() -> assertThat(tenant.status("kafkasource", "kafka-source").currentReason())
                .isIn("Ready", "TopicNotFound"));
        writeRecord("knative-demo-topic");
        awaitLogged("\"type\":\"dev.knative.kafka.event\"");
        tenant.awaitReason("kafkasource", "kafka-source", "Ready");
    }

    private void writeRecord(String topic) {
        var file = KafkaPost.class.getName().replace('.', '/') + ".class";
        tenant().run("cp", "e2e/target/test-classes/" + file, "kafka:/tmp/post");
        tenant().run(
                        "exec",
                        "kafka",
                        "--",
                        "sh",
                        "-c",
                        "mkdir -p $(dirname %1$s) && cp post %s && java -XX:TieredStopAtLevel=1 -cp '/libs/*:.' %s %s record"
                                .formatted(file, KafkaPost.class.getName(), topic));
    }

    private void awaitLogged(String text) {
        eventually(() -> assertThat(tenant().attempt(
                                "",
                                "logs",
                                "--selector",
                                "job-name in (" + String.join(",", jobsOf("job-sink-logger")) + ")")
                        .out())
                .contains(text));
    }

    private List<String> jobsOf(String sink) {
        return tenant().names("jobs", "--selector", "sinks.knative.dev/job-sink-name=" + sink);
    }

    private static String location(String answer) {
        return answer.lines()
                .map(String::strip)
                .filter(line -> line.matches("(?i)location: .*"))
                .map(line -> line.substring("location: ".length()))
                .findFirst()
                .orElseThrow(() -> new AssertionError(answer));
    }
}
