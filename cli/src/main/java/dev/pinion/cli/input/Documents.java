package dev.pinion.cli.input;

import java.util.ArrayList;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Parses a source as JSON or YAML. The content decides, since a pipe has no file name. */
final class Documents {
    private static final Pattern BRACKET = Pattern.compile("\\s*+[{\\[]");
    private static final Pattern JSON_OBJECT = Pattern.compile("[\\s\\[]*+\\{\\s*+[\"/]");

    private Documents() {}

    enum Syntax {
        YAML,
        JSON
    }

    /** Hands over each document, also those before a mistake that ends the parsing. */
    static Syntax parse(String text, Limits limits, Consumer<Node> documents) throws Unreadable {
        if (!BRACKET.matcher(text).lookingAt()) {
            YamlDocuments.parse(text, limits, documents);
            return Syntax.YAML;
        }
        var parsed = new ArrayList<Node>();
        try {
            JsonDocuments.parse(text, limits, parsed::add);
        } catch (Unreadable notJson) {
            if (limits.exhausted()) {
                throw notJson;
            }
            // YAML's flow style begins with a bracket too, and JSON objects may have --- between them.
            var asYaml = new ArrayList<Node>();
            try {
                YamlDocuments.parse(text, limits, asYaml::add);
            } catch (Unreadable notYaml) {
                throw asYaml.isEmpty() && JSON_OBJECT.matcher(text).lookingAt() ? notJson : notYaml;
            }
            asYaml.forEach(documents);
            return Syntax.YAML;
        }
        parsed.forEach(documents);
        return Syntax.JSON;
    }
}
