package dev.pinion.operator.dapr;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.pinion.crds.Formats;
import dev.pinion.crds.Json;
import dev.pinion.crds.function.Function;
import dev.pinion.crds.version.FunctionVersion;
import dev.pinion.crds.version.VersionSpec;
import dev.pinion.operator.Fixtures;
import io.fabric8.kubernetes.api.model.EnvVar;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.apps.StatefulSet;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a function's pods are told of Dapr. */
class DaprPodTest {
    private static final String ORDERS = """
            triggers: {dapr: [{name: cron, inputName: tick}, {name: bus, topic: in}], inputs: [{dapr: {name: files, type: bindings.aws.s3}}]},
            outputs: [{dapr: {name: log, outputName: archive, operation: create, metadata: {key: a}}}, {dapr: {name: bus, topic: out}}],
            bindings: {cron: {type: bindings.cron, version: v1, metadata: []}, log: {type: bindings.kafka, version: v1, metadata: []}},
            pubsub: {bus: {type: pubsub.kafka, version: v1, metadata: []}},
            states: {db: {spec: {type: state.redis, version: v1, metadata: []}}}""";
    private static final String OUTPUT = "outputs: [{dapr: {name: b, type: bindings.http}}]";

    private static VersionSpec version(String serving) {
        return Fixtures.rendered(FunctionVersion.class, Fixtures.function("image: a, serving: {" + serving + "}"))
                .get(0)
                .getSpec();
    }

    private static Map<String, String> variables(String serving) {
        return version(serving).pod().spec().getContainers().get(0).getEnv().stream()
                .collect(Collectors.toMap(
                        EnvVar::getName, variable -> Objects.toString(variable.getValue(), "<reference>")));
    }

    /** With the hashes taken out of the Components' names. */
    private static JsonNode context(String serving, String variable) throws IOException {
        return Json.MAPPER.readTree(variables(serving).get(variable).replaceAll("-[0-9a-f]{8}\"", "\""));
    }

    private static JsonNode json(String members) {
        return Fixtures.read(members, JsonNode.class);
    }

    @Test
    void goAndNodeJsFindEveryComponent() throws IOException {
        assertThat(context(ORDERS, "FUNC_CONTEXT")).isEqualTo(json("""
                name: fn, version: latest, runtime: Async, port: '8080',
                inputs: {tick: {uri: cron, componentName: fn-bindings-cron, componentType: bindings.cron},
                         bus: {uri: in, componentName: fn-pubsub-bus, componentType: pubsub.kafka}},
                outputs: {archive: {uri: log, componentName: fn-bindings-log, componentType: bindings.kafka, metadata: {key: a}, operation: create},
                          bus: {uri: out, componentName: fn-pubsub-bus, componentType: pubsub.kafka}},
                states: {db: {componentName: fn-state-db, componentType: state.redis}}"""));
    }

    @Test
    void javaAlsoGetsTheTypesAndTopicsThatOpenFunctionLeavesOut() throws IOException {
        assertThat(context(ORDERS, "FUNC_CONTEXT_V1BETA2")).isEqualTo(json("""
                name: fn, version: latest,
                triggers: {dapr: [{name: fn-bindings-cron, type: bindings.cron, inputName: tick}, {name: fn-pubsub-bus, type: pubsub.kafka, topic: in}],
                           inputs: [{dapr: {name: files, type: bindings.aws.s3}}]},
                inputs: {files: {componentName: files, componentType: bindings.aws.s3}},
                outputs: {log: {componentName: fn-bindings-log, componentType: bindings.kafka, metadata: {key: a}, operation: create},
                          bus: {componentName: fn-pubsub-bus, componentType: pubsub.kafka, topic: out}},
                states: {db: {componentName: fn-state-db, componentType: state.redis}}"""));
    }

    @Test
    void twoTopicsOfOneComponentBothArrive() throws IOException {
        var serving = "triggers: {dapr: [{name: p, type: pubsub.x, topic: a}, {name: p, type: pubsub.x, topic: b}]}";

        assertThat(context(serving, "FUNC_CONTEXT").get("inputs").findValuesAsText("uri"))
                .containsExactly("a", "b");
    }

    @Test
    void aStandalonePodIsLedToTheSharedDaprdWithItsToken() {
        assertThat(variables(ORDERS))
                .containsEntry("DAPR_HOST", "fn-ns-dapr.ns.svc.cluster.local")
                .containsEntry("DAPR_SIDECAR_IP", "fn-ns-dapr.ns.svc.cluster.local")
                .containsEntry("DAPR_API_TOKEN", "<reference>")
                .doesNotContainKey("NODE_OPTIONS");
        assertThat(version(ORDERS + ", annotations: {dapr.io/enabled: 'true'}")
                        .pod()
                        .annotations())
                .containsEntry("dapr.io/enabled", "false");
    }

    @Test
    void aPodThatMayRunNodeJsKeepsItsOwnOptionsBesideThePreload() {
        assertThat(variables(OUTPUT + ", params: {NODE_OPTIONS: --trace-warnings}"))
                .containsEntry("NODE_OPTIONS", "--trace-warnings --require /var/run/pinion/dapr-token.cjs");
    }

    @Test
    void aSidecarIsAskedForAndTheUsersAnnotationsWin() {
        var serving =
                ORDERS + ", annotations: {openfunction.io/dapr-service-mode: sidecar, dapr.io/app-protocol: http}";

        assertThat(version(serving).pod().annotations())
                .containsAllEntriesOf(Map.of(
                        "dapr.io/enabled",
                        "true",
                        "dapr.io/app-id",
                        "fn-ns",
                        "dapr.io/app-port",
                        "8080",
                        "dapr.io/app-protocol",
                        "http"));
        assertThat(variables(serving))
                .containsEntry("APP_PROTOCOL", "http")
                .doesNotContainKeys("DAPR_HOST", "DAPR_API_TOKEN");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bindings: {b: {type: bindings.cron, version: v1, metadata: []}}          | false
            states: {db: {}}                                                         | true
            states: {db: {}}, annotations: {openfunction.io/enable-dapr: 'false'}    | false
            annotations: {openfunction.io/enable-dapr: any}                          | true
            """)
    void daprIsOnWhenOpenFunctionWouldTurnItOn(String serving, boolean on) {
        assertThat(version(serving).dapr() != null).isEqualTo(on);
    }

    @Test
    void aComponentsSettingsMakeNoVersionAndItsUseDoes() {
        var hash = version(ORDERS).hash();

        assertThat(version(ORDERS.replace("metadata: []", "metadata: [{name: a, value: 1}]"))
                        .hash())
                .isEqualTo(hash);
        assertThat(version(ORDERS.replace("topic: out", "topic: other")).hash()).isNotEqualTo(hash);
        assertThat(version(ORDERS.replace("state.redis", "state.mysql")).hash()).isNotEqualTo(hash);
        assertThat(version(ORDERS + ", workloadType: Job").hash()).isNotEqualTo(hash);
    }

    @Test
    void theLongestNamesStayWithinEveryLimit() {
        var function = Fixtures.named(
                "n".repeat(63) + "/" + "f".repeat(63),
                "image: a, serving: {" + ORDERS.replace("bus", "Bus_" + "x".repeat(80))
                        + ", workloadType: StatefulSet}",
                Function.class);

        assertThat(Fixtures.rendered(HasMetadata.class, function))
                .filteredOn(object -> !(object instanceof FunctionVersion))
                .hasSizeGreaterThan(8)
                .allSatisfy(object -> assertThat(object.getMetadata().getName())
                        .matches(Formats.DNS_LABEL)
                        .hasSizeLessThanOrEqualTo(object instanceof StatefulSet ? 52 : 63));
    }
}
