package dev.pinion.cli.status;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.pinion.crds.Json;
import dev.pinion.crds.events.EventSource;
import dev.pinion.crds.events.Sink;
import dev.pinion.crds.events.SourceSpec;
import dev.pinion.crds.events.Trigger;
import dev.pinion.crds.events.TriggerSpec;
import dev.pinion.crds.function.Function;
import dev.pinion.crds.function.FunctionSpec;
import dev.pinion.crds.function.Serving;
import dev.pinion.crds.route.Route;
import dev.pinion.operator.status.Outcome;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The Triggers and EventSources of a function's namespace that send events to it, or to one of its {@code routes}. */
record Feeds(Function function, List<Route> routes, Inventory inventory) {
    Stream<Part> all() {
        var direct = sources()
                .filter(source -> leadsHere(source.getSpec().sink())
                        || leadsHere(source.getSpec().deadLetterSink()));
        return Stream.of(
                        inventory.triggers().stream()
                                .filter(trigger -> trigger.unreadable().isEmpty())
                                .flatMap(this::trigger),
                        direct.map(source -> Part.of(
                                source,
                                events(source.getSpec()),
                                bus(source.getSpec().eventBus()).toList())),
                        daprTriggers())
                .flatMap(parts -> parts);
    }

    private Stream<Part> trigger(Trigger trigger) {
        var spec = trigger.getSpec();
        var subscribers = IntStream.range(0, spec.subscribers().size())
                .filter(index -> leadsHere(spec.subscribers().get(index)))
                .mapToObj(index -> "subscriber "
                        + requireNonNullElse(spec.subscribers().get(index).name(), index))
                .collect(joining(", "));
        var inputs = sources()
                .filter(source -> spec.eventBus().equals(source.getSpec().eventBus()))
                .filter(source -> spec.inputs().isEmpty()
                        || spec.inputs().values().stream()
                                .anyMatch(input -> isOwn(input.namespace())
                                        && input.eventSource().equals(source.name())))
                .map(source -> Part.of(source, events(source.getSpec()), List.of()));
        return subscribers.isEmpty()
                ? Stream.empty()
                : Stream.of(Part.of(
                        trigger,
                        subscribers,
                        Stream.concat(bus(spec.eventBus()), inputs).toList()));
    }

    /** An EventBus hides a ClusterEventBus of its name, and comes first. */
    private Stream<Part> bus(@Nullable String name) {
        return inventory.buses().stream()
                .filter(bus -> bus.name().equals(name))
                .limit(1)
                .map(bus -> Part.of(bus, "", List.of()));
    }

    /** Their trouble is the Function's. */
    private Stream<Part> daprTriggers() {
        return Optional.ofNullable(function.getSpec()).map(FunctionSpec::serving).map(Serving::triggers).stream()
                .flatMap(triggers -> triggers.dapr().stream())
                .map(trigger -> Part.of(
                        "Component",
                        trigger.name(),
                        Outcome.ready("", ""),
                        Optional.ofNullable(trigger.topic())
                                .map(topic -> "topic " + topic)
                                .orElse(""),
                        List.of()));
    }

    private Stream<EventSource> sources() {
        return inventory.sources().stream().filter(source -> source.unreadable().isEmpty());
    }

    private boolean leadsHere(TriggerSpec.Subscriber subscriber) {
        return leadsHere(subscriber.sink()) || leadsHere(subscriber.reply()) || leadsHere(subscriber.deadLetterSink());
    }

    private boolean leadsHere(@Nullable Sink sink) {
        if (sink == null) {
            return false;
        }
        var uri = requireNonNullElse(sink.uri(), "");
        var reference = sink.ref();
        if (reference == null || uri.contains("://")) {
            return routes.stream()
                    .anyMatch(route -> uri.matches(
                            "https?://" + Pattern.quote(route.name() + "." + route.namespace()) + "([.:/?].*)?"));
        }
        return isOwn(reference.namespace())
                && (reference.kind().equals("Function")
                        ? reference.name().equals(function.name())
                        : reference.kind().matches("Route|Service")
                                && routes.stream().map(Route::name).anyMatch(reference.name()::equals));
    }

    private boolean isOwn(@Nullable String namespace) {
        return namespace == null || namespace.isEmpty() || namespace.equals(function.namespace());
    }

    private static String events(SourceSpec spec) {
        var json = Json.tree(spec);
        return Stream.of("kafka", "cron", "mqtt", "redis", "webhook", "kubernetes")
                .flatMap(kind -> json.path(kind).propertyStream().map(event -> kind + " " + event.getKey()))
                .collect(joining(", "));
    }
}
