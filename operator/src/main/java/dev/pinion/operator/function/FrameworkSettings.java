package dev.pinion.operator.function;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.pinion.crds.Json;
import dev.pinion.crds.function.Function;
import dev.pinion.crds.function.Hooks;
import dev.pinion.crds.function.Tracing;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * Hooks and tracing as YAML text: in the ConfigMap {@code openfunction-config} for the whole cluster, and, under the
 * older names, in a Function's annotations.
 */
public record FrameworkSettings(
        Optional<Hooks> hooks,
        Optional<Tracing> tracing,
        Optional<Hooks> plugins,
        Optional<Tracing> pluginsTracing,
        Map<String, String> errorsByKey) {

    static final String PLUGINS = "plugins";
    static final String PLUGINS_TRACING = "plugins.tracing";

    // It expands no aliases, so a tenant's annotation cannot fill the operator's memory.
    private static final ObjectMapper YAML = new YAMLMapper();

    public static final FrameworkSettings NONE = of(Map.of());

    public static FrameworkSettings of(Map<String, String> texts) {
        var errors = new TreeMap<String, String>();
        return new FrameworkSettings(
                read(texts, "hooks", HookList.class, errors).map(HookList::toHooks),
                read(texts, "tracing", Tracing.class, errors),
                read(texts, PLUGINS, HookList.class, errors).map(HookList::toHooks),
                read(texts, PLUGINS_TRACING, Tracing.class, errors),
                errors);
    }

    static FrameworkSettings annotatedOn(Function function) {
        return of(annotations(function));
    }

    static Map<String, String> annotations(Function function) {
        var texts = new TreeMap<>(function.getMetadata().getAnnotations());
        texts.keySet().retainAll(Set.of(PLUGINS, PLUGINS_TRACING));
        return texts;
    }

    private static <T> Optional<T> read(
            Map<String, String> texts, String key, Class<T> type, Map<String, String> errors) {
        var text = texts.getOrDefault(key, "");
        try {
            var tree = YAML.readTree(text);
            return tree.isMissingNode() ? Optional.empty() : Optional.ofNullable(Json.MAPPER.treeToValue(tree, type));
        } catch (JsonProcessingException e) {
            errors.put(key, e.getOriginalMessage().lines().findFirst().orElse(""));
            return Optional.empty();
        } catch (RuntimeException e) { // The YAML parser lets some of its own through, as for an escape beyond Unicode.
            errors.put(key, "it is not YAML");
            return Optional.empty();
        }
    }

    private record HookList(List<String> order, List<String> pre, List<String> post) {
        Hooks toHooks() {
            var reversed = new ArrayList<>(order);
            Collections.reverse(reversed);
            return new Hooks(pre.isEmpty() ? order : pre, post.isEmpty() ? reversed : post, Hooks.OVERRIDE);
        }
    }
}
