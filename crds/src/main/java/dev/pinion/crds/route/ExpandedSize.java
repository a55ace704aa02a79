package dev.pinion.crds.route;

import com.google.re2j.Matcher;
import com.google.re2j.Pattern;
import java.util.ArrayDeque;

/** An upper bound on what a regular expression compiles to. The compiler writes each repeat out, so repeats of groups multiply. */
final class ExpandedSize {
    private static final String REPEAT = "\\{(?P<least>[0-9]{1,4})(?:,(?P<most>[0-9]{0,4}))?\\}";
    /** An operator, or else flags or an empty quote, which may stand between a group and its repeat. */
    private static final String NO_OPERAND = "[*+?]|\\(\\?[a-zA-Z-]*\\)|\\\\Q\\\\E";

    private static final String QUOTE = "\\\\Q.*?(?:\\\\E|$)";
    private static final String CLASS = "\\[\\^?\\]?(?:\\\\.|[^\\]])*\\]";
    private static final Pattern REPEATS = Pattern.compile(REPEAT);
    private static final Pattern TOKENS = Pattern.compile(
            String.join("|", REPEAT, "(?P<none>" + NO_OPERAND + ")", QUOTE, CLASS, "\\\\.", "."), Pattern.DOTALL);

    private ExpandedSize() {}

    static double of(String expression) {
        // With a named class such as [:alpha:], only the real parser can tell where a class ends.
        return expression.contains("[:")
                ? ifAllNest(expression)
                : Math.min(ifAllNest(expression), byGroups(expression));
    }

    private static double ifAllNest(String expression) {
        double size = expression.length();
        for (var repeat = REPEATS.matcher(expression); repeat.find(); ) {
            boolean ofGroup = repeat.start() > 0 && ")E".indexOf(expression.charAt(repeat.start() - 1)) >= 0;
            size = ofGroup ? size * count(repeat) : size + count(repeat);
        }
        return size;
    }

    private static double byGroups(String expression) {
        var starts = new ArrayDeque<Double>();
        double size = 0;
        double operandStart = 0;
        for (var token = TOKENS.matcher(expression); token.find() && Double.isFinite(size); ) {
            if (token.group("least") != null) {
                size += (size - operandStart) * (count(token) - 1);
            } else if (token.group().equals("(")) {
                starts.push(size);
            } else if (token.group().equals(")")) {
                operandStart = starts.isEmpty() ? 0 : starts.pop();
            } else if (token.group("none") == null) {
                operandStart = size;
            }
            size += token.group().startsWith("[") ? 1 : token.group().length();
        }
        return size;
    }

    private static int count(Matcher repeat) {
        var most = repeat.group("most");
        return Math.max(1, Integer.parseInt(most == null || most.isEmpty() ? repeat.group("least") : most));
    }
}
