package dev.pinion.cli.input;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Pattern;

/** Writes fields as block YAML with their comments, which SnakeYAML's emitter misplaces in lists. */
final class YamlWriter {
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
