package dev.pinion.operator.cluster;

import com.fasterxml.jackson.core.type.TypeReference;
import dev.pinion.crds.Json;
import io.fabric8.kubernetes.api.model.FieldsV1;
import io.fabric8.kubernetes.api.model.HasMetadata;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;

/** A record of field owners, kept as text. As a tree of maps it would take most of a cache's memory. */
final class PackedFields extends FieldsV1 {
    private static final long serialVersionUID = 1;
    private static final TypeReference<Map<String, Object>> TREE = new TypeReference<>() {};

    private final byte[] json;

    private PackedFields(byte[] json) {
        this.json = json;
    }

    static void pack(HasMetadata object) {
        for (var entry : object.getMetadata().getManagedFields()) {
            if (entry.getFieldsV1() != null) {
                entry.setFieldsV1(of(entry.getFieldsV1()));
            }
        }
    }

    @Override
    public Map<String, Object> getAdditionalProperties() {
        try {
            return Json.MAPPER.readValue(json, TREE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static FieldsV1 of(FieldsV1 fields) {
        try {
            return new PackedFields(Json.MAPPER.writeValueAsBytes(fields.getAdditionalProperties()));
        } catch (IOException | StackOverflowError tooDeep) {
            return fields; // One tenant's object must not fail the list that holds everyone's.
        }
    }
}
