package dev.pinion.crds.route;

import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;

/** Tenants' regular expressions. They run in the shared router, so their time is linear and their size is bounded. */
public final class Expressions {
    private static final int SIZE_LIMIT = 10_000;

    private static final Pattern IGNORES_CASE = Pattern.compile("\\(\\?[a-zA-Z-]*i");
    /** A letter from U+1C80 to U+1C88, a range that may span them, or a code that may be either. */
    private static final Pattern UNFOLDABLE = Pattern.compile(
            "[\\x{1c80}-\\x{1c88}]|[^\\x{1c89}-\\x{10ffff}]-[\\x{1c80}-\\x{10ffff}]|\\\\x\\{0*[1-9a-fA-F][0-9a-fA-F]{3}");

    private Expressions() {}

    /** Throws an IllegalArgumentException that says what is wrong with the expression. */
    public static Pattern compile(String expression) {
        if (ExpandedSize.of(expression) > SIZE_LIMIT) {
            throw new IllegalArgumentException("its counted repeats are too large; write * or + for some of them");
        }
        // RE2/J never finishes folding the case of those letters.
        if (IGNORES_CASE.matcher(expression).find()
                && UNFOLDABLE.matcher(expression).find()) {
            throw new IllegalArgumentException(
                    "the flag i does not work with U+1C80 to U+1C88, nor with a code above FFF; list both cases instead");
        }
        try {
            return Pattern.compile(expression);
        } catch (PatternSyntaxException e) {
            throw new IllegalArgumentException(e.getDescription(), e);
        }
    }
}
