package dev.pinion.cli.input;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;

/** Checks an object against its schema, as the API server does on creation with strict field validation. */
final class Validator {
    private final Schema root;
    private final Mistakes.Report report;

    Validator(Schema root, Mistakes.Report report) {
        this.root = root;
        this.report = report;
    }

    void check(Node object) {
        check(object, root, FieldPath.ROOT);
    }

    /** Returns whether the value itself fits, whatever lies deeper or the rules say. */
    private boolean check(Node node, Schema schema, FieldPath path) {
        if (report.full()) {
            return false;
        }
        var problem = node instanceof Node.Invalid invalid
                ? Optional.of(invalid.problem())
                : Types.problem(node, schema).or(() -> Constraints.problem(node, schema));
        if (problem.isPresent()) {
            add(node, path, problem.get());
            return false;
        }
        int before = report.count();
        boolean childrenFit = true;
        if (node instanceof Node.Mapping mapping) {
            childrenFit = checkFields(mapping, schema, path);
        } else if (node instanceof Node.Sequence sequence) {
            childrenFit = checkItems(sequence, schema, path);
        }
        // Over a misspelt or mistyped field, a rule would only report the same mistake in a misleading way.
        if (childrenFit) {
            checkRules(node, schema, path, report.count() == before);
        }
        return true;
    }

    private boolean checkFields(Node.Mapping mapping, Schema schema, FieldPath path) {
        var fields = mapping.fields();
        var unknown = fields.keySet().stream()
                .filter(name -> schema.field(name).isEmpty())
                .toList();
        boolean fit = unknown.isEmpty();
        for (var name : schema.required()) {
            if (!fields.containsKey(name) && unknown.stream().noneMatch(other -> Spelling.isSlip(other, name))) {
                var wanted = schema.field(name).orElse(Schema.ANYTHING);
                add(mapping.written().getOrDefault(name, mapping), path.field(name), missing(wanted));
                fit = false;
            }
        }
        for (var field : fields.entrySet()) {
            var name = field.getKey();
            var known = schema.field(name);
            if (known.isPresent() || field.getValue() instanceof Node.Invalid) {
                fit &= check(field.getValue(), known.orElse(Schema.ANYTHING), path.field(name));
            } else if (!report.full()) {
                add(field.getValue(), path.field(name), UnknownField.problem(name, path, schema, root));
            }
        }
        return fit;
    }

    private static String missing(Schema schema) {
        return "missing; write " + Types.wanted(schema)
                + schema.description().map(text -> ". " + text).orElse("");
    }

    private boolean checkItems(Node.Sequence sequence, Schema schema, FieldPath path) {
        var keys = schema.listKeys();
        var seen = new HashMap<List<JsonNode>, Node>();
        boolean fit = true;
        for (int i = 0; i < sequence.items().size(); i++) {
            var item = sequence.items().get(i);
            fit &= check(item, schema.items(), path.item(i));
            var identity = keys.stream()
                    .flatMap(key -> item.get(key).map(Node::json).stream())
                    .toList();
            var first = identity.isEmpty() ? null : seen.putIfAbsent(identity, item);
            if (first != null) {
                var key = String.join(" and ", keys);
                add(
                        item,
                        path.item(i),
                        "has the same " + key + " as the item on line " + first.line() + "; give each its own");
            }
        }
        return fit;
    }

    private void checkRules(Node node, Schema schema, FieldPath path, boolean flawless) {
        for (var rule : schema.rules()) {
            // A rule that trips over a mistake deeper down has nothing to add to it.
            if (Rules.holds(rule, node, schema).orElse(!flawless)) {
                continue;
            }
            // Only a rule at the root can read the name, but the name is the place to show.
            var name = node.get("metadata").flatMap(metadata -> metadata.get("name"));
            if (name.isEmpty() || !rule.message().startsWith(Metadata.NAME)) {
                add(node, path, refused(node, rule));
            } else if (!report.has(name.get().line(), Metadata.NAME)) {
                report.add(name.get().line(), Metadata.NAME, refused(name.get(), rule));
            }
        }
    }

    private static String refused(Node node, Schema.Rule rule) {
        var problem = node instanceof Node.Scalar ? Wording.show(node) + " is not allowed" : "not valid as written";
        return problem + "; " + rule.message();
    }

    private void add(Node node, FieldPath path, String problem) {
        report.add(node.line(), path.toString(), problem);
    }
}
