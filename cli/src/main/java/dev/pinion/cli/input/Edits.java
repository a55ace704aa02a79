package dev.pinion.cli.input;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;

/** What becomes of the objects of one source, and what there is to say about it. */
final class Edits {
    private final String source;
    private final Mistakes.Report report;
    private final IdentityHashMap<Node, JsonNode> replacements = new IdentityHashMap<>();
    private final IdentityHashMap<Node, List<? extends JsonNode>> followers = new IdentityHashMap<>();
    private final List<String> notes = new ArrayList<>();
    private int left;

    Edits(String source, Mistakes.Report report) {
        this.source = source;
        this.report = report;
    }

    String source() {
        return source;
    }

    Mistakes.Report report() {
        return report;
    }

    void replace(Node object, JsonNode replacement) {
        replacements.put(object, replacement);
    }

    /** The first takes its place, and the others follow. None removes it. */
    void replaceBySeveral(Node object, List<? extends JsonNode> several) {
        if (several.isEmpty()) {
            remove(object);
        } else {
            replace(object, several.get(0));
            followers.put(object, several.subList(1, several.size()));
        }
    }

    List<JsonNode> followers(Node object) {
        return List.copyOf(followers.getOrDefault(object, List.of()));
    }

    void remove(Node object) {
        replace(object, NullNode.instance);
    }

    /** A JSON null if the object is removed. */
    Optional<JsonNode> replacement(Node object) {
        return Optional.ofNullable(replacements.get(object));
    }

    int count() {
        return replacements.size();
    }

    boolean removesAny() {
        return replacements.containsValue(NullNode.instance);
    }

    void note(int line, String text) {
        notes.add(Wording.oneLine(source + ":" + line + ": " + text));
    }

    /** For an object that should be converted, and stays as it is. */
    void leave(int line, String text) {
        left++;
        note(line, text);
    }

    List<String> notes() {
        return notes;
    }

    int left() {
        return left;
    }
}
