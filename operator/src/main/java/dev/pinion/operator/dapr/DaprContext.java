package dev.pinion.operator.dapr;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.pinion.crds.Json;
import dev.pinion.crds.function.Dapr;
import dev.pinion.crds.function.Serving;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The members of the two context variables by which a framework finds its Components. */
public record DaprContext(Serving serving, Wiring wiring) {

    /** For {@code FUNC_CONTEXT}. It leaves out {@code triggers.inputs}: a framework subscribes to every input. */
    public void addToV1beta1(ObjectNode context) {
        for (var trigger : serving.triggers().dapr()) {
            var link = wiring.of(trigger);
            add(
                    context,
                    "inputs",
                    named(trigger.inputName(), trigger.name()),
                    trigger.topic(),
                    describe(uri(link, trigger.name(), trigger.topic()), link));
        }
        wiring.outputs().forEach(output -> {
            var link = wiring.of(output);
            add(
                    context,
                    "outputs",
                    named(output.outputName(), output.name()),
                    output.topic(),
                    withOperation(describe(uri(link, output.name(), output.topic()), link), output));
        });
        addStates(context);
    }

    /** For {@code FUNC_CONTEXT_V1BETA2}. Java needs the types and topics, which OpenFunction leaves out. */
    public void addToV1beta2(ObjectNode context) {
        var triggers = serving.triggers().dapr();
        for (int i = 0; i < triggers.size(); i++) {
            var link = wiring.of(triggers.get(i));
            context.withObject("/triggers/dapr/" + i)
                    .put("name", link.component())
                    .put("type", link.type());
        }
        wiring.inputs()
                .forEach(input -> add(
                        context,
                        "inputs",
                        input.name(),
                        input.topic(),
                        withTopic(describe(object(), wiring.of(input)), input.topic())));
        wiring.outputs()
                .forEach(output -> add(
                        context,
                        "outputs",
                        output.name(),
                        named(output.outputName(), named(output.topic(), "")),
                        withOperation(withTopic(describe(object(), wiring.of(output)), output.topic()), output)));
        addStates(context);
    }

    private void addStates(ObjectNode context) {
        wiring.stateKeys().forEach(key -> add(context, "states", key, null, describe(object(), wiring.ofState(key))));
    }

    /** A second use of one Component gets a longer key. In OpenFunction it replaces the first. */
    private static void add(
            ObjectNode context, String member, String key, @Nullable String distinction, ObjectNode entry) {
        var entries = context.withObjectProperty(member);
        var free = entries.has(key) ? key + "-" + named(distinction, Integer.toString(entries.size() + 1)) : key;
        entries.set(entries.has(free) ? free + "-" + (entries.size() + 1) : free, entry);
    }

    private static ObjectNode uri(Wiring.Link link, String name, @Nullable String topic) {
        return object().put("uri", link.type().startsWith("bindings.") ? name : named(topic, name));
    }

    private static ObjectNode describe(ObjectNode entry, Wiring.Link link) {
        return entry.put("componentName", link.component()).put("componentType", link.type());
    }

    private static ObjectNode withTopic(ObjectNode entry, @Nullable String topic) {
        return topic == null || topic.isEmpty() ? entry : entry.put("topic", topic);
    }

    private static ObjectNode withOperation(ObjectNode entry, Dapr.Target output) {
        if (!output.metadata().isEmpty()) {
            entry.set("metadata", Json.tree(new TreeMap<>(output.metadata())));
        }
        return output.operation() == null || output.operation().isEmpty()
                ? entry
                : entry.put("operation", output.operation());
    }

    private static String named(@Nullable String name, String otherwise) {
        return name == null || name.isEmpty() ? otherwise : name;
    }

    private static ObjectNode object() {
        return Json.MAPPER.createObjectNode();
    }
}
