package dev.pinion.cli.knative;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.pinion.crds.Json;
import java.util.List;
import java.util.Map;

/** The fields of Knative's objects that their successors have no place for. */
public final class Leftovers {
    private static final List<String> OF_ALL = List.of("metadata.finalizers", "metadata.ownerReferences");

    /** A {@code delivery} goes to the subscribers that there are now, and no later one inherits it. */
    private static final Map<String, List<String>> BY_KIND = Map.of(
            "Service", List.of("spec.template.spec.idleTimeoutSeconds"),
            "Broker", List.of("spec.config", "spec.delivery"),
            "Channel", List.of("spec.channelTemplate", "spec.delivery"),
            "Sequence", List.of("spec.channelTemplate"),
            "Parallel", List.of("spec.channelTemplate"),
            "KafkaSource", List.of("spec.consumers", "spec.ordering"));

    private Leftovers() {}

    /** Their values by their paths. */
    public static ObjectNode of(String kind, JsonNode written) {
        var found = Json.MAPPER.createObjectNode();
        for (var fields : List.of(OF_ALL, BY_KIND.getOrDefault(kind, List.of()))) {
            for (var field : fields) {
                var value = written.at("/" + field.replace('.', '/'));
                if (value.isValueNode() || !value.isEmpty()) {
                    found.set(field, value);
                }
            }
        }
        return found;
    }
}
