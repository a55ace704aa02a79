package dev.pinion.e2e;

import static dev.pinion.e2e.support.Eventually.eventually;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.pinion.e2e.support.Examples;
import dev.pinion.e2e.support.Kubectl;
import dev.pinion.e2e.support.Manifest;
import dev.pinion.e2e.support.Redis;
import dev.pinion.e2e.support.Shell;
import dev.pinion.e2e.support.SideBySide;
import dev.pinion.e2e.support.Tenant;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Installs Dapr and KEDA beside a running Pinion, once for all that needs them. They stay, and disturb no other journey. */
@SideBySide
class AddOnsJourney implements DaprCases, EventCases, KedaCases {
    private static final Kubectl EARLY = new Kubectl("before-add-ons");

    @RegisterExtension
    final Tenant tenant = new Tenant();

    @Override
    public Tenant tenant() {
        return tenant;
    }

    @BeforeAll
    static void functionsNameWhatIsMissingAndThenItIsInstalled() {
        EARLY.run("delete", "namespace", EARLY.namespace, "--ignore-not-found");
        EARLY.run("delete", "crd", "resiliencies.dapr.io", "scaledjobs.keda.sh", "--ignore-not-found");
        EARLY.run("create", "namespace", EARLY.namespace);
        var cron = "triggers: {dapr: [{name: tick}]}, bindings: {" + DaprCases.cron("@every 1h") + "}";
        EARLY.apply(DaprCases.relay("shared", "standalone", "go", cron)
                + DaprCases.relay("sidecar", "sidecar", "go", cron)
                + Manifest.echo("scaled", """
                        scaleOptions: {keda: {triggers: [{type: cron, metadata: {timezone: UTC, start: 0 0 1 1 *, end: 1 0 1 1 *, desiredReplicas: 1}}]}}"""));

        assertThat(EARLY.awaitReason("function", "shared", "DaprMissing").message())
                .contains("Dapr", "dapr-system");
        EARLY.awaitReason("function", "sidecar", "DaprMissing");
        assertThat(EARLY.awaitReason("function", "scaled", "KedaMissing").message())
                .contains("KEDA");

        Shell.run("dev/addon", "install", "dapr", "keda", "kafka");
    }

    @Test
    void functionsThatWereThereBeforeConverge() {
        List.of("shared", "sidecar", "scaled").forEach(EARLY::awaitReady);

        EARLY.run("delete", "namespace", EARLY.namespace, "--wait=false");
    }

    @Test
    void allThatOpenFunctionsExamplesYieldIsAcceptedByTheRealCrds() throws IOException {
        var examples = Stream.concat(Examples.ofSamples().stream(), Examples.ofDocumentation().stream())
                .filter(Examples.Example::isComplete)
                .toList();
        var input = new StringBuilder(
                Manifest.gateway("openfunction", "domain: ofn.io, gatewayDef: {namespace: a, gatewayClassName: b}")
                        .replace("metadata: {", "metadata: {namespace: openfunction, "));
        for (int i = 0; i < examples.size(); i++) {
            var function = examples.get(i).json();
            var metadata = function.withObject("/metadata");
            metadata.put("name", metadata.get("name").asText() + "-" + i).put("namespace", tenant.namespace);
            input.append("\n---\n").append(function);
        }
        var rendered =
                Shell.json(Shell.attempt(input.toString(), List.of("./pinion", "render", "-o", "json", "-f", "-"))
                        .succeeded());
        var items = (ArrayNode) rendered.get("items");
        // What belongs to the Gateway goes to a namespace that exists, beside nothing of its name.
        items.forEach(item -> item.withObject("/metadata").put("namespace", tenant.namespace));
        assertThat(items.valueStream().map(item -> item.get("kind").asText()))
                .contains("Component", "Resiliency", "ScaledObject", "HTTPRoute", "ReferenceGrant", "Deployment");

        // Not as a List, which kubectl would check by itself.
        var documents = items.valueStream().map(JsonNode::toString).collect(joining("\n"));
        var gatewayApi = Examples.corpus("../crds/gateway-api").toString();
        tenant.run("apply", "--server-side", "-f", gatewayApi);
        try {
            tenant.awaitEstablished("-f", gatewayApi);
            var result = tenant.attempt(documents, "create", "--dry-run=server", "--validate=strict", "-f", "-");
            assertThat(result.succeeded().lines()).hasSize(items.size());
        } finally {
            tenant.run("delete", "-f", gatewayApi);
        }
    }

    @Test
    void theSampleWorks() throws IOException {
        var redis = new Redis(tenant);
        tenant.apply(Files.readString(Shell.CHECKOUT.resolve("samples/subscriber.yaml"))
                .replace("redis.default", "redis." + tenant.namespace));
        tenant.awaitReady("subscriber");

        redis.publish(1, 1);

        eventually(() -> assertThat(redis.run("KEYS *")).contains("subscriber-" + tenant.namespace + "||done-1"));
    }
}
