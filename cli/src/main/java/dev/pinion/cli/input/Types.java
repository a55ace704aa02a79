package dev.pinion.cli.input;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.Optional;

/** Whether a value has the type that its schema asks for, and how to write one that has. */
final class Types {
    private Types() {}

    static Optional<String> problem(Node node, Schema schema) {
        var type = schema.type();
        if (fits(node, type)) {
            return Optional.empty();
        }
        if (node instanceof Node.Scalar scalar && !node.isNull()) {
            if (type.equals("string") || type.equals("int-or-string")) {
                var actual = scalar.json().isBoolean() ? "a boolean" : "a number";
                return Optional.of(Wording.show(node) + " is " + actual + ", not a string; quote it: "
                        + Wording.quote(scalar.text()));
            }
            if (fits(Scalars.plain(node.line(), scalar.text()), type)) {
                return Optional.of(Wording.show(node) + " is a string, not " + name(type) + "; remove the quotes");
            }
        }
        return Optional.of("found " + Wording.show(node) + "; write " + wanted(schema));
    }

    static String wanted(Schema schema) {
        if (!schema.choices().isEmpty()) {
            return Wording.either(schema.choices());
        }
        return switch (schema.type()) {
            case "array" -> "a list, with '- ' before each item";
            case "object" ->
                schema.required().isEmpty()
                        ? "a mapping of key: value"
                        : "a mapping with " + String.join(", ", schema.required());
            case "boolean" -> "true or false";
            default -> name(schema.type());
        };
    }

    private static String name(String type) {
        return switch (type) {
            case "integer" -> "a whole number";
            case "int-or-string" -> "a whole number or a string";
            case "" -> "a value";
            default -> "a " + type;
        };
    }

    private static boolean fits(Node node, String type) {
        JsonNode value = node instanceof Node.Scalar ? node.json() : MissingNode.getInstance();
        return switch (type) {
            case "object" -> node instanceof Node.Mapping;
            case "array" -> node instanceof Node.Sequence;
            case "string" -> value.isTextual();
            case "boolean" -> value.isBoolean();
            case "integer" -> value.isIntegralNumber();
            case "number" -> value.isNumber();
            case "int-or-string" -> value.isIntegralNumber() || value.isTextual();
            default -> true;
        };
    }
}
