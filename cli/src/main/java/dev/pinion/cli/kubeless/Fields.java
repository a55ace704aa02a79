package dev.pinion.cli.kubeless;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A Kubeless object from which a conversion takes what it understands. What is left is what it would lose, so no field
 * can be forgotten. Paths are as in {@code spec.service.ports[0].port}.
 */
public final class Fields {
    public record Note(String field, String text) {}

    private static final List<String> SET_BY_THE_SERVER = List.of(
            "uid", "resourceVersion", "generation", "creationTimestamp", "selfLink", "clusterName", "managedFields");

    private final JsonNode rest;
    private final Map<String, JsonNode> setAside = new LinkedHashMap<>();
    private final List<Note> notes = new ArrayList<>();

    public Fields(JsonNode object) {
        rest = object.deepCopy();
        drop("", "apiVersion", "kind", "status");
        SET_BY_THE_SERVER.forEach(name -> take("metadata." + name));
        if (peek("metadata.annotations") instanceof ObjectNode annotations) {
            annotations.remove("kubectl.kubernetes.io/last-applied-configuration");
        }
        if (peek("metadata.finalizers").valueStream().allMatch(it -> it.asText().startsWith("kubeless.io/"))) {
            take("metadata.finalizers");
        }
    }

    public JsonNode peek(String path) {
        return rest.at(
                path.isEmpty() ? "" : "/" + path.replaceAll("[.\\[]", "/").replace("]", ""));
    }

    /** For a field that is not carried over, though the one around it is. */
    public void setAside(String path, JsonNode value) {
        collect(path, value, setAside);
    }

    /** By their paths. */
    public Map<String, JsonNode> leftovers() {
        var leftovers = new LinkedHashMap<>(setAside);
        collect("", rest, leftovers);
        return leftovers;
    }

    /** On what is carried over with another meaning. */
    public List<Note> notes() {
        return notes;
    }

    JsonNode take(String path) {
        int dot = path.lastIndexOf('.');
        var name = path.substring(dot + 1);
        return peek(path.substring(0, Math.max(dot, 0))) instanceof ObjectNode parent && parent.has(name)
                ? parent.remove(name)
                : MissingNode.getInstance();
    }

    /** Empty if it is absent. */
    String takeText(String path) {
        return take(path).asText();
    }

    /** For fields that say nothing about the function. */
    void drop(String parent, String... names) {
        for (var name : names) {
            take(parent.isEmpty() ? name : parent + "." + name);
        }
    }

    void dropIf(String path, String usual) {
        if (peek(path).asText().equals(usual)) {
            take(path);
        }
    }

    void note(String field, String text) {
        notes.add(new Note(field, text));
    }

    /** Go writes these for fields that were never set. */
    static boolean isUnset(JsonNode value) {
        return value.isContainerNode()
                ? value.valueStream().allMatch(Fields::isUnset)
                : value.asText("").isEmpty();
    }

    private static void collect(String path, JsonNode value, Map<String, JsonNode> found) {
        if (value.isObject()) {
            value.forEachEntry((name, child) -> collect(path.isEmpty() ? name : path + "." + name, child, found));
        } else if (!isUnset(value)) {
            found.put(path, value);
        }
    }
}
