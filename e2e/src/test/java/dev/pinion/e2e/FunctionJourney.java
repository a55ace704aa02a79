package dev.pinion.e2e;

import static dev.pinion.e2e.support.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.pinion.crds.Json;
import dev.pinion.e2e.support.Eventually;
import dev.pinion.e2e.support.Manifest;
import dev.pinion.e2e.support.Outside;
import dev.pinion.e2e.support.Shell;
import dev.pinion.e2e.support.SideBySide;
import dev.pinion.e2e.support.Tenant;
import dev.pinion.e2e.support.Traffic;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

@SideBySide
class FunctionJourney {
    private static final String CHILDREN =
            "functionversions,routes,deployments,replicasets,pods,services,endpointslices";

    @RegisterExtension
    final Tenant tenant = new Tenant();

    private String workload(String function) {
        return tenant.status("function", function).at("/serving/service").asText();
    }

    @Test
    void theContainerGetsWhatOpenFunctionsImagesExpect() {
        tenant.apply(Manifest.function("fn", """
                image: pinion/echo, version: v1.0.0, serving: {
                  triggers: {http: {port: 9000}}, params: {TARGET: params, EMPTY: ''}, hooks: {pre: [audit]},
                  template: {containers: [{name: function, env: [{name: TARGET, value: template}]}]}}"""));
        tenant.awaitReady("fn");

        var echo = Outside.echo(tenant.url("fn"));

        assertThat(Json.MAPPER.convertValue(echo.get("env"), Object.class))
                .asInstanceOf(InstanceOfAssertFactories.MAP)
                .containsAllEntriesOf(
                        Map.of(
                                "PORT",
                                "9000",
                                "TARGET",
                                "params",
                                "EMPTY",
                                "",
                                "POD_NAMESPACE",
                                tenant.namespace,
                                "POD_NAME",
                                tenant.names("pods").get(0),
                                "FUNC_CONTEXT",
                                "{\"name\":\"fn\",\"version\":\"v1.0.0\",\"runtime\":\"Knative\",\"port\":\"9000\",\"prePlugins\":[\"audit\"]}"));
        assertThat(Shell.json(echo.at("/env/FUNC_CONTEXT_V1BETA2").asText())
                        .at("/triggers/http/port")
                        .asInt())
                .isEqualTo(9000);
        assertThat(tenant.run("get", "fn").lines().findFirst().orElseThrow().split(" +", -1))
                .containsExactly("NAME", "BUILDSTATE", "SERVINGSTATE", "BUILDER", "SERVING", "ADDRESS", "READY", "AGE");
    }

    @Test
    void anImageKeepsItsUserAndARestrictedNamespaceAcceptsItsPods() {
        var server =
                "image: busybox, serving: {template: {containers: [{name: function, command: [sh, -c, 'id -u > /tmp/index.html; httpd -f -p 8080 -h /tmp']}]}}";
        tenant.apply(Manifest.function("root", server));
        tenant.awaitReady("root");
        assertThat(Outside.send(Outside.request(tenant.url("root"))).body()).isEqualTo("0\n");

        tenant.run("label", "namespace", tenant.namespace, "pod-security.kubernetes.io/enforce=restricted");
        tenant.apply(Manifest.echo("fn", "") + Manifest.function("refused", server));

        tenant.awaitReady("fn");
        assertThat(Outside.echo(tenant.url("fn")).get("uid").asInt()).isEqualTo(65532);
        assertThat(tenant.awaitReason("function", "refused", "RunsAsRoot").message())
                .contains("runAsUser");
    }

    @Test
    void aChangeTakesOverWithNoFailedRequestAndABrokenOneDoesNot() {
        tenant.apply(Manifest.echo("fn", "params: {STEP: one}"));
        tenant.awaitReady("fn");

        try (var traffic = new Traffic(tenant.url("fn") + "?sleep=50", 4)) {
            tenant.apply(Manifest.function("fn", "image: pinion/no-such-image, serving: {}"));
            assertThat(tenant.awaitReason("function", "fn", "ImagePullFailed").message())
                    .contains("Version 1 keeps serving");

            tenant.apply(Manifest.echo("fn", "params: {STEP: three}"));
            assertThat(tenant.awaitReady("fn")
                            .at("/serving/lastSuccessfulResourceRef")
                            .asText())
                    .isEqualTo("fn-v3");
            assertThat(Outside.echo(tenant.url("fn")).at("/env/STEP").asText()).isEqualTo("three");
            eventually(() ->
                    assertThat(tenant.names("pods")).singleElement().asString().startsWith("fn-v3-"));
            assertThat(traffic.pods()).hasSize(2);
        }
        assertThat(tenant.names("functionversions")).containsExactly("fn-v1", "fn-v2", "fn-v3");
        eventually(() -> assertThat(tenant.names("deployments")).containsExactly(workload("fn")));
        assertThat(tenant.attempt(
                                "",
                                "patch",
                                "fv",
                                "fn-v3",
                                "--type",
                                "merge",
                                "--patch",
                                "spec: {pod: {labels: {a: b}}}")
                        .failed())
                .contains("only the description");
    }

    @Test
    void editedAndDeletedChildrenAreRepaired() {
        tenant.apply(Manifest.echo("fn", "scaleOptions: {minReplicas: 1}"));
        tenant.awaitReady("fn");
        var workload = workload("fn");
        var children = List.of("deployment/" + workload, "service/" + workload, "service/fn", "route/fn");
        Supplier<List<JsonNode>> specs = () -> children.stream()
                .<JsonNode>map(child -> Shell.json(tenant.run("get", child, "-o", "json"))
                        .withObject("/spec")
                        .without(List.of("clusterIP", "clusterIPs")))
                .toList();
        var before = specs.get();

        tenant.patch("fv", "fn-v1", "spec: {description: mine}");
        tenant.run("set", "image", children.get(0), "function=busybox");
        tenant.run("set", "env", children.get(0), "ADDED=1", "PORT-");
        tenant.run("scale", children.get(0), "--replicas", "0");
        tenant.patch("service", workload, "metadata: {labels: null}\nspec: {selector: {a: b}}");
        tenant.patch("service", "fn", "spec: {externalName: elsewhere.test}");
        tenant.patch("route", "fn", "spec: {hostnames: [added.test]}");
        eventually(() -> assertThat(specs.get()).isEqualTo(before));

        children.forEach(child -> tenant.run("delete", child));
        eventually(() -> assertThat(specs.get()).isEqualTo(before));
        // The spec has not changed, so a status from before the last repair looks current.
        eventually(() ->
                assertThat(tenant.callEveryAddress(tenant.awaitReady("fn"))).hasSize(2));
        assertThat(tenant.get("fv", "fn-v1").at("/spec/description").asText()).isEqualTo("mine");

        assertThat(tenant.attempt("", "delete", "fv", "fn-v1").failed()).contains("in use by Function fn");
    }

    @Test
    void someoneElsesServiceIsLeftAlone() {
        tenant.run("create", "service", "clusterip", "fn", "--tcp", "5432");
        var theirs = tenant.get("service", "fn");

        tenant.apply(Manifest.echo("fn", ""));
        assertThat(tenant.awaitReason("function", "fn", "NameTaken").message())
                .contains("Service " + tenant.namespace + "/fn");
        assertThat(tenant.get("service", "fn")).isEqualTo(theirs);

        tenant.run("delete", "service", "fn");
        assertThat(tenant.callEveryAddress(tenant.awaitReady("fn"))).hasSize(2);
    }

    @Test
    void aFeatureThatIsNotThereIsNamedAndUnwantedChildrenGo() {
        tenant.apply(Manifest.echo("fn", "workloadType: Job"));
        var served = tenant.awaitReady("fn");
        assertThat(served.holds("FullyApplied")).isFalse();
        assertThat(served.condition("FullyApplied").get("message").asText()).contains("spec.serving.workloadType");

        tenant.apply(Manifest.function(
                "fn", "image: a, build: {builder: b, srcRepo: {url: c}, shipwright: {params: {RUN_IMAGE: d}}}"));

        var status = tenant.awaitReason("function", "fn", "BuildInvalid");
        assertThat(status.message()).contains("write a URL");
        assertThat(status.at("/serving/state").asText()).isEqualTo("Skipped");
        assertThat(status.addresses()).isEmpty();
        eventually(() -> assertThat(tenant.names(CHILDREN)).isEmpty());
    }

    @Test
    void deletingAFunctionOrItsNamespaceLeavesNothing() {
        tenant.apply(Manifest.echo("background", "") + Manifest.echo("foreground", ""));
        tenant.awaitReady("background");
        tenant.awaitReady("foreground");

        tenant.run("delete", "function", "background");
        tenant.run("delete", "function", "foreground", "--cascade=foreground", Eventually.TIMEOUT);
        eventually(() -> assertThat(tenant.names(CHILDREN)).isEmpty());
        assertThat(Outside.status(tenant.url("background"))).isEqualTo(404);

        tenant.apply(Manifest.echo("background", ""));
        tenant.awaitReady("background");
        tenant.run("delete", "namespace", tenant.namespace, Eventually.TIMEOUT);
        assertThat(Outside.status(tenant.url("background"))).isEqualTo(404);
    }
}
