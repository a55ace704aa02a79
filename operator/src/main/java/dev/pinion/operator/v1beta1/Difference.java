package dev.pinion.operator.v1beta1;

import static dev.pinion.operator.v1beta1.Trees.ABSENT;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;

/**
 * One field in which a spec differs from what a plain conversion gives.
 *
 * @param path names the item of a list by its component or scaler, so that it follows the item when the list is edited
 * @param value what the spec has, if anything
 * @param insteadOf what the conversion has, if anything
 */
record Difference(JsonPointer path, JsonNode value, JsonNode insteadOf) {
    private static final List<String> ITEM_NAMES =
            List.of("/component", "/dapr/name", "/dapr/component", "/name", "/type");

    static List<Difference> between(JsonNode converted, JsonNode actual) {
        var found = new ArrayList<Difference>();
        collect(JsonPointer.empty(), converted, actual, found);
        return found;
    }

    /** Changes the field only if it still is as the conversion left it. */
    boolean applyTo(ObjectNode spec) {
        var field = path.last().getMatchingProperty();
        if (!(find(spec, path.head()) instanceof ObjectNode parent)
                || !parent.path(field).equals(insteadOf)) {
            return false;
        }
        if (value.isMissingNode()) {
            parent.remove(field);
        } else {
            parent.set(field, value.deepCopy());
        }
        return true;
    }

    /** The path as messages write it, such as {@code spec.serving.triggers[0].targetKind}. */
    String fieldIn(JsonNode spec) {
        var text = new StringBuilder("spec");
        var node = spec;
        for (var rest = path; !rest.matches(); rest = rest.tail()) {
            var step = rest.getMatchingProperty();
            var members = members(node);
            text.append(node.isArray() ? "[" + List.copyOf(members.keySet()).indexOf(step) + "]" : "." + step);
            node = members.getOrDefault(step, ABSENT);
        }
        return text.toString();
    }

    private static void collect(JsonPointer path, JsonNode converted, JsonNode actual, List<Difference> found) {
        if (converted.equals(actual)) {
            return;
        }
        var before = members(converted);
        var after = members(actual);
        boolean sameItems = isListOfMappings(converted)
                && isListOfMappings(actual)
                && List.copyOf(before.keySet()).equals(List.copyOf(after.keySet()));
        if (!sameItems && !(converted.isObject() && actual.isObject())) {
            found.add(new Difference(path, actual, converted));
            return;
        }
        var names = new TreeSet<>(before.keySet());
        names.addAll(after.keySet());
        names.forEach(name -> collect(
                path.appendProperty(name), before.getOrDefault(name, ABSENT), after.getOrDefault(name, ABSENT), found));
    }

    private static boolean isListOfMappings(JsonNode node) {
        return node.isArray() && node.valueStream().allMatch(JsonNode::isObject);
    }

    private static JsonNode find(JsonNode root, JsonPointer path) {
        var node = root;
        for (var rest = path; !rest.matches(); rest = rest.tail()) {
            var step = rest.getMatchingProperty();
            node = node.isObject() ? node.path(step) : members(node).getOrDefault(step, ABSENT);
        }
        return node;
    }

    /** The fields of a mapping, or the items of a list under names such as {@code kafka} and {@code kafka#2}. */
    private static Map<String, JsonNode> members(JsonNode node) {
        var members = new LinkedHashMap<String, JsonNode>();
        node.forEachEntry(members::put);
        var seen = new HashMap<String, Integer>();
        for (var item : node.isArray() ? node : ABSENT) {
            var name = ITEM_NAMES.stream()
                    .map(place -> item.at(place).asText())
                    .filter(text -> !text.isEmpty())
                    .findFirst()
                    .orElse("item")
                    .replace("#", "##");
            int count = seen.merge(name, 1, Integer::sum);
            members.put(count == 1 ? name : name + "#" + count, item);
        }
        return members;
    }
}
