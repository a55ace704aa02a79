package dev.pinion.cli;

import static dev.pinion.cli.Run.pinion;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RenderKnativeTest {
    private static final Path SAMPLES = Path.of("src/test/resources/knative");

    @TempDir
    Path folder;

    private Run render(String text) throws IOException {
        return Run.onText("render", folder, text);
    }

    private static String object(String apiVersion, String kind, String spec) {
        return "apiVersion: %s\nkind: %s\nmetadata: {name: a}\nspec: %s\n".formatted(apiVersion, kind, spec);
    }

    @Test
    void whatTheClusterWouldReportAsStalledIsAWarning() throws IOException {
        var run = render(String.join(
                "---\n",
                object("serving.knative.dev/v1", "Service", "{template: {spec: {containers: [{image: a}]}}}"),
                object("core.openfunction.io/v1beta2", "Function", "{image: a, serving: {}}"),
                object(
                        "sources.knative.dev/v1",
                        "SinkBinding",
                        "{subject: {apiVersion: v1, kind: Pod, name: a}, sink: {uri: 'http://a'}}")));

        assertThat(run.err())
                .contains(
                        "warning: metadata.name: it needs the name of Function",
                        "warning: spec.subject: name a Deployment");
    }

    @Test
    void everyKindShowsWhatItBecomes() throws IOException {
        var run = pinion("render", "-f", SAMPLES);

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.documents())
                .map(object -> object.path("kind").asText() + " "
                        + object.at("/metadata/name").asText())
                .contains(
                        "Function hello",
                        "EventBus default-kn-broker",
                        "Trigger orders-kn-trigger",
                        "EventSource news-kn-channel",
                        "Trigger reader-kn-subscription",
                        "Trigger steps-kn-sequence-1-kn-subscription",
                        "Trigger fan-kn-parallel-filter-0-kn-subscription",
                        "EventSource tick-kn-ping",
                        "EventSource pods-kn-apiserver",
                        "EventSource log-kn-kafka",
                        "Function jobs-kn-jobsink")
                .doesNotContain("Service plain");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            messaging.knative.dev/v1beta1 | Channel      | {}
            messaging.knative.dev/v1beta1 | Subscription | {channel: {apiVersion: messaging.knative.dev/v1beta1, kind: Channel, name: c}, subscriber: {uri: "http://a"}}
            sources.knative.dev/v1beta1   | KafkaSource  | {bootstrapServers: [k], topics: [t], sink: {uri: "http://a"}}
            eventing.knative.dev/v1beta1  | EventType    | {type: t}
            eventing.knative.dev/v1beta3  | EventType    | {attributes: [{name: type, value: t}]}
            """)
    void otherServedVersionsAreRead(String apiVersion, String kind, String spec) throws IOException {
        var run = render(object(apiVersion, kind, spec));

        assertThat(run.err()).isEmpty();
        assertThat(run.status()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sources.knative.dev/v1beta2 | PingSource | apiVersion: sources.knative.dev/v1
            eventing.knative.dev/v1     | Channel    | apiVersion: messaging.knative.dev/v1
            eventing.knatvie.dev/v1     | Trigger    | apiVersion: eventing.knative.dev/v1
            eventing.knative.dev        | Trigger    | apiVersion: eventing.knative.dev/v1
            events.openfunction.io      | Trigger    | apiVersion: events.openfunction.io/v1alpha1
            ''                          | Trigger    | apiVersion: events.openfunction.io/v1alpha1 or eventing.knative.dev/v1
            ''                          | Broker     | apiVersion: eventing.knative.dev/v1
            serving.knative.dev/v1      | Servcie    | kind: Service
            flows.knative.dev/v1        | ''         | kind: Sequence or Parallel
            """)
    void aSlipInTheTypeSaysWhatToWrite(String apiVersion, String kind, String remedy) throws IOException {
        assertThat(render(object(apiVersion, kind, "{}")).err()).hasLineCount(1).endsWith("; write " + remedy + "\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            eventing  | Broker       | {delivrey: {}}                                                    | did you mean delivery?
            eventing  | Broker       | {delivery: {backoffDelay: soon}}                                  | write a duration with a unit
            eventing  | Trigger      | {subscriber: {uri: /a}}                                           | write a whole URL in uri alone
            eventing  | Trigger      | {subscriber: {uri: "http://a", audience: b}}                      | neither CACerts nor audience
            eventing  | Trigger      | {subscriber: {uri: "http://a"}, filter: {attributes: {A: b}}}     | write attribute names in lower-case
            eventing  | Trigger      | {subscriber: {uri: "http://a"}, filters: [{cesql: a, exact: {a: b}}]} | write one dialect
            sources   | PingSource   | {sink: {uri: "http://a"}, data: a, dataBase64: YQ==}              | keep only one of data
            sources   | SinkBinding  | {sink: {uri: "http://a"}, subject: {apiVersion: v1, kind: Job}}   | write either name or selector
            serving   | Service      | {template: {spec: {containers: [{image: a}]}}, traffic: [{percent: 9}]} | total 100
            serving   | Service      | {template: {spec: {containers: [{name: a}]}}}                     | one container takes the requests
            messaging | Subscription | {channel: {apiVersion: v1, kind: Other, name: c}, subscriber: {uri: "http://a"}} | name a Channel
            """)
    void aMistakeHasItsLineAndARemedy(String group, String kind, String spec, String remedy) throws IOException {
        var run = render(object(group + ".knative.dev/v1", kind, spec));

        assertThat(run.status()).isOne();
        assertThat(run.err()).hasLineCount(1).startsWith("in:4: spec").contains(remedy);
    }

    @Test
    void theTwoTriggersMayShareAName() throws IOException {
        var knatives = object("eventing.knative.dev/v1", "Trigger", "{subscriber: {uri: 'http://a'}}");
        var ours = object(
                "events.openfunction.io/v1alpha1",
                "Trigger",
                "{eventBus: b, subscribers: [{sink: {uri: 'http://a'}}]}");

        assertThat(render(knatives + "---\n" + ours).err()).isEmpty();
        assertThat(render(knatives + "---\n" + knatives).err()).contains("Trigger default/a is also at in:3");
    }
}
