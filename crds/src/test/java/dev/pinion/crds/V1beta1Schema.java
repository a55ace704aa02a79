package dev.pinion.crds;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.pinion.crds.function.Function;
import java.io.IOException;
import java.util.List;

/**
 * Function's v1beta1, made by moving the fields of v1beta2. The API server checks an object only in the version that it
 * was sent in, so every rule has to be in both.
 */
final class V1beta1Schema {
    private static final String REPLICAS = "self.?keda.?scaledObject.?minReplicaCount.or(self.?minReplicas).orValue(0)"
            + " <= self.?keda.?scaledObject.?maxReplicaCount.or(self.?keda.?scaledJob.?maxReplicaCount)"
            + ".or(self.?maxReplicas).orValue(10)";

    private V1beta1Schema() {}

    /** A JSON patch that adds the version to the CRD. */
    static JsonNode patch() throws IOException {
        var patch = Json.MAPPER.createArrayNode();
        patch.addObject().put("op", "add").put("path", "/spec/versions/-").set("value", version());
        return patch;
    }

    static ObjectNode version() throws IOException {
        var version = (ObjectNode) CrdGenerator.definition(Function.class).at("/spec/versions/0");
        version.put("name", "v1beta1").put("storage", false);
        var spec = field(version.at("/schema/openAPIV3Schema"), "spec");
        var build = field(spec, "build");
        fields(build)
                .set("params", field(build, "env").deepCopy().put("description", "The build strategy's parameters."));

        var serving = field(spec, "serving");
        var triggers = fields(serving).remove("triggers");
        fields(spec).set("port", field(field(triggers, "http"), "port"));
        fields(spec).set("route", field(field(triggers, "http"), "route"));
        serving.putArray("required").add("runtime");
        field(serving, "runtime")
                .put("description", "knative for a function that HTTP calls, async for one that its inputs call.")
                .putArray("enum")
                .add("knative")
                .add("async");
        dapr(serving);
        scaling(serving);
        return version;
    }

    private static void dapr(ObjectNode serving) {
        var outputs = field(serving, "outputs");
        var target = fields(field(outputs.get("items"), "dapr"));
        var item = outputs.putObject("items").put("type", "object");
        item.putArray("required").add("component").add("name");
        fields(item).set("component", target.get("name"));
        fields(item).set("name", text("The name under which the function's code knows it."));
        fields(item).set("params", target.get("metadata"));
        List.of("operation", "topic").forEach(name -> fields(item).set(name, target.get(name)));
        fields(serving)
                .set(
                        "inputs",
                        outputs.deepCopy().put("description", "Dapr bindings and topics that call an async function."));

        var states = field(serving, "states");
        states.set(
                "additionalProperties",
                field(states.get("additionalProperties"), "spec").without("description"));
    }

    private static void scaling(ObjectNode serving) {
        var options = field(serving, "scaleOptions");
        ((ObjectNode) options.at("/x-kubernetes-validations/0")).put("rule", REPLICAS);
        var keda = field(options, "keda");
        var scaledObject = field(keda, "scaledObject");
        fields(scaledObject).set("workloadType", text("Deployment, the default, or StatefulSet."));
        fields(field(keda, "scaledJob")).set("maxReplicaCount", field(scaledObject, "maxReplicaCount"));

        var scalers = fields(keda).remove("triggers");
        var targetKind = text("Accepted for compatibility; scaledObject or scaledJob decides.");
        targetKind.putArray("enum").add("object").add("job");
        fields(scalers.get("items")).set("targetKind", targetKind);
        fields(serving).set("triggers", scalers);
    }

    private static ObjectNode text(String description) {
        return Json.MAPPER.createObjectNode().put("description", description).put("type", "string");
    }

    private static ObjectNode fields(JsonNode schema) {
        return schema.withObjectProperty("properties");
    }

    private static ObjectNode field(JsonNode schema, String name) {
        return (ObjectNode) fields(schema).required(name);
    }
}
