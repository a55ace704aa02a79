package dev.pinion.e2e;

import static dev.pinion.e2e.support.Eventually.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.pinion.crds.broker.Brokers;
import dev.pinion.crds.events.Eventing;
import dev.pinion.e2e.support.DefaultGateway;
import dev.pinion.e2e.support.Eventually;
import dev.pinion.e2e.support.Examples;
import dev.pinion.e2e.support.Kubectl;
import dev.pinion.e2e.support.Manifest;
import dev.pinion.e2e.support.OpenFunction;
import dev.pinion.e2e.support.Outside;
import dev.pinion.e2e.support.Shell;
import dev.pinion.e2e.support.Tenant;
import dev.pinion.e2e.support.Traffic;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Puts OpenFunction in the place of Pinion's CRDs and operator, and runs config/take-over. Needs Contour. */
abstract class TakingOver {
    private static final String FUNCTIONS = "functions.core.openfunction.io";
    private static final Kubectl DEFAULT = new Kubectl("default");
    private static final Kubectl CONTOUR = new Kubectl("projectcontour");

    @RegisterExtension
    final Tenant tenant = new Tenant();

    @Test
    void functionsPassToPinionUnderTraffic() throws IOException {
        Examples.corpus("crds/helm");
        var digest = digestOfEcho();
        removePinion();
        try {
            var stored = new OpenFunction(tenant).install(digest);
            var entries = entryUids();
            assertThat(tenant.attempt("", "get", FUNCTIONS, "old").failed()).contains("conversion webhook");

            takeOverUnderTraffic();

            assertThat(entryUids()).containsAllEntriesOf(entries).hasSize(entries.size() + 2);
            assertThat(specs()).isEqualTo(stored);
            assertAllIsPinions(digest);
            assertEventsArePinions();
            assertNothingHoldsUpDeletion();
        } catch (AssertionError | RuntimeException e) {
            Shell.attempt("", List.of("config/take-over", ".dev/install", "0")); // For the journeys that follow.
            tenant.attempt("", "patch", FUNCTIONS, "slow", "--type=merge", "--patch", "metadata: {finalizers: null}");
            throw e;
        } finally {
            eventually(() -> DEFAULT.run("apply", "-f", "samples/inline.yaml"));
        }
    }

    private void takeOverUnderTraffic() {
        Outside.reconnect();
        Outside.awaitEcho(tenant.url("plain"));
        Outside.awaitEcho(tenant.url("slow"));
        try (var plain = new Traffic(tenant.url("plain"), 1).acrossOneChangeOfBackend()) {
            var script = CompletableFuture.supplyAsync(
                    () -> Shell.attempt("", List.of("config/take-over", ".dev/install", "180")),
                    task -> new Thread(task).start());
            eventually(() -> {
                if (script.isDone()) { // Unlike an assertion, this ends the wait.
                    throw new IllegalStateException("The script ended early: " + script.join());
                }
                assertThat(tenant.status("function", "plain").currentReason()).isEqualTo("Running");
            });

            tenant.awaitReason("function", "slow", "SecretMissing");
            tenant.awaitReason("route", "slow", "TakingOver");
            assertThat(Outside.echo(tenant.url("slow")).get("pod").asText()).startsWith("serving-slow-");
            assertThat(tenant.get("service", "slow").at("/spec/externalName").asText())
                    .startsWith("gateway.");
            tenant.run("create", "secret", "generic", "later");

            assertThat(script.join().succeeded()).endsWith("Pinion has taken over.\n");
            assertThat(plain.pods()).map(pod -> pod.split("-", -1)[0]).containsOnly("serving", "plain");
        }
    }

    private void assertAllIsPinions(String digest) {
        assertThat(tenant.names("pods,deployments,services")).noneMatch(name -> name.startsWith("serving-"));
        assertThat(tenant.names("crds,mutatingwebhookconfigurations,validatingwebhookconfigurations"))
                .noneMatch(name -> name.matches("(servings|builders)\\..*|openfunction-.*"));
        assertThat(Kubectl.SYSTEM.names("deployments")).allMatch(name -> name.startsWith("pinion-"));
        assertThat(tenant.get("crd", FUNCTIONS).at("/status/storedVersions")).hasToString("[\"v1beta2\"]");
        DefaultGateway.awaitReason("Listening");
        assertThat(listeners()).containsExactlyInAnyOrder("own", "ofn-http-external");
        assertThat(tenant.list("services,httproutes", "--field-selector", "metadata.name=plain"))
                .hasSize(2)
                .allSatisfy(adopted -> assertThat(
                                adopted.at("/metadata/ownerReferences").findValuesAsText("kind"))
                        .containsExactly("Route"));

        assertThat(tenant.callEveryAddress(tenant.awaitReady("slow")))
                .allMatch(answer -> answer.get("pod").asText().startsWith("slow-v1-"));
        tenant.awaitReady("old");
        assertThat(Outside.awaitEcho(tenant.url("old")).at("/env/PORT").asText())
                .isEqualTo("9000");
        var status = tenant.get("function", "plain").get("status");
        assertThat(status.at("/revision/imageDigest").asText()).isEqualTo(digest);
        assertThat(status.at("/sources/0/git/commitSha").asText()).isEqualTo("318ee24");
        assertThat(status.at("/serving/resourceRef").asText()).isEqualTo("plain-v1");
    }

    private void assertEventsArePinions() {
        assertThat(tenant.names("functions")).containsExactlyInAnyOrder("plain", "slow", "old", "t-shirt");
        // There is no Kafka here; KafkaIT shows that a group goes on from its offsets.
        assertThat(tenant.awaitReason("eventsource", "orders", "SourceUnreachable")
                        .at("/conditions"))
                .hasSize(3);
        tenant.awaitReason("trigger", "orders", "Ready");
        var config = Base64.getDecoder()
                .decode(tenant.get("secret", Brokers.NAME)
                        .get("data")
                        .get(Brokers.CONFIG_KEY)
                        .asText());
        assertThat(Shell.json(new String(config, UTF_8))
                        .at("/sources/0/kafka/consumerGroup")
                        .asText())
                .isEqualTo(tenant.namespace + "-esc-kafka-placed");
    }

    private void assertNothingHoldsUpDeletion() {
        assertThat(tenant.get("function", "slow").at("/metadata/finalizers")).hasToString("[\"example.com/backup\"]");
        tenant.patch("function", "slow", "metadata: {finalizers: null}");
        tenant.run("delete", "functions", "--all", Eventually.TIMEOUT);
        Kubectl.SYSTEM.run("delete", Kubectl.GATEWAY, "openfunction", Eventually.TIMEOUT);
        eventually(() -> assertThat(listeners()).containsExactly("own"));
        Kubectl.SYSTEM.apply(Manifest.gateway("openfunction", "domain: ofn.io"));
    }

    /** The router stays, which saves its start; it has nothing to serve. */
    private static void removePinion() {
        Kubectl.SYSTEM.run("delete", Kubectl.GATEWAY, "openfunction", "--cascade=foreground", "--ignore-not-found");
        eventually(() -> assertThat(listeners()).containsExactly("own"));
        Kubectl.SYSTEM.run("delete", "deployment", "pinion-operator", "--cascade=foreground", "--ignore-not-found");
        DEFAULT.run(
                "delete",
                "crd",
                FUNCTIONS,
                Kubectl.GATEWAY,
                "eventsources." + Eventing.GROUP,
                "triggers." + Eventing.GROUP);
    }

    private static String digestOfEcho() {
        var head = Shell.run(
                "curl",
                "-fsSI",
                "--noproxy",
                "*",
                "-H",
                "Accept: application/vnd.oci.image.manifest.v1+json, application/vnd.docker.distribution.manifest.v2+json",
                "http://127.0.0.1:5000/v2/pinion/echo/manifests/latest");
        return Pattern.compile("sha256:[0-9a-f]{64}")
                .matcher(head)
                .results()
                .findFirst()
                .orElseThrow()
                .group();
    }

    private static List<String> listeners() {
        return CONTOUR.get("gateways.gateway.networking.k8s.io", "contour")
                .at("/spec/listeners")
                .findValuesAsText("name");
    }

    /** Of the Services and HTTPRoutes that have a function's name, and of the Service gateway. */
    private Map<String, String> entryUids() {
        var entries = new ArrayList<>(tenant.list("services,httproutes"));
        entries.removeIf(object -> object.at("/metadata/name").asText().contains("-"));
        entries.add(Kubectl.SYSTEM.get("service", "gateway"));
        return entries.stream()
                .collect(toMap(
                        object -> object.get("kind").asText() + " "
                                + object.at("/metadata/name").asText(),
                        object -> object.at("/metadata/uid").asText()));
    }

    /** By UID, each in the version in which it was written. */
    private Map<String, JsonNode> specs() {
        return Stream.of(
                        tenant.get("function", "plain"),
                        tenant.get("function", "slow"),
                        tenant.get("functions.v1beta1.core.openfunction.io", "old"),
                        Kubectl.SYSTEM.get(Kubectl.GATEWAY, "openfunction"))
                .collect(toMap(object -> object.at("/metadata/uid").asText(), object -> object.get("spec")));
    }
}
