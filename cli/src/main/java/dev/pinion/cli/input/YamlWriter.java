package dev.pinion.cli.input;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Pattern;

/** Writes fields as block YAML with their comments, which SnakeYAML's emitter misplaces in lists. */
public final class YamlWriter {
    private static final Pattern PLAIN = Pattern.compile("[A-Za-z_/]([\\w./:@-]*[\\w./@-])?");
    private static final Pattern PRINTABLE = Pattern.compile("[ -~]*");
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\x7f-\\x9f\\u2028\\u2029\\ufeff\\ufffe\\uffff]");

    record Remarks(List<String> above, Optional<String> beside) {
        static final Remarks NONE = new Remarks(List.of(), Optional.empty());
    }

    private final BiFunction<String, JsonNode, Remarks> remarksOfField;

    YamlWriter(BiFunction<String, JsonNode, Remarks> remarksOfField) {
        this.remarksOfField = remarksOfField;
    }

    /** A mapping as a whole document. */
    public static String document(JsonNode mapping) {
        return String.join("\n", new YamlWriter((key, value) -> Remarks.NONE).fields(mapping, "")) + "\n";
    }

    /** @param lead what stands before the first key: spaces, or the dash of a list's item */
    List<String> fields(JsonNode mapping, String lead) {
        var lines = new ArrayList<String>();
        var indent = " ".repeat(lead.length());
        mapping.forEachEntry((key, value) -> field(key, value, lines.isEmpty() ? lead : indent, lines));
        return lines;
    }

    private void field(String key, JsonNode value, String lead, List<String> lines) {
        var remarks = remarksOfField.apply(key, value);
        var margin = " ".repeat(lead.length() - lead.stripLeading().length());
        remarks.above().forEach(comment -> lines.add(margin + comment));
        if (value.isTextual() && fitsLiteralBlock(value.asText())) {
            var text = value.asText();
            remarks.beside().ifPresent(comment -> lines.add(margin + comment));
            lines.add(lead + string(key) + (text.endsWith("\n") ? ": |" : ": |-"));
            text.lines().forEach(line -> lines.add(line.isEmpty() ? "" : " ".repeat(lead.length() + 2) + line));
            return;
        }
        lines.add(lead + string(key) + ":" + (value.isEmpty() ? " " + scalar(value) : "")
                + remarks.beside().map(comment -> " " + comment).orElse(""));
        if (!value.isEmpty()) {
            lines.addAll(block(value, " ".repeat(lead.length() + 2)));
        }
    }

    private List<String> block(JsonNode value, String lead) {
        if (value.isEmpty()) {
            return List.of(lead + scalar(value));
        }
        if (value.isObject()) {
            return fields(value, lead);
        }
        var lines = new ArrayList<String>();
        value.forEach(item -> lines.addAll(block(item, (lines.isEmpty() ? lead : " ".repeat(lead.length())) + "- ")));
        return lines;
    }

    /** So that code reads as code. White space at either end would need indicators that parsers disagree on. */
    private static boolean fitsLiteralBlock(String text) {
        var body = text.endsWith("\n") ? text.substring(0, text.length() - 1) : text;
        return text.contains("\n")
                && !body.isEmpty()
                && body.equals(body.strip())
                && body.chars().noneMatch(c -> c < ' ' && c != '\n' && c != '\t')
                && !UNPRINTABLE.matcher(body).find();
    }

    private static String scalar(JsonNode value) {
        return value.isTextual() ? string(value.asText()) : value.toString();
    }

    private static String string(String text) {
        if (PLAIN.matcher(text).matches() && Scalars.plain(0, text).json().isTextual()) {
            return text;
        }
        if (text.contains("\"") && PRINTABLE.matcher(text).matches()) {
            return "'" + text.replace("'", "''") + "'";
        }
        return UNPRINTABLE
                .matcher(TextNode.valueOf(text).toString())
                .replaceAll(found -> "\\\\u%04x".formatted((int) found.group().charAt(0)));
    }
}
