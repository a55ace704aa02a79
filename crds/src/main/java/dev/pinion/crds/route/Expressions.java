package dev.pinion.crds.route;

import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;

/** Tenants' regular expressions. They run in the shared router, so their time is linear and their size is bounded. */
public final class Expressions {
    private static final int SIZE_LIMIT = 10_000;
    private static final Pattern REPEAT = Pattern.compile("\\{([0-9]{1,4})(?:,([0-9]{0,4}))?\\}");

    private static final Pattern IGNORES_CASE = Pattern.compile("\\(\\?[a-zA-Z-]*i");
    private static final Pattern BEYOND_ASCII = Pattern.compile("[^\\x00-\\x7f]|\\\\x\\{");

    private Expressions() {}

    /** Throws an IllegalArgumentException that says what is wrong with the expression. */
    public static Pattern compile(String expression) {
        if (expandedSize(expression) > SIZE_LIMIT) {
            throw new IllegalArgumentException("its counted repeats are too large; write * or + for some of them");
        }
        // RE2/J never finishes folding the case of some letters, such as U+1C80.
        if (IGNORES_CASE.matcher(expression).find()
                && BEYOND_ASCII.matcher(expression).find()) {
            throw new IllegalArgumentException("the flag i works with ASCII only; list both cases instead");
        }
        try {
            return Pattern.compile(expression);
        } catch (PatternSyntaxException e) {
            throw new IllegalArgumentException(e.getDescription(), e);
        }
    }

    /** An upper bound. The compiler writes each repeat out, so that repeats of groups multiply. */
    private static double expandedSize(String expression) {
        double size = expression.length();
        for (var repeat = REPEAT.matcher(expression); repeat.find(); ) {
            var most = repeat.group(2) == null || repeat.group(2).isEmpty() ? repeat.group(1) : repeat.group(2);
            int count = Math.max(1, Integer.parseInt(most));
            // Flags and empty quotes may stand between a group and its repeat.
            boolean ofGroup = repeat.start() > 0 && ")E".indexOf(expression.charAt(repeat.start() - 1)) >= 0;
            size = ofGroup ? size * count : size + count;
        }
        return size;
    }
}
