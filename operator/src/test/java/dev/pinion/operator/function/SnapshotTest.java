package dev.pinion.operator.function;

import static dev.pinion.operator.Fixtures.function;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.crds.function.Function;
import dev.pinion.crds.version.VersionSpec;
import dev.pinion.operator.Fixtures;
import dev.pinion.operator.version.Versions;
import io.fabric8.kubernetes.api.model.ContainerBuilder;
import io.fabric8.kubernetes.api.model.EnvVar;
import io.fabric8.kubernetes.api.model.LocalObjectReference;
import io.fabric8.kubernetes.api.model.PodSpec;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SnapshotTest {
    private static final String SKYWALKING =
            "{enabled: true, provider: {name: skywalking, oapServer: 'oap:11800'}, tags: {layer: faas}}";

    private static VersionSpec snapshot(Function function, Map<String, String> clusterSettings) {
        return Snapshot.of(
                ServedFunction.of(function, function.getSpec().imageName(), Fixtures.NO_DAPR, Optional.empty())
                        .orElseThrow(),
                1,
                FrameworkSettings.of(clusterSettings));
    }

    private static PodSpec pod(String spec) {
        return snapshot(function(spec), Map.of()).pod().spec();
    }

    private static Map<String, String> env(Function function, Map<String, String> clusterSettings) {
        var variables = new LinkedHashMap<String, String>();
        snapshot(function, clusterSettings)
                .pod()
                .spec()
                .getContainers()
                .get(0)
                .getEnv()
                .forEach(variable -> variables.put(variable.getName(), variable.getValue()));
        return variables;
    }

    private static String hash(String spec) {
        return snapshot(function(spec), Map.of()).hash();
    }

    @Test
    void givesBothContextsInOpenFunctionsForm() {
        assertThat(env(function("image: a, version: v1.0.0, serving: {}"), Map.of()))
                .containsEntry("FUNC_CONTEXT", """
                        {"name":"fn","version":"v1.0.0","runtime":"Knative","port":"8080"}""")
                .containsEntry("FUNC_CONTEXT_V1BETA2", """
                        {"name":"fn","version":"v1.0.0","triggers":{"http":{"port":8080,"route":{"gatewayRef":{"name":"openfunction","namespace":"openfunction"}}}}}""")
                .containsEntry("PORT", "8080")
                .containsEntry("APP_PROTOCOL", "grpc")
                .containsEntry("POD_NAMESPACE", "ns");
    }

    @Test
    void hooksAndTracingOfTheSpecReachEveryFramework() {
        var env = env(
                function("image: a, serving: {hooks: {pre: [audit], post: [audit]}, tracing: " + SKYWALKING + "}"),
                Map.of());

        assertThat(env.get("FUNC_CONTEXT")).endsWith("""
                "prePlugins":["audit","skywalking"],"postPlugins":["skywalking","audit"],\
                "pluginsTracing":{"enabled":true,"provider":{"name":"skywalking","oapServer":"oap:11800"},"tags":{"layer":"faas"},"baggage":null}}""");
        assertThat(env.get("FUNC_CONTEXT_V1BETA2")).endsWith("""
                "preHooks":["audit"],"postHooks":["audit"],\
                "tracing":{"enabled":true,"provider":{"name":"skywalking","oapServer":"oap:11800"},"tags":{"layer":"faas"}}}""");
        assertThat(env)
                .containsEntry("SW_AGENT_COLLECTOR_BACKEND_SERVICES", "oap:11800")
                .containsEntry("SW_AGENT_NAME", "fn");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Append   | "preHooks":["a","b","own"],"postHooks":["own","b","a"]
            Override | "preHooks":["own"],"postHooks":["own"]
            """)
    void ownHooksJoinOrReplaceTheClusters(String policy, String expected) {
        var function = function("image: a, serving: {hooks: {pre: [own], post: [own], policy: " + policy + "}}");

        assertThat(env(function, Map.of("plugins", "order: [a, b]")).get("FUNC_CONTEXT_V1BETA2"))
                .contains(expected);
    }

    @Test
    void ownTracingIsLaidOverTheClustersOrTurnsItOff() {
        var cluster = Map.of("tracing", SKYWALKING);

        assertThat(env(
                                function(
                                        "image: a, serving: {tracing: {enabled: true, provider: {name: skywalking}, tags: {own: x}}}"),
                                cluster)
                        .get("FUNC_CONTEXT_V1BETA2"))
                .contains("\"oapServer\":\"oap:11800\"", "\"tags\":{\"layer\":\"faas\",\"own\":\"x\"}");
        var off =
                env(function("image: a, serving: {tracing: {enabled: false, provider: {name: skywalking}}}"), cluster);
        assertThat(off.get("FUNC_CONTEXT_V1BETA2")).doesNotContain("tracing");
        assertThat(off).doesNotContainKey("SW_AGENT_NAME");
    }

    @Test
    void theOlderAnnotationsReachOnlyTheOlderContext() {
        var function = function("image: a, serving: {}");
        function.getMetadata().setAnnotations(Map.of("plugins", "order: [a, b]\npost: [c]"));

        var env = env(function, Map.of());

        assertThat(env.get("FUNC_CONTEXT")).endsWith("\"prePlugins\":[\"a\",\"b\"],\"postPlugins\":[\"c\"]}");
        assertThat(env.get("FUNC_CONTEXT_V1BETA2")).doesNotContain("Hooks");
    }

    @Test
    void theTemplateIsKeptAndCompleted() {
        var pod = pod("""
                image: real, imageCredentials: {name: pull}, serving: {params: {A: params, FUNC_CONTEXT: own}, template: {containers: [
                  {name: sidecar, image: s},
                  {name: function, image: ignored, env: [{name: A, value: template}], readinessProbe: {httpGet: {port: 1}}}]}}""");

        var container = pod.getContainers().get(1);
        assertThat(pod.getContainers().get(0))
                .isEqualTo(new ContainerBuilder()
                        .withName("sidecar")
                        .withImage("s")
                        .build());
        assertThat(pod.getImagePullSecrets()).containsExactly(new LocalObjectReference("pull"));
        assertThat(container.getImage()).isEqualTo("real");
        assertThat(container.getEnv()).map(EnvVar::getName).doesNotHaveDuplicates();
        assertThat(container.getEnv())
                .contains(new EnvVar("A", "params", null), new EnvVar("FUNC_CONTEXT", "own", null));
        assertThat(container.getReadinessProbe().getTcpSocket()).isNull();
        assertThat(container.getSecurityContext()).isNull();
    }

    @Test
    void thePauseBeforeStoppingFitsTheGracePeriod() {
        assertThat(pod("image: a, serving: {template: {terminationGracePeriodSeconds: 1}}")
                        .getContainers()
                        .get(0)
                        .getLifecycle()
                        .getPreStop()
                        .getSleep()
                        .getSeconds())
                .isEqualTo(1);
        assertThat(pod("image: a, serving: {template: {terminationGracePeriodSeconds: 0}}")
                        .getContainers()
                        .get(0)
                        .getLifecycle())
                .isNull();
    }

    @Test
    void freeTextBecomesAValidVersionLabel() {
        assertThat(snapshot(function("image: a, version: '1.0+build 7!', serving: {}"), Map.of())
                        .pod()
                        .labels())
                .containsEntry("app.kubernetes.io/version", "1.0_build_7");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "scaleOptions: {minReplicas: 2}",
                "timeout: 1m",
                "runtime: async",
                "triggers: {http: {port: 8080, route: {hostnames: [a.test]}}}",
                "annotations: {autoscaling.knative.dev/target: '5'}"
            })
    void scalingAndRoutesAreNotWhatRuns(String serving) {
        assertThat(hash("image: a, serving: {" + serving + "}")).isEqualTo(hash("image: a, serving: {}"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "image: b, serving: {}",
                "image: a, version: v2, serving: {}",
                "image: a, serving: {params: {A: ''}}",
                "image: a, serving: {triggers: {http: {port: 1}}}",
                "image: a, serving: {annotations: {a: b}}"
            })
    void theRestIs(String spec) {
        assertThat(hash(spec)).isNotEqualTo(hash("image: a, serving: {}"));
    }

    @Test
    void theHashAndTheWorkloadsNameAreTheSameInEveryRelease() {
        assertThat(
                        hash(
                                "image: a, serving: {params: {B: '2', A: '1'}, template: {containers: [{name: function, args: [x]}]}}"))
                .isEqualTo("18252917483140314516");
        assertThat(Versions.workloadName("hello", 1)).isEqualTo("hello-v1-a08a782e");
    }
}
