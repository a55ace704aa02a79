package dev.pinion.e2e;

import static dev.pinion.e2e.support.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.pinion.crds.Json;
import dev.pinion.e2e.support.AuditLog;
import dev.pinion.e2e.support.DefaultGateway;
import dev.pinion.e2e.support.Install;
import dev.pinion.e2e.support.Kubectl;
import dev.pinion.e2e.support.Manifest;
import dev.pinion.e2e.support.Outside;
import dev.pinion.e2e.support.Shell;
import dev.pinion.e2e.support.Tenant;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Installs Contour beside a running Pinion, and takes it away again. */
class ContourJourney {
    private static final Kubectl CONTOUR = new Kubectl("projectcontour");
    private static final String KUBERNETES_GATEWAY = "gateways.gateway.networking.k8s.io";
    private static final String TO_CONTOUR = "gatewayRef: {name: contour, namespace: projectcontour}";

    @RegisterExtension
    final Tenant tenant = new Tenant();

    @BeforeAll
    static void convergesOnceContourIsInstalled() {
        removeContour();
        // The operator rolls once for the runtimes that other journeys have published.
        Shell.run("dev/up");
        eventually(() -> assertThat(Kubectl.SYSTEM.list("pods"))
                .noneMatch(pod -> pod.get("metadata").has("deletionTimestamp")));
        var pods = Kubectl.SYSTEM.list("pods").stream()
                .map(pod -> pod.at("/status/containerStatuses/0/containerID"))
                .toList();
        DefaultGateway.patch(TO_CONTOUR);
        DefaultGateway.awaitReason("GatewayApiMissing");
        assertThat(new Kubectl("default")
                        .awaitReason("function", "hello", "GatewayApiMissing")
                        .message())
                .contains("gateway.networking.k8s.io/v1");

        Shell.run("dev/up", "--with", "contour");

        DefaultGateway.awaitReason("Listening");
        assertThat(Kubectl.SYSTEM.list("pods"))
                .map(pod -> pod.at("/status/containerStatuses/0/containerID"))
                .isEqualTo(pods);
    }

    @BeforeEach
    void sendTrafficThroughEnvoy() {
        DefaultGateway.patch(TO_CONTOUR + ", gatewayDef: null, gatewaySpec: null, domain: ofn.io");
        DefaultGateway.awaitReason("Listening");
        eventually(() -> {
            Outside.reconnect();
            var response = Outside.send(Outside.request("http://hello.default.ofn.io/"));
            assertThat(response.body()).isEqualTo("Hello, world!");
            assertThat(response.headers().firstValue("x-envoy-upstream-service-time"))
                    .isPresent();
        });
    }

    @AfterAll
    static void removeContour() {
        DefaultGateway.reset();
        CONTOUR.run("delete", "namespace", "projectcontour", "--ignore-not-found", "--wait=false");
        CONTOUR.run("delete", "deployments,daemonsets,jobs,pods", "--all", "--force", "--grace-period=0");
        CONTOUR.names("crds").stream()
                .filter(name -> name.endsWith(".gateway.networking.k8s.io"))
                .forEach(name -> CONTOUR.run("delete", "crd", name));
        eventually(() -> assertThat(CONTOUR.names("namespaces")).doesNotContain("projectcontour"));
    }

    private static List<JsonNode> listeners() {
        return CONTOUR.get(KUBERNETES_GATEWAY, "contour")
                .at("/spec/listeners")
                .valueStream()
                .toList();
    }

    private static void awaitListeners(String... namesAndHosts) {
        eventually(() -> assertThat(listeners())
                .map(listener -> listener.get("name").asText() + " "
                        + listener.get("hostname").asText())
                .containsExactlyInAnyOrder(namesAndHosts));
    }

    @Test
    void listenersComeAndGoBesideTheOwners(@TempDir Path folder) {
        var own = listeners().stream()
                .filter(listener -> listener.get("name").asText().equals("own"))
                .toList();
        tenant.apply(Manifest.echo("fn", ""));
        var host = "fn." + tenant.namespace + ".example.test";

        DefaultGateway.patch("domain: example.test");
        var certificate = DefaultGateway.addTls(CONTOUR, host, folder);
        awaitListeners("own *.contour.test", "ofn-http-external *.example.test", "secure *.example.test");
        eventually(() ->
                assertThat(tenant.awaitReady("fn").addresses("External")).containsExactly("https://" + host + "/"));
        eventually(() -> assertThat(Outside.curlTls("https://" + host + "/", "--cacert", certificate.toString()))
                .contains(tenant.namespace));

        DefaultGateway.patch("gatewaySpec: {listeners: [{name: own, protocol: HTTP, port: 80}]}");
        DefaultGateway.awaitReason("ListenerNameTaken");

        DefaultGateway.reset();
        eventually(() -> assertThat(listeners()).isEqualTo(own));
        eventually(() -> assertThat(tenant.names("httproutes")).isEmpty());
        eventually(() -> assertThat(Kubectl.SYSTEM.names("referencegrants")).isEmpty());
    }

    @Test
    void aDefinedGatewayIsMadeAndRemovedButOneThatWasThereStays() {
        var defining = "domain: defined.test, gatewayDef: {namespace: %s, gatewayClassName: contour, %s}";
        Kubectl.SYSTEM.apply(Manifest.gateway("fresh", defining.formatted(tenant.namespace, "")));
        Kubectl.SYSTEM.apply(Manifest.gateway(
                "joining",
                defining.formatted("projectcontour", "name: contour")
                        + ", gatewaySpec: {listeners: [{name: joined, protocol: HTTP, port: 80}]}"));
        try {
            eventually(() -> assertThat(tenant.get(KUBERNETES_GATEWAY, "fresh")
                            .at("/spec/listeners/0/hostname")
                            .asText())
                    .isEqualTo("*.defined.test"));
            awaitListeners("own *.contour.test", "ofn-http-external *.ofn.io", "joined *.defined.test");
        } finally {
            Kubectl.SYSTEM.run("delete", Kubectl.GATEWAY, "fresh", "joining");
        }

        eventually(() -> assertThat(tenant.names(KUBERNETES_GATEWAY)).isEmpty());
        awaitListeners("own *.contour.test", "ofn-http-external *.ofn.io");
    }

    @Test
    void aRestartWritesNothingAndEditsAreRepaired() {
        tenant.apply(Manifest.echo("fn", "scaleOptions: {minReplicas: 1}"));
        tenant.awaitReady("fn");
        tenant.patch("httproute", "fn", "spec: {hostnames: [edited.ofn.io]}");
        eventually(() -> assertThat(
                        tenant.get("httproute", "fn").at("/spec/hostnames/0").asText())
                .isEqualTo(tenant.host("fn")));
        tenant.awaitReady("fn");
        var audit = AuditLog.onceQuiet();

        Install.restart("operator");
        Install.awaitLeader();

        audit.assertNoWriteFor(Duration.ofSeconds(10));
    }

    /** Here, to share the install of Contour. */
    @Nested
    class AfterOpenFunction extends TakingOver {}

    @Nested
    class WithTheGatewayLeftAlone {
        @ParameterizedTest
        @EnumSource
        @Execution(ExecutionMode.CONCURRENT)
        @ResourceLock(RoutingExamples.SHARED_HOST)
        void theDocumentedExamplesAnswerThroughEnvoy(RoutingExamples example) {
            var status = example.walkThrough(tenant);

            var httpRoute = tenant.get("httproute", "function-sample");
            assertThat(status.at("/route/conditions")).isEqualTo(httpRoute.at("/status/parents/0/conditions"));
            assertThat(status.at("/route/conditions").findValuesAsText("message"))
                    .contains("Accepted HTTPRoute");
            assertThat(httpRoute.at("/spec/hostnames").toString()).doesNotContain("cluster.local");
            var headers = Outside.echo(status.addresses("External").get(0)).get("headers");
            assertThat(headers.has("x-request-id")).as("Envoy's header").isTrue();
            assertThat(headers.has("pinion-rule")).isFalse();
        }

        @Test
        @Execution(ExecutionMode.CONCURRENT)
        void contoursObjectionReachesTheFunction() {
            tenant.apply(
                    Manifest.routed(
                            "fn",
                            "rules: [{filters: [{type: ExtensionRef, extensionRef: {group: example.com, kind: Nothing, name: x}}]}]"));

            var status = tenant.awaitReason("function", "fn", "UnsupportedValue");

            assertThat(status.holds("Stalled")).isTrue();
            assertThat(status.message()).contains("projectcontour/contour", "ExtensionRef");
            assertThat(status.addresses("External")).isEmpty();
        }

        @Test
        @Execution(ExecutionMode.CONCURRENT)
        void filtersApplyOnceAndLongCallsAreNotCut() {
            tenant.apply(Manifest.routed("fn", """
                rules: [{matches: [{headers: [{name: x-key, value: a}]}],
                  filters: [{type: RequestHeaderModifier, requestHeaderModifier: {add: [{name: x-added, value: once}], remove: [x-key]}}]}]"""));
            tenant.awaitReady("fn");
            eventually(() -> Outside.echo(Outside.request(tenant.url("fn")).header("x-key", "a")));

            var headers = Outside.echo(
                            Outside.request(tenant.url("fn") + "?sleep=16000").header("x-key", "a"))
                    .get("headers");

            assertThat(headers.get("x-added")).isEqualTo(Json.tree(List.of("once")));
            assertThat(headers.has("x-key")).isFalse();
        }
    }
}
