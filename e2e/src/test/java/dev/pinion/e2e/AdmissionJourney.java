package dev.pinion.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.e2e.support.Kubectl;
import dev.pinion.e2e.support.Manifest;
import dev.pinion.e2e.support.Shell;
import dev.pinion.e2e.support.SideBySide;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the real API server makes of the CRDs. */
@SideBySide
class AdmissionJourney {
    private static final Kubectl KUBECTL = new Kubectl("default");

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            image: a                                                                              | add serving
            image: '', serving: {}                                                                | write the image to run
            image: a, serving: {triggers: {http: {engine: lambda}}}                               | write knative or keda
            image: a, serving: {timeout: -1s}                                                     | such as 90s
            image: a, serving: {scaleOptions: {minReplicas: 11}}                                  | write a maxReplicas
            image: a, serving: {scaleOptions: {minReplicas: -1}}                                  | write 0 or more
            image: a, serving: {scaleOptions: {keda: {scaledObject: {}, scaledJob: {}}}}          | keep only one
            image: a, serving: {scaleOptions: {keda: {scaledJob: {scalingStrategy: {strategy: custom}}}}} | custom strategy needs
            image: a, serving: {triggers: {http: {route: {rules: [{matches: [{path: {value: a}}]}]}}}} | begin the path with /
            image: a, serving: {traffic: [{percent: 90}, {version: 1}]}                           | total 100
            image: a, serving: {traffic: [{percent: 100, tag: a}, {version: 1, tag: a}]}          | each tag only once
            image: a, serving: {traffic: [{percent: 100, tag: 1a}]}                               | begin the tag with a letter
            image: a, serving: {traffic: [{percent: 100, tag: a234567890123456789012345678901234567890123456789012345678901}]} | write a shorter tag
            image: a, serving: {}, rolloutStrategy: {canary: {steps: [{weight: 1, pause: {duration: soon}}]}} | such as 90s
            image: a, build: {srcRepo: {url: u}}                                                  | write builder
            image: a, build: {builder: b, srcRepo: {}}                                            | write url
            image: a, imageCredentials: {}, build: {builder: b, srcRepo: {url: u}}                | write imageCredentials.name
            """)
    void aMistakeIsRefusedByTheServerAndByRenderWithWhatToWrite(String spec, String remedy) {
        assertRefused(Manifest.function("fn", spec), remedy);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            domain: ''                                                                            | write a domain
            domain: a, hostTemplate: '{{.Nmae}}'                                                  | {{.Name}}
            domain: a, pathTemplate: '{{.Domain}}'                                                | {{.Namespace}}
            domain: a, gatewayRef: {name: a, namespace: a}, gatewayDef: {namespace: a, gatewayClassName: a} | keep gatewayRef
            domain: a, gatewaySpec: {listeners: [{name: ofn-http-internal, port: 80, protocol: HTTP}]} | add a listener
            """)
    void aGatewaysMistakeIsRefusedToo(String spec, String remedy) {
        assertRefused(Manifest.gateway("gateway", spec), remedy);
    }

    @ParameterizedTest
    @ValueSource(strings = {"with.dots", "1st", "a234567890123456789012345678901234567890123456789012345678901234"})
    void aNameThatCannotBeAHostIsRefusedWithTheReason(String name) {
        assertRefused(Manifest.echo(name, ""), "becomes the name of a Service");
    }

    @Test
    void theLiveSpecIsTheOneThatWasApplied() {
        var stored = Shell.json(
                KUBECTL.attempt(Manifest.echo("fn", ""), "apply", "--dry-run=server", "-o", "json", "-f", "-")
                        .succeeded());

        assertThat(stored.get("spec")).isEqualTo(Shell.json("{\"image\": \"pinion/echo\", \"serving\": {}}"));
        assertThat(KUBECTL.run("explain", "function.spec.serving.timeout")).contains("may take to start");
    }

    @Test
    void whatRenderPrintsIsAcceptedAsItIs() {
        var rendered = Shell.attempt(
                        Manifest.echo("odd", "params: {A: 'on', B: '010', 'on': '1e3', 'y': ''}, labels: {'no': 'n'}"),
                        List.of("./pinion", "render", "-f", "-", "-f", "samples/own-host.yaml"))
                .succeeded();

        var accepted = Shell.json(KUBECTL.attempt(rendered, "apply", "--dry-run=server", "-o", "json", "-f", "-")
                .succeeded());

        assertThat(accepted.findValuesAsText("value")).contains("on", "010", "1e3");
        assertThat(accepted.findValuesAsText("no")).containsOnly("n");
    }

    private static void assertRefused(String manifest, String remedy) {
        assertThat(KUBECTL.refusalOf(manifest)).contains(remedy);
        assertThat(Shell.attempt(manifest, List.of("./pinion", "render", "-f", "-"))
                        .failed())
                .contains("<stdin>:", remedy);
    }
}
