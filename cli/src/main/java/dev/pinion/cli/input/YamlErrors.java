package dev.pinion.cli.input;

import static java.util.stream.Collectors.joining;

import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;

/** Puts SnakeYAML's complaints in one line each, with the likely remedy. */
final class YamlErrors {
    static final String QUOTE_TEMPLATE = "quote a value that begins with {{, or run the template engine first";

    private static final String QUOTE_BACKSLASH = "write a backslash as \\\\, or use single quotes";

    private YamlErrors() {}

    static Unreadable explain(RuntimeException error, String text, int reachedLine) {
        if (error instanceof ReaderException reader) {
            return new Unreadable(
                    Text.lineAt(text, text.indexOf(reader.getCodePoint())),
                    "YAML does not allow the character U+%04X; remove it".formatted(reader.getCodePoint()));
        }
        if (error instanceof IllegalArgumentException) {
            return new Unreadable(reachedLine, "an escape names no character; " + QUOTE_BACKSLASH);
        }
        if (!(error instanceof MarkedYamlEngineException marked)) {
            return new Unreadable(reachedLine, "not valid YAML: " + error.getMessage() + "; correct this line");
        }
        var problem = Wording.shorten(marked.getProblem());
        int line = marked.getProblemMark().map(YamlErrors::line).orElse(reachedLine);
        int start = marked.getContextMark().map(YamlErrors::line).orElse(line);
        var context = String.valueOf(marked.getContext());

        if (problem.contains("(TAB)")) {
            return new Unreadable(line, "a tab where YAML needs spaces; replace it with spaces");
        }
        if (text.startsWith("//")) {
            return new Unreadable(1, "neither YAML nor JSON has such comments; remove the // comment");
        }
        // The parser notices these two only further down.
        if (context.contains("quoted scalar") && problem.startsWith("found unexpected")) {
            return new Unreadable(start, "a quote is never closed; add the closing quote");
        }
        if (context.contains("simple key")) {
            return new Unreadable(start, "a key has no colon after it; write key: value, with a space");
        }
        // A line that is not understood is taken for the start of a value, and the next one gets the blame.
        var written = text.lines().limit(line).skip(Math.max(0, line - 2)).collect(joining("\n"));
        if (problem.contains("'`'") && written.contains("```")) {
            return new Unreadable(line, "a Markdown fence; remove the lines that begin with ```");
        }
        return new Unreadable(line, "not valid YAML: " + problem + "; " + remedy(problem, context, start, written));
    }

    private static String remedy(String problem, String context, int start, String written) {
        if (written.contains("\u00A0")) {
            return "replace the no-break spaces here with plain ones";
        }
        if (problem.contains("escape")) {
            return QUOTE_BACKSLASH;
        }
        if (written.contains("{{")) {
            return QUOTE_TEMPLATE;
        }
        if (context.contains("flow")) {
            return "check the commas and the bracket that opens on line " + start;
        }
        return "check the indentation, and quote a value that holds ': ' or begins with a symbol";
    }

    private static int line(Mark mark) {
        return mark.getLine() + 1;
    }
}
