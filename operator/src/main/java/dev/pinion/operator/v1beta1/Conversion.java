package dev.pinion.operator.v1beta1;

import static dev.pinion.operator.v1beta1.Trees.put;
import static dev.pinion.operator.v1beta1.Trees.take;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.pinion.crds.Json;
import dev.pinion.operator.function.FrameworkSettings;
import java.util.HashMap;
import java.util.List;
import java.util.function.UnaryOperator;

/** Converts Functions between v1beta1 and v1beta2, so that there and back gives the same object. */
public final class Conversion {
    public static final String V1BETA1 = "core.openfunction.io/v1beta1";
    public static final String V1BETA2 = "core.openfunction.io/v1beta2";

    /** On a v1beta2 Function: what only its v1beta1 form has. */
    public static final String KEPT_OF_V1BETA1 = "pinion.dev/v1beta1";

    /** On a v1beta1 Function: what only its v1beta2 form has. */
    public static final String KEPT_OF_V1BETA2 = "pinion.dev/v1beta2";

    private static final int ANNOTATION_BYTES = 256 * 1024;

    private final ObjectNode function;
    private final ObjectNode spec;
    private final Version v1beta1;
    private final Version v1beta2;

    /** A v1beta2 Function, and the paths of the old fields that have no place in its spec. */
    public record Migrated(ObjectNode function, List<String> unplaced) {}

    /** @param from the plain conversion from the other version */
    private record Version(String apiVersion, String annotation, UnaryOperator<ObjectNode> from) {}

    private Conversion(ObjectNode given) {
        function = given.deepCopy();
        spec = function.get("spec") instanceof ObjectNode written ? written : Trees.object();
        var annotated = impliedBy(annotations());
        v1beta1 = new Version(V1BETA1, KEPT_OF_V1BETA1, current -> Downgrade.of(current, annotated));
        v1beta2 = new Version(V1BETA2, KEPT_OF_V1BETA2, old -> Upgrade.of(old, annotated));
    }

    public static ObjectNode toV1beta2(ObjectNode old) {
        var conversion = new Conversion(old);
        return conversion.keep(conversion.convert(conversion.v1beta1, conversion.v1beta2), KEPT_OF_V1BETA1);
    }

    public static ObjectNode toV1beta1(ObjectNode current) {
        var conversion = new Conversion(current);
        var old = conversion.keep(conversion.convert(conversion.v1beta2, conversion.v1beta1), KEPT_OF_V1BETA2);
        // The API server would refuse the result, and with it every list that holds this Function.
        if (bytes(conversion.annotations()) > ANNOTATION_BYTES) {
            take(conversion.annotations(), KEPT_OF_V1BETA2);
        }
        return old;
    }

    /** As {@link #toV1beta2}, for a file that will not go back: it keeps every value, but not the old spellings. */
    public static Migrated migrate(ObjectNode old) {
        var conversion = new Conversion(old);
        var unplaced = conversion.convert(conversion.v1beta1, conversion.v1beta2).stream()
                .filter(conversion::hasNoEffect)
                .toList();
        return new Migrated(
                conversion.keep(unplaced, KEPT_OF_V1BETA1),
                unplaced.stream().map(field -> field.fieldIn(conversion.spec)).toList());
    }

    /** Returns what the way back would not give. */
    private List<Difference> convert(Version source, Version target) {
        var kept = Remainder.parse(annotations().path(target.annotation()).asText());
        if (annotations() instanceof ObjectNode annotations && !annotations.isEmpty()) {
            annotations.remove(List.of(KEPT_OF_V1BETA1, KEPT_OF_V1BETA2));
            Trees.removeIfEmpty(function.path("metadata"), "annotations");
        }
        var converted = kept.restore(target.from().apply(spec), source.from());
        function.put("apiVersion", target.apiVersion());
        if (function.has("spec")) {
            function.set("spec", converted);
        }
        return Difference.between(source.from().apply(converted), spec);
    }

    private ObjectNode keep(List<Difference> differences, String annotation) {
        if (!differences.isEmpty()) {
            put(function, TextNode.valueOf(new Remainder(differences).text()), "metadata", "annotations", annotation);
        }
        return function;
    }

    private boolean hasNoEffect(Difference field) {
        var value = field.value();
        var without = spec.deepCopy();
        return (value.isValueNode() || !value.isEmpty())
                && new Difference(field.path(), Trees.ABSENT, value).applyTo(without)
                && v1beta2.from().apply(without).equals(v1beta2.from().apply(spec));
    }

    private JsonNode annotations() {
        return function.at("/metadata/annotations");
    }

    /** v1beta1 has hooks and tracing in annotations. They stay, since some frameworks are served from them. */
    private static ObjectNode impliedBy(JsonNode annotations) {
        var texts = new HashMap<String, String>();
        List.of("plugins", "plugins.tracing")
                .forEach(key -> texts.put(key, annotations.path(key).asText()));
        var settings = FrameworkSettings.of(texts);
        var members = Trees.object();
        settings.plugins().ifPresent(hooks -> members.set("hooks", Json.tree(hooks)));
        settings.pluginsTracing().ifPresent(tracing -> members.set("tracing", Json.tree(tracing)));
        return members;
    }

    private static int bytes(JsonNode annotations) {
        return annotations
                .propertyStream()
                .mapToInt(entry -> (entry.getKey() + entry.getValue().asText()).getBytes(UTF_8).length)
                .sum();
    }
}
