package dev.pinion.operator.function;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.pinion.crds.Json;
import dev.pinion.crds.function.Function;
import dev.pinion.crds.function.Hooks;
import dev.pinion.crds.function.Serving;
import dev.pinion.crds.function.Tracing;
import dev.pinion.operator.dapr.DaprContext;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The two JSON documents from which OpenFunction's frameworks learn about their function. */
final class FunctionContext {
    private static final Hooks NO_HOOKS = new Hooks(List.of(), List.of(), null);

    private final Function function;
    private final Serving serving;
    private final DaprContext dapr;
    private final FrameworkSettings cluster;

    FunctionContext(Function function, DaprContext dapr, FrameworkSettings cluster) {
        this.function = function;
        this.serving = dapr.serving();
        this.dapr = dapr;
        this.cluster = cluster;
    }

    /** {@code FUNC_CONTEXT}, which Go and Node.js read. */
    String v1beta1(int port) {
        var annotated = FrameworkSettings.annotatedOn(function);
        var hooks =
                annotated.plugins().orElseGet(() -> hooksOver(cluster.plugins().or(cluster::hooks)));
        var tracing = annotated
                .pluginsTracing()
                .or(() -> tracingOver(cluster.pluginsTracing().or(cluster::tracing)));
        // These frameworks trace through a plugin, which must be the innermost.
        var tracer = tracing
                .filter(Tracing::enabled)
                .map(enabled -> enabled.provider().name())
                .stream()
                .toList();

        var context = identity();
        dapr.addToV1beta1(context);
        context.put("runtime", serving.triggers().dapr().isEmpty() ? "Knative" : "Async")
                .put("port", Integer.toString(port));
        putList(context, "prePlugins", concat(without(hooks.pre(), tracer), tracer));
        putList(context, "postPlugins", concat(tracer, without(hooks.post(), tracer)));
        tracing.ifPresent(present -> {
            var json = (ObjectNode) Json.tree(present);
            json.putIfAbsent("tags", json.nullNode());
            json.putIfAbsent("baggage", json.nullNode());
            context.set("pluginsTracing", json);
        });
        return context.toString();
    }

    /** {@code FUNC_CONTEXT_V1BETA2}, which Java reads. */
    String v1beta2() {
        var hooks = hooksOver(cluster.hooks().or(cluster::plugins));
        var context = identity();
        var triggers = Json.tree(serving.triggers());
        if (triggers.path("http") instanceof ObjectNode http) {
            http.remove("async"); // The framework does not know it, and it changes with no new version.
        }
        context.set("triggers", triggers);
        dapr.addToV1beta2(context);
        putList(context, "preHooks", hooks.pre());
        putList(context, "postHooks", hooks.post());
        tracing().ifPresent(tracing -> context.set("tracing", Json.tree(tracing)));
        return context.toString();
    }

    Optional<Tracing> tracing() {
        return tracingOver(cluster.tracing().or(cluster::pluginsTracing))
                .filter(tracing -> tracing.enabled() || serving.tracing() == null);
    }

    private ObjectNode identity() {
        return Json.MAPPER
                .createObjectNode()
                .put("name", function.name())
                .put("version", function.getSpec().version());
    }

    private Hooks hooksOver(Optional<Hooks> clusterHooks) {
        var outer = clusterHooks.orElse(NO_HOOKS);
        var own = requireNonNullElse(serving.hooks(), NO_HOOKS);
        return Hooks.OVERRIDE.equals(own.policy())
                ? own
                : new Hooks(concat(outer.pre(), own.pre()), concat(own.post(), outer.post()), null);
    }

    private Optional<Tracing> tracingOver(Optional<Tracing> clusterTracing) {
        var own = serving.tracing();
        if (own == null || clusterTracing.isEmpty()) {
            return clusterTracing.or(() -> Optional.ofNullable(own));
        }
        var merged = (ObjectNode) Json.tree(clusterTracing.get());
        overlay(merged, Json.tree(own));
        return Optional.of(Json.MAPPER.convertValue(merged, Tracing.class));
    }

    private static void overlay(ObjectNode base, JsonNode over) {
        over.forEachEntry((name, value) -> {
            if (value.isObject()) {
                overlay(base.withObjectProperty(name), value);
            } else if (!value.asText().isEmpty() || !base.has(name)) {
                base.set(name, value);
            }
        });
    }

    private static void putList(ObjectNode context, String name, List<String> values) {
        if (!values.isEmpty()) {
            context.set(name, Json.tree(values));
        }
    }

    private static List<String> concat(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private static List<String> without(List<String> all, List<String> unwanted) {
        return all.stream().filter(name -> !unwanted.contains(name)).toList();
    }
}
