package dev.pinion.cli;

import static dev.pinion.cli.Run.pinion;
import static dev.pinion.cli.Run.yaml;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MigrateKnativeTest {
    private static final Path SAMPLES = Path.of("src/test/resources/knative");
    private static final Path CONVERTED = SAMPLES.resolve("converted.yaml");
    private static final String SOURCES = "http://pinion-broker.shop.svc.cluster.local/sources/";
    private static final String FUNCTION = "{apiVersion: core.openfunction.io/v1beta2, kind: Function, name: hello}";
    private static final String BUS =
            "{apiVersion: events.openfunction.io/v1alpha1, kind: EventBus, name: default-kn-broker}";
    private static final String BROKER =
            "apiVersion: eventing.knative.dev/v1\nkind: Broker\nmetadata: {name: default}\n";
    private static final String SERVICE = """
            apiVersion: serving.knative.dev/v1
            kind: Service
            metadata: {name: hello}
            spec: {template: {spec: {containers: [{image: hello}]}}}
            """;

    @TempDir
    Path folder;

    private Run migrate(String... documents) throws IOException {
        return Run.onText("migrate", folder, String.join("---\n", documents));
    }

    /** After render has accepted them. */
    private List<JsonNode> objects(Run run, int status) throws IOException {
        assertThat(run.status()).as(run.err()).isEqualTo(status);
        var rendered = pinion("render", "-f", Files.writeString(folder.resolve("out"), run.out()));
        assertThat(rendered.status()).as(rendered.err()).isZero();
        return run.documents();
    }

    private static String title(JsonNode object) {
        return object.path("kind").asText() + " " + object.at("/metadata/name").asText();
    }

    private static JsonNode at(List<JsonNode> objects, String name, String pointer) {
        return objects.stream()
                .filter(object -> object.at("/metadata/name").asText().equals(name))
                .findFirst()
                .orElseThrow()
                .at(pointer);
    }

    @Test
    void eachObjectGivesWayToItsSuccessors() throws IOException {
        var run = pinion("migrate", "-f", CONVERTED);

        assertThat(objects(run, 0))
                .map(MigrateKnativeTest::title)
                .containsExactly(
                        "Function hello",
                        "Service plain",
                        "EventBus default-kn-broker",
                        "Trigger orders-kn-trigger",
                        "EventSource news-kn-channel",
                        "EventBus kn-channels",
                        "Trigger reader-kn-subscription",
                        "EventSource steps-kn-sequence-0-kn-channel",
                        "EventSource steps-kn-sequence-1-kn-channel",
                        "Trigger steps-kn-sequence-0-kn-subscription",
                        "Trigger steps-kn-sequence-1-kn-subscription",
                        "EventSource fan-kn-parallel-kn-channel",
                        "EventSource fan-kn-parallel-0-kn-channel",
                        "Trigger fan-kn-parallel-filter-0-kn-subscription",
                        "Trigger fan-kn-parallel-0-kn-subscription",
                        "EventSource tick-kn-ping",
                        "EventSource pods-kn-apiserver",
                        "EventSource log-kn-kafka");
        assertThat(run.out())
                .startsWith("# The shop.\n")
                .contains("team: shop # who is paged", "dataBase64:", "cloudEventsOnly: true")
                .doesNotContain("pinion.dev/managed", "namespace:", "gatewayRef", "creator");
        assertThat(migrate(run.out()).out()).isEqualTo(run.out());
    }

    @Test
    void theOperatorMakesTheSameOfTheOutput() throws IOException {
        var before = pinion("render", "-f", Files.writeString(folder.resolve("before"), SERVICE));
        var after = pinion(
                "render",
                "-f",
                Files.writeString(folder.resolve("after"), migrate(SERVICE).out()));

        assertThat(after.documents())
                .isNotEmpty()
                .isEqualTo(before.documents().stream().skip(1).toList());
    }

    @Test
    void sinksNameTheSuccessors() throws IOException {
        var run = pinion("migrate", "-n", "shop", "-f", CONVERTED);
        var objects = objects(run, 0);

        assertThat(at(objects, "orders-kn-trigger", "/spec/subscribers/0/sink"))
                .isEqualTo(yaml("{uri: /orders, ref: " + FUNCTION + "}"));
        assertThat(at(objects, "reader-kn-subscription", "/spec/subscribers/0/reply/ref"))
                .isEqualTo(yaml(BUS));
        assertThat(at(objects, "reader-kn-subscription", "/spec/subscribers/0/sink/ref/apiVersion")
                        .asText())
                .isEqualTo("v1");
        assertThat(at(objects, "steps-kn-sequence-1-kn-subscription", "/spec/subscribers/0/sink/ref/kind")
                        .asText())
                .isEqualTo("JobSink");
        assertThat(List.of("tick-kn-ping", "pods-kn-apiserver", "log-kn-kafka"))
                .map(name -> at(objects, name, "/spec/sink").toString())
                .containsExactly(
                        "{\"uri\":\"" + SOURCES + "steps-kn-sequence-0-kn-channel/events\"}",
                        "{\"uri\":\"" + SOURCES + "fan-kn-parallel-kn-channel/events\"}",
                        "{\"uri\":\"" + SOURCES + "news-kn-channel/events\"}");
        assertThat(run.err()).contains("URLs and names in the result are for shop");
    }

    @Test
    void whatTheUserWroteIsKeptOrNamed() throws IOException {
        var run = pinion("migrate", "-f", CONVERTED);
        var objects = run.documents();

        assertThat(at(objects, "hello", "/metadata/annotations")).isEqualTo(yaml("""
                {note: mine, pinion.dev/knative: '{"spec.template.spec.idleTimeoutSeconds":30}'}"""));
        assertThat(at(objects, "news-kn-channel", "/metadata/labels")).isEqualTo(yaml("{team: press}"));
        assertThat(at(objects, "kn-channels", "/metadata")).isEqualTo(yaml("{name: kn-channels}"));
        assertThat(at(objects, "orders-kn-trigger", "/spec/subscribers/0/delivery/retry")
                        .asInt())
                .isEqualTo(3);
        assertThat(run.err())
                .contains("spec.consumers: is not carried over", "spec.delivery: is copied only")
                .doesNotContain("cannot be inherited");
    }

    @Test
    void whatStaysFollowsItsTargetOnlyIfThatIsConverted() throws IOException {
        var run = pinion("migrate", "-f", SAMPLES);
        var objects = objects(run, 2);

        assertThat(run.err()).contains("JobSink jobs is left as it is", "4 objects are not converted");
        assertThat(at(objects, "bind", "/spec/sink/ref")).isEqualTo(yaml(BUS));
        assertThat(at(objects, "order", "/spec")).isEqualTo(yaml("{type: order, reference: " + BUS + "}"));
        assertThat(at(objects, "everywhere", "/spec/sink/ref")).isEqualTo(yaml(FUNCTION));

        var alone = Files.readString(SAMPLES.resolve("staying.yaml"));
        assertThat(migrate(alone).out()).isEqualTo(alone);
    }

    @Test
    void aBoundServiceAndAKindThatIsNotServedStay() throws IOException {
        var run = migrate(
                SERVICE, """
                apiVersion: sources.knative.dev/v1
                kind: SinkBinding
                metadata: {name: bind}
                spec: {subject: {apiVersion: serving.knative.dev/v1, kind: Service, name: hello}, sink: {uri: "http://a"}}
                """, "apiVersion: sources.knative.dev/v1\nkind: ContainerSource\nmetadata: {name: box}\n");

        assertThat(objects(run, 2))
                .map(MigrateKnativeTest::title)
                .containsExactly("Service hello", "SinkBinding bind", "ContainerSource box");
        assertThat(run.err()).contains("cannot bind a Function", "ContainerSource box is left as it is");
    }

    @Test
    void aMissingParentIsNamed() throws IOException {
        var run = migrate("""
                apiVersion: eventing.knative.dev/v1
                kind: Trigger
                metadata: {name: a, namespace: shop}
                spec: {subscriber: {uri: "http://a"}}
                """, """
                apiVersion: messaging.knative.dev/v1beta1
                kind: Subscription
                metadata: {name: b, namespace: shop}
                spec: {channel: {apiVersion: messaging.knative.dev/v1, kind: Channel, name: c}, subscriber: {uri: "http://a"}}
                """, BROKER);

        assertThat(at(objects(run, 0), "a-kn-trigger", "/metadata/namespace").asText())
                .isEqualTo("shop");
        assertThat(run.err())
                .contains(
                        "in:4: spec.broker: the Broker default is not among the inputs, so its delivery cannot be",
                        "in:9: spec.channel: the Channel c is not among the inputs");
    }

    @Test
    void ourOwnBusIsNotWrittenAgainAndOurOwnSinksFollow() throws IOException {
        var run = migrate(BROKER, """
                apiVersion: events.openfunction.io/v1alpha1
                kind: EventBus
                metadata: {name: default-kn-broker}
                spec: {maxHops: 7}
                """, """
                apiVersion: events.openfunction.io/v1alpha1
                kind: EventSource
                metadata: {name: mine}
                spec:
                  cron: {tick: {schedule: "* * * * *"}}
                  sink: {ref: {apiVersion: eventing.knative.dev/v1, kind: Broker, name: default}}
                """);
        var objects = objects(run, 0);

        assertThat(objects)
                .map(MigrateKnativeTest::title)
                .containsExactly("EventBus default-kn-broker", "EventSource mine");
        assertThat(at(objects, "mine", "/spec/sink/ref")).isEqualTo(yaml(BUS));
        assertThat(run.err()).contains("in:1: Broker default is removed");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "apiVersion: messaging.knative.dev/v1\nkind: ChannelList\nitems:\n- metadata: {name: a}\n- metadata: {name: b}\n",
                """
                {"apiVersion": "v1", "kind": "List", "items": [
                  {"apiVersion": "messaging.knative.dev/v1", "kind": "Channel", "metadata": {"name": "a"}, "status": {}},
                  {"apiVersion": "messaging.knative.dev/v1", "kind": "Channel", "metadata": {"name": "b"}}]}
                """
            })
    void aListGrows(String list) throws IOException {
        var result = objects(migrate(list), 0).get(0);

        assertThat(result.path("kind").asText()).isEqualTo("List");
        assertThat(result.path("items"))
                .map(MigrateKnativeTest::title)
                .containsExactly("EventSource a-kn-channel", "EventBus kn-channels", "EventSource b-kn-channel");
    }

    @Test
    void aFileIsRewrittenInPlace() throws IOException {
        var file = Files.copy(CONVERTED, folder.resolve("shop.yaml"));

        assertThat(pinion("migrate", "--in-place", "-f", file).status()).isZero();
        assertThat(file).hasContent(pinion("migrate", "-f", CONVERTED).out());
    }

    @Test
    void whatRenderWouldRefuseIsAMistake() throws IOException {
        var function = "apiVersion: core.openfunction.io/v1beta2\nkind: Function\nmetadata: {name: hello}\n";

        assertThat(List.of(
                        migrate(SERVICE.replace("image:", "imgae:")),
                        migrate(SERVICE.replace("image:", "name:")),
                        migrate(SERVICE, SERVICE),
                        migrate(SERVICE, function)))
                .allSatisfy(run -> {
                    assertThat(run.status()).isOne();
                    assertThat(run.out()).isEmpty();
                    assertThat(run.err()).startsWith("in:").hasLineCount(1);
                });
    }
}
