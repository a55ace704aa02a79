package dev.pinion.operator.v1beta1;

import static dev.pinion.operator.v1beta1.Trees.either;
import static dev.pinion.operator.v1beta1.Trees.mapItems;
import static dev.pinion.operator.v1beta1.Trees.put;
import static dev.pinion.operator.v1beta1.Trees.take;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.Map;

/** A v1beta1 spec in v1beta2's terms. A field that is not named here is the same in both. */
final class Upgrade {
    private Upgrade() {}

    /** @param annotated the members of serving that the Function's annotations imply */
    static ObjectNode of(ObjectNode old, ObjectNode annotated) {
        var spec = old.deepCopy();
        var http = Trees.object();
        put(http, take(spec, "port"), "port");
        put(http, take(spec, "route"), "route");
        if (spec.get("build") instanceof ObjectNode build) {
            buildParameters(build);
        }
        if (spec.get("serving") instanceof ObjectNode serving) {
            scaling(serving);
            triggers(serving, http);
            put(serving, mapItems(serving.path("outputs"), output -> output(output, serving)), "outputs");
            if (serving.get("states") instanceof ObjectNode states) {
                states.properties().stream()
                        .filter(state -> !state.getValue().isEmpty())
                        .forEach(state -> state.setValue(Trees.object().set("spec", state.getValue())));
            }
            annotated.deepCopy().forEachEntry(serving::putIfAbsent);
        }
        return spec;
    }

    static ArrayNode parameterList(ObjectNode byName) {
        var list = byName.arrayNode();
        byName.propertyStream()
                .sorted(Map.Entry.comparingByKey())
                .forEach(parameter ->
                        list.addObject().put("name", parameter.getKey()).set("value", parameter.getValue()));
        return list;
    }

    /** The counts of KEDA's own objects win over minReplicas and maxReplicas. */
    static void replicaCounts(ObjectNode serving) {
        var keda = serving.at("/scaleOptions/keda");
        put(serving, take(keda.path("scaledObject"), "minReplicaCount"), "scaleOptions", "minReplicas");
        put(serving, take(keda.path("scaledObject"), "maxReplicaCount"), "scaleOptions", "maxReplicas");
        put(serving, take(keda.path("scaledJob"), "maxReplicaCount"), "scaleOptions", "maxReplicas");
    }

    private static void buildParameters(ObjectNode build) {
        if (!(take(build, "params") instanceof ObjectNode parameters) || parameters.isEmpty()) {
            return;
        }
        var others = build.at("/shipwright/params");
        if (others instanceof ObjectNode map) {
            map.setAll(parameters);
        } else if (others instanceof ArrayNode list) {
            // OpenFunction stored them in no order, so a file that is applied again may name those that are listed.
            list.forEach(listed -> {
                if (listed instanceof ObjectNode parameter) {
                    put(parameter, take(parameters, parameter.path("name").asText()), "value");
                }
            });
            list.addAll(parameterList(parameters));
        } else {
            put(build, parameterList(parameters), "shipwright", "params");
        }
    }

    private static void scaling(ObjectNode serving) {
        replicaCounts(serving);
        var keda = serving.at("/scaleOptions/keda");
        put(serving, take(keda.path("scaledObject"), "workloadType"), "workloadType");
        if (keda.has("scaledJob")) {
            serving.putIfAbsent("workloadType", TextNode.valueOf("Job"));
        }
        var scalers = take(serving, "triggers");
        scalers.forEach(scaler -> take(scaler, "targetKind"));
        if (!scalers.isEmpty()) {
            put(serving, scalers, "scaleOptions", "keda", "triggers");
        }
    }

    private static void triggers(ObjectNode serving, ObjectNode http) {
        var dapr = mapItems(take(serving, "inputs"), input -> reference(input, "inputName", serving));
        if (!serving.path("runtime").asText().equals("async")) {
            serving.remove("runtime");
            put(serving, http, "triggers", "http");
        } else if (!dapr.isEmpty()) { // With no input, only runtime tells what was meant, so it stays.
            serving.remove("runtime");
            put(serving, dapr, "triggers", "dapr");
        }
    }

    private static JsonNode output(JsonNode output, JsonNode serving) {
        var target = reference(output, "outputName", serving);
        put(target, output.path("operation"), "operation");
        put(target, output.path("params"), "metadata");
        return target.isEmpty() ? target : Trees.object().set("dapr", target);
    }

    /** A component that is not declared inline exists already, and knows its own type. */
    private static ObjectNode reference(JsonNode user, String alias, JsonNode serving) {
        var name = user.path("component");
        var declared = either(
                serving.path("bindings").path(name.asText()),
                serving.path("pubsub").path(name.asText()));
        var reference = Trees.object();
        put(reference, name, "name");
        put(reference, declared.path("type"), "type");
        put(reference, user.path("topic"), "topic");
        put(reference, either(user.path("name"), name), alias);
        return reference;
    }
}
