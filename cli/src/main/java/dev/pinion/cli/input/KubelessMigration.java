package dev.pinion.cli.input;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.pinion.cli.kubeless.Fields;
import dev.pinion.cli.kubeless.Functions;
import dev.pinion.cli.kubeless.Obstacle;
import dev.pinion.cli.kubeless.Schedule;
import dev.pinion.crds.Json;
import dev.pinion.operator.v1beta1.Conversion;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;

/** Converts the Kubeless objects of all sources together, since a trigger may be in another file than its Function. */
final class KubelessMigration {
    static final String GROUP = "kubeless.io/";

    private static final String KEPT = "pinion.dev/kubeless";
    private static final String FUNCTION = "Function";
    private static final String CRON = "CronJobTrigger";

    private record Found(Node.Mapping object, Edits edits) {
        String text(String field) {
            return object.get(field).flatMap(Node::string).orElse("");
        }

        String title() {
            return text("kind") + " " + Metadata.name(object).orElse("with no name");
        }

        int line(String field) {
            return Origin.nearest(object, "." + field).line();
        }

        /** Kubeless's first releases had the second group. */
        boolean isKubeless() {
            return text("apiVersion").startsWith(GROUP)
                    || (text("apiVersion").equals("k8s.io/v1") && text("kind").equals(FUNCTION));
        }

        /** As one of our Functions, if it is one or has become one. */
        Optional<ObjectNode> converted() {
            return edits.replacement(object)
                    .map(ObjectNode.class::cast)
                    .or(() -> Optional.of(object.json())
                            .filter(unused -> text("apiVersion").equals(Conversion.V1BETA2)));
        }
    }

    private final List<Found> objects = new ArrayList<>();

    void add(Node document, Edits edits) {
        if (document.get("items").orElse(null) instanceof Node.Sequence list) {
            list.items().forEach(item -> add(item, edits));
        } else if (document instanceof Node.Mapping object) {
            objects.add(new Found(object, edits));
        }
    }

    void convert() {
        var kubeless = objects.stream().filter(Found::isKubeless).toList();
        kubeless.stream().filter(found -> found.text("kind").equals(FUNCTION)).forEach(this::convertFunction);
        for (var found : kubeless) {
            switch (found.text("kind")) {
                case FUNCTION -> {}
                case CRON -> convertTrigger(found);
                case "HTTPTrigger" -> leave(found, "kind", "write its host and path in serving.triggers.http.route");
                case "KafkaTrigger", "NATSTrigger", "KinesisTrigger" ->
                    leave(found, "kind", "write an EventSource, or serving.triggers.dapr");
                default -> leave(found, "kind", "only Function and " + CRON + " are converted");
            }
        }
    }

    private void convertFunction(Found found) {
        if (!isWellFormed(found)) {
            return;
        }
        var fields = new Fields(found.object().json());
        setAsideUnknown(fields.peek(Functions.POD), podSchema(), Functions.POD, fields);
        try {
            var function = Functions.convert(fields);
            fields.notes()
                    .forEach(note -> found.edits().note(found.line(note.field()), note.field() + ": " + note.text()));
            keepLeftovers(found, fields, function, "");
            // Kubeless took what our CRD does not, such as a name with dots.
            if (isValid(found, located(function, found))) {
                found.edits().replace(found.object(), function);
            }
        } catch (Obstacle e) {
            var problem = String.valueOf(e.getMessage());
            if (e.isMistake()) {
                found.edits().report().add(found.line(e.field()), e.field(), problem);
            } else {
                leave(found, e.field(), problem);
            }
        }
    }

    private void convertTrigger(Found trigger) {
        if (!isWellFormed(trigger)) {
            return;
        }
        // In a payload, a null is data.
        var fields = new Fields(trigger.object().jsonWithNulls());
        var schedule = Schedule.of(fields);
        var targets = functionsNamed(schedule.function(), Metadata.namespace(trigger.object()));
        var function = targets.size() == 1 ? targets.get(0).converted() : Optional.<ObjectNode>empty();
        if (function.isEmpty()) {
            var cause = targets.isEmpty()
                    ? "is not among the inputs; name its file too"
                    : targets.size() > 1
                            ? "is among the inputs more than once; name only one"
                            : "is not converted; mend that";
            leave(
                    trigger,
                    Schedule.FUNCTION,
                    "the Function " + schedule.function() + " " + cause + ", or add " + schedule.cron()
                            + " to its spec.serving.triggers.cron");
            return;
        }
        var target = targets.get(0);
        // One of ours has not been looked at so far, and may have any shape.
        if (target.edits().replacement(target.object()).isEmpty()
                && !isValid(target, target.object().without("status"))) {
            return;
        }
        schedule.addTo(function.get());
        keepLeftovers(trigger, fields, function.get(), trigger.title() + ": ");
        target.edits().replace(target.object(), function.get());
        trigger.edits().remove(trigger.object());
        trigger.edits()
                .note(
                        trigger.object().line(),
                        trigger.title() + " is now in spec.serving.triggers.cron of the Function "
                                + schedule.function());
    }

    /** An object with no namespace goes wherever kubectl is pointed, so it may match any. */
    private List<Found> functionsNamed(String name, Optional<String> namespace) {
        var named = objects.stream()
                .filter(found -> found.text("kind").equals(FUNCTION)
                        && (found.isKubeless() || found.converted().isPresent())
                        && Metadata.name(found.object()).equals(Optional.of(name)))
                .toList();
        var exact = named.stream()
                .filter(found -> Metadata.namespace(found.object()).equals(namespace))
                .toList();
        return exact.isEmpty()
                ? named.stream()
                        .filter(found -> namespace.isEmpty()
                                || Metadata.namespace(found.object()).isEmpty())
                        .toList()
                : exact;
    }

    private static void leave(Found found, String field, String problem) {
        found.edits().leave(found.line(field), field + ": " + found.title() + " is left as it is: " + problem);
    }

    private static void keepLeftovers(Found found, Fields fields, ObjectNode function, String prefix) {
        var kept = Json.MAPPER.createObjectNode();
        fields.leftovers().forEach((field, value) -> {
            kept.set(prefix + field, value);
            found.edits().note(found.line(field), field + ": is not carried over; kept in the annotation " + KEPT);
        });
        if (!kept.isEmpty()) {
            var annotations = function.withObject("/metadata/annotations");
            annotations.put(KEPT, (annotations.path(KEPT).asText() + "\n" + kept).strip());
        }
    }

    private static boolean isWellFormed(Found found) {
        var report = found.edits().report();
        int before = report.count();
        new Validator(Schemas.ofKubeless(found.text("kind")), report).check(found.object());
        return report.count() == before;
    }

    private static boolean isValid(Found found, Node.Mapping function) {
        var origin = new Origin(found.edits().source(), Kind.FUNCTION, function);
        return Manifests.check(Kind.FUNCTION, function, origin, found.edits().report())
                .isPresent();
    }

    /** So that a mistake is reported near its cause. */
    private static Node.Mapping located(ObjectNode function, Found found) {
        var fields = new LinkedHashMap<String, Node>();
        function.forEachEntry((name, value) ->
                fields.put(name, Node.of(value, found.line(name.equals("metadata") ? Metadata.NAME : name))));
        return new Node.Mapping(found.object().line(), fields);
    }

    private static Schema podSchema() {
        return Kind.FUNCTION
                .schema()
                .property("spec")
                .flatMap(spec -> spec.property("serving"))
                .flatMap(serving -> serving.property("template"))
                .orElseThrow();
    }

    private static void setAsideUnknown(JsonNode value, Schema schema, String path, Fields fields) {
        if (value instanceof ObjectNode object && schema.type().equals("object")) {
            for (var name : object.propertyStream().map(field -> field.getKey()).toList()) {
                schema.field(name)
                        .ifPresentOrElse(
                                known -> setAsideUnknown(object.path(name), known, path + "." + name, fields),
                                () -> fields.setAside(path + "." + name, object.remove(name)));
            }
        }
        for (int i = 0; value.isArray() && i < value.size(); i++) {
            setAsideUnknown(value.path(i), schema.items(), path + "[" + i + "]", fields);
        }
    }
}
