package dev.pinion.cli.input;

import java.util.ArrayList;
import java.util.List;

/** The way from an object to a field, in steps such as {@code .rules} and {@code [1]}. */
record FieldPath(List<String> steps) {
    static final FieldPath ROOT = new FieldPath(List.of());

    private static final String ANY_ITEM = "[]";

    FieldPath field(String name) {
        return then("." + Wording.shorten(name));
    }

    FieldPath item(int index) {
        return then("[" + index + "]");
    }

    FieldPath anyItem() {
        return then(ANY_ITEM);
    }

    /** The number of fields to leave and to enter on the way to another path, whichever item of a list it is in. */
    int distance(FieldPath other) {
        var mine = fields();
        var theirs = other.fields();
        int shared = 0;
        while (shared < Math.min(mine.size(), theirs.size()) && mine.get(shared).equals(theirs.get(shared))) {
            shared++;
        }
        return mine.size() + theirs.size() - 2 * shared;
    }

    private List<String> fields() {
        return steps.stream().filter(step -> step.startsWith(".")).toList();
    }

    private FieldPath then(String step) {
        var longer = new ArrayList<>(steps);
        longer.add(step);
        return new FieldPath(longer);
    }

    @Override
    public String toString() {
        return steps.isEmpty() ? "" : String.join("", steps).substring(1);
    }
}
