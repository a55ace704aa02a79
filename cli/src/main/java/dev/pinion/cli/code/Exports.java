package dev.pinion.cli.code;

import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The names that a JavaScript file exports, as CommonJS or as a module. */
final class Exports {
    private static final Pattern PROSE = Pattern.compile(
            "//.*+|(?s:/\\*.*?\\*/)|\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|'(?:[^'\\\\\\n]++|\\\\.)*+'|`(?:[^`\\\\]++|\\\\.)*+`");
    private static final String NAME = "([\\w$]++)";
    private static final String FUNCTION = "(?:async\\b\\s*+)?(?:function\\b\\s*+[\\w$]*+\\s*+)?";
    private static final Pattern SINGLE = Pattern.compile("\\bexports\\." + NAME + "\\s*+=(?!=)"
            + "|\\bexport\\s++(?:async\\s++)?(?:function|const|let|var)\\s++" + NAME);
    private static final Pattern WHOLE = Pattern.compile("\\bmodule\\.exports\\s*+=|\\bexport\\s++default\\b");
    private static final Pattern GROUP = Pattern.compile("(?:" + WHOLE + "|\\bexport)\\s*+\\{");
    private static final Pattern MEMBER = Pattern.compile("(?:^|,)\\s*+(?:async\\s++|[\\w$]++\\s++as\\s++)?" + NAME);

    private final String code;

    Exports(String text) {
        code = withoutProse(text);
    }

    /** Without comments, and without strings other than those that could be a key. */
    static String withoutProse(String text) {
        return PROSE.matcher(text)
                .replaceAll(found ->
                        found.group().matches("[\"']\\w+[\"']") ? found.group().replaceAll("\\W", "") : " ");
    }

    Stream<String> names() {
        var single = SINGLE.matcher(code).results().map(found -> found.group(found.group(1) == null ? 2 : 1));
        var members = GROUP.matcher(code)
                .results()
                .flatMap(group -> MEMBER.matcher(outermost(group.end())).results())
                .map(found -> found.group(1));
        var whole = WHOLE.matcher(code)
                .results()
                .filter(found -> !code.substring(found.end()).stripLeading().startsWith("{"))
                .map(found -> "default");
        return Stream.of(single, members, whole).flatMap(names -> names).filter(name -> !name.startsWith("_"));
    }

    String parametersOf(String name) {
        var start = name.equals("default") ? "(?:" + WHOLE + ")" : "\\b" + Pattern.quote(name) + "\\s*+[:=]?";
        return Pattern.compile(start + "\\s*+" + FUNCTION + "\\(([^)]*+)")
                .matcher(code)
                .results()
                .findFirst()
                .map(found -> found.group(1))
                .orElse("");
    }

    /** The text up to the closing brace, without what further brackets hold. */
    private String outermost(int start) {
        var text = new StringBuilder();
        int depth = 0;
        for (int i = start; i < code.length() && depth >= 0; i++) {
            char next = code.charAt(i);
            if ("{[(".indexOf(next) >= 0) {
                depth++;
            } else if ("}])".indexOf(next) >= 0) {
                depth--;
            } else if (depth == 0) {
                text.append(next);
            }
        }
        return text.toString();
    }
}
