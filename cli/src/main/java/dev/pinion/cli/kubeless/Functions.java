package dev.pinion.cli.kubeless;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.pinion.crds.Json;
import dev.pinion.crds.runtime.WarmPools;
import dev.pinion.operator.v1beta1.Conversion;
import java.util.List;

/** Makes one of our Functions of one of Kubeless's. */
public final class Functions {
    public static final String POD = "spec.deployment.spec.template.spec";

    private static final String DEPLOYMENT = "spec.deployment";
    private static final String AUTOSCALER = "spec.horizontalPodAutoscaler";
    private static final String SERVICE = "spec.service";
    private static final String PORT = SERVICE + ".ports[0]";
    /** Kubeless's Service selects by these, and must not find the new pods. */
    private static final List<String> SELECTOR = List.of("created-by", "function");

    private Functions() {}

    public static ObjectNode convert(Fields fields) throws Obstacle {
        var function = Json.MAPPER.createObjectNode();
        function.put("apiVersion", Conversion.V1BETA2).put("kind", "Function");
        var metadata = function.putObject("metadata");
        for (var name : List.of("name", "namespace", "labels", "annotations")) {
            setIfAny(metadata, name, fields.take("metadata." + name));
        }

        var spec = function.putObject("spec");
        var image = fields.peek(Content.FUNCTION).asText().isEmpty() ? Pods.takeImage(fields) : "";
        if (image.isEmpty()) {
            spec.set(
                    "source",
                    Json.tree(Content.convert(fields, metadata.path("name").asText())));
        } else {
            spec.put("image", image);
        }

        var serving = Json.MAPPER.createObjectNode();
        // Only an HTTPTrigger opened a Kubeless function to the outside.
        serving.withObject("/triggers/http/route").put("visibility", "cluster-local");
        int port = takePort(fields, image.isEmpty());
        if (port != WarmPools.FUNCTION_PORT) {
            serving.withObject("/triggers/http").put("port", port);
        }
        setIfAny(serving, "scaleOptions", scaleOptions(fields));
        setIfAny(serving, "labels", ofPods(fields, metadata, "labels").remove(SELECTOR));
        setIfAny(serving, "annotations", ofPods(fields, metadata, "annotations"));
        setIfAny(serving, "template", Pods.template(fields, image.isEmpty()));
        spec.set("serving", serving);
        // Kubeless overwrites these.
        fields.drop(DEPLOYMENT, "apiVersion", "kind", "status", "metadata.name", "spec.selector");
        return function;
    }

    /** Kubeless puts a Function's own on its pods too, where a NetworkPolicy or a mesh may read them. */
    private static ObjectNode ofPods(Fields fields, JsonNode metadata, String map) {
        var merged = Json.MAPPER.createObjectNode();
        fields.take(DEPLOYMENT + ".spec.template.metadata." + map).forEachEntry(merged::set);
        metadata.path(map).forEachEntry(merged::set);
        return merged;
    }

    private static int takePort(Fields fields, boolean runsSource) {
        fields.drop(SERVICE, "selector");
        fields.dropIf(SERVICE + ".type", "ClusterIP");
        fields.drop(PORT, "name");
        fields.dropIf(PORT + ".protocol", "TCP");
        fields.dropIf(PORT + ".port", Integer.toString(WarmPools.FUNCTION_PORT));
        fields.dropIf(PORT + ".nodePort", "0");
        var target = fields.peek(PORT + ".targetPort");
        if (!target.isInt() || (runsSource && target.asInt() == WarmPools.ADMIN_PORT)) {
            return WarmPools.FUNCTION_PORT;
        }
        fields.take(PORT + ".targetPort");
        return target.asInt() == 0 ? WarmPools.FUNCTION_PORT : target.asInt();
    }

    private static ObjectNode scaleOptions(Fields fields) {
        fields.drop(AUTOSCALER, "apiVersion", "kind", "metadata", "status", "spec.scaleTargetRef");
        var options = Json.MAPPER.createObjectNode();
        int most = fields.take(AUTOSCALER + ".spec.maxReplicas").asInt();
        if (most > 0) {
            fields.take(DEPLOYMENT + ".spec.replicas"); // The autoscaler overruled it.
            return options.put(
                            "minReplicas",
                            fields.take(AUTOSCALER + ".spec.minReplicas").asInt(1))
                    .put("maxReplicas", most);
        }
        int replicas = fields.peek(DEPLOYMENT + ".spec.replicas").asInt();
        if (replicas > 0) {
            fields.take(DEPLOYMENT + ".spec.replicas");
            options.put("minReplicas", replicas).put("maxReplicas", replicas);
        }
        return options;
    }

    private static void setIfAny(ObjectNode object, String name, JsonNode value) {
        if (!value.isEmpty() || !value.asText().isEmpty()) {
            object.set(name, value);
        }
    }
}
