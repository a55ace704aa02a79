package dev.pinion.operator.plan;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.pinion.crds.Json;
import io.fabric8.kubernetes.api.model.FieldsV1;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.ManagedFieldsEntry;
import java.util.List;
import java.util.Optional;

/**
 * Fields that a person added to a child's spec. An apply leaves other managers' fields alone, so these must become ours
 * before it can remove them. Controllers' additions stay, since they would only add them again.
 */
public final class HandEdits {
    private HandEdits() {}

    /** The object's field managers with the hand edits passed to {@code manager}; empty when there are no such edits. */
    public static Optional<List<ManagedFieldsEntry>> passedTo(String manager, HasMetadata live) {
        var entries = live.getMetadata().getManagedFields();
        var edits =
                entries.stream().filter(entry -> !editedSpec(entry).isEmpty()).toList();
        if (edits.isEmpty() || entries.stream().noneMatch(entry -> OwnedFields.isApplyOf(entry, manager))) {
            return Optional.empty();
        }
        var owned = (ObjectNode) OwnedFields.of(live, manager).tree();
        edits.forEach(edit -> merge(owned.withObjectProperty("f:spec"), editedSpec(edit)));
        var fields = Json.MAPPER.convertValue(owned, FieldsV1.class);
        return Optional.of(entries.stream()
                .filter(entry -> !edits.contains(entry))
                .map(entry -> OwnedFields.isApplyOf(entry, manager)
                        ? entry.edit().withFieldsV1(fields).build()
                        : entry)
                .toList());
    }

    private static JsonNode editedSpec(ManagedFieldsEntry entry) {
        if (!requireNonNullElse(entry.getManager(), "").startsWith("kubectl")
                || entry.getSubresource() != null
                || !(Json.tree(entry.getFieldsV1()).path("f:spec") instanceof ObjectNode spec)) {
            return Json.MAPPER.createObjectNode();
        }
        // Scaling, describing a version and kubectl rollout restart are a person's to do.
        spec.remove(List.of(".", "f:replicas", "f:description"));
        if (spec.path("f:template") instanceof ObjectNode template
                && template.without("f:metadata").isEmpty()) {
            spec.remove("f:template");
        }
        return spec;
    }

    static void merge(ObjectNode into, JsonNode fields) {
        fields.forEachEntry((name, nested) -> merge(into.withObjectProperty(name), nested));
    }
}
