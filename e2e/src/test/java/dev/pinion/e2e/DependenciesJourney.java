package dev.pinion.e2e;

import static dev.pinion.e2e.support.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.e2e.support.Code;
import dev.pinion.e2e.support.FileServer;
import dev.pinion.e2e.support.Install;
import dev.pinion.e2e.support.Shell;
import dev.pinion.e2e.support.SideBySide;
import dev.pinion.e2e.support.SourceServers;
import dev.pinion.e2e.support.Tenant;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Real pip against a package server of the test's own. No other journey has dependencies, so the install's option disturbs none. */
@SideBySide
class DependenciesJourney {
    private static final String CODE = "import pinion_greeting\n" + Code.returning("pinion_greeting.TEXT");

    @RegisterExtension
    final Tenant tenant = new Tenant();

    @Test
    void theyAreInstalledAsAPodStartsOrBuiltIntoAnImageWhereTheInstallNamesARegistry(
            @TempDir Path packages, @TempDir Path scratch) {
        Shell.run("dev/addon", "install", "builds");
        var files = new FileServer(tenant);
        Shell.run("python3", "runtimes/python/fixtures/publish.py", packages.toString());
        files.publish(packages);
        var requirement = "dependencies: '" + files.url() + "/pinion_%s-1.0-py3-none-any.whl'";
        var registry = new SourceServers(tenant, scratch).openRegistry();

        tenant.apply(Code.runtime("python", "image: '" + registry + "/pinion/runtime-python', poolSize: 1"));
        // A Function that is seen before its Runtime begins with the built-in image, and then gets a second version.
        tenant.awaitReason("runtime", "python", "Available");
        tenant.apply(Code.python("at-start", CODE, requirement.formatted("greeting"), "")
                + Code.python("absent", CODE, requirement.formatted("absent"), ""));

        assertThat(tenant.awaitReason("function", "absent", "DependenciesFailed")
                        .message())
                .contains("404");
        tenant.run("delete", "function", "absent");
        assertThat(tenant.awaitReady("at-start")
                        .condition("WarmStart")
                        .get("message")
                        .asText())
                .contains("lack dependencies");
        Code.awaitAnswer(tenant.url("at-start"), "from the dependency");

        Install.setOperatorEnv(
                "PINION_DEPENDENCY_REGISTRY=" + registry + "/dependencies", "PINION_INSECURE_DEPENDENCY_REGISTRY=true");
        try {
            tenant.apply(Code.python("built", CODE, requirement.formatted("greeting"), ""));
            tenant.awaitBuild("built", "Running");
        } finally {
            Install.setOperatorEnv("PINION_DEPENDENCY_REGISTRY-", "PINION_INSECURE_DEPENDENCY_REGISTRY-");
        }

        assertThat(tenant.status("functionversion", "built-v1").at("/image").asText())
                .startsWith(registry + "/dependencies/" + tenant.namespace + "/built@sha256:");
        eventually(() -> assertThat(tenant.names("jobs")).isEmpty());
        tenant.run("delete", "pod,service", "files");
        tenant.run("delete", "pods", "--selector", "pinion.dev/function=built");
        Code.awaitAnswer(tenant.url("built"), "from the dependency");
        assertThat(tenant.names("functionversions")).containsExactly("at-start-v1", "built-v1");
    }
}
