package dev.pinion.operator.v1beta1;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.UnaryOperator;

/** Edits of JSON that never fail: the API server also has partial objects converted. An absent value is a missing node. */
final class Trees {
    static final JsonNode ABSENT = MissingNode.getInstance();

    private Trees() {}

    static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }

    static JsonNode take(JsonNode parent, String field) {
        var value = parent.path(field);
        if (parent instanceof ObjectNode object) {
            object.remove(field);
        }
        return value;
    }

    /** Makes the mappings on the way, and does nothing for an absent value. */
    static void put(ObjectNode root, JsonNode value, String... path) {
        if (value.isMissingNode()) {
            return;
        }
        var parent = root;
        for (var field : List.of(path).subList(0, path.length - 1)) {
            parent = parent.get(field) instanceof ObjectNode child ? child : parent.putObject(field);
        }
        parent.set(path[path.length - 1], value);
    }

    static void removeIfEmpty(JsonNode parent, String field) {
        if (parent.path(field).isEmpty()) {
            take(parent, field);
        }
    }

    static JsonNode either(JsonNode preferred, JsonNode otherwise) {
        return preferred.isMissingNode() ? otherwise : preferred;
    }

    static JsonNode mapItems(JsonNode list, UnaryOperator<JsonNode> convert) {
        return list instanceof ArrayNode items
                ? items.arrayNode().addAll(items.valueStream().map(convert).toList())
                : ABSENT;
    }
}
