package dev.pinion.cli.input;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A YAML or JSON value that knows its line. The line of a field's value is that of its key. */
sealed interface Node {
    int line();

    Node at(int line);

    JsonNode json();

    /** A value that was made and not read, all on one line. */
    static Node of(JsonNode json, int line) {
        if (json.isObject()) {
            var fields = new LinkedHashMap<String, Node>();
            json.forEachEntry((key, value) -> fields.put(key, of(value, line)));
            return new Mapping(line, fields);
        }
        return json.isArray()
                ? new Sequence(
                        line, json.valueStream().map(item -> of(item, line)).toList())
                : new Scalar(line, json.asText(), json);
    }

    default JsonNode jsonWithNulls() {
        if (this instanceof Mapping mapping) {
            var object = JsonNodeFactory.instance.objectNode();
            mapping.written().forEach((key, value) -> object.set(key, value.jsonWithNulls()));
            return object;
        }
        return this instanceof Sequence list
                ? JsonNodeFactory.instance
                        .arrayNode()
                        .addAll(list.items().stream().map(Node::jsonWithNulls).toList())
                : json();
    }

    default boolean isNull() {
        return this instanceof Scalar scalar && scalar.json().isNull();
    }

    default Optional<String> string() {
        return this instanceof Scalar scalar ? Optional.ofNullable(scalar.json().textValue()) : Optional.empty();
    }

    /** A field of a mapping. A null counts as absent, since kubectl removes it before the server sees it. */
    default Optional<Node> get(String key) {
        return this instanceof Mapping mapping
                ? Optional.ofNullable(mapping.written().get(key)).filter(value -> !value.isNull())
                : Optional.empty();
    }

    /** Keeps the text as it was written, so that a message can show 1.10 and not 1.1. */
    record Scalar(int line, String text, JsonNode json) implements Node {
        @Override
        public Node at(int line) {
            return new Scalar(line, text, json);
        }
    }

    record Sequence(int line, List<Node> items) implements Node {
        @Override
        public Node at(int line) {
            return new Sequence(line, items);
        }

        @Override
        public JsonNode json() {
            var array = JsonNodeFactory.instance.arrayNode();
            items.forEach(item -> array.add(item.json()));
            return array;
        }
    }

    record Mapping(int line, Map<String, Node> written) implements Node {
        /** The fields that are not null. */
        Map<String, Node> fields() {
            var fields = new LinkedHashMap<>(written);
            fields.values().removeIf(Node::isNull);
            return fields;
        }

        Mapping without(String key) {
            var rest = new LinkedHashMap<>(written);
            rest.remove(key);
            return new Mapping(line, rest);
        }

        @Override
        public Node at(int line) {
            return new Mapping(line, written);
        }

        @Override
        public ObjectNode json() {
            var object = JsonNodeFactory.instance.objectNode();
            fields().forEach((key, value) -> object.set(key, value.json()));
            return object;
        }
    }

    /** What has no JSON form. It is a mistake only inside one of our objects, and parsing can go on after it. */
    record Invalid(int line, String problem) implements Node {
        static Invalid repeatedKey(int line, int firstLine) {
            return new Invalid(
                    line, "also written on line " + firstLine + "; keep one, or put --- between two objects");
        }

        @Override
        public Node at(int line) {
            return new Invalid(line, problem);
        }

        @Override
        public JsonNode json() {
            return NullNode.instance;
        }
    }
}
