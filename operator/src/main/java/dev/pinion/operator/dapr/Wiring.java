package dev.pinion.operator.dapr;

import dev.pinion.crds.function.Dapr;
import dev.pinion.crds.function.Serving;
import dev.pinion.operator.plan.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which Component each name in a function stands for: one that it declares, or else an existing one. */
public final class Wiring {
    private static final String BINDINGS = "bindings";
    private static final String PUBSUB = "pubsub";
    private static final String STATE = "state";

    private final Serving serving;
    private final Catalog existing;
    private final List<Declared> declared = new ArrayList<>();

    /** Its kind is the first part of its type. */
    record Declared(String kind, String key, String component, Dapr.Component spec) {}

    /** Its type is empty if that would come from a Component that was not found. */
    record Link(String field, String component, String type, boolean inline) {
        boolean isPubSub() {
            return type.startsWith(PUBSUB + ".");
        }
    }

    public Wiring(String function, Serving serving, Catalog existing) {
        this.serving = serving;
        this.existing = existing;
        new TreeMap<>(serving.bindings()).forEach((key, spec) -> declare(function, BINDINGS, key, spec));
        new TreeMap<>(serving.pubsub()).forEach((key, spec) -> declare(function, PUBSUB, key, spec));
        new TreeMap<>(serving.states())
                .forEach((key, state) -> declare(function, STATE, key, state == null ? null : state.spec()));
    }

    /** The part of a Function that decides what its pods are told of Dapr. It is empty if they are told nothing. */
    public Map<String, Object> fingerprint() {
        var links = links();
        return links.isEmpty()
                ? Map.of()
                : Map.of(
                        "triggers", serving.triggers().dapr(),
                        "inputs", serving.triggers().inputs(),
                        "outputs", serving.outputs(),
                        "components",
                                links.stream()
                                        .map(link -> link.component() + " " + (link.inline() ? link.type() : ""))
                                        .toList());
    }

    List<Declared> declared() {
        return declared;
    }

    List<Link> links() {
        return Stream.of(
                        serving.triggers().dapr().stream().map(this::of),
                        inputs().map(this::of),
                        outputs().map(this::of),
                        stateKeys().map(this::ofState))
                .flatMap(links -> links)
                .toList();
    }

    /** In the form of {@link DaprUse#triggers}. */
    List<String> triggers() {
        return serving.triggers().dapr().stream()
                .map(trigger -> of(trigger).component()
                        + (trigger.topic() == null || trigger.topic().isEmpty() ? "" : "/" + trigger.topic()))
                .distinct()
                .sorted()
                .toList();
    }

    Stream<Dapr.Source> inputs() {
        return serving.triggers().inputs().stream().flatMap(input -> Stream.ofNullable(input.dapr()));
    }

    Stream<Dapr.Target> outputs() {
        return serving.outputs().stream().flatMap(output -> Stream.ofNullable(output.dapr()));
    }

    Stream<String> stateKeys() {
        return serving.states().keySet().stream().sorted();
    }

    Link of(Dapr.Trigger trigger) {
        return link("spec.serving.triggers.dapr", trigger.name(), trigger.type(), kinds(trigger.topic()));
    }

    Link of(Dapr.Source input) {
        return link("spec.serving.triggers.inputs", input.name(), input.type(), kinds(input.topic()));
    }

    Link of(Dapr.Target output) {
        return link("spec.serving.outputs", output.name(), output.type(), kinds(output.topic()));
    }

    Link ofState(String key) {
        return link("spec.serving.states", key, null, List.of(STATE));
    }

    /** One key may be declared under several kinds. Then the type decides, or else the order of {@code kinds}. */
    private Link link(String field, String name, @Nullable String type, List<String> kinds) {
        var given = Optional.ofNullable(type).filter(text -> !text.isEmpty());
        var inline = kinds.stream()
                .filter(kind -> given.map(text -> text.startsWith(kind + ".")).orElse(true))
                .flatMap(kind -> declared.stream()
                        .filter(it -> it.kind().equals(kind) && it.key().equals(name)))
                .findFirst();
        var found =
                inline.map(it -> it.spec().type()).or(() -> existing.find(name).map(Component::type));
        return new Link(
                field,
                inline.map(Declared::component).orElse(name),
                given.or(() -> found).orElse(""),
                inline.isPresent());
    }

    private static List<String> kinds(@Nullable String topic) {
        return topic == null || topic.isEmpty() ? List.of(BINDINGS, PUBSUB, STATE) : List.of(PUBSUB, BINDINGS, STATE);
    }

    /** The name has nothing of the version in it, so it outlives a redeploy. */
    private void declare(String function, String kind, String key, Dapr.@Nullable Component spec) {
        if (spec != null) {
            var readable =
                    function + "-" + kind + "-" + key.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
            var name = readable.substring(0, Math.min(readable.length(), 54)) + "-"
                    + Names.shortHash(List.of(function, kind, key));
            declared.add(new Declared(kind, key, name, spec));
        }
    }
}
