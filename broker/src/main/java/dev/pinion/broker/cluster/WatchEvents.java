package dev.pinion.broker.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.pinion.broker.event.Event;
import dev.pinion.crds.Json;
import dev.pinion.crds.broker.WatchConfig;
import io.fabric8.kubernetes.api.model.GenericKubernetesResource;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The events of a watch: our own, or those of Knative's ApiServerSource. */
record WatchEvents(WatchConfig config, String plural, String apiServer) {
    boolean areKnatives() {
        return Boolean.TRUE.equals(config.watch().knativeEvents());
    }

    boolean concern(GenericKubernetesResource object) {
        var wanted = config.watch().owner();
        return wanted == null
                || object.getMetadata().getOwnerReferences().stream()
                        .anyMatch(owner -> Boolean.TRUE.equals(owner.getController())
                                && admits(wanted.apiVersion(), owner.getApiVersion())
                                && admits(wanted.kind(), owner.getKind()));
    }

    Event of(String change, GenericKubernetesResource object) {
        var watch = config.watch();
        var metadata = object.getMetadata();
        boolean whole = "Resource".equals(watch.mode());
        var id = metadata.getUid() + "/" + metadata.getResourceVersion() + (change.equals("delete") ? "/deleted" : "");
        var data = data(object, whole);
        if (data.length > Event.MAX_DATA) {
            whole = false;
            data = data(object, false);
        }
        var event = areKnatives()
                ? Event.of(id, apiServer, "dev.knative.apiserver." + (whole ? "resource." : "ref.") + change, data)
                        .with(
                                "subject",
                                String.join(
                                        "/",
                                        "/apis",
                                        watch.apiVersion(),
                                        "namespaces",
                                        requireNonNullElse(metadata.getNamespace(), ""),
                                        plural,
                                        metadata.getName()))
                        .with("time", Instant.now().toString())
                        .with("apiversion", watch.apiVersion())
                        .with("name", metadata.getName())
                : Event.of(id, config.source(), "dev.pinion.source.kubernetes." + change, data)
                        .with("subject", metadata.getName())
                        .with(Event.PARTITION_KEY, metadata.getUid());
        return event.with(Event.CONTENT_TYPE, "application/json")
                .with("kind", watch.kind())
                .with("namespace", metadata.getNamespace());
    }

    private byte[] data(GenericKubernetesResource object, boolean whole) {
        var data = whole ? (ObjectNode) Json.tree(object) : Json.MAPPER.createObjectNode();
        data.put("apiVersion", config.watch().apiVersion())
                .put("kind", config.watch().kind());
        if (!whole) {
            data.put("name", object.getMetadata().getName());
            if (object.getMetadata().getNamespace() != null) {
                data.put("namespace", object.getMetadata().getNamespace());
            }
        }
        return data.toString().getBytes(UTF_8);
    }

    private static boolean admits(@Nullable String wanted, String actual) {
        return wanted == null || wanted.isEmpty() || wanted.equals(actual);
    }
}
