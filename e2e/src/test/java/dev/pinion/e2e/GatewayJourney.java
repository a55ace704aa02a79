package dev.pinion.e2e;

import static dev.pinion.e2e.support.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.e2e.support.DefaultGateway;
import dev.pinion.e2e.support.Kubectl;
import dev.pinion.e2e.support.Manifest;
import dev.pinion.e2e.support.Outside;
import dev.pinion.e2e.support.Shell;
import dev.pinion.e2e.support.Tenant;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class GatewayJourney {
    @RegisterExtension
    final Tenant tenant = new Tenant();

    @RegisterExtension
    final DefaultGateway restored = new DefaultGateway();

    @Test
    void aNewDomainAndNewTemplatesReaddressEveryFunctionAndRestartNone() {
        tenant.apply(Manifest.echo("by-host", "") + Manifest.routed("by-path", "hostnames: [paths.test]"));
        tenant.awaitReady("by-path");
        tenant.awaitReady("by-host");
        var pod = Outside.echo(tenant.url("by-host")).get("pod");

        DefaultGateway.patch(
                "domain: example.test, hostTemplate: '{{ .Name }}-{{.Namespace}}.{{.Domain}}', pathTemplate: 'fn/{{.Namespace}}/{{.Name}}'");

        var byHost = "http://by-host-" + tenant.namespace + ".example.test/";
        var byPath = "http://paths.test/fn/" + tenant.namespace + "/by-path";
        eventually(() ->
                assertThat(tenant.awaitReady("by-host").addresses("External")).containsExactly(byHost));
        eventually(() ->
                assertThat(tenant.awaitReady("by-path").addresses("External")).containsExactly(byPath));
        assertThat(Outside.echo(byHost).get("pod")).isEqualTo(pod);
        assertThat(Outside.status(byPath)).isEqualTo(200);
        assertThat(Outside.status(tenant.url("by-host"))).isEqualTo(404);
    }

    @Test
    void aTlsListenerGivesHttpsAddresses(@TempDir Path folder) {
        tenant.apply(Manifest.echo("fn", ""));
        var certificate = DefaultGateway.addTls(Kubectl.SYSTEM, tenant.host("fn"), folder);

        var url = "https://" + tenant.host("fn") + "/";
        eventually(
                () -> assertThat(tenant.awaitReady("fn").addresses("External")).containsExactly(url));
        eventually(() -> assertThat(Shell.json(Outside.curlTls(url, "--cacert", certificate.toString()))
                        .at("/headers/x-forwarded-proto/0")
                        .asText())
                .isEqualTo("https"));

        Kubectl.SYSTEM.run("delete", "secret", "test-tls");
        assertThat(DefaultGateway.awaitReason("InvalidCertificateRef").message())
                .contains("test-tls");
        eventually(
                () -> assertThat(tenant.awaitReady("fn").addresses("External")).containsExactly(tenant.url("fn")));
    }

    @Test
    void aListenerTakesOnlyTheNamespacesThatItAllows() {
        DefaultGateway.patch("""
                gatewaySpec: {listeners: [{name: some, protocol: HTTP, port: 80,
                  allowedRoutes: {namespaces: {from: Selector, selector: {matchLabels: {exposed: 'true'}}}}}]}""");
        tenant.apply(Manifest.echo("fn", ""));
        tenant.awaitReason("function", "fn", "NoMatchingListener");
        assertThat(Outside.status(tenant.url("fn"))).isEqualTo(404);

        tenant.run("label", "namespace", tenant.namespace, "exposed=true");

        assertThat(tenant.callEveryAddress(tenant.awaitReady("fn"))).hasSize(2);
    }

    @Test
    void callsFromInsideNeedNoGateway() {
        Kubectl.SYSTEM.run("delete", Kubectl.GATEWAY, "openfunction");
        tenant.apply(Manifest.echo("fn", ""));

        eventually(() -> assertThat(
                        tenant.awaitReason("function", "fn", "GatewayNotFound").addresses())
                .hasSize(1));
        assertThat(tenant.callEveryAddress(tenant.status("function", "fn"))).hasSize(1);
        eventually(() -> assertThat(Kubectl.SYSTEM.names("services")).doesNotContain("gateway"));
    }
}
