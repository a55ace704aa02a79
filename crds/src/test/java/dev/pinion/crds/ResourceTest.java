package dev.pinion.crds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.crds.function.BuildParameter;
import dev.pinion.crds.function.Function;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResourceTest {
    private static Function read(String body) {
        return Json.serialization()
                .unmarshal(
                        "apiVersion: core.openfunction.io/v1beta2\nkind: Function\nmetadata: {name: a}\n" + body,
                        Function.class);
    }

    private static List<BuildParameter> parameters(String params) {
        return read("spec: {image: a, build: {srcRepo: {}, shipwright: {params: " + params + "}}}")
                .getSpec()
                .build()
                .shipwright()
                .params();
    }

    @Test
    void anEmptyServingIsAnHttpFunctionOnTheDefaultGateway() {
        var spec = read("spec: {image: a, serving: {}}").getSpec();

        assertThat(spec.version()).isEqualTo("latest");
        assertThat(spec.serving().params()).isEmpty();
        assertThat(Json.canonical(spec.serving().triggers())).isEqualTo("""
                {"http":{"port":8080,"route":{"gatewayRef":{"name":"openfunction","namespace":"openfunction"}}}}""");
    }

    @Test
    void aDaprTriggerAddsNoHttpTrigger() {
        var serving = read("spec: {image: a, serving: {triggers: {dapr: [{name: cron}]}}}")
                .getSpec()
                .serving();

        assertThat(serving.triggers().http()).isNull();
    }

    @Test
    void buildParametersAreAListOrAMap() {
        assertThat(parameters("{A: b, N: 1, L: [x, z]}"))
                .hasSize(3)
                .isEqualTo(parameters(
                        "[{name: A, value: b}, {name: N, value: '1'}, {name: L, values: [{value: x}, {value: z}]}]"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            spec: {serving: {}}                                               | spec.image
            spec: {image: a, serving: {triggers: {http: {port: [1]}}}}        | spec.serving.triggers.http.port
            spec: {image: a, serving: {template: {containers: [{ports: 1}]}}} | spec.serving.template.containers[0].ports
            spec: {image: a, build: {srcRepo: {}, shipwright: {params: 5}}}   | spec.build.shipwright.params: write a list
            status: {}                                                        | spec is missing
            """)
    void aSpecThatDoesNotFitIsReportedWithItsPlace(String body, String place) {
        var function = read(body);

        assertThat(function.name()).isEqualTo("a");
        assertThat(function.unreadable().orElseThrow()).startsWith(place);
    }

    @Test
    void aStatusThatDoesNotFitIsDropped() {
        var function = read("spec: {image: a, serving: {}}\nstatus: {addresses: 7}");

        assertThat(function.unreadable()).isEmpty();
        assertThat(function.status()).isEmpty();
    }

    @Test
    void aLongKeyOrADeepValueDoesNotFailTheReading() {
        var function = Json.serialization()
                .unmarshal("""
      {"spec": {"image": "a", "serving": {"params": {"%s": "v"},
        "bindings": {"b": {"type": "t", "version": "v1", "metadata": [{"name": "n", "value": %s}]}}}}}""".formatted("k".repeat(60_000), "[".repeat(2000) + "]".repeat(2000)), Function.class);

        assertThat(function.getSpec().serving().params()).hasSize(1);
    }
}
