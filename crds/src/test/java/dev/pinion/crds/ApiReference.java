package dev.pinion.crds;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The page of one kind in docs/api, from its CRD. */
record ApiReference(JsonNode definition) {
    /** Kubernetes documents these. */
    private static final Pattern EMBEDDED = Pattern.compile("(.*\\.template|spec\\.pod\\.spec)");

    String page() {
        var version = definition.at("/spec/versions/0");
        var schema = version.at("/schema/openAPIV3Schema");
        var text = new StringBuilder(
                        "<!-- Generated from the records in crds/src. After changing them, run: mvn -pl crds test -Dcrds.write -->\n")
                .append("# %s\n\n`%s/%s`. %s\n"
                        .formatted(
                                definition.at("/spec/names/kind").asText(),
                                definition.at("/spec/group").asText(),
                                version.get("name").asText(),
                                schema.get("description").asText()));
        for (var part : List.of("spec", "status")) {
            text.append("\n## ").append(part).append("\n\n| Field | Type | Meaning |\n|---|---|---|\n");
            rows(schema.at("/properties/" + part), part).forEach(text::append);
        }
        return text.toString();
    }

    private static Stream<String> rows(JsonNode parent, String path) {
        if (parent.has("items")) {
            return rows(parent.get("items"), path + "[]");
        }
        if (parent.has("additionalProperties")) {
            return rows(parent.get("additionalProperties"), path + ".*");
        }
        return parent.path("properties").propertyStream().flatMap(field -> {
            var own = path + "." + field.getKey();
            var schema = field.getValue();
            boolean embedded = EMBEDDED.matcher(own).matches();
            boolean required =
                    parent.path("required").valueStream().map(JsonNode::asText).anyMatch(field.getKey()::equals);
            var row = "| `%s` | %s | %s |\n"
                    .formatted(
                            own.substring(own.indexOf('.') + 1),
                            (embedded ? "PodSpec" : type(schema)) + (required ? ", required" : "") + bounds(schema),
                            schema.path("description")
                                    .asText()
                                    .replace("|", "\\|")
                                    .replace("<", "&lt;")
                                    .replace("*", "\\*"));
            return Stream.concat(Stream.of(row), embedded ? Stream.empty() : rows(schema, own));
        });
    }

    private static String type(JsonNode schema) {
        if (schema.has("items")) {
            return "list of " + type(schema.get("items"));
        }
        if (schema.has("additionalProperties")) {
            return "map of " + type(schema.get("additionalProperties"));
        }
        if (schema.has("enum")) {
            return schema.get("enum")
                    .valueStream()
                    .map(value -> "`" + value.asText() + "`")
                    .collect(joining(", "));
        }
        return schema.path("type").asText(schema.has("x-kubernetes-int-or-string") ? "integer or string" : "any");
    }

    private static String bounds(JsonNode schema) {
        return Stream.of(
                        List.of("minimum", ", from %s"),
                        List.of("maximum", ", up to %s"),
                        List.of("maxLength", ", up to %s characters"),
                        List.of("maxItems", ", up to %s"),
                        List.of("maxProperties", ", up to %s"))
                .filter(bound -> schema.has(bound.get(0)))
                .map(bound -> bound.get(1)
                        .replace("%s", Long.toString(schema.get(bound.get(0)).asLong())))
                .collect(joining());
    }
}
