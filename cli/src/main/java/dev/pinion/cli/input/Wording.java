package dev.pinion.cli.input;

import java.util.List;
import java.util.regex.Pattern;

/** Shows the user's own text in a message. */
final class Wording {
    private static final int LONGEST = 80;
    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Z}&&[^ ]]");

    private Wording() {}

    static String shorten(String text) {
        return text.length() <= LONGEST ? text : text.substring(0, LONGEST) + "...";
    }

    static String quote(String text) {
        return '"' + shorten(text) + '"';
    }

    static String show(Node node) {
        if (node instanceof Node.Scalar scalar) {
            return node.string().map(Wording::quote).orElse(node.isNull() ? "an empty item" : shorten(scalar.text()));
        }
        return node instanceof Node.Sequence ? "a list" : "a mapping";
    }

    /** Such as "a, b or c". */
    static String either(List<String> choices) {
        int last = choices.size() - 1;
        return last < 1
                ? String.join("", choices)
                : String.join(", ", choices.subList(0, last)) + " or " + choices.get(last);
    }

    /** Spells out what would break the line, steer the terminal or not be seen at all. */
    static String oneLine(String text) {
        return INVISIBLE
                .matcher(text)
                .replaceAll(found -> found.group().equals("\n")
                        ? "\\\\n"
                        : "\\\\u%04X".formatted(found.group().codePointAt(0)));
    }
}
