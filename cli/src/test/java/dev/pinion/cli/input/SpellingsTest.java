package dev.pinion.cli.input;

import static dev.pinion.cli.input.Inputs.mistakes;
import static dev.pinion.cli.input.Inputs.spec;
import static dev.pinion.cli.input.Inputs.withServing;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.crds.function.Serving;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What OpenFunction's documentation teaches and its schema refuses. */
class SpellingsTest {
    @Test
    void runtimeDoesNotChooseTheTrigger() throws Exception {
        assertThat(serving("{runtime: async}").triggers())
                .isEqualTo(serving("{}").triggers());
    }

    @Test
    void componentIsTheNameOfAnOutput() throws Exception {
        var spelt = serving("{outputs: [{dapr: {component: kafka}}]}");

        assertThat(spelt.outputs().get(0).dapr().name()).isEqualTo("kafka");
        assertThat(spelt).isEqualTo(serving("{outputs: [{dapr: {name: kafka}}]}"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"{topic: a}", "{name: a, component: b}"})
    void anOutputNamesOneComponent(String target) {
        assertThat(mistakes(withServing("{outputs: [{dapr: " + target + "}]}")))
                .isEqualTo(
                        "<stdin>:4: spec.serving.outputs[0].dapr: not valid as written; write either name or component");
    }

    @Test
    void aScaledObjectTakesReplicaCounts() throws Exception {
        var scaled = serving("{scaleOptions: {keda: {scaledObject: {minReplicaCount: 0, maxReplicaCount: 10}}}}")
                .scaleOptions()
                .keda()
                .scaledObject();

        assertThat(scaled.minReplicaCount()).isZero();
        assertThat(scaled.maxReplicaCount()).isEqualTo(10);
    }

    @Test
    void metadataOfAnyTypeIsReadAsText() throws Exception {
        var metadata = "{lag: 20, share: 0.5, tls: true, topic: a, hosts: [a, b]}";
        var serving = serving("{outputs: [{dapr: {name: a, metadata: " + metadata + "}}],"
                + " scaleOptions: {keda: {triggers: [{type: kafka, metadata: " + metadata + "}]}}}");

        assertThat(serving.outputs().get(0).dapr().metadata())
                .isEqualTo(serving.scaleOptions().keda().triggers().get(0).metadata())
                .isEqualTo(Map.of("lag", "20", "share", "0.5", "tls", "true", "topic", "a", "hosts", "[\"a\",\"b\"]"));
    }

    private static Serving serving(String yaml) throws InputException {
        return spec(withServing(yaml)).serving();
    }
}
