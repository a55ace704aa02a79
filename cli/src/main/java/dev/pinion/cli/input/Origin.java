package dev.pinion.cli.input;

import dev.pinion.operator.v1beta1.OldPaths;
import java.util.Comparator;
import java.util.Optional;
import java.util.regex.Pattern;

/** The place of one object, and of each of its fields, in the input. */
public final class Origin {
    private static final Pattern INDEX = Pattern.compile("\\[([0-9]{1,9})]");

    private final String source;
    private final Kind kind;
    private final Node root;

    Origin(String source, Kind kind, Node root) {
        this.source = source;
        this.kind = kind;
        this.root = root;
    }

    /** The path that a field of the bound record has in the version that was written. */
    String asWritten(String fieldPath) {
        return kind.isOld() ? OldPaths.of(fieldPath, root.json()) : fieldPath;
    }

    String locate(String fieldPath) {
        return source + ":" + nearest(fieldPath).line();
    }

    Node nearest(String fieldPath) {
        return nearest(root, "." + fieldPath);
    }

    static Node nearest(Node node, String path) {
        var index = INDEX.matcher(path);
        if (node instanceof Node.Sequence sequence && index.lookingAt()) {
            int i = Integer.parseInt(index.group(1));
            return i < sequence.items().size() ? nearest(sequence.items().get(i), path.substring(index.end())) : node;
        }
        if (node instanceof Node.Mapping mapping) {
            return firstKey(mapping, path)
                    .flatMap(key -> Optional.ofNullable(mapping.written().get(key))
                            .map(child -> nearest(child, path.substring(key.length() + 1))))
                    .orElse(node);
        }
        return node;
    }

    /** Keys such as app.kubernetes.io/name hold dots, so a path cannot be split without looking at the keys. */
    private static Optional<String> firstKey(Node.Mapping mapping, String path) {
        var closed = path + ".";
        return mapping.written().keySet().stream()
                .filter(key -> closed.startsWith("." + key + ".") || closed.startsWith("." + key + "["))
                .max(Comparator.comparingInt(String::length));
    }

    @Override
    public String toString() {
        return source + ":" + root.line();
    }
}
