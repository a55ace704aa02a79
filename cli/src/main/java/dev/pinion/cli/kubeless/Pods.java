package dev.pinion.cli.kubeless;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.pinion.crds.Json;
import dev.pinion.crds.runtime.WarmPools;
import dev.pinion.crds.version.VersionSpec;
import java.util.List;

/** Makes {@code serving.template} of the pods of the embedded Deployment. */
final class Pods {
    private static final String CONTAINER = Functions.POD + ".containers[0]";

    private Pods() {}

    static String takeImage(Fields fields) {
        return fields.takeText(CONTAINER + ".image");
    }

    /** Empty if there is nothing to say. */
    static ObjectNode template(Fields fields, boolean runsSource) {
        // Kubeless's own image needs no replacement, and one of the user's keeps to another contract.
        fields.setAside(CONTAINER + ".image", fields.take(CONTAINER + ".image"));
        if (runsSource) {
            moveProbes(fields);
        }
        if (!(fields.take(Functions.POD) instanceof ObjectNode pod)) {
            return Json.MAPPER.createObjectNode();
        }
        if (pod.path("initContainers") instanceof ArrayNode steps) {
            // One with no image only sizes Kubeless's own steps.
            for (int i = steps.size() - 1; i >= 0; i--) {
                if (steps.get(i).path("image").asText().isEmpty()) {
                    fields.setAside(Functions.POD + ".initContainers[" + i + "]", steps.remove(i));
                }
            }
        }
        pod.path("containers").forEach(Pods::tidy);
        pod.path("initContainers").forEach(Pods::tidy);
        var containers = pod.withArrayProperty("containers");
        var own = Json.MAPPER.createObjectNode().put("name", VersionSpec.CONTAINER);
        if (containers.path(0) instanceof ObjectNode first) {
            own.setAll(first.<ObjectNode>without("name"));
            containers.remove(0);
        }
        containers.insert(0, own);
        pod.removeIf(Pods::isEmpty);
        return pod.size() == 1 && containers.size() == 1 && own.size() == 1 ? pod.removeAll() : pod;
    }

    /** On the function's port, /healthz would now call the handler. */
    private static void moveProbes(Fields fields) {
        for (var probe : List.of("livenessProbe", "readinessProbe", "startupProbe")) {
            var path = CONTAINER + "." + probe;
            if (!(fields.peek(path + ".httpGet") instanceof ObjectNode request)
                    || !request.path("path").asText().equals("/healthz")) {
                continue;
            }
            if (probe.equals("readinessProbe")) {
                fields.setAside(path, fields.take(path)); // The second port answers before the code is loaded.
            } else {
                request.put("port", WarmPools.ADMIN_PORT);
                fields.note(path, "asks port " + WarmPools.ADMIN_PORT + ", where the runtime has /healthz");
            }
        }
    }

    private static void tidy(JsonNode container) {
        for (var amounts : container.path("resources")) {
            if (amounts instanceof ObjectNode quantities) {
                // Kubeless's command writes 0 for the one of cpu and memory that it was not given.
                quantities.removeIf(quantity -> quantity.asText().equals("0"));
                quantities.properties().stream()
                        .filter(quantity -> quantity.getValue().isFloatingPointNumber())
                        .forEach(quantity -> quantity.setValue(
                                quantities.textNode(quantity.getValue().asText())));
            }
        }
        if (container.path("resources") instanceof ObjectNode resources) {
            resources.removeIf(Pods::isEmpty);
        }
        if (container instanceof ObjectNode object) {
            object.removeIf(Pods::isEmpty);
        }
    }

    private static boolean isEmpty(JsonNode value) {
        return value.isContainerNode() ? value.isEmpty() : value.asText().isEmpty();
    }
}
