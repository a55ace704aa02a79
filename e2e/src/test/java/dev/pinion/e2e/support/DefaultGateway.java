package dev.pinion.e2e.support;

import static dev.pinion.e2e.support.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Lets a test change the default Gateway, and puts it back. */
public final class DefaultGateway implements AfterEachCallback {
    public static void patch(String specMembers) {
        Kubectl.SYSTEM.patch(Kubectl.GATEWAY, "openfunction", "spec: {" + specMembers + "}");
    }

    public static Status awaitReason(String reason) {
        return Kubectl.SYSTEM.awaitReason(Kubectl.GATEWAY, "openfunction", reason);
    }

    public static void reset() {
        Kubectl.SYSTEM
                .attempt(Manifest.gateway("openfunction", "domain: ofn.io"), "replace", "-f", "-", "--force")
                .succeeded();
        awaitReason("Listening");
        eventually(() -> {
            Outside.reconnect();
            assertThat(Outside.send(Outside.request("http://nothing.test/")).body())
                    .contains("No function is served");
        });
    }

    /** Adds an HTTPS listener with a new certificate for this host, whose Secret it puts in the namespace. */
    public static Path addTls(Kubectl secretNamespace, String host, Path folder) {
        var certificate = folder.resolve("tls.crt");
        var key = folder.resolve("tls.key");
        Certificates.selfSigned(host, certificate, key);
        secretNamespace.run("delete", "secret", "test-tls", "--ignore-not-found");
        secretNamespace.run(
                "create", "secret", "tls", "test-tls", "--cert", certificate.toString(), "--key", key.toString());
        patch("""
                gatewaySpec: {listeners: [
                  {name: ofn-http-external, protocol: HTTP, port: 80, allowedRoutes: {namespaces: {from: All}}},
                  {name: secure, protocol: HTTPS, port: 443, allowedRoutes: {namespaces: {from: All}}, tls: {certificateRefs: [{name: test-tls}]}}]}""");
        return certificate;
    }

    @Override
    public void afterEach(ExtensionContext context) {
        reset();
    }
}
