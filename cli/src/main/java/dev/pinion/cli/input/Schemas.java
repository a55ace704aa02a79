package dev.pinion.cli.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Loads the schemas of the CRDs that a cluster gets, so that both judge a manifest by the same text. */
final class Schemas {
    /** What the API server knows of every object, and so no CRD spells out. */
    private static final String COMMON_FIELDS = """
            apiVersion: &string {type: string}
            kind: *string
            metadata:
              type: object
              description: "It holds the name, as in metadata: {name: hello}."
              required: [name]
              properties:
                name: {type: string, minLength: 1, maxLength: 253, description: The name of the object.}
                namespace: *string
                labels: &strings {type: object, additionalProperties: *string}
                annotations: *strings
                finalizers: {type: array, items: *string}
                ownerReferences:
                  type: array
                  items:
                    type: object
                    required: [apiVersion, kind, name, uid]
                    properties:
                      apiVersion: *string
                      kind: *string
                      name: *string
                      uid: *string
                      controller: {type: boolean}
                      blockOwnerDeletion: {type: boolean}
                generateName: *string
                uid: *string
                resourceVersion: *string
                generation: {type: integer}
                selfLink: *string
                creationTimestamp: *string
                deletionTimestamp: *string
                deletionGracePeriodSeconds: {type: integer}
                managedFields:
                  type: array
                  items:
                    type: object
                    properties:
                      apiVersion: *string
                      manager: *string
                      operation: *string
                      subresource: *string
                      time: *string
                      fieldsType: *string
                      fieldsV1: {type: object, x-kubernetes-preserve-unknown-fields: true}
            """;

    private Schemas() {}

    /**
     * The schema of a whole object, without its status.
     *
     * @param version points at the CRD's version in the file
     */
    static Schema load(String file, String version) {
        var schema = (ObjectNode) parse(resource("/crds/" + file + ".yaml")).at(version + "/schema/openAPIV3Schema");
        var properties = schema.withObjectProperty("properties");
        properties.setAll((ObjectNode) parse(COMMON_FIELDS));
        properties.remove("status");
        schema.withArrayProperty("required").add("metadata");
        return new Schema(schema);
    }

    static Schema ofKubeless(String kind) {
        return new Schema(parse(resource("/kubeless/schemas.yaml")).path(kind));
    }

    private static String resource(String name) {
        try (var in = requireNonNull(Schemas.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static JsonNode parse(String yaml) {
        try {
            return YamlDocuments.asJson(yaml).get(0);
        } catch (Unreadable e) {
            throw new IllegalStateException("A bundled schema is broken on line " + e.line(), e);
        }
    }
}
