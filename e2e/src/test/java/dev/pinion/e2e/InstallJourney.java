package dev.pinion.e2e;

import static dev.pinion.e2e.support.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.e2e.support.Eventually;
import dev.pinion.e2e.support.Install;
import dev.pinion.e2e.support.Kubectl;
import dev.pinion.e2e.support.Manifest;
import dev.pinion.e2e.support.Outside;
import dev.pinion.e2e.support.Shell;
import dev.pinion.e2e.support.Tenant;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class InstallJourney {
    @RegisterExtension
    final Tenant tenant = new Tenant();

    private static String mayDo(String part, String... request) {
        var arguments = Stream.concat(
                Stream.of("auth", "can-i", "--as", "system:serviceaccount:openfunction:pinion-" + part),
                Stream.of(request));
        return new Kubectl("default")
                .attempt("", arguments.toArray(String[]::new))
                .out()
                .strip();
    }

    @Test
    void bothPodsRunAsNonRootWithFewRightsAndReportHealthAndMetrics() {
        tenant.apply(Manifest.echo("fn", ""));
        tenant.awaitReady("fn");
        Outside.echo(tenant.url("fn"));

        for (var part : List.of("operator", "router")) {
            assertThat(Kubectl.SYSTEM
                            .attempt(
                                    "",
                                    "exec",
                                    "deployment/pinion-" + part,
                                    "--",
                                    "java",
                                    "-XshowSettings:properties",
                                    "-version")
                            .err())
                    .contains("user.name")
                    .doesNotContain("user.name = root");
            assertThat(Install.admin(part, "/readyz")).isEqualTo("ok\n");
            assertThat(mayDo(part, "patch", "secrets")).isEqualTo("no");
        }
        assertThat(mayDo("operator", "list", "secrets")).isEqualTo("yes");
        assertThat(mayDo("router", "list", "secrets")).isEqualTo("no");
        assertThat(mayDo("operator", "patch", "functions")).isEqualTo("no");
        assertThat(mayDo("operator", "patch", "deployments")).isEqualTo("yes");
        assertThat(mayDo("router", "patch", "deployments")).isEqualTo("no");
        assertThat(Install.admin("operator", "/metrics"))
                .contains("pinion_operator_writes_total{action=\"apply\",kind=\"Deployment\"}");
        assertThat(Install.admin("router", "/metrics"))
                .contains("pinion_router_requests_total{code=\"200\",listener=\"http\"}");
    }

    @Test
    void deletingTheInstallLeavesNothingAndThenTheChartAndOneSyncInstallItAgain() throws IOException {
        tenant.run("apply", "-f", "samples/one-host-two-functions.yaml");
        tenant.awaitReason("route", "api", "Routed");
        var image =
                Install.pods("operator").get(0).at("/spec/containers/0/image").asText();

        try {
            Kubectl.SYSTEM.run("scale", "deployment/pinion-router", "--replicas", "0");
            eventually(() -> assertThat(Install.pods("router")).isEmpty());
            Kubectl.SYSTEM.run("delete", "-k", ".dev/install", Eventually.TIMEOUT);

            var kinds =
                    "deployments,replicasets,pods,services,endpointslices,leases,serviceaccounts,roles,rolebindings,clusterroles,clusterrolebindings,crds,namespaces,validatingadmissionpolicies,validatingadmissionpolicybindings";
            eventually(() -> assertThat(tenant.list(kinds, "--all-namespaces"))
                    .map(object -> object.get("kind").asText() + " " + object.get("metadata"))
                    .noneMatch(object -> object.contains("pinion") || object.contains("openfunction")));

            assertThat(Shell.attempt("", List.of("./pinion", "doctor")).failed())
                    .contains("Begin with the line for CRDs");

            new ChartSteps(tenant, image.replaceFirst(".*@", "")).run();
            oneSyncOfPinionAGatewayAndAFunctionConverges();
        } finally {
            Shell.run("dev/up");
            Outside.reconnect();
        }
    }

    /** As Argo CD does it: the CRDs first, and then all the rest, with no wait for any pod. */
    private void oneSyncOfPinionAGatewayAndAFunctionConverges() throws IOException {
        var overlay = Files.createDirectories(Shell.CHECKOUT.resolve(".dev/restricted"));
        Files.writeString(
                overlay.resolve("kustomization.yaml"),
                "resources: [../install, gateway.yaml, function.yaml]\ncomponents: [../../config/restricted-pods]\n");
        Files.writeString(
                overlay.resolve("gateway.yaml"),
                Manifest.gateway("openfunction", "domain: synced.test")
                        .replace("metadata: {", "metadata: {namespace: openfunction, "));
        Files.writeString(
                overlay.resolve("function.yaml"),
                Manifest.echo("fn", "").replace("metadata: {", "metadata: {namespace: " + tenant.namespace + ", "));

        Kubectl.SYSTEM.run("apply", "-k", "crds/manifests");
        Kubectl.SYSTEM.awaitEstablished("crds", "--all");
        Shell.run(".dev/bin/kubectl", "apply", "-k", overlay.toString());

        tenant.awaitReady("fn");
        Outside.reconnect();
        Outside.awaitEcho("http://fn." + tenant.namespace + ".synced.test/");
        assertThat(tenant.list("pods", "--selector", "pinion.dev/function=fn")
                        .get(0)
                        .at("/spec/securityContext/runAsNonRoot")
                        .asBoolean())
                .isTrue();
        Kubectl.SYSTEM.patch(Kubectl.GATEWAY, "openfunction", "spec: {domain: ofn.io}");
    }
}
