package dev.pinion.cli.knative;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.pinion.crds.Json;
import dev.pinion.crds.Labels;
import dev.pinion.crds.Resource;
import dev.pinion.crds.events.EventBus;
import dev.pinion.crds.function.HttpRoute;
import dev.pinion.crds.knative.KnativeKind;
import dev.pinion.crds.knative.KnativeNames;
import dev.pinion.operator.knative.KnativePreview;
import io.fabric8.kubernetes.api.model.HasMetadata;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** The objects of our kinds that the operator makes of Knative's, as a user would write them. */
public final class Successors {
    private final IdentityHashMap<Resource<?, ?>, List<Resource<?, ?>>> byAuthor = new IdentityHashMap<>();

    public Successors(KnativePreview preview) {
        preview.authors().forEach((object, author) -> {
            // A Sequence's Channels and Subscriptions are only a step on the way.
            if (object instanceof Resource<?, ?> ours && !(object instanceof KnativeKind)) {
                byAuthor.computeIfAbsent(author, unused -> new ArrayList<>()).add(ours);
            }
        });
    }

    /** A shared bus comes last, and only with the first object that needs it. */
    public List<Resource<?, ?>> of(Resource<?, ?> author) {
        return byAuthor.getOrDefault(author, List.of()).stream()
                .sorted(Comparator.comparing(Successors::isShared))
                .toList();
    }

    /** With the labels and annotations of its author, unless others share it. */
    public static ObjectNode manifest(Resource<?, ?> successor, Resource<?, ?> author, boolean withNamespace) {
        var manifest = Json.MAPPER
                .createObjectNode()
                .put("apiVersion", successor.getApiVersion())
                .put("kind", successor.getKind());
        var metadata = manifest.putObject("metadata").put("name", successor.name());
        if (withNamespace) {
            metadata.put("namespace", successor.namespace());
        }
        if (!isShared(successor)) {
            copy(author.getMetadata().getLabels(), Labels.MANAGED::equals, metadata, "labels");
            copy(author.getMetadata().getAnnotations(), Successors::isBookkeeping, metadata, "annotations");
        }
        var spec = Json.tree(successor.getSpec());
        dropDefaultRoute(spec.at("/serving/triggers/http"));
        return manifest.set("spec", spec);
    }

    private static boolean isShared(HasMetadata object) {
        return object instanceof EventBus bus && bus.name().equals(KnativeNames.CHANNELS_BUS);
    }

    /** These describe the old object, and were not written by the user. */
    private static boolean isBookkeeping(String annotation) {
        return annotation.equals("kubectl.kubernetes.io/last-applied-configuration")
                || annotation.equals("pinion.dev/applied")
                || annotation.matches("\\w+\\.knative\\.dev/(creator|lastModifier)");
    }

    private static void copy(Map<String, String> entries, Predicate<String> except, ObjectNode metadata, String field) {
        var kept = new LinkedHashMap<>(entries);
        kept.keySet().removeIf(except);
        if (!kept.isEmpty()) {
            metadata.set(field, Json.tree(kept));
        }
    }

    private static void dropDefaultRoute(JsonNode http) {
        if (http.get("route") instanceof ObjectNode route) {
            Json.tree(HttpRoute.DEFAULT).forEachEntry((field, value) -> {
                if (value.equals(route.get(field))) {
                    route.remove(field);
                }
            });
            if (route.isEmpty()) {
                ((ObjectNode) http).remove("route");
            }
        }
    }
}
