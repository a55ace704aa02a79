package dev.pinion.operator.version;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.crds.function.Function;
import dev.pinion.crds.version.FunctionVersion;
import dev.pinion.crds.version.ServingPolicy;
import dev.pinion.crds.version.ServingPolicy.Metric;
import dev.pinion.crds.version.ServingPolicy.Scaling;
import dev.pinion.operator.Fixtures;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PoliciesTest {
    private static Function function(String serving) {
        return Fixtures.function("image: a, serving: {" + serving.replace("@", Autoscaling.PREFIX) + "}");
    }

    private static ServingPolicy policy(String serving) {
        var function = function(serving);
        return Policies.of(
                Fixtures.rendered(FunctionVersion.class, function).get(0),
                function.getSpec().serving(),
                Policies.Stage.STARTED,
                ServingPolicy.ScaledBy.KEDA);
    }

    @Test
    void theDefaultsAreKnatives() {
        assertThat(policy(""))
                .isEqualTo(new ServingPolicy(
                        8080,
                        false,
                        new ServingPolicy.Readiness(8080, null, Map.of()),
                        0,
                        512,
                        300_000,
                        List.of(),
                        new Scaling(Metric.CONCURRENCY, 70, 0, 100_000, 1, 60, 6, 2, 0, 60),
                        null,
                        ServingPolicy.ScaledBy.ROUTER,
                        null,
                        null,
                        false));
    }

    @Test
    void knativesKeysKeepTheirMeaningInBothSpellings() {
        var scaling = policy("""
                scaleOptions: {knative: {@metric: rps, @target: '50', @targetUtilizationPercentage: '80', @minScale: '1', @max-scale: '9', @activation-scale: '2',
                  @window: 2m, @panic-window-percentage: '20.0', @panic-threshold-percentage: '150', @scale-down-delay: 15s, @scale-to-zero-pod-retention-period: 10m}}""").scaling();

        assertThat(scaling).isEqualTo(new Scaling(Metric.RPS, 40, 1, 9, 2, 120, 24, 1.5, 15, 600));
    }

    @Test
    void theFieldsWinOverAnnotationsAndThoseOverTheKnativeMap() {
        var scaling = policy(
                        "scaleOptions: {minReplicas: 1, knative: {@min-scale: '3', @max-scale: '4'}}, annotations: {@min-scale: '2', @maxScale: '5'}")
                .scaling();

        assertThat(List.of(scaling.minPods(), scaling.maxPods())).containsExactly(1, 5);
    }

    @Test
    void aHardLimitIsAlsoTheTarget() {
        var policy = policy("annotations: {@container-concurrency: '10', @target: '500'}");

        assertThat(policy.concurrencyLimit()).isEqualTo(10);
        assertThat(policy.scaling().target()).isEqualTo(7);
    }

    @Test
    void engineKedaReadsHttpScaledObject() {
        var scaling = policy(
                        "triggers: {http: {engine: keda}}, scaleOptions: {maxReplicas: 10, keda: {httpScaledObject: {targetPendingRequests: 5, cooldownPeriod: 30}}}")
                .scaling();

        assertThat(scaling).isEqualTo(new Scaling(Metric.CONCURRENCY, 5, 0, 10, 1, 60, 6, 2, 0, 30));
    }

    @ParameterizedTest
    @CsvSource({
        "window, 1s, from 6s",
        "target, NaN, from 0.01",
        "min-scale, many, whole number",
        "metric, cpu, concurrency or rps",
        "wndow, 1m, no such setting"
    })
    void aSettingThatCannotBeUsedIsNamedAndItsDefaultHolds(String key, String value, String remedy) {
        var serving = "annotations: {@" + key + ": '" + value + "'}";

        assertThat(new Autoscaling(function(serving).getSpec().serving()).problems())
                .hasSize(1)
                .hasEntrySatisfying(
                        "spec.serving.annotations[" + Autoscaling.PREFIX + key + "]",
                        why -> assertThat(why).contains(remedy));
        assertThat(policy(serving)).isEqualTo(policy(""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ports: [{name: admin, containerPort: 9}], readinessProbe: {httpGet: {port: admin, path: ready}} | 9/ready
            readinessProbe: {exec: {command: [a]}}                                                          | kubelet
            readinessProbe: {initialDelaySeconds: 5, tcpSocket: {port: 8080}}                               | kubelet
            startupProbe: {tcpSocket: {port: 8080}}                                                         | kubelet
            """)
    void theRouterProbesOnlyWhereThatIsAllTheKubeletWouldDo(String container, String expected) {
        var probe = policy("template: {containers: [{name: function, " + container + "}]}")
                .probe();

        assertThat(probe == null ? "kubelet" : probe.port() + probe.path()).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "triggers: {http: {protocol: h2c}}",
                "template: {containers: [{name: function, ports: [{name: h2c, containerPort: 8080}]}]}"
            })
    void h2cIsDeclaredByAFieldOrByThePortsName(String serving) {
        assertThat(policy(serving).h2c()).isTrue();
    }
}
