package dev.pinion.cli.input;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Guesses what was meant by a field that the schema does not have at its place. */
final class UnknownField {
    /** Further away than this, a field of the same name is more likely a coincidence. */
    private static final int NEARBY = 3;

    private static final int MAX_PLACES = 2;

    private UnknownField() {}

    static String problem(String name, FieldPath parent, Schema schema, Schema root) {
        var allowed = schema.propertyNames();
        var meant = Spelling.meant(name, allowed);
        if (meant.isPresent()) {
            return "unknown field; did you mean " + meant.get() + "?";
        }
        List<String> places = parentsOf(name, root, FieldPath.ROOT)
                .filter(place -> place.distance(parent) <= NEARBY)
                .sorted(Comparator.comparingInt(parent::distance))
                .limit(MAX_PLACES)
                .map(place -> place.equals(FieldPath.ROOT)
                        ? "the top level"
                        : place.field(name).toString())
                .toList();
        return places.isEmpty()
                ? "unknown field; remove it, or write one of " + String.join(", ", allowed)
                : "unknown field at this level; move it to " + Wording.either(places);
    }

    private static Stream<FieldPath> parentsOf(String name, Schema schema, FieldPath path) {
        if (schema.type().equals("array")) {
            return parentsOf(name, schema.items(), path.anyItem());
        }
        var here = schema.property(name).map(found -> path).stream();
        var below = schema.propertyNames().stream()
                .flatMap(child -> parentsOf(name, schema.property(child).orElseThrow(), path.field(child)));
        return Stream.concat(here, below);
    }
}
