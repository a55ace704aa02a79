package dev.pinion.operator.v1beta1;

import static dev.pinion.operator.v1beta1.Trees.put;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.pinion.crds.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** What a conversion leaves behind. It travels in an annotation, and is put back on the return. */
record Remainder(List<Difference> differences) {
    // Anyone may write the annotation, and each difference can cost two conversions.
    private static final int MAX_SIFTED = 256;
    private static final int MAX_STEPS = 8;
    private static final ObjectMapper SHALLOW = new ObjectMapper(JsonFactory.builder()
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(32).build())
            .build());

    /** An annotation that cannot be read holds nothing; refusing it would fail every list of Functions. */
    static Remainder parse(String text) {
        try {
            return new Remainder(SHALLOW.readTree(text)
                    .propertyStream()
                    .filter(entry ->
                            entry.getKey().startsWith("/") && entry.getKey().split("/", -1).length <= MAX_STEPS)
                    .map(entry -> new Difference(
                            JsonPointer.compile(entry.getKey()),
                            entry.getValue().path("value"),
                            entry.getValue().path("insteadOf")))
                    .toList());
        } catch (JsonProcessingException e) {
            return new Remainder(List.of());
        }
    }

    String text() {
        var json = Trees.object();
        for (var difference : differences) {
            put(json, difference.value(), difference.path().toString(), "value");
            put(json, difference.insteadOf(), difference.path().toString(), "insteadOf");
        }
        return Json.canonical(json);
    }

    /**
     * Puts back whatever leaves the spec the same as seen from the version that it came from. Anything else is stale:
     * it would undo an edit made there.
     */
    ObjectNode restore(ObjectNode converted, UnaryOperator<ObjectNode> back) {
        var meaning = back.apply(converted);
        var whole = converted.deepCopy();
        differences.forEach(difference -> difference.applyTo(whole));
        if (back.apply(whole).equals(meaning)) {
            return whole;
        }
        var restored = converted;
        var open = new ArrayList<>(differences.subList(0, Math.min(differences.size(), MAX_SIFTED)));
        // Twice, since a field can be given up only once its other spelling is back.
        for (int round = 0; round < 2; round++) {
            for (var difference : List.copyOf(open)) {
                var candidate = restored.deepCopy();
                if (difference.applyTo(candidate) && back.apply(candidate).equals(meaning)) {
                    restored = candidate;
                    open.remove(difference);
                }
            }
        }
        return restored;
    }
}
