package dev.pinion.cli.input;

import dev.pinion.cli.knative.Obstacles;
import dev.pinion.cli.knative.References;
import dev.pinion.cli.knative.Successors;
import dev.pinion.crds.Resource;
import dev.pinion.crds.events.Bus;
import dev.pinion.crds.events.EventBus;
import dev.pinion.crds.events.EventSource;
import dev.pinion.crds.events.Trigger;
import dev.pinion.crds.knative.Broker;
import dev.pinion.crds.knative.EventType;
import dev.pinion.crds.knative.KnativeNames;
import dev.pinion.crds.knative.Reference;
import dev.pinion.operator.Preview;
import dev.pinion.operator.events.AssumedWorld;
import dev.pinion.operator.knative.KnativePreview;
import io.fabric8.kubernetes.api.model.HasMetadata;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Converts the Knative objects of all sources together, since they name each other and share buses. */
final class KnativeMigration {
    private record Bound(Occurrence found, Resource<?, ?> resource) {
        boolean isNamedBy(Reference reference) {
            return reference.isOf(found.kind().type())
                    && reference.name().equals(resource.name())
                    && resource.namespace().equals(reference.namespace());
        }
    }

    private final String defaultNamespace;
    private final Identities identities = new Identities();
    private final List<Occurrence> ours = new ArrayList<>();
    private final List<Bound> knatives = new ArrayList<>();

    KnativeMigration(String defaultNamespace) {
        this.defaultNamespace = defaultNamespace;
    }

    static boolean isKnatives(String apiVersion) {
        return apiVersion.contains(".knative.dev/");
    }

    void add(Kind kind, Node.Mapping object, Edits edits) {
        var found = new Occurrence(kind, object, Metadata.namespace(object).orElse(defaultNamespace), edits);
        if (kind.isKnatives()) {
            found.bind().ifPresent(resource -> knatives.add(new Bound(found, resource)));
            identities.claim(kind, found.namespace(), object, found.origin(), edits.report());
        } else {
            ours.add(found);
        }
    }

    /** Names those of Knative's kinds that Pinion does not serve. */
    void leaveOtherKinds(Node document, Edits edits) {
        var kind = document.get("kind").flatMap(Node::string).orElse("");
        if (document.get("items").orElse(null) instanceof Node.Sequence list) {
            list.items().forEach(item -> leaveOtherKinds(item, edits));
        } else if (isKnatives(document.get("apiVersion").flatMap(Node::string).orElse(""))
                && !kind.endsWith("List")
                && Kind.knatives().stream().noneMatch(known -> known.kind().equals(kind))) {
            edits.leave(
                    Origin.nearest(document, ".kind").line(),
                    "kind: " + kind + " " + Metadata.name(document).orElse("with no name")
                            + " is left as it is: Pinion neither serves nor converts this kind");
        }
    }

    void convert() {
        if (knatives.isEmpty()) {
            return;
        }
        var input = Stream.concat(ownBuses(), knatives.stream().<Resource<?, ?>>map(Bound::resource))
                .toList();
        if (!isAcceptedByRender(input)) {
            return;
        }
        var world = new AssumedWorld(input);
        var successors = new Successors(KnativePreview.of(input));
        var replacer = new KnativeReplacer(world, ours);
        var converted = knatives.stream()
                .filter(bound -> Obstacles.whyItStays(bound.resource(), world).isEmpty())
                .toList();
        for (var bound : knatives) {
            var obstacle = Obstacles.whyItStays(bound.resource(), world);
            if (obstacle.isEmpty()) {
                replacer.replace(bound.found(), bound.resource(), successors.of(bound.resource()));
            } else {
                var found = bound.found();
                var field = obstacle.get().field();
                var how = follow(found, converted, successors)
                        ? " is left, with its target rewritten: "
                        : " is left as it is: ";
                found.edits()
                        .leave(
                                found.line(field),
                                field + ": " + found.title() + how
                                        + obstacle.get().text());
            }
        }
        for (var found : ours) {
            var type = found.kind().type();
            if ((type == EventSource.class || type == Trigger.class) && follow(found, converted, successors)) {
                // What is changed must be valid, or a key that was written twice would get lost.
                found.bind()
                        .ifPresent(
                                unused -> found.note("spec", found.title() + " now names the successors of its sinks"));
            }
        }
    }

    /** The operator makes no bus where the user has written one of that name. */
    private Stream<Resource<?, ?>> ownBuses() {
        return ours.stream()
                .filter(found -> Bus.class.isAssignableFrom(found.kind().type())
                        && (found.name().equals(KnativeNames.CHANNELS_BUS)
                                || found.name().endsWith("-kn-broker")))
                .flatMap(found -> found.bind().stream())
                .map(bus -> {
                    // One that the operator made is in the output too, so it must not be written again.
                    bus.getMetadata().getLabels().clear();
                    return bus;
                });
    }

    private boolean isAcceptedByRender(List<Resource<?, ?>> input) {
        var mistakes = new Preview(input)
                .remarks().stream().filter(Preview.Remark::mistake).toList();
        for (var mistake : mistakes) {
            knatives.stream()
                    .filter(bound -> bound.resource().equals(mistake.resource()))
                    .forEach(bound -> bound.found().refuse(mistake.field(), mistake.text()));
        }
        return mistakes.stream().allMatch(mistake -> mistake.resource() instanceof Bus);
    }

    /** Returns whether an object that stays names a converted one, and so has been changed. */
    private static boolean follow(Occurrence found, List<Bound> converted, Successors successors) {
        var manifest = found.object().json();
        if (found.kind().type() == EventType.class) {
            References.rewriteEventType(
                    manifest,
                    found.namespace(),
                    target -> converted.stream()
                            .filter(bound -> bound.isNamedBy(target))
                            .findFirst()
                            .flatMap(bound -> successorOf(bound.resource(), successors)));
        } else {
            References.rewriteSinks(
                    manifest,
                    found.namespace(),
                    target -> converted.stream().anyMatch(bound -> bound.isNamedBy(target)));
        }
        if (manifest.equals(found.object().json())) {
            return false;
        }
        found.edits().replace(found.object(), manifest);
        KnativeReplacer.noteAssumedNamespace(found, List.of(manifest.path("spec")));
        return true;
    }

    private static Optional<Reference> successorOf(Resource<?, ?> resource, Successors successors) {
        // A Broker's bus may be the user's own, and so not among its successors.
        return resource instanceof Broker
                ? Optional.of(new Reference(
                        HasMetadata.getApiVersion(EventBus.class),
                        HasMetadata.getKind(EventBus.class),
                        KnativeNames.bus(resource.name()),
                        null))
                : successors.of(resource).stream().findFirst().map(Reference::to);
    }
}
