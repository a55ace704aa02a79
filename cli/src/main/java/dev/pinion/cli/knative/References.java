package dev.pinion.cli.knative;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.pinion.crds.Json;
import dev.pinion.crds.events.EventBus;
import dev.pinion.crds.function.Function;
import dev.pinion.crds.knative.Broker;
import dev.pinion.crds.knative.Channel;
import dev.pinion.crds.knative.KnativeNames;
import dev.pinion.crds.knative.KnativeService;
import dev.pinion.crds.knative.Parallel;
import dev.pinion.crds.knative.Reference;
import dev.pinion.crds.knative.Sequence;
import dev.pinion.operator.events.AssumedWorld;
import dev.pinion.operator.events.Sinks;
import dev.pinion.operator.knative.ChannelTranslation;
import dev.pinion.operator.knative.Flow;
import io.fabric8.kubernetes.api.model.HasMetadata;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Points what names one of Knative's objects at what that becomes. */
public final class References {
    private References() {}

    /**
     * Changes the sinks of a manifest, be it a source of either project or one of our Triggers.
     *
     * @param follows is asked with a reference that has its namespace
     */
    public static void rewriteSinks(JsonNode manifest, String namespace, Predicate<Reference> follows) {
        var spec = manifest.path("spec");
        Stream.concat(Stream.of(spec), spec.path("subscribers").valueStream())
                .flatMap(holder -> Stream.of("sink", "reply", "deadLetterSink").map(holder::path))
                .forEach(sink -> read(sink.path("ref"), namespace)
                        .filter(follows)
                        .ifPresent(target -> rewrite((ObjectNode) sink, target)));
    }

    /** An EventType takes no URL, and may name a source, so it gets a reference to the successor itself. */
    public static void rewriteEventType(
            JsonNode manifest,
            String namespace,
            java.util.function.Function<Reference, Optional<Reference>> successor) {
        var spec = (ObjectNode) manifest.path("spec");
        var reference = spec.get("reference") instanceof ObjectNode written
                ? written
                : aim(
                        Json.MAPPER.createObjectNode(),
                        Broker.class,
                        spec.path("broker").asText());
        read(reference, namespace).flatMap(successor).ifPresent(ours -> {
            reference
                    .put("apiVersion", ours.apiVersion())
                    .put("kind", ours.kind())
                    .put("name", ours.name());
            spec.set("reference", reference);
            spec.remove("broker");
        });
    }

    private static Optional<Reference> read(JsonNode ref, String namespace) {
        var written = ref.path("namespace").asText();
        return Optional.of(new Reference(
                        ref.path("apiVersion").asText(),
                        ref.path("kind").asText(),
                        ref.path("name").asText(),
                        written.isEmpty() ? namespace : written))
                .filter(reference -> !reference.name().isEmpty());
    }

    private static void rewrite(ObjectNode sink, Reference target) {
        if (target.isOf(KnativeService.class)) {
            aim(sink.withObjectProperty("ref"), Function.class, target.name());
        } else if (target.isOf(Broker.class)) {
            aim(sink.withObjectProperty("ref"), EventBus.class, KnativeNames.bus(target.name()));
        } else if (target.isOf(Channel.class)) {
            aimAtChannel(sink, target, target.name());
        } else if (target.isOf(Sequence.class) || target.isOf(Parallel.class)) {
            aimAtChannel(sink, target, Flow.entrance(target.kind(), target.name()));
        }
    }

    private static ObjectNode aim(ObjectNode ref, Class<?> type, String name) {
        return ref.put("apiVersion", HasMetadata.getApiVersion(type))
                .put("kind", HasMetadata.getKind(type))
                .put("name", name);
    }

    private static void aimAtChannel(ObjectNode sink, Reference target, String channel) {
        var url = ChannelTranslation.url(new AssumedWorld(List.of()), String.valueOf(target.namespace()), channel);
        var relative = sink.path("uri").asText();
        try {
            sink.put("uri", Sinks.resolve(new URI(url), new URI(relative)).toString());
            sink.remove("ref");
        } catch (URISyntaxException e) {
            // The sink had no address before either. As it is, its status says what is wrong with it.
        }
    }
}
