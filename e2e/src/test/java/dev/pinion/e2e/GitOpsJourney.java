package dev.pinion.e2e;

import static dev.pinion.e2e.support.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.pinion.e2e.support.Code;
import dev.pinion.e2e.support.Eventually;
import dev.pinion.e2e.support.Kubectl;
import dev.pinion.e2e.support.Manifest;
import dev.pinion.e2e.support.Shell;
import dev.pinion.e2e.support.SideBySide;
import dev.pinion.e2e.support.Status;
import dev.pinion.e2e.support.Tenant;
import dev.pinion.e2e.support.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What Argo CD's Lua, kstatus and kubectl wait make of real objects. */
@SideBySide
class GitOpsJourney {
    private static final JsonNode CHECKS = Tools.documents(Kubectl.SYSTEM.run("kustomize", "config/argocd"))
            .get(0)
            .get("data");
    private static final String NO_DEFAULTS = Manifest.echo(
                    "fn",
                    Manifest.scaling("@initial-scale: '0'")
                            + ", triggers: {http: {route: {rules: [{matches: [{path: {value: /a}}]}]}}}")
            + Manifest.route("api", "backendRefs: [{name: fn}]")
            + Manifest.gateway(
                    "own", "domain: example.com, gatewaySpec: {listeners: [{name: a, port: 80, protocol: HTTP}]}")
            + Code.runtime("python", "")
            + Manifest.events("Trigger", "t", "eventBus: none, subscribers: [{sink: {uri: 'http://a/'}}]");

    @RegisterExtension
    final Tenant tenant = new Tenant();

    @Test
    void allThreeAgreeFromCreationThroughAnEditToAFailure() {
        var created = Shell.json(tenant.attempt(
                        Manifest.echo("fn", Manifest.scaling("@initial-scale: '0'")), "create", "-f", "-", "-o", "json")
                .succeeded());
        assertThat(health(created)).isEqualTo("Progressing InProgress");

        tenant.run("wait", "function/fn", "--for", "condition=Ready", Eventually.TIMEOUT);
        assertThat(tenant.replicas("fn")).isZero();
        assertThat(health(tenant.get("function", "fn"))).isEqualTo("Healthy Current");
        assertThat(health(tenant.get("functionversion", "fn-v1"))).isEqualTo("Healthy Current");
        assertThat(health(tenant.get("route", "fn"))).isEqualTo("Healthy Current");

        var edited = Shell.json(tenant.run(
                "patch",
                "function",
                "fn",
                "--type",
                "merge",
                "-o",
                "json",
                "--patch",
                "spec: {image: no/such, serving: {annotations: null}}"));
        assertThat(new Status(edited).holds("Ready"))
                .as("the status of the spec before")
                .isTrue();
        assertThat(health(edited)).isEqualTo("Progressing InProgress");
        assertThat(tenant.attempt("", "wait", "function/fn", "--for", "condition=Ready", "--timeout", "2s")
                        .failed())
                .contains("timed out");

        assertThat(health(
                        tenant.awaitReason("function", "fn", "ImagePullFailed").object()))
                .isEqualTo("Degraded Failed");
        assertThat(tenant.pinion("status", "fn").succeeded())
                .contains(
                        "├─ FunctionVersion fn-v2  ImagePullFailed",
                        "FunctionVersion fn-v1  Running  latest, 100% of requests, asleep",
                        "└─ Route fn  Routed  " + tenant.url("fn"))
                .contains("Cause: FunctionVersion fn-v2, ImagePullFailed", "To do: Check image and imageCredentials.");
    }

    @Test
    void aFailedBuildIsDegradedAndWasNeverReady() {
        tenant.apply(
                Manifest.function(
                        "fn",
                        "image: you/fn, build: {dockerfile: Dockerfile, srcRepo: {url: 'http://git.invalid/fn.git'}}, serving: {}"));

        assertThat(tenant.attempt("", "wait", "function/fn", "--for", "condition=Ready", "--timeout", "1s")
                        .failed())
                .contains("timed out");
        assertThat(health(tenant.awaitBuild("fn", "BuildFailed").object())).isEqualTo("Degraded Failed");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--server-side=false", "--server-side=true"})
    void theLiveSpecEqualsTheFile(String mode) throws IOException {
        // The samples' pods are not needed for this.
        tenant.run("create", "quota", "none", "--hard", "pods=0,persistentvolumeclaims=0");
        var manifests = NO_DEFAULTS + "---\n" + Files.readString(Shell.CHECKOUT.resolve("samples/events.yaml"));
        tenant.attempt(manifests, "apply", mode, "-f", "-").succeeded();

        for (var written : Tools.documents(manifests)) {
            var kind = written.get("kind").asText().replace("Gateway", Kubectl.GATEWAY);
            var name = written.at("/metadata/name").asText();
            eventually(() -> assertThat(
                            tenant.status(kind.toLowerCase(Locale.ROOT), name).currentReason())
                    .isNotEmpty());
            var live = tenant.get(kind.toLowerCase(Locale.ROOT), name);
            assertThat(live.path("spec")).as(kind).isEqualTo(written.path("spec"));
            assertThat(health(live)).as(kind).isIn("Healthy Current", "Progressing InProgress", "Degraded Failed");
        }
        // A status written between kubectl's read and its dry run differs once. A difference in the spec would last.
        eventually(() -> assertThat(
                        tenant.attempt(manifests, "diff", mode, "-f", "-").succeeded())
                .isEmpty());
    }

    @Test
    void everyKindHasACheck() throws IOException {
        try (var files = Files.walk(Shell.CHECKOUT.resolve("crds/manifests"))) {
            var keys = new ArrayList<String>();
            for (var file : files.filter(
                            path -> path.toString().matches(".*/(manifests|knative)/[^/]*\\.(io|dev)\\.yaml"))
                    .toList()) {
                Tools.documents(Files.readString(file))
                        .forEach(crd -> keys.add(key(
                                crd.at("/spec/group").asText(),
                                crd.at("/spec/names/kind").asText())));
            }
            assertThat(CHECKS.fieldNames()).toIterable().containsExactlyInAnyOrderElementsOf(keys);
        }
    }

    /** Argo CD's word, then that of kstatus. */
    private static String health(JsonNode object) {
        var lua = CHECKS.get(key(
                        object.get("apiVersion").asText().replaceFirst("/.*", ""),
                        object.get("kind").asText()))
                .asText();
        var verdicts = Shell.json(
                Shell.attempt(object.toString(), Tools.command("health", lua)).succeeded());
        return verdicts.get("argo").asText() + " " + verdicts.get("kstatus").asText();
    }

    private static String key(String group, String kind) {
        return "resource.customizations.health." + group + "_" + kind;
    }
}
