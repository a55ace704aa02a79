package dev.pinion.cli.input;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.pinion.cli.knative.Leftovers;
import dev.pinion.cli.knative.Obstacles;
import dev.pinion.cli.knative.References;
import dev.pinion.cli.knative.Successors;
import dev.pinion.crds.Resource;
import dev.pinion.operator.events.World;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Puts the successors of one Knative object in its place, and says what they lack.
 *
 * @param ours the objects of the input whose names are taken
 */
record KnativeReplacer(World world, List<Occurrence> ours) {
    private static final String KEPT = "pinion.dev/knative";

    void replace(Occurrence found, Resource<?, ?> resource, List<Resource<?, ?>> successors) {
        var manifests = new ArrayList<ObjectNode>();
        for (var successor : successors) {
            var manifest = Successors.manifest(successor, resource, found.namesNamespace());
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
        Obstacles.missingParent(resource, world).ifPresent(why -> found.note(why.field(), why.text()));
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
                        manifests.stream().map(KnativeReplacer::asRead).toList());
    }

    private static void keepLeftovers(Occurrence found, List<ObjectNode> manifests) {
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
    static void noteAssumedNamespace(Occurrence found, List<JsonNode> specs) {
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
    private void check(Occurrence author, Resource<?, ?> successor, ObjectNode manifest) {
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

    /** Edited text is read again and compared, and to Jackson a long 1 is not the 1 that is read. */
    private static JsonNode asRead(JsonNode manifest) {
        try {
            return YamlDocuments.asJson(YamlWriter.document(manifest)).get(0);
        } catch (Unreadable e) {
            return manifest; // Then the comparison fails, and says so.
        }
    }
}
