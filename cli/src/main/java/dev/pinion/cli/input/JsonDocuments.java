package dev.pinion.cli.input;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Parses JSON values that follow one another. A YAML parser would refuse that, and indentation by tabs. */
final class JsonDocuments {
    /** Where Jackson's messages turn from the input to Jackson's own settings. */
    private static final Pattern INTERNALS =
            Pattern.compile("(?s)( \\(for \\w+ starting at| \\(not recognized as one|: enable `|, from `).*");

    private final JsonParser parser;
    private final Limits limits;

    private JsonDocuments(JsonParser parser, Limits limits) {
        this.parser = parser;
        this.limits = limits;
    }

    static void parse(String text, Limits limits, Consumer<Node> documents) throws Unreadable {
        try (var parser = new JsonFactory().createParser(text)) {
            new JsonDocuments(parser, limits).parse(documents);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void parse(Consumer<Node> documents) throws IOException, Unreadable {
        try {
            while (parser.nextToken() != null) {
                documents.accept(value(line(), 1));
            }
        } catch (JsonProcessingException e) {
            var problem = e instanceof JsonEOFException
                    ? "it ends too early; close every quote and bracket"
                    : INTERNALS.matcher(e.getOriginalMessage()).replaceFirst("")
                            + "; check the commas, quotes and brackets here";
            throw new Unreadable(parser.currentLocation().getLineNr(), "not valid JSON: " + problem);
        }
    }

    private Node value(int line, int depth) throws IOException, Unreadable {
        limits.count(line, depth, parser.getTextLength());
        return switch (parser.currentToken()) {
            case START_OBJECT -> object(line, depth);
            case START_ARRAY -> array(line, depth);
            case VALUE_STRING -> Scalars.string(line, parser.getText());
            default -> Scalars.plain(line, parser.getText());
        };
    }

    private Node object(int line, int depth) throws IOException, Unreadable {
        var fields = new LinkedHashMap<String, Node>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            var key = parser.currentName();
            int keyLine = line();
            limits.count(keyLine, depth, key.length());
            parser.nextToken();
            fields.merge(
                    key, value(keyLine, depth + 1), (first, again) -> Node.Invalid.repeatedKey(keyLine, first.line()));
        }
        return new Node.Mapping(line, fields);
    }

    private Node array(int line, int depth) throws IOException, Unreadable {
        var items = new ArrayList<Node>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(value(line(), depth + 1));
        }
        return new Node.Sequence(line, items);
    }

    private int line() {
        return parser.currentTokenLocation().getLineNr();
    }
}
