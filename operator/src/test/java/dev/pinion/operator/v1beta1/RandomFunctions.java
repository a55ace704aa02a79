package dev.pinion.operator.v1beta1;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Random;

/** Functions drawn from the CRD's own schemas, so that a new field is covered at once. Few words make names collide. */
final class RandomFunctions {
    private static final JsonNodeFactory JSON = JsonNodeFactory.instance;
    private static final JsonNode OLD = spec("v1beta1/", "/0/value");
    private static final JsonNode CURRENT = spec("", "/spec/versions/0");
    private static final List<String> WORDS = List.of("a", "b", "a#2", "x/y~", "", "Job", "async");
    private static final List<String> PLUGINS = List.of("order: [a, b]", "pre: [a]", "{", "");
    private static final List<String> TRACING = List.of("{enabled: true, provider: {name: a}}", "enabled: true");

    private final Random random;

    RandomFunctions(long seed) {
        random = new Random(seed);
    }

    ObjectNode function(String apiVersion) {
        var function = JSON.objectNode().put("apiVersion", apiVersion).put("kind", "Function");
        var metadata = function.putObject("metadata").put("name", "fn");
        if (random.nextInt(3) == 0) {
            metadata.putObject("annotations").put("plugins", pick(PLUGINS)).put("plugins.tracing", pick(TRACING));
        }
        return function.set("spec", value("spec", schemaOf(function)));
    }

    /** Sets or removes one field, at any depth. */
    ObjectNode edited(ObjectNode function) {
        var copy = function.deepCopy();
        edit((ObjectNode) copy.get("spec"), schemaOf(function));
        return copy;
    }

    private void edit(ObjectNode object, JsonNode schema) {
        var name = object.has("serving") && random.nextInt(5) > 0
                ? "serving"
                : pick(schema.get("properties").propertyStream().toList()).getKey();
        var field = schema.get("properties").get(name);
        if (object.get(name) instanceof ObjectNode inner && field.has("properties") && random.nextInt(8) > 0) {
            edit(inner, field);
        } else if (object.path(name).path(0) instanceof ObjectNode item
                && field.path("items").has("properties")
                && random.nextBoolean()) {
            edit(item, field.get("items"));
        } else if (!isRequired(schema, name) && random.nextInt(3) == 0) {
            object.remove(name);
        } else {
            object.set(name, value(name, field));
        }
    }

    private JsonNode value(String name, JsonNode schema) {
        if (schema.has("enum")) {
            return pick(schema.get("enum").valueStream().toList());
        }
        return switch (schema.path("type").asText()) {
            case "object" -> name.equals("template") ? JSON.objectNode().put("nodeName", pick(WORDS)) : object(schema);
            case "array" -> {
                var list = JSON.arrayNode();
                random.ints(random.nextInt(4)).forEach(unused -> list.add(value("", schema.get("items"))));
                yield list;
            }
            case "integer" -> JSON.numberNode(random.nextInt(3));
            case "boolean" -> JSON.booleanNode(random.nextBoolean());
            default -> name.equals("params") ? buildParameters() : JSON.textNode(pick(WORDS));
        };
    }

    private JsonNode object(JsonNode schema) {
        var object = JSON.objectNode();
        schema.path("properties").forEachEntry((name, field) -> {
            if (isRequired(schema, name) || random.nextInt(10) < (name.equals("serving") ? 9 : 6)) {
                object.set(name, value(name, field));
            }
        });
        for (int i = schema.has("additionalProperties") ? random.nextInt(3) : 0; i > 0; i--) {
            object.set(pick(WORDS), value("", schema.get("additionalProperties")));
        }
        return object;
    }

    /** The schema leaves their form open. */
    private JsonNode buildParameters() {
        if (random.nextInt(4) == 0) {
            return JSON.objectNode().put(pick(WORDS), pick(WORDS));
        }
        var list = JSON.arrayNode();
        for (int i = random.nextInt(3); i > 0; i--) {
            list.addObject().put("name", pick(WORDS)).put(random.nextInt(4) == 0 ? "values" : "value", pick(WORDS));
        }
        return list;
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static boolean isRequired(JsonNode schema, String name) {
        return schema.path("required").valueStream().anyMatch(it -> it.asText().equals(name));
    }

    private static JsonNode schemaOf(JsonNode function) {
        return function.get("apiVersion").asText().equals(Conversion.V1BETA1) ? OLD : CURRENT;
    }

    /** Whether the API server would keep all of it. */
    static boolean fitsItsSchema(JsonNode function) {
        return fits(function.get("spec"), schemaOf(function));
    }

    private static boolean fits(JsonNode value, JsonNode schema) {
        if (schema.isMissingNode() || !schema.has("type")) {
            return !schema.isMissingNode();
        }
        return switch (schema.get("type").asText()) {
            case "array" -> value.isArray() && value.valueStream().allMatch(item -> fits(item, schema.get("items")));
            case "object" ->
                value.isObject()
                        && value.propertyStream()
                                .allMatch(field -> fits(
                                        field.getValue(),
                                        Trees.either(
                                                schema.path("properties").path(field.getKey()),
                                                schema.path("additionalProperties"))));
            default -> value.isValueNode();
        };
    }

    private static JsonNode spec(String folder, String version) {
        try (var in = Conversion.class.getResourceAsStream("/crds/" + folder + "functions.core.openfunction.io.yaml")) {
            return new YAMLMapper().readTree(in).requiredAt(version + "/schema/openAPIV3Schema/properties/spec");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
