package dev.pinion.operator.plan;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.pinion.crds.Json;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.ManagedFieldsEntry;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The fields that one manager owns in a live object, as the API server records them.
 *
 * <p>Whoever changes or removes a field takes it from its owner. So an object whose applied fields are all still ours
 * is as we left it, and no values need comparing: the server's defaults and spellings ({@code 1000m} becomes {@code 1})
 * cannot look like a difference.
 */
public record OwnedFields(JsonNode tree) {
    public static OwnedFields of(HasMetadata live, String manager) {
        return new OwnedFields(live.getMetadata().getManagedFields().stream()
                .filter(entry -> isApplyOf(entry, manager))
                .map(entry -> Json.tree(entry.getFieldsV1()))
                .findFirst()
                .orElseGet(Json.MAPPER::createObjectNode));
    }

    static boolean isApplyOf(ManagedFieldsEntry entry, String manager) {
        return manager.equals(entry.getManager())
                && "Apply".equals(entry.getOperation())
                && entry.getSubresource() == null;
    }

    public boolean covers(HasMetadata desired) {
        var fields = (ObjectNode) Json.tree(desired);
        fields.remove(List.of("apiVersion", "kind", "status"));
        fields.withObject("/metadata").remove(List.of("name", "namespace"));
        return !tree.isEmpty() && covers(tree, fields);
    }

    public boolean ownsInSpec(String field) {
        return tree.path("f:spec").has("f:" + field);
    }

    /** Whether the item of a list under {@code spec} with this name is owned. */
    public boolean ownsNamedItem(String list, String name) {
        return item(tree.path("f:spec").path("f:" + list), Json.tree(Map.of("name", name)))
                .isPresent();
    }

    private static boolean covers(JsonNode owned, JsonNode value) {
        if (owned.isEmpty()) {
            return true; // A scalar, or something that is owned as a whole.
        }
        if (value.isArray()) {
            return value.valueStream()
                    .allMatch(item -> item(owned, item)
                            .filter(fields -> covers(fields, item))
                            .isPresent());
        }
        return value.propertyStream()
                .allMatch(field ->
                        owned.has("f:" + field.getKey()) && covers(owned.get("f:" + field.getKey()), field.getValue()));
    }

    /** An item is recorded as {@code v:<its value>}, or as {@code k:<its key fields>}, where the server may have filled in some. */
    private static Optional<JsonNode> item(JsonNode ownedList, JsonNode item) {
        return ownedList
                .propertyStream()
                .filter(entry -> entry.getKey().equals("v:" + item)
                        || (entry.getKey().startsWith("k:")
                                && hasKey(item, entry.getKey().substring(2))))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    private static boolean hasKey(JsonNode item, String key) {
        try {
            return Json.MAPPER
                    .readTree(key)
                    .propertyStream()
                    .allMatch(part ->
                            !item.has(part.getKey()) || item.get(part.getKey()).equals(part.getValue()));
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
