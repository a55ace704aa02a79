package dev.pinion.cli.input;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Changes YAML by replacing only the lines of the fields that differ, so that a diff shows no more than that. A comment
 * follows its field, and otherwise stays where it was. Lines count from 1.
 */
final class YamlEditor {
    private static final Pattern LEAD = Pattern.compile(" *+(?:- ++)*+");
    private static final Pattern DOCUMENT_BOUND = Pattern.compile("(?:---|\\.\\.\\.)(?:\\s|$)");

    private record Insertion(int before, String lead, JsonNode fields) {}

    private record OldField(String key, JsonNode value, int line) {}

    private final List<String> lines;
    private final Comments comments;
    private final BitSet removed = new BitSet();
    private final Map<Integer, List<String>> inserted = new HashMap<>();
    private final List<Integer> writtenAnew = new ArrayList<>();
    private final List<Insertion> pending = new ArrayList<>();
    private final List<OldField> commented = new ArrayList<>();

    YamlEditor(String text) {
        lines = text.lines().toList();
        comments = new Comments(text, lines);
    }

    /**
     * @param wanted a JSON null removes the document, and leaves its comments
     * @param inPlace false writes the whole document anew
     */
    void change(Node document, JsonNode wanted, boolean inPlace) {
        if (document.json().equals(wanted)) {
            return;
        }
        if (inPlace && isBlock(document) && !wanted.isNull()) {
            changeFields((Node.Mapping) document, wanted);
        } else {
            replaceDocument(document, wanted);
        }
        // Only now are all the fields known whose comments may move.
        var writer = new YamlWriter(this::remarksOf);
        pending.forEach(insertion -> insert(insertion.before(), writer.fields(insertion.fields(), insertion.lead())));
        pending.clear();
        commented.clear();
    }

    /** Adds a document after one that has had its {@link #change}. */
    void addAfter(Node document, JsonNode added) {
        insert(
                lastLineOf(document) + 1,
                ("---\n" + YamlWriter.document(added)).lines().toList());
    }

    List<Integer> documentsWrittenAnew() {
        return writtenAnew;
    }

    String text() {
        var text = new ArrayList<String>();
        for (int number = 1; number <= lines.size(); number++) {
            text.addAll(inserted.getOrDefault(number, List.of()));
            var margin = " ".repeat(indent(number));
            if (!comments.hasMoved(number) && removed.get(number)) {
                comments.text(number).ifPresent(comment -> text.add(margin + comment));
            } else if (!comments.hasMoved(number) || (!removed.get(number) && !comments.fills(number))) {
                text.add(line(number));
            }
        }
        text.addAll(inserted.getOrDefault(lines.size() + 1, List.of()));
        return String.join("\n", text) + "\n";
    }

    private void changeFields(Node.Mapping old, JsonNode wanted) {
        var added = JsonNodeFactory.instance.objectNode();
        wanted.propertyStream()
                .filter(field -> !old.written().containsKey(field.getKey()))
                .forEach(field -> added.set(field.getKey(), field.getValue()));
        int last = 0;
        for (var field : old.written().entrySet()) {
            var node = field.getValue();
            var value = wanted.path(field.getKey());
            last = node.line();
            if (node.json().equals(value) || (node.isNull() && value.isMissingNode()) || changeWithin(node, value)) {
                continue;
            }
            removed.set(last, end(last) + 1);
            note(field.getKey(), node, value.isMissingNode() ? node.json() : value);
            var replacement = JsonNodeFactory.instance.objectNode();
            if (value.isMissingNode()) {
                replacement.setAll(added); // What is new has most often come from what is gone.
                added.removeAll();
            } else {
                replacement.set(field.getKey(), value);
            }
            pending.add(new Insertion(last, lead(last), replacement));
        }
        pending.add(new Insertion(end(last) + 1, " ".repeat(lead(last).length()), added));
    }

    private boolean changeWithin(Node node, JsonNode value) {
        if (value.isObject() && !value.isEmpty() && isBlock(node) && opensBlock(node.line())) {
            changeFields((Node.Mapping) node, value);
            return true;
        }
        // The objects of a List.
        if (node instanceof Node.Sequence list
                && list.items().size() == value.size()
                && value.valueStream().allMatch(item -> item.has("kind"))
                && list.items().stream().allMatch(this::isBlock)) {
            for (int i = 0; i < value.size(); i++) {
                changeFields((Node.Mapping) list.items().get(i), value.get(i));
            }
            return true;
        }
        return false;
    }

    private void replaceDocument(Node document, JsonNode wanted) {
        int first = document.line();
        int last = lastLineOf(document);
        if (DOCUMENT_BOUND.matcher(line(first)).lookingAt()) {
            insert(first, List.of("---"));
        }
        removed.set(first, last + 1);
        if (!wanted.isNull()) {
            noteFieldsIn(document);
            pending.add(new Insertion(first, "", wanted));
            writtenAnew.add(first);
        }
    }

    private int lastLineOf(Node document) {
        int last = document.line();
        while (last < lines.size() && !DOCUMENT_BOUND.matcher(line(last + 1)).lookingAt()) {
            last++;
        }
        return last;
    }

    private void note(String key, Node node, JsonNode becomes) {
        if (comments.text(node.line()).isPresent() || comments.fills(node.line() - 1)) {
            commented.add(new OldField(key, becomes, node.line()));
        }
        noteFieldsIn(node);
    }

    private void noteFieldsIn(Node node) {
        if (node instanceof Node.Mapping mapping) {
            mapping.written().forEach((key, value) -> note(key, value, value.json()));
        } else if (node instanceof Node.Sequence list) {
            list.items().forEach(this::noteFieldsIn);
        }
    }

    /** A field that was moved or renamed still has its value. */
    private YamlWriter.Remarks remarksOf(String key, JsonNode value) {
        return Stream.<Predicate<OldField>>of(
                        old -> old.key().equals(key) && old.value().equals(value),
                        old -> old.value().equals(value))
                .flatMap(likeness -> commented.stream().filter(likeness).findFirst().stream())
                .findFirst()
                .map(old -> {
                    commented.remove(old);
                    return new YamlWriter.Remarks(
                            comments.takeAbove(old.line(), indent(old.line())), comments.take(old.line()));
                })
                .orElse(YamlWriter.Remarks.NONE);
    }

    /** Whether each key begins a line of its own. */
    private boolean isBlock(Node node) {
        return node instanceof Node.Mapping mapping
                && !mapping.written().isEmpty()
                && mapping.written().entrySet().stream().allMatch(field -> {
                    int number = field.getValue().line();
                    var rest = line(number).substring(lead(number).length());
                    return number >= node.line()
                            && rest.replaceFirst("^[\"']", "").startsWith(field.getKey());
                });
    }

    private boolean opensBlock(int number) {
        var text = line(number);
        int comment = comments.text(number).map(String::length).orElse(0);
        return text.substring(0, text.length() - comment).strip().endsWith(":");
    }

    /** The last line of the field that begins on this one. */
    private int end(int first) {
        int column = lead(first).length();
        int last = first;
        for (int number = first + 1; number <= lines.size(); number++) {
            if (line(number).isBlank() || comments.fills(number)) {
                continue;
            }
            boolean item = indent(number) == column && (line(number) + " ").startsWith("- ", column);
            if (indent(number) <= column && !item) {
                break;
            }
            last = number;
        }
        return last;
    }

    private void insert(int before, List<String> text) {
        inserted.computeIfAbsent(before, number -> new ArrayList<>()).addAll(text);
    }

    private String lead(int number) {
        return LEAD.matcher(line(number)).results().findFirst().orElseThrow().group();
    }

    private int indent(int number) {
        return line(number).length() - line(number).stripLeading().length();
    }

    private String line(int number) {
        return lines.get(number - 1);
    }
}
