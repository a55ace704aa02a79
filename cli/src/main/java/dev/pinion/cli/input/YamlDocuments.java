package dev.pinion.cli.input;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.Parser;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/**
 * Builds documents from SnakeYAML's events. Its own composer would hold a whole document before any limit of ours
 * applies, and merges keys in another order than kubectl.
 */
final class YamlDocuments {
    private final Parser parser;
    private final Limits limits;
    private final Map<String, Node> anchors = new HashMap<>();
    private int aliasedValues;

    private YamlDocuments(Parser parser, Limits limits) {
        this.parser = parser;
        this.limits = limits;
    }

    /** For text of our own, whose lines do not matter and which does not count towards the input's limits. */
    static List<JsonNode> asJson(String text) throws Unreadable {
        var documents = new ArrayList<JsonNode>();
        parse(text, new Limits(), document -> documents.add(document.json()));
        return documents;
    }

    static void parse(String text, Limits limits, Consumer<Node> documents) throws Unreadable {
        // With a buffer smaller than the text, the time to scan one long value is quadratic.
        var settings = LoadSettings.builder()
                .setBufferSize(text.length() + 1)
                .setCodePointLimit(Integer.MAX_VALUE)
                .build();
        var reader = new StreamReader(settings, text);
        try {
            new YamlDocuments(new ParserImpl(settings, reader), limits).parse(documents);
        } catch (YamlEngineException | IllegalArgumentException e) {
            // The scanner lets the second one through for an escape that is no code point.
            throw YamlErrors.explain(e, text, reader.getLine() + 1);
        }
    }

    private void parse(Consumer<Node> documents) throws Unreadable {
        while (parser.hasNext()) {
            if (parser.next().getEventId() == Event.ID.DocumentStart) {
                anchors.clear();
                documents.accept(value(nextLine(), 1));
            }
        }
    }

    private Node value(int line, int depth) throws Unreadable {
        var event = (NodeEvent) parser.next();
        if (event instanceof AliasEvent alias) {
            return alias(alias.getAlias().getValue(), line, depth);
        }
        limits.count(
                line,
                depth,
                event instanceof ScalarEvent scalar ? scalar.getValue().length() : 0);
        // An anchor is known only once its value is complete, so no value can contain itself.
        event.getAnchor().ifPresent(anchor -> anchors.remove(anchor.getValue()));
        var node = switch (event.getEventId()) {
            case MappingStart -> mapping(line, depth);
            case SequenceStart -> sequence(line, depth);
            default -> Scalars.of(line, (ScalarEvent) event);
        };
        event.getAnchor().ifPresent(anchor -> anchors.put(anchor.getValue(), node));
        return node;
    }

    private Node sequence(int line, int depth) throws Unreadable {
        var items = new ArrayList<Node>();
        while (!parser.checkEvent(Event.ID.SequenceEnd)) {
            items.add(value(nextLine(), depth + 1));
        }
        parser.next();
        return new Node.Sequence(line, items);
    }

    private Node mapping(int line, int depth) throws Unreadable {
        var fields = new LinkedHashMap<String, Node>();
        var keyLines = new HashMap<String, Integer>();
        boolean keysAreScalars = true;
        while (!parser.checkEvent(Event.ID.MappingEnd)) {
            int keyLine = nextLine();
            boolean merge = parser.peekEvent() instanceof ScalarEvent scalar
                    && scalar.isPlain()
                    && scalar.getValue().equals("<<");
            var key = value(keyLine, depth + 1);
            var value = value(keyLine, depth + 1);
            if (merge) {
                merge(value, fields);
            } else if (key instanceof Node.Scalar scalar && !scalar.isNull()) {
                // kubectl resolves keys as it does values, so the key `on` becomes "true".
                var name = scalar.json().asText();
                var firstLine = keyLines.putIfAbsent(name, keyLine);
                fields.put(name, firstLine == null ? value : Node.Invalid.repeatedKey(keyLine, firstLine));
            } else if (key instanceof Node.Scalar scalar) {
                fields.put(scalar.text(), new Node.Invalid(keyLine, "the key reads as null; quote it"));
            } else {
                keysAreScalars = false;
            }
        }
        parser.next();
        return keysAreScalars
                ? new Node.Mapping(line, fields)
                : new Node.Invalid(line, "has a key that is not a string; " + YamlErrors.QUOTE_TEMPLATE);
    }

    /** As in kubectl, a merge replaces the keys above it, and the first mapping of a list wins. */
    private static void merge(Node value, Map<String, Node> fields) {
        var sources = value instanceof Node.Sequence sequence ? sequence.items() : List.of(value);
        for (int i = sources.size() - 1; i >= 0; i--) {
            if (sources.get(i) instanceof Node.Mapping mapping) {
                fields.putAll(mapping.written());
            } else {
                fields.put("<<", new Node.Invalid(value.line(), "only mappings can be merged; write <<: *anchor"));
            }
        }
    }

    private Node alias(String name, int line, int depth) throws Unreadable {
        var node = anchors.get(name);
        if (node == null) {
            throw new Unreadable(
                    line,
                    "the alias *" + Wording.shorten(name) + " has no complete anchor before it in this document; "
                            + "define the anchor above and outside it, or quote a value that begins with *");
        }
        countExpansion(node, line, depth);
        return node.at(line);
    }

    /** The node is shared here, but whatever reads the document later sees every copy. */
    private void countExpansion(Node node, int line, int depth) throws Unreadable {
        if (++aliasedValues > Limits.ALIASED_VALUES) {
            throw new Unreadable(
                    line,
                    "aliases expand to more than " + Limits.ALIASED_VALUES + " values; use fewer, or split the file");
        }
        limits.count(
                line, depth, node instanceof Node.Scalar scalar ? scalar.text().length() : 0);
        if (node instanceof Node.Sequence sequence) {
            for (var item : sequence.items()) {
                countExpansion(item, line, depth + 1);
            }
        } else if (node instanceof Node.Mapping mapping) {
            for (var field : mapping.written().entrySet()) {
                limits.count(line, depth, field.getKey().length());
                countExpansion(field.getValue(), line, depth + 1);
            }
        }
    }

    private int nextLine() {
        return parser.peekEvent().getStartMark().orElseThrow().getLine() + 1;
    }
}
