package dev.pinion.operator.v1beta1;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConversionTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            port: 1, route: {hostnames: [a]}, serving: {runtime: knative} | serving: {triggers: {http: {port: 1, route: {hostnames: [a]}}}}
            build: {timeout: 1m, srcRepo: {bundleContainer: {image: b}}}  | build: {timeout: 1m, srcRepo: {bundleContainer: {image: b}}}
            build: {params: {B: b, A: a}}                                 | build: {shipwright: {params: [{name: A, value: a}, {name: B, value: b}]}}
            """)
    void aSpecIsCarriedOver(String old, String current) throws IOException {
        assertThat(Conversion.migrate(function(old)).function()).isEqualTo(current(current));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            inputs: [{name: in, component: c, topic: t}], pubsub: {c: {type: p}} | triggers: {dapr: [{name: c, type: p, topic: t, inputName: in}]}, pubsub: {c: {type: p}}
            outputs: [{name: o, component: c, operation: x, params: {k: v}}]     | runtime: async, outputs: [{dapr: {name: c, outputName: o, operation: x, metadata: {k: v}}}]
            triggers: [{type: kafka}]                                            | runtime: async, scaleOptions: {keda: {triggers: [{type: kafka}]}}
            states: {db: {type: s}}                                              | runtime: async, states: {db: {spec: {type: s}}}
            scaleOptions: {keda: {scaledJob: {pollingInterval: 1, maxReplicaCount: 2}}}         | runtime: async, workloadType: Job, scaleOptions: {maxReplicas: 2, keda: {scaledJob: {pollingInterval: 1}}}
            scaleOptions: {keda: {scaledObject: {minReplicaCount: 1, workloadType: StatefulSet}}} | runtime: async, workloadType: StatefulSet, scaleOptions: {minReplicas: 1, keda: {scaledObject: {}}}
            """)
    void anAsyncServingIsCarriedOver(String old, String current) throws IOException {
        var migrated = Conversion.migrate(function("serving: {runtime: async, " + old + "}"));

        assertThat(migrated.function()).isEqualTo(current("serving: {" + current + "}"));
        assertThat(migrated.unplaced()).isEmpty();
    }

    @Test
    void pluginAnnotationsBecomeHooksAndTracingAndStay() throws IOException {
        var old = function("serving: {runtime: knative}");
        old.withObject("/metadata/annotations")
                .put("plugins", "order: [a, b]")
                .put("plugins.tracing", "{enabled: true, provider: {name: skywalking}}");
        var current = Conversion.toV1beta2(old);

        assertThat(current.get("metadata")).isEqualTo(old.get("metadata"));
        assertThat(current.at("/spec/serving/hooks")).isEqualTo(yaml("{pre: [a, b], post: [b, a], policy: Override}"));
        assertThat(current.at("/spec/serving/tracing/provider/name").asText()).isEqualTo("skywalking");
    }

    @Test
    void whatHasNoPlaceIsNamedAndComesBack() throws IOException {
        var old = function("""
                port: 1, serving: {runtime: async, inputs: [{name: a, component: a}, {name: b, component: b, params: {k: v}}],
                triggers: [{type: kafka, targetKind: job}]}""");
        var migrated = Conversion.migrate(old);

        assertThat(migrated.unplaced())
                .containsExactly("spec.port", "spec.serving.inputs[1].params", "spec.serving.triggers[0].targetKind");
        assertThat(Conversion.toV1beta1(migrated.function())).isEqualTo(old);
    }

    @Test
    void aCountThatIsOverruledIsKept() throws IOException {
        var old = function(
                "serving: {runtime: async, scaleOptions: {minReplicas: 0, keda: {scaledObject: {minReplicaCount: 1}}}}");
        var migrated = Conversion.migrate(old);

        assertThat(migrated.unplaced()).containsExactly("spec.serving.scaleOptions.minReplicas");
        assertThat(migrated.function()
                        .at("/spec/serving/scaleOptions/minReplicas")
                        .asInt())
                .isEqualTo(1);
    }

    @Test
    void anEditInV1beta1KeepsWhatOnlyV1beta2Has() throws IOException {
        var serving = "serving: {triggers: {http: {port: %d, engine: keda}, dapr: [{name: a}]}}";
        var old = Conversion.toV1beta1(current(serving.formatted(1)));
        old.withObject("/spec").put("port", 2);

        assertThat(Conversion.toV1beta2(old)).isEqualTo(current(serving.formatted(2)));
    }

    @Test
    void whatIsKeptOfAnItemFollowsItThroughTheList() throws IOException {
        var old = Conversion.toV1beta1(
                current("serving: {triggers: {dapr: [{name: a, type: bindings.a}, {name: b, type: pubsub.b}]}}"));
        ((ArrayNode) old.at("/spec/serving/inputs")).remove(0);
        old.withObject("/spec/serving/inputs/0").put("topic", "t");

        assertThat(Conversion.toV1beta2(old).at("/spec/serving/triggers/dapr"))
                .isEqualTo(yaml("[{name: b, type: pubsub.b, topic: t}]"));
    }

    @Test
    void anEditInV1beta2OverridesOnlyItsOwnOldSpelling() throws IOException {
        var current = Conversion.toV1beta2(
                function(
                        "serving: {runtime: async, scaleOptions: {keda: {scaledObject: {minReplicaCount: 1, maxReplicaCount: 5}}}}"));
        current.withObject("/spec/serving/scaleOptions").put("minReplicas", 2);

        assertThat(Conversion.toV1beta1(current).at("/spec/serving/scaleOptions"))
                .isEqualTo(yaml("{minReplicas: 2, keda: {scaledObject: {maxReplicaCount: 5}}}"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{",
                "[1]",
                "{\"\": 1, \"/\": 1, \"x\": {}}",
                "{\"/image\": {\"insteadOf\": \"a\", \"value\": \"other\"}}",
                "{\"/serving\": {\"insteadOf\": {\"triggers\": {\"http\": {}}}, \"value\": 1}}"
            })
    void anAnnotationWrittenByHandChangesNothingThatCanBeSeen(String annotation) throws IOException {
        var old = function("image: a, serving: {runtime: knative}");
        old.withObject("/metadata/annotations").put(Conversion.KEPT_OF_V1BETA2, annotation);

        assertThat(Conversion.toV1beta2(old)).isEqualTo(current("image: a, serving: {triggers: {http: {}}}"));
    }

    @Test
    void aFunctionWithNoRoomForTheAnnotationCanStillBeRead() throws IOException {
        var current = current("serving: {triggers: {http: {engine: keda}}}");
        current.withObject("/metadata/annotations").put("a", "x".repeat(256 * 1024 - 1));

        assertThat(Conversion.toV1beta1(current).get("metadata")).isEqualTo(current.get("metadata"));
    }

    @ParameterizedTest
    @CsvSource({
        "spec.serving.triggers.http.route.rules[0], spec.route.rules[0]",
        "spec.serving.triggers.dapr[1].name, spec.serving.inputs[1].component",
        "spec.serving.outputs[0].dapr.metadata.a, spec.serving.outputs[0].params.a",
        "spec.serving.states.db.spec.type, spec.serving.states.db.type",
        "spec.serving.scaleOptions.keda.triggers, spec.serving.triggers",
        "spec.serving.scaleOptions.minReplicas, spec.serving.scaleOptions.minReplicas",
        "spec.serving.scaleOptions.maxReplicas, spec.serving.scaleOptions.keda.scaledJob.maxReplicaCount"
    })
    void aPathIsGivenAsItWasWritten(String current, String old) throws IOException {
        var function = function("serving: {scaleOptions: {keda: {scaledJob: {maxReplicaCount: 1}}}}");

        assertThat(OldPaths.of(current, function)).isEqualTo(old);
    }

    private static ObjectNode function(String spec) throws IOException {
        return (ObjectNode)
                yaml("{apiVersion: " + Conversion.V1BETA1 + ", metadata: {name: fn}, spec: {" + spec + "}}");
    }

    private static ObjectNode current(String spec) throws IOException {
        return function(spec).put("apiVersion", Conversion.V1BETA2);
    }

    private static JsonNode yaml(String text) throws IOException {
        return new YAMLMapper().readTree(text);
    }

    @Test
    void buildParametersThatOpenFunctionStoredInAnyOrderAreNotRepeated() throws IOException {
        var listed = "shipwright: {params: [{name: B, value: b}, {name: A, value: a}]}";

        assertThat(Conversion.toV1beta2(function("build: {params: {A: a, B: b}, " + listed + "}"))
                        .get("spec"))
                .isEqualTo(current("build: {" + listed + "}").get("spec"));
    }

    @Test
    void anAnnotationThatCannotBeReadFailsNoConversion() throws IOException {
        var function = current("serving: {}");
        function.withObject("/metadata/annotations")
                .put("plugins", "\"\\U00110000\"")
                .put(
                        Conversion.KEPT_OF_V1BETA1,
                        "{\"/serving/inputs\": {\"value\": " + "[".repeat(997) + "]".repeat(997) + "}}");

        assertThat(Conversion.toV1beta1(function).get("spec")).isEqualTo(yaml("{serving: {runtime: knative}}"));
    }
}
