package dev.pinion.cli.input;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.pinion.cli.knative.Leftovers;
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
import dev.pinion.operator.events.World;
import dev.pinion.operator.knative.KnativePreview;
import io.fabric8.kubernetes.api.model.HasMetadata;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Converts the Knative objects of all sources together, since they name each other and share buses. */
final class KnativeMigration {
    private static final String KEPT = "pinion.dev/knative";

    /** An object of a kind that is read. */
    private record Found(Kind kind, Node.Mapping object, String namespace, Edits edits) {
        String name() {
            return Metadata.name(object).orElse("");
        }

        String title() {
            return kind.kind() + " " + name();
        }

        Origin origin() {
            return new Origin(edits.source(), kind, object);
        }

        int line(String field) {
            return origin().nearest(field).line();
        }

        boolean namesNamespace() {
            return Metadata.namespace(object).isPresent();
        }

        void note(String field, String text) {
            edits.note(line(field), field + ": " + text);
        }

        void refuse(String field, String problem) {
            edits.report().add(line(field), field, problem);
        }

        /** Empty if it has mistakes, which are then in the report. */
        Optional<Resource<?, ?>> bind() {
            var resource = Manifests.check(kind, object.without("status"), origin(), edits.report());
            resource.ifPresent(bound -> bound.getMetadata().setNamespace(kind.isNamespaced() ? namespace : null));
            return resource;
        }
    }

    private record Bound(Found found, Resource<?, ?> resource) {
        boolean isNamedBy(Reference reference) {
            return reference.isOf(found.kind().type())
                    && reference.name().equals(resource.name())
                    && resource.namespace().equals(reference.namespace());
        }
    }

    private final String defaultNamespace;
    private final Identities identities = new Identities();
    private final List<Found> ours = new ArrayList<>();
    private final List<Bound> knatives = new ArrayList<>();

    KnativeMigration(String defaultNamespace) {
        this.defaultNamespace = defaultNamespace;
    }

    static boolean isKnatives(String apiVersion) {
        return apiVersion.contains(".knative.dev/");
    }

    void add(Kind kind, Node.Mapping object, Edits edits) {
        var found = new Found(kind, object, Metadata.namespace(object).orElse(defaultNamespace), edits);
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
        var converted = knatives.stream()
                .filter(bound -> Obstacles.whyItStays(bound.resource(), world).isEmpty())
                .toList();
        for (var bound : knatives) {
            var obstacle = Obstacles.whyItStays(bound.resource(), world);
            if (obstacle.isEmpty()) {
                replace(bound, successors.of(bound.resource()), world);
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

    private void replace(Bound bound, List<Resource<?, ?>> successors, World world) {
        var found = bound.found();
        var manifests = new ArrayList<ObjectNode>();
        for (var successor : successors) {
            var manifest = Successors.manifest(successor, bound.resource(), found.namesNamespace());
            // Also to a target that is not among the inputs: its successor is there whether or not it is converted.
            References.rewriteSinks(manifest, found.namespace(), target -> true);
            manifests.add(manifest);
        }
        found.edits()
                .note(
                        found.object().line(),
                        found.title()
                                + (successors.isEmpty()
                                        ? " is removed with its labels and annotations, since what it becomes is there already"
                                        : " is now "
                                                + successors.stream()
                                                        .map(made -> made.getKind() + " " + made.name())
                                                        .collect(joining(", "))));
        keepLeftovers(found, manifests);
        Obstacles.missingParent(bound.resource(), world).ifPresent(why -> found.note(why.field(), why.text()));
        noteAssumedNamespace(
                found,
                manifests.stream()
                        .<JsonNode>map(manifest -> manifest.path("spec"))
                        .toList());
        for (int i = 0; i < successors.size(); i++) {
            check(found, successors.get(i), manifests.get(i));
        }
        found.edits()
                .replaceBySeveral(
                        found.object(),
                        manifests.stream().map(KnativeMigration::asRead).toList());
    }

    private static void keepLeftovers(Found found, List<ObjectNode> manifests) {
        var leftovers = Leftovers.of(found.kind().kind(), found.object().json());
        leftovers.forEachEntry((field, value) -> found.note(
                field,
                (field.equals("spec.delivery")
                                ? "is copied only to subscribers among the inputs; "
                                : "is not carried over; ")
                        + (manifests.isEmpty() ? "it was " + value : "kept in the annotation " + KEPT)));
        if (!leftovers.isEmpty() && !manifests.isEmpty()) {
            manifests.get(0).withObject("/metadata/annotations").put(KEPT, leftovers.toString());
        }
    }

    /** A Channel's URL, an event's source and a consumer group have the namespace in their text. */
    private static void noteAssumedNamespace(Found found, List<JsonNode> specs) {
        var use = Pattern.compile("[./-]" + Pattern.quote(found.namespace()) + "[./]");
        long before = use.matcher(found.object().json().path("spec").toString())
                .results()
                .count();
        if (!found.namesNamespace() && use.matcher(specs.toString()).results().count() > before) {
            found.note(
                    "metadata.namespace",
                    "is missing, so URLs and names in the result are for " + found.namespace()
                            + "; for another, give --namespace");
        }
    }

    /** So that render takes the output. */
    private void check(Found author, Resource<?, ?> successor, ObjectNode manifest) {
        var kind = Kind.OURS.stream()
                .filter(known -> known.type() == successor.getClass())
                .findFirst()
                .orElseThrow();
        var as = "as " + kind.kind() + " " + successor.name();
        ours.stream()
                .filter(found -> found.kind().type() == kind.type()
                        && found.name().equals(successor.name())
                        && found.namespace().equals(successor.namespace()))
                .forEach(found -> author.refuse(
                        Metadata.NAME,
                        as + ", it is also at " + found.origin().locate(Metadata.NAME)
                                + "; rename or remove one of the two"));
        var mistakes = new Mistakes();
        var object = (Node.Mapping) Node.of(manifest, 0);
        try {
            Manifests.check(kind, object, new Origin(as, kind, object), mistakes.in(as));
            mistakes.throwIfAny();
        } catch (InputException e) {
            String.valueOf(e.getMessage()).lines().forEach(mistake -> author.refuse("spec", mistake));
        }
    }

    /** Returns whether an object that stays names a converted one, and so has been changed. */
    private static boolean follow(Found found, List<Bound> converted, Successors successors) {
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
        noteAssumedNamespace(found, List.of(manifest.path("spec")));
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

    /** Edited text is read again and compared, and to Jackson a long 1 is not the 1 that is read. */
    private static JsonNode asRead(JsonNode manifest) {
        var documents = new ArrayList<Node>();
        try {
            YamlDocuments.parse(YamlWriter.document(manifest), new Limits(), documents::add);
        } catch (Unreadable e) {
            return manifest; // Then the comparison fails, and says so.
        }
        return documents.get(0).json();
    }
}
