package dev.pinion.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.pinion.crds.Json;
import dev.pinion.e2e.support.Kubectl;
import dev.pinion.e2e.support.Shell;
import dev.pinion.e2e.support.SideBySide;
import dev.pinion.e2e.support.Tools;
import io.fabric8.kubernetes.api.builder.Editable;
import io.fabric8.openshift.api.model.monitoring.v1.PodMonitor;
import io.fabric8.openshift.api.model.monitoring.v1.PrometheusRule;
import io.fabric8.openshift.api.model.monitoring.v1.ServiceMonitor;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** What the chart renders. {@link ChartSteps} installs it. */
@SideBySide
class ChartJourney {
    private static final String EVERYTHING = """
            restrictedPods: true, v1beta1: true, knative: true, userRoles: true, networkPolicies: {enabled: true},
            monitoring: {serviceMonitor: true, alerts: true, dashboard: true}, crds: {keep: false}""";

    @Test
    void withEveryOptionItIsWhatKustomizeMakes() throws IOException {
        var overlay = Files.createDirectories(Shell.CHECKOUT.resolve(".dev/everything"));
        Files.writeString(overlay.resolve("kustomization.yaml"), """
                resources: [../../config/base, ../../config/knative, ../../config/user-roles, ../../config/network-policies, ../../config/monitoring]
                components: [../../config/restricted-pods, ../../config/v1beta1]
                images: [{name: pinion/pinion, newTag: latest}]
                replicas: [{name: pinion-operator, count: 1}, {name: pinion-router, count: 1}]
                """);
        var wanted = byName(Kubectl.SYSTEM.run("kustomize", overlay.toString()));
        wanted.remove("Namespace openfunction");

        var rendered = byName(
                Tools.chart("template", EVERYTHING, "--kube-version", "1.37.0").succeeded());

        assertThat(rendered.keySet()).isEqualTo(wanted.keySet());
        wanted.forEach((name, object) -> assertThat(rendered.get(name)).as(name).isEqualTo(object));
    }

    /** No Prometheus Operator runs here, so its kinds are held to the classes generated from its schemas. */
    @Test
    void theMonitorsAndRulesHaveOnlyFieldsOfTheirSchemas() {
        var rendered = byName(
                Tools.chart("template", "monitoring: {serviceMonitor: true, alerts: true, labels: {release: mine}}")
                        .succeeded());

        Map.of(
                        "ServiceMonitor pinion",
                        ServiceMonitor.class,
                        "PodMonitor pinion-broker",
                        PodMonitor.class,
                        "PrometheusRule pinion",
                        PrometheusRule.class)
                .forEach((name, type) -> {
                    var object = Json.MAPPER.convertValue(rendered.get(name), type);
                    assertThat(object.getMetadata().getLabels()).containsEntry("release", "mine");
                    assertThat(object)
                            .usingRecursiveAssertion()
                            .allFieldsSatisfy(field -> !(field instanceof Editable<?>)
                                    || unknownFieldsOf(field).isEmpty());
                });
    }

    @Test
    void optionsReachThePodsAndMistakesAreNamed() {
        var operator = byName(Tools.chart("template", """
                image: {repository: example.com/p, tag: '1'}, images: {nats: my/nats, runtimes: {python: my/python}},
                operator: {replicas: 3, resources: {limits: {memory: 1Gi}}, scheduling: {priorityClassName: high}}""").succeeded())
                .get("Deployment pinion-operator")
                .get("spec");

        assertThat(operator.toString())
                .contains(
                        "\"replicas\":3",
                        "example.com/p:1",
                        "--nats-image=my/nats",
                        "--runtime-image=python=my/python",
                        "\"memory\":\"1Gi\"",
                        "\"cpu\":\"100m\"",
                        "\"priorityClassName\":\"high\"");
        assertThat(Tools.chart(
                                "template",
                                "knative: true, operator: {env: [{name: JAVA_TOOL_OPTIONS, value: mine}]}",
                                "--kube-version",
                                "1.30.0")
                        .succeeded())
                .containsOnlyOnce("JAVA_TOOL_OPTIONS")
                .doesNotContain("kind: MutatingAdmissionPolicy");
        assertThat(Tools.chart("template", "router: {replica: 2}").failed()).contains("replica");
        assertThat(Tools.chart("template", "watchNamespaces: [Team]").failed()).contains("watchNamespaces");
        assertThat(Tools.chart("template", "", "--namespace", "other").failed()).contains("--namespace openfunction");
    }

    private static Map<?, ?> unknownFieldsOf(Object model) {
        try {
            return (Map<?, ?>)
                    model.getClass().getMethod("getAdditionalProperties").invoke(model);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Kustomize doubles some line breaks in folded text, which is all CEL. */
    private static Map<String, JsonNode> byName(String yaml) {
        return Tools.documents(yaml).stream()
                .map(object -> Shell.json(object.toString().replace("\\n\\n", "\\n")))
                .collect(Collectors.toMap(
                        object -> object.get("kind").asText() + " "
                                + object.at("/metadata/name").asText(),
                        object -> object));
    }
}
