package dev.pinion.cli.input;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One node of a CRD's structural schema. */
record Schema(JsonNode json) {
    static final Schema ANYTHING =
            new Schema(JsonNodeFactory.instance.objectNode().put("x-kubernetes-preserve-unknown-fields", true));

    /** OpenAPI's name, "int-or-string", or empty where any type will do. */
    String type() {
        return json.path("x-kubernetes-int-or-string").asBoolean()
                ? "int-or-string"
                : json.path("type").asText();
    }

    List<String> propertyNames() {
        return json.path("properties").propertyStream().map(Map.Entry::getKey).toList();
    }

    Optional<Schema> property(String name) {
        return json.path("properties").optional(name).map(Schema::new);
    }

    /** The schema of a mapping's field, or nothing if the field is unknown. */
    Optional<Schema> field(String name) {
        boolean open = json.path("x-kubernetes-preserve-unknown-fields").asBoolean();
        return property(name).or(this::mapValues).or(() -> open ? Optional.of(ANYTHING) : Optional.empty());
    }

    Optional<Schema> mapValues() {
        return json.optional("additionalProperties").map(Schema::new);
    }

    Schema items() {
        return json.optional("items").map(Schema::new).orElse(ANYTHING);
    }

    List<String> required() {
        return strings("required");
    }

    List<String> choices() {
        return strings("enum");
    }

    List<String> listKeys() {
        return strings("x-kubernetes-list-map-keys");
    }

    Optional<String> pattern() {
        return json.optional("pattern").map(JsonNode::asText);
    }

    /** A keyword with a number, such as maxLength. */
    Optional<Long> bound(String keyword) {
        return json.optional(keyword).map(JsonNode::asLong);
    }

    Optional<String> description() {
        return json.optional("description").map(JsonNode::asText);
    }

    List<Rule> rules() {
        return json.path("x-kubernetes-validations")
                .valueStream()
                .map(rule -> new Rule(
                        rule.path("rule").asText(),
                        rule.path("message").asText(),
                        rule.path("optionalOldSelf").asBoolean()))
                .toList();
    }

    private List<String> strings(String keyword) {
        return json.path(keyword).valueStream().map(JsonNode::asText).toList();
    }

    record Rule(String expression, String message, boolean optionalOldSelf) {}
}
