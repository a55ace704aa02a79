package dev.pinion.e2e.support;

import static dev.pinion.e2e.support.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.pinion.crds.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Makes the cluster look as OpenFunction 1.2 leaves it: its own CRDs, and the objects that its controller writes, from
 * src/test/resources/openfunction. A Deployment stands in for Knative.
 */
public final class OpenFunction {
    private static final String FUNCTIONS = "functions.core.openfunction.io";
    private static final String AS_CONTROLLER = "--field-manager=manager";
    private static final Kubectl CONTOUR = new Kubectl("projectcontour");

    private final Kubectl tenant;
    private final Map<String, String> variables = new HashMap<>();
    private final Map<String, JsonNode> specs = new HashMap<>();

    public OpenFunction(Kubectl tenant) {
        this.tenant = tenant;
    }

    /**
     * Needs Contour, and no Pinion. Returns the specs of the Functions and the Gateway, by UID.
     *
     * @param digest that of the built function's image
     */
    public Map<String, JsonNode> install(String digest) throws IOException {
        variables.putAll(Map.of("NAMESPACE", tenant.namespace, "DIGEST", digest));
        var upstream = crd("helm/function.yaml");
        var serving = crd("helm/serving.yaml");
        // With no conversion at first, and v1beta1 stored, as in a cluster that was upgraded from 1.0.
        var early = upstream.deepCopy();
        early.withObject("/spec").remove("conversion");
        early.withArray("/spec/versions")
                .forEach(version -> ((ObjectNode) version)
                        .put("storage", !version.get("storage").asBoolean()));
        var crds = early + "\n" + serving + crd("helm/builder.yaml") + crd("networking.openfunction.io_gateways.yaml")
                + crd("events.openfunction.io_eventsources.yaml") + crd("events.openfunction.io_triggers.yaml");
        tenant.attempt(crds, "create", "-f", "-").succeeded();
        eventually(() -> store(tenant, file("stored-as-v1beta1")));
        tenant.run("patch", "crd", FUNCTIONS, "--type=json", "--patch", """
                [{op: replace, path: /spec/versions/0/storage, value: false},
                 {op: replace, path: /spec/versions/1/storage, value: true}]""");
        // Until the API server has taken that up, it would prune v1beta2's fields.
        eventually(this::assertStoresV1beta2);
        store(tenant, file("functions"));
        tenant.attempt(file("functions"), "apply", "--server-side", "--subresource=status", AS_CONTROLLER, "-f", "-")
                .succeeded();
        addGateway();
        addEvents();
        for (var name : List.of("plain", "slow")) {
            variables.put("NAME", name);
            variables.put("FUNCTION_UID", variables.get("UID_OF_" + name));
            variables.put(
                    "SERVING_UID",
                    create(tenant, file("serving")).get(0).at("/metadata/uid").asText());
            create(tenant, file("http-children"));
        }
        create(Kubectl.SYSTEM, file("controller"));
        tenant.patch(
                "crd",
                FUNCTIONS,
                Json.canonical(Map.of("spec", Map.of("conversion", upstream.at("/spec/conversion")))));
        return specs;
    }

    private void assertStoresV1beta2() {
        var probe = tenant.attempt(Manifest.echo("probe", "workloadType: Job"), "create", "-o", "json", "-f", "-");
        tenant.run("delete", FUNCTIONS, "probe", "--ignore-not-found");
        assertThat(Shell.json(probe.succeeded()).at("/spec/serving").has("workloadType"))
                .isTrue();
    }

    private void addEvents() throws IOException {
        for (var object : create(tenant, file("events"))) {
            variables.put(
                    "UID_OF_" + object.get("kind").asText(),
                    object.at("/metadata/uid").asText());
            tenant.run(
                    "patch",
                    object.get("kind").asText(),
                    "orders",
                    "--subresource=status",
                    "--type=merge",
                    AS_CONTROLLER,
                    "--patch",
                    """
                    status: {conditions: [{type: Pending, status: Unknown}, {type: Ready, status: 'True', timestamp: '2023-01-01T00:00:00Z'}, {type: Ready, status: 'True'}]}""");
        }
        create(tenant, file("event-handlers") + Manifest.events("EventBus", "default", ""));
    }

    private void addGateway() throws IOException {
        var gateway = (ObjectNode) new YAMLMapper()
                .readTree(
                        Examples.corpus("manifests/config-default-gateway.yaml").toFile());
        gateway.withArray("/metadata/finalizers").add("networking.openfunction.io/finalizer");
        gateway.withObject("/metadata/annotations")
                .put(
                        "networking.openfunction.io/last-applied-configuration",
                        Json.canonical(Map.of("spec", gateway.get("spec"))));
        store(Kubectl.SYSTEM, gateway.toString());
        create(Kubectl.SYSTEM, file("gateway-service"));

        var listeners = gateway.at("/spec/gatewaySpec/listeners");
        var contour = CONTOUR.get("gateways.gateway.networking.k8s.io", "contour");
        var all = Json.MAPPER.createArrayNode().add(contour.at("/spec/listeners/0"));
        listeners.forEach(all::add);
        var patch = Json.MAPPER.createObjectNode();
        patch.withObject("/metadata/annotations")
                .put("networking.openfunction.io/injected-listeners", listeners.toString());
        patch.withObject("/spec").set("listeners", all);
        CONTOUR.run(
                "patch",
                "gateways.gateway.networking.k8s.io",
                "contour",
                AS_CONTROLLER,
                "--type=merge",
                "--patch",
                patch.toString());
    }

    private void store(Kubectl namespace, String manifests) {
        for (var object : create(namespace, manifests)) {
            var uid = object.at("/metadata/uid").asText();
            variables.put("UID_OF_" + object.at("/metadata/name").asText(), uid);
            specs.put(uid, object.get("spec"));
        }
    }

    private static List<JsonNode> create(Kubectl namespace, String manifests) {
        var out = namespace
                .attempt(manifests, "create", AS_CONTROLLER, "-o", "json", "-f", "-")
                .succeeded();
        try (var objects = Json.MAPPER.readerFor(JsonNode.class).<JsonNode>readValues(out)) {
            return objects.readAll();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static ObjectNode crd(String file) throws IOException {
        return (ObjectNode)
                new YAMLMapper().readTree(Examples.corpus("crds/" + file).toFile());
    }

    private String file(String name) throws IOException {
        var text = Files.readString(Shell.CHECKOUT.resolve("e2e/src/test/resources/openfunction/" + name + ".yaml"));
        for (var variable : variables.entrySet()) {
            text = text.replace("${" + variable.getKey() + "}", variable.getValue());
        }
        return text;
    }
}
