package dev.pinion.e2e;

import static dev.pinion.e2e.support.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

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
    void deletingTheInstallLeavesNothingAndTheRestrictedOptionInstallsAgain() throws IOException {
        tenant.run("apply", "-f", "samples/one-host-two-functions.yaml");
        tenant.awaitReason("route", "api", "Routed");
        var overlay = Files.createDirectories(Shell.CHECKOUT.resolve(".dev/restricted"));
        Files.writeString(
                overlay.resolve("kustomization.yaml"),
                "resources: [../install]\ncomponents: [../../config/restricted-pods]\n");

        try {
            Kubectl.SYSTEM.run("scale", "deployment/pinion-router", "--replicas", "0");
            eventually(() -> assertThat(Install.pods("router")).isEmpty());
            Kubectl.SYSTEM.run("delete", "-k", ".dev/install", "--timeout", "180s");

            var kinds =
                    "deployments,replicasets,pods,services,endpointslices,leases,serviceaccounts,roles,rolebindings,clusterroles,clusterrolebindings,crds,namespaces,validatingadmissionpolicies,validatingadmissionpolicybindings";
            eventually(() -> assertThat(tenant.list(kinds, "--all-namespaces"))
                    .map(object -> object.get("kind").asText() + " " + object.get("metadata"))
                    .noneMatch(object -> object.contains("pinion") || object.contains("openfunction")));

            Kubectl.SYSTEM.run("apply", "-k", overlay.toString());
            eventually(() -> tenant.apply(Manifest.echo("fn", "")));
            tenant.awaitReady("fn");
            assertThat(tenant.list("pods")
                            .get(0)
                            .at("/spec/securityContext/runAsNonRoot")
                            .asBoolean())
                    .isTrue();
        } finally {
            Shell.run("dev/up");
            Outside.reconnect();
        }
    }
}
