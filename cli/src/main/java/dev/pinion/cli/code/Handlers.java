package dev.pinion.cli.code;

import dev.pinion.crds.runtime.Language;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds what could be the handler. It goes by the look of the text, since no code may run and some may not compile. */
final class Handlers {
    private static final Pattern PYTHON_PROSE = Pattern.compile("(?s)#[^\\n\\r]*+|\"\"\".*?\"\"\"|'''.*?'''");
    private static final Pattern PYTHON_FUNCTION =
            Pattern.compile("(?mU)^(?:async\\s++)?def\\s++(\\p{L}\\w*+)\\s*+\\(([^)]*+)");
    private static final Pattern JAVA_PACKAGE = Pattern.compile("(?m)^\\s*+package\\s++([\\w.]++)");
    private static final Pattern JAVA_METHOD = Pattern.compile(
            "(?mU)(?:^|[{};])(?![^(){};]*\\bprivate\\b)[^(){};=]*[\\w>\\]]\\s+(\\w++)\\s*+\\(([^(){};]*+)\\)\\s*+(?:\\{|throws)");
    private static final Pattern JAVA_EVENT = Pattern.compile("\\s*(final\\s+)?(io\\.kubeless\\.)?Event\\b");
    private static final Pattern TEST =
            Pattern.compile("(.*\\.)?(tests?|__tests__|conftest|test_\\w*|\\w*_test|spec|\\w+Test)(\\..*)?");

    /** Each is applied in turn, unless it would leave none. */
    private static final List<Predicate<Candidate>> SIGNS = List.of(
            found -> !TEST.matcher(found.module().replace('/', '.')).matches(),
            found -> found.function().matches("handler?")
                    || found.parameters().matches("(?si)[^,]*\\b_?(event|evt)\\b.*,.*\\b_?(context|ctx)\\b.*"),
            found -> found.module().matches("(?i)(.*\\.)?(main|handler|index|app|function)"),
            found -> found.function().matches("handler?"),
            found -> found.parameters().matches("(?si)[^,]*\\bevent\\b.*"));

    record Candidate(String module, String function, String parameters) {
        String handler() {
            return module + "." + function;
        }
    }

    private Handlers() {}

    static boolean isSource(String file, Language language) {
        return file.endsWith(language.extension())
                || (language == Language.NODEJS && (file.endsWith(".mjs") || file.endsWith(".cjs")));
    }

    static List<Candidate> all(Contents contents, Language language) {
        return contents.names()
                .filter(file -> isSource(file, language))
                .flatMap(file -> in(file.substring(0, file.lastIndexOf('.')), contents.roughText(file), language))
                .filter(found -> !found.module().contains(" "))
                .toList();
    }

    /** Whether a Python module gets that name by an assignment or an import, which says nothing of what it is. */
    static boolean isBound(Contents contents, String handler) {
        int dot = handler.lastIndexOf('.');
        var name = Pattern.quote(handler.substring(dot + 1));
        return Pattern.compile("(?m)^(" + name + "\\s*[:=]|from\\s.*\\simport\\s.*\\b" + name + "\\b)")
                .matcher(contents.roughText(handler.substring(0, dot).replace('.', '/') + ".py"))
                .find();
    }

    /** More than one if the code does not tell. */
    static List<String> likeliest(List<Candidate> candidates) {
        var left = candidates;
        for (var sign : SIGNS) {
            if (left.stream().anyMatch(sign)) {
                left = left.stream().filter(sign).toList();
            }
        }
        return left.stream().map(Candidate::handler).distinct().toList();
    }

    private static Stream<Candidate> in(String stem, String text, Language language) {
        return switch (language) {
            case PYTHON -> python(stem.replace('/', '.').replaceFirst("\\.__init__$", ""), text);
            case NODEJS -> {
                var script = new Exports(text);
                yield script.names().map(name -> new Candidate(stem, name, script.parametersOf(name)));
            }
            case JAVA -> java(stem.substring(stem.lastIndexOf('/') + 1), Exports.withoutProse(text));
        };
    }

    private static Stream<Candidate> python(String module, String text) {
        return PYTHON_FUNCTION
                .matcher(PYTHON_PROSE.matcher(text).replaceAll(""))
                .results()
                .map(found -> new Candidate(module, found.group(1), found.group(2)));
    }

    private static Stream<Candidate> java(String className, String text) {
        var prefix = JAVA_PACKAGE.matcher(text).results().findFirst().map(found -> found.group(1) + ".");
        return JAVA_METHOD
                .matcher(text)
                .results()
                .filter(Handlers::takesAnEvent)
                .map(found -> new Candidate(prefix.orElse("") + className, found.group(1), found.group(2)));
    }

    private static boolean takesAnEvent(MatchResult method) {
        return JAVA_EVENT.matcher(method.group(2)).lookingAt()
                || method.group(1).matches("handler?");
    }
}
