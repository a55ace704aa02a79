package dev.pinion.operator.plan;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.pinion.crds.Json;
import dev.pinion.crds.gateway.Gateway;
import dev.pinion.crds.route.Route;
import io.fabric8.kubernetes.api.model.FieldsV1;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.ManagedFieldsEntry;
import io.fabric8.kubernetes.api.model.ManagedFieldsEntryBuilder;
import io.fabric8.kubernetes.api.model.ObjectMeta;
import io.fabric8.kubernetes.api.model.OwnerReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What OpenFunction made for a Function or a Gateway that is now ours to run, and how it becomes ours. */
public final class Inheritance {
    private static final String SEEN_BY_OPENFUNCTION = "networking.openfunction.io/last-applied-configuration";
    private static final String INJECTED_LISTENERS = "networking.openfunction.io/injected-listeners";

    private Inheritance() {}

    /** Whether an object that we did not make is controlled by this very Gateway, or by this Route's own Function. */
    public static boolean isDueTo(HasMetadata heir, HasMetadata object) {
        var testator = heir instanceof Route route
                ? Metadata.controller(route)
                        .filter(owner -> owner.getKind().equals("Function")
                                && owner.getName().equals(route.name()))
                        .map(OwnerReference::getUid)
                : Optional.of(heir.getMetadata().getUid()).filter(uid -> heir instanceof Gateway);
        return testator.isPresent()
                && testator.equals(Metadata.controller(object).map(OwnerReference::getUid))
                && !Metadata.managed(object)
                && !object.isMarkedForDeletion();
    }

    /** Its metadata under a new controller, with the whole spec counted as ours, so that the next apply leaves nothing old. */
    public static ObjectMeta passedTo(OwnerReference controller, HasMetadata object) {
        var spec = Json.MAPPER.createObjectNode();
        var managers = new ArrayList<ManagedFieldsEntry>();
        for (var entry : object.getMetadata().getManagedFields()) {
            var fields = Json.tree(entry.getFieldsV1());
            if (fields.has("f:spec")) {
                HandEdits.merge(spec.withObjectProperty("f:spec"), fields.get("f:spec"));
            } else {
                managers.add(entry);
            }
        }
        managers.add(new ManagedFieldsEntryBuilder()
                .withManager(Applied.MANAGER)
                .withOperation("Apply")
                .withApiVersion(object.getApiVersion())
                .withFieldsType("FieldsV1")
                .withFieldsV1(fieldsOf(spec))
                .build());
        return object.getMetadata()
                .edit()
                .removeMatchingFromOwnerReferences(owner -> Boolean.TRUE.equals(owner.getController()))
                .addToOwnerReferences(controller)
                .withManagedFields(managers)
                .build();
    }

    /** The listeners that OpenFunction put on a Kubernetes Gateway for this Gateway. */
    public static List<String> listeners(Gateway gateway, HasMetadata delegate) {
        var own = annotation(gateway, SEEN_BY_OPENFUNCTION)
                .at("/spec/gatewaySpec/listeners")
                .valueStream()
                .map(listener -> listener.path("name").asText())
                .toList();
        return annotation(delegate, INJECTED_LISTENERS)
                .valueStream()
                .map(listener -> listener.path("name").asText())
                .filter(own::contains)
                // Two Gateways that OpenFunction let share a listener must not take it from each other for ever.
                .filter(name -> delegate.getMetadata().getManagedFields().stream()
                        .noneMatch(entry -> String.valueOf(entry.getManager()).startsWith(Applied.MANAGER)
                                && new OwnedFields(Json.tree(entry.getFieldsV1())).ownsNamedItem("listeners", name)))
                .toList();
    }

    /** Its field managers with no claim to these listeners. A shared claim would keep one after we have withdrawn it. */
    public static List<ManagedFieldsEntry> releasing(List<String> listeners, HasMetadata delegate) {
        return delegate.getMetadata().getManagedFields().stream()
                .map(entry -> {
                    var fields = Json.tree(entry.getFieldsV1());
                    if (fields.at("/f:spec/f:listeners") instanceof ObjectNode claims) {
                        listeners.forEach(name -> claims.remove("k:{\"name\":\"" + name + "\"}"));
                    }
                    return entry.edit().withFieldsV1(fieldsOf(fields)).build();
                })
                .toList();
    }

    private static FieldsV1 fieldsOf(JsonNode tree) {
        return Json.MAPPER.convertValue(tree, FieldsV1.class);
    }

    private static JsonNode annotation(HasMetadata object, String key) {
        try {
            return Json.MAPPER.readTree(object.getMetadata().getAnnotations().getOrDefault(key, ""));
        } catch (JsonProcessingException e) {
            return Json.MAPPER.missingNode();
        }
    }
}
