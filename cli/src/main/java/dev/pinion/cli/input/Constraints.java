package dev.pinion.cli.input;

import java.util.Optional;

/** The schema's limits on a value of the right type: choices, bounds and patterns. */
final class Constraints {
    private Constraints() {}

    static Optional<String> problem(Node node, Schema schema) {
        if (node instanceof Node.Sequence sequence) {
            return size(sequence.items().size(), "items", schema, "minItems", "maxItems");
        }
        if (node instanceof Node.Mapping mapping) {
            return size(mapping.fields().size(), "entries", schema, "minProperties", "maxProperties");
        }
        var problem = choice(node, schema);
        if (node.json().isNumber()) {
            return problem.or(() -> range(node, schema));
        }
        return problem.or(() -> node.string().flatMap(text -> string(text, schema)));
    }

    private static Optional<String> choice(Node node, Schema schema) {
        var choices = schema.choices();
        return choices.isEmpty() || choices.contains(node.json().asText())
                ? Optional.empty()
                : Optional.of(Wording.show(node) + " is not allowed; write " + Wording.either(choices));
    }

    private static Optional<String> range(Node node, Schema schema) {
        double value = node.json().doubleValue();
        var shown = Wording.show(node);
        return schema.bound("minimum")
                .filter(min -> value < (double) min)
                .map(min -> shown + " is too small; write " + min + " or more")
                .or(() -> schema.bound("maximum")
                        .filter(max -> value > (double) max)
                        .map(max -> shown + " is too large; write " + max + " or less"));
    }

    private static Optional<String> string(String text, Schema schema) {
        return size(text.codePointCount(0, text.length()), "characters", schema, "minLength", "maxLength")
                .or(() -> schema.pattern().flatMap(pattern -> Patterns.problem(text, pattern)));
    }

    private static Optional<String> size(int size, String unit, Schema schema, String minimum, String maximum) {
        var has = "has " + size + " " + unit;
        return schema.bound(minimum)
                .filter(min -> size < min)
                .map(min -> has + "; write at least " + min)
                .or(() -> schema.bound(maximum).filter(max -> size > max).map(max -> has + "; write at most " + max));
    }
}
