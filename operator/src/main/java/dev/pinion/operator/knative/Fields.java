package dev.pinion.operator.knative;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.pinion.crds.Json;
import dev.pinion.crds.Resource;
import dev.pinion.operator.plan.Metadata;
import dev.pinion.operator.status.Hindrance;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes a spec as a manifest does, by the few fields that are set. Null sets none. */
final class Fields {
    private final ObjectNode json = Json.MAPPER.createObjectNode();

    static Fields of(String name, @Nullable Object value) {
        return new Fields().and(name, value);
    }

    Fields and(String name, @Nullable Object value) {
        if (value != null) {
            json.set(name, Json.tree(value));
        }
        return this;
    }

    @com.fasterxml.jackson.annotation.JsonValue
    ObjectNode json() {
        return json;
    }

    /** A resource with these fields as its spec. */
    <R extends Resource<?, ?>> R as(Class<R> kind, String namespace, String name) {
        var resource = Json.MAPPER.convertValue(
                of("metadata", Metadata.of(namespace, name, Map.of())).and("spec", json), kind);
        resource.unreadable().ifPresent(cause -> {
            throw Hindrance.stalled("NotSupported", "It cannot become a " + resource.getKind() + ": " + cause);
        });
        return resource;
    }
}
