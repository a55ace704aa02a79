package dev.pinion.operator.dapr;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.pinion.crds.Json;
import dev.pinion.operator.plan.Metadata;
import dev.pinion.operator.status.Outcome;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The Components that a function makes, and those that it needs and does not find. */
final class Components {
    /** Spares daprd the question whether the app wants a binding, for which some releases wait less than a cold start. */
    private static final JsonNode DIRECTION = Json.tree(Map.of("name", "direction", "value", "input,output"));

    private Components() {}

    /** It is {@code subscribed} if daprd is to read from it without asking. */
    static Component declared(String namespace, Wiring.Declared declared, boolean subscribed, Set<String> appIds) {
        var spec = (ObjectNode) Json.tree(Stan.translated(declared.spec()));
        var settings = spec.withArrayProperty("metadata");
        // OpenFunction's samples carry empty members, which Dapr would take at their word.
        settings.valueStream()
                .filter(setting -> setting.at("/secretKeyRef/name").asText().isEmpty())
                .forEach(setting -> ((ObjectNode) setting).remove("secretKeyRef"));
        settings.valueStream()
                .filter(setting -> setting.path("value").isNull())
                .forEach(setting -> ((ObjectNode) setting).remove("value"));
        if (spec.path("initTimeout").asText().isEmpty()) {
            spec.remove("initTimeout");
        }
        return component(namespace, declared.component(), spec, subscribed, appIds);
    }

    /** One that is no longer declared, for a version that still runs. If it has broken, it must not keep daprd from starting. */
    static Component kept(Component live, boolean subscribed, Set<String> appIds) {
        ObjectNode spec = live.spec().deepCopy();
        spec.put("ignoreErrors", true).withArrayProperty("metadata").removeIf(DIRECTION::equals);
        return component(live.getMetadata().getNamespace(), live.name(), spec, subscribed, appIds);
    }

    /** The first thing that the function names and Dapr could not give it. */
    static Optional<Outcome> missing(DaprOptions options, Wiring wiring, List<Component> own, DaprState state) {
        var others = wiring.links().stream().filter(link -> !link.inline()).toList();
        var unusable = others.stream().flatMap(link -> unusable(link, options.appId(), state).stream());
        var secrets = Stream.concat(
                        own.stream(),
                        others.stream().flatMap(link -> state.components().find(link.component()).stream()))
                .flatMap(component -> component
                        .secrets()
                        .filter(secret -> state.digests().of(secret).isEmpty()
                                && !component.spec().path("ignoreErrors").asBoolean())
                        .map(secret -> Outcome.stalled(
                                        "SecretMissing",
                                        "Create the Secret " + secret.name() + ", to which Component "
                                                + component.name() + " refers.")
                                .recheckIn(Duration.ofSeconds(5))));
        var topics = options.serving().triggers().dapr().stream()
                .filter(trigger -> wiring.of(trigger).isPubSub()
                        && requireNonNullElse(trigger.topic(), "").isEmpty())
                .map(trigger -> Outcome.stalled(
                        "TopicMissing",
                        "spec.serving.triggers.dapr: " + trigger.name()
                                + " is a pub/sub component, so write a topic."));
        return Stream.of(state.streams().stream(), unusable, secrets, topics)
                .flatMap(found -> found)
                .findFirst();
    }

    private static Optional<Outcome> unusable(Wiring.Link link, String appId, DaprState state) {
        var component = state.components().find(link.component()).orElse(null);
        if (component == null) {
            return Optional.of(Outcome.stalled(
                    "ComponentNotFound",
                    link.field() + ": " + link.component()
                            + " is neither declared in the function nor a Component in this namespace."));
        }
        return component.serves(appId)
                ? Optional.empty()
                : Optional.of(Outcome.stalled(
                        "ComponentNotInScope",
                        link.field() + ": add " + appId + " to the scopes of Component " + link.component() + "."));
    }

    private static Component component(
            String namespace, String name, ObjectNode spec, boolean subscribed, Set<String> appIds) {
        var settings = spec.withArrayProperty("metadata");
        if (subscribed
                && settings.valueStream()
                        .noneMatch(setting -> setting.path("name").asText().equalsIgnoreCase("direction"))) {
            settings.add(DIRECTION);
        }
        var component = new Component();
        component.setMetadata(Metadata.of(namespace, name, Map.of("openfunction.io/managed", "true")));
        component.setSpec(spec);
        component.scopeTo(appIds);
        return component;
    }
}
