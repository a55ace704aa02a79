package dev.pinion.e2e;

import static dev.pinion.e2e.support.Eventually.afterABuild;
import static dev.pinion.e2e.support.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.pinion.crds.Json;
import dev.pinion.e2e.support.Examples;
import dev.pinion.e2e.support.Install;
import dev.pinion.e2e.support.Manifest;
import dev.pinion.e2e.support.Outside;
import dev.pinion.e2e.support.Shell;
import dev.pinion.e2e.support.SideBySide;
import dev.pinion.e2e.support.SourceServers;
import dev.pinion.e2e.support.Tenant;
import dev.pinion.e2e.support.Traffic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Real buildah and ko in pods. */
@SideBySide
class BuildJourney {
    private static final String AWKWARD = "a b \"c\" 'd' #e f=g $(HOME) $$ `h`\nsecond line";

    @RegisterExtension
    final Tenant tenant = new Tenant();

    private SourceServers servers;

    @BeforeAll
    static void publishImages() {
        Shell.run("dev/addon", "install", "builds");
    }

    @BeforeEach
    void startServers(@TempDir Path scratch) {
        servers = new SourceServers(tenant, scratch);
    }

    @Test
    void aCommitIsBuiltOnceAndDeployedByDigestWithNoFailedRequestAndSoIsARepushedTag() {
        var commit = servers.commit("app/Dockerfile", dockerfile(servers.openRegistry(), "first"));
        var image = "image: '%s/%s/fn:v1'".formatted(servers.openRegistry(), tenant.namespace);
        var build = image
                + ", build: {dockerfile: Dockerfile, env: {GIVEN: %s}, srcRepo: {url: '%s', revision: main, sourceSubPath: app}, %%s}, serving: {}"
                        .formatted(Json.tree(AWKWARD), servers.repository("public"));
        tenant.apply(following("fn", "type: source", build.formatted("")));
        assertThat(tenant.awaitBuild("fn", "BuildFailed").message())
                .contains("step build", "spec.build.insecureRegistry: true");

        tenant.apply(following("fn", "type: source", build.formatted("insecureRegistry: true")));
        var status = tenant.awaitBuild("fn", "Running");
        assertThat(Outside.awaitEcho(tenant.url("fn")).at("/env/SEEN").asText()).isEqualTo(AWKWARD);
        assertThat(Stream.of("/build/state", "/sources/0/git/commitSha", "/sources/0/git/commitAuthor")
                        .map(field -> status.at(field).asText()))
                .containsExactly("Succeeded", commit, "Alice");
        assertThat(status.at("/build/buildDuration").asText()).endsWith("s");
        assertThat(tenant.get("functionversion", "fn-v1")
                        .at("/spec/pod/spec/containers/0/image")
                        .asText())
                .endsWith("fn:v1@" + status.at("/revision/imageDigest").asText());

        tenant.apply(following("copy", "type: image, insecure-registry: true", image + ", serving: {}"));
        tenant.awaitReady("copy");
        Outside.awaitEcho(tenant.url("copy"));
        try (var built = new Traffic(tenant.url("fn") + "?sleep=50", 1);
                var copied = new Traffic(tenant.url("copy") + "?sleep=50", 1)) {
            awaitBuildOf(
                    "/git/commitSha", servers.commit("app/Dockerfile", dockerfile(servers.openRegistry(), "second")));
            for (var function : List.of("fn", "copy")) {
                eventually(() -> assertThat(Outside.echo(tenant.url(function))
                                .at("/env/LABEL")
                                .asText())
                        .isEqualTo("second"));
            }
            eventually(() -> assertThat(List.of(built.pods(), copied.pods())).allMatch(pods -> pods.size() > 1));
        }

        // The failed one stays, and the successful ones have been pruned.
        eventually(() -> assertThat(tenant.names("jobs")).hasSize(1));
        var last = tenant.awaitReady("fn").at("/build/resourceRef");
        Install.restart("operator");
        Install.awaitLeader();
        await().during(Duration.ofSeconds(12))
                .atMost(Duration.ofMinutes(1))
                .until(() ->
                        tenant.status("function", "fn").at("/build/resourceRef").equals(last));
        assertThat(tenant.names("functionversions")).containsExactlyInAnyOrder("fn-v1", "fn-v2", "copy-v1", "copy-v2");
    }

    @Test
    void aPrivateRepositoryBecomesABundleInAGuardedRegistryAndThatAFunction() {
        servers.commit("bundle/app/Dockerfile", dockerfile(servers.guardedRegistry(), "bundled"));
        servers.commit("Dockerfile", "FROM scratch\nCOPY bundle /samples/\n");
        var access =
                "imageCredentials: {name: push}, build: {dockerfile: Dockerfile, caCertRef: {name: tls, key: tls.crt}, ";
        var bundle = servers.guardedRegistry() + "/" + tenant.namespace + "/bundle";
        setGitPassword("wrong-token");
        servers.setPushPassword("wrong-password");
        tenant.apply(Manifest.function(
                "bundle",
                "image: '%s', %s srcRepo: {url: '%s', credentials: {name: git}}}"
                        .formatted(bundle, access, servers.repository("private"))));
        assertThat(tenant.awaitBuild("bundle", "BuildFailed").message())
                .contains("step source", "does not accept the credentials")
                .doesNotContain("wrong-token");

        setGitPassword("right-token");
        assertThat(tenant.pinion("rebuild", "bundle").succeeded()).startsWith("Started bundle-build-");
        var log = tenant.pinion("logs", "bundle", "--build");
        assertThat(log.out()).contains("[source] Fetched", "[build] STEP 2/2");
        assertThat(log.failed()).contains("step push", "check the Secret of spec.imageCredentials");
        assertThat(tenant.status("function", "bundle").toString()).doesNotContain("wrong-password");

        servers.setPushPassword("right-password");
        tenant.pinion("rebuild", "bundle").succeeded();
        var digest = tenant.awaitBuild("bundle", "Built").at("/revision/imageDigest");
        tenant.apply(following(
                "fn",
                "type: source-image",
                "image: '%s/%s/fn', %s srcRepo: {bundleContainer: {image: '%s'}, sourceSubPath: /samples/app/}}, serving: {}"
                        .formatted(servers.guardedRegistry(), tenant.namespace, access, bundle)));
        assertThat(tenant.awaitBuild("fn", "Running").at("/sources/0/bundle/digest"))
                .isEqualTo(digest);
        assertThat(Outside.awaitEcho(tenant.url("fn")).at("/env/LABEL").asText())
                .isEqualTo("bundled");

        servers.commit("bundle/app/Dockerfile", dockerfile(servers.guardedRegistry(), "bundled again"));
        tenant.pinion("rebuild", "bundle").succeeded();
        awaitBuildOf(
                "/bundle/digest",
                tenant.awaitBuild("bundle", "Built").at("/revision/imageDigest").asText());
        eventually(
                () -> assertThat(Outside.echo(tenant.url("fn")).at("/env/LABEL").asText())
                        .isEqualTo("bundled again"));
    }

    @Test
    void koBuildsAGoFunctionFromACommitInARestrictedNamespace() throws IOException {
        servers.commit("go.mod", "module example.com/fn\n\ngo 1.22\n");
        var commit = servers.commit(
                "cmd/fn/main.go", Files.readString(Shell.CHECKOUT.resolve("e2e/src/test/resources/builds/main.go")));
        servers.commit("cmd/fn/main.go", "not Go");
        tenant.run("label", "namespace", tenant.namespace, "pod-security.kubernetes.io/enforce=restricted");
        var source = "insecureRegistry: true, srcRepo: {url: '%s', revision: '%s'}"
                .formatted(servers.repository("public"), commit.substring(0, 10));
        tenant.apply(Manifest.function(
                        "fn", """
                        image: '%s/%s/fn:v1', serving: {template: {securityContext: {runAsUser: 1000}}},
                        build: {builder: 'golang:1.17', env: {KO_DEFAULTBASEIMAGE: '%s/library/busybox'}, %s, shipwright: {strategy: {name: ko}, params: {package-directory: cmd/fn}}}""".formatted(servers.openRegistry(), tenant.namespace, servers.openRegistry(), source))
                + Manifest.function("root", "image: a, build: {dockerfile: Dockerfile, timeout: 10s, " + source + "}")
                + Manifest.function("wasm", "image: pinion/echo, workloadRuntime: WasmEdge, serving: {}"));

        assertThat(tenant.awaitReason("function", "wasm", "PodRefused").message())
                .contains("RuntimeClass \"openfunction-crun\" not found");
        assertThat(tenant.awaitReason("function", "root", "BuildTimeout")
                        .at("/build/state")
                        .asText())
                .isEqualTo("Timeout");
        tenant.pinion("logs", "fn", "--build").succeeded();
        assertThat(tenant.awaitReady("fn").at("/sources/0/git/commitSha").asText())
                .isEqualTo(commit);
        assertThat(Outside.awaitEcho(tenant.url("fn")).get("by").asText()).isEqualTo("ko");
    }

    @Test
    void anotherStrategyBecomesABuildRunOnceShipwrightsKindIsThere() {
        var definition = Examples.corpus("../crds/shipwright/shipwright.io_buildruns.yaml")
                .toString();
        tenant.apply(Manifest.function("fn", """
                image: pinion/echo, imageCredentials: {name: push}, build: {dockerfile: D, env: {A: b}, srcRepo: {url: 'https://example.com/a.git', revision: main},
                shipwright: {strategy: {name: buildkit, kind: ClusterBuildStrategy}, params: [{name: a, values: [{secretValue: {name: s, key: k}}]}]}}"""));
        tenant.awaitReason("function", "fn", "ShipwrightMissing");
        tenant.run("apply", "--server-side", "-f", definition);
        try {
            eventually(() -> assertThat(
                            tenant.status("function", "fn").at("/build/state").asText())
                    .isEqualTo("Building"));
            // Its controller is not here, so the test reports in its place.
            var digest = "sha256:" + "0".repeat(64);
            tenant.run(
                    "patch",
                    "buildruns.v1beta1.shipwright.io",
                    tenant.status("function", "fn").at("/build/resourceRef").asText(),
                    "--subresource=status",
                    "--type=merge",
                    "--patch",
                    """
                    status: {conditions: [{type: Succeeded, status: 'True', reason: Succeeded, message: m, lastTransitionTime: '2026-01-01T00:00:00Z'}], output: {digest: '%s'}, source: {git: {commitSha: abc}}}""".formatted(digest));
            var status = tenant.awaitReason("function", "fn", "Built");
            assertThat(List.of(
                            status.at("/revision/imageDigest").asText(),
                            status.at("/sources/0/git/commitSha").asText()))
                    .containsExactly(digest, "abc");
        } finally {
            tenant.run("delete", "-f", definition);
        }
    }

    private void awaitBuildOf(String field, String source) {
        afterABuild(() -> {
            var status = tenant.status("function", "fn");
            assertThat(status.at("/sources/0" + field).asText())
                    .as("%s", status)
                    .isEqualTo(source);
        });
    }

    private static String dockerfile(String registry, String label) {
        return """
                FROM %s/library/busybox
                COPY --from=%s/pinion/echo /echo /echo
                ARG GIVEN
                RUN test -x /echo
                ENV SEEN=$GIVEN LABEL="%s"
                CMD ["/echo"]
                """.formatted(registry, registry, label);
    }

    private static String following(String name, String parameters, String spec) {
        return Manifest.function(name, spec)
                .replace(
                        "metadata: {",
                        "metadata: {annotations: {openfunction.io/revision-controller: enable, openfunction.io/revision-controller-params: '{polling-interval: 1s, "
                                + parameters + "}'}, ");
    }

    private void setGitPassword(String password) {
        tenant.apply(
                "---\n{apiVersion: v1, kind: Secret, metadata: {name: git}, stringData: {username: alice, password: "
                        + password + "}}");
    }
}
