package dev.pinion.operator.v1beta1;

import static dev.pinion.operator.v1beta1.Trees.either;
import static dev.pinion.operator.v1beta1.Trees.mapItems;
import static dev.pinion.operator.v1beta1.Trees.put;
import static dev.pinion.operator.v1beta1.Trees.removeIfEmpty;
import static dev.pinion.operator.v1beta1.Trees.take;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;

/** A v1beta2 spec in v1beta1's terms: the mirror of {@link Upgrade}. */
final class Downgrade {
    private Downgrade() {}

    static ObjectNode of(ObjectNode current, ObjectNode annotated) {
        var spec = current.deepCopy();
        if (spec.get("build") instanceof ObjectNode build) {
            buildParameters(build);
        }
        if (spec.get("serving") instanceof ObjectNode serving) {
            triggers(serving, spec);
            scaling(serving);
            put(serving, mapItems(serving.path("outputs"), output -> output(output.path("dapr"))), "outputs");
            if (serving.get("states") instanceof ObjectNode states) {
                states.properties()
                        .forEach(state -> state.setValue(either(state.getValue().path("spec"), Trees.object())));
            }
            serving.properties().removeIf(field -> field.getValue().equals(annotated.get(field.getKey())));
        }
        return spec;
    }

    /** Parameters that a map cannot hold exactly stay where they are. */
    private static void buildParameters(ObjectNode build) {
        var list = build.at("/shipwright/params");
        var map = Trees.object();
        list.valueStream()
                .filter(parameter -> parameter.path("value").isTextual())
                .forEach(parameter -> map.set(parameter.path("name").asText(), parameter.get("value")));
        if (!map.isEmpty() && Upgrade.parameterList(map).equals(list)) {
            build.set("params", map);
            take(build.path("shipwright"), "params");
            removeIfEmpty(build, "shipwright");
        }
    }

    /** A function with both kinds of trigger reads as knative. */
    private static void triggers(ObjectNode serving, ObjectNode spec) {
        var triggers = take(serving, "triggers");
        var dapr = triggers.path("dapr");
        boolean async = !triggers.has("http")
                && (!dapr.isEmpty() || serving.path("runtime").asText().equals("async"));
        serving.put("runtime", async ? "async" : "knative");
        put(spec, triggers.at("/http/port"), "port");
        put(spec, triggers.at("/http/route"), "route");
        if (async && !dapr.isEmpty()) {
            put(serving, mapItems(dapr, trigger -> reference(trigger, "inputName")), "inputs");
        }
    }

    private static void scaling(ObjectNode serving) {
        Upgrade.replicaCounts(serving);
        var keda = serving.at("/scaleOptions/keda");
        if (keda.has("scaledJob") && serving.path("workloadType").asText().equals("Job")) {
            serving.remove("workloadType");
        } else if (keda.get("scaledObject") instanceof ObjectNode scaledObject) {
            put(scaledObject, take(serving, "workloadType"), "workloadType");
        }
        var scalers = take(keda, "triggers");
        if (!scalers.isEmpty()) {
            serving.set("triggers", scalers);
            removeIfEmpty(serving.path("scaleOptions"), "keda");
            removeIfEmpty(serving, "scaleOptions");
        }
    }

    private static JsonNode output(JsonNode target) {
        var output = reference(target, "outputName");
        put(output, target.path("operation"), "operation");
        put(output, target.path("metadata"), "params");
        return output;
    }

    private static ObjectNode reference(JsonNode dapr, String alias) {
        var component = either(dapr.path("name"), dapr.path("component"));
        var reference = Trees.object();
        put(reference, either(dapr.path(alias), component), "name");
        put(reference, component, "component");
        put(reference, dapr.path("topic"), "topic");
        return reference;
    }
}
