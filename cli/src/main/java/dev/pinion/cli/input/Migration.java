package dev.pinion.cli.input;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.pinion.operator.v1beta1.Conversion;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** Rewrites the objects of one source that have an older form, and leaves the rest of its text alone. */
public final class Migration {
    /**
     * What one source becomes.
     *
     * @param parts the YAML text, or each JSON document; empty for a file in a folder that holds no Kubernetes object
     * @param converted the number of objects that were rewritten
     */
    public record Result(String source, boolean json, List<String> parts, int converted, List<String> notes) {}

    private final Source source;
    private final Mistakes.Report report;
    private final List<Node> documents = new ArrayList<>();
    private final IdentityHashMap<Node, JsonNode> converted = new IdentityHashMap<>();
    private final List<String> notes = new ArrayList<>();

    private Migration(Source source, Mistakes.Report report) {
        this.source = source;
        this.report = report;
    }

    /**
     * Returns a result for each source, in order.
     *
     * @param sources files, folders, and {@code -} for {@code stdin}
     * @throws InputException with the mistakes of all sources
     */
    public static List<Result> of(List<String> sources, InputStream stdin) throws InputException {
        Rules.warmUp();
        var limits = new Limits();
        var mistakes = new Mistakes();
        var results = new ArrayList<Result>();
        for (var source : Sources.list(sources, stdin)) {
            var report = mistakes.in(source.name());
            try {
                if (!mistakes.full() && !limits.exhausted()) {
                    results.add(new Migration(source, report).run(limits));
                }
            } catch (Unreadable e) {
                report.add(e.line(), "", e.problem());
            }
        }
        mistakes.throwIfAny();
        return results;
    }

    private Result run(Limits limits) throws Unreadable {
        var text = source.text();
        var recognizer = new Recognizer(report, this::convert);
        var syntax = Documents.parse(text, limits, document -> {
            documents.add(document);
            recognizer.document(document, source.inFolder());
        });
        boolean json = syntax == Documents.Syntax.JSON;
        List<String> parts;
        if (report.count() > 0
                || (source.inFolder()
                        && documents.stream().allMatch(it -> it.get("kind").isEmpty()))) {
            parts = List.of();
        } else if (json && (!converted.isEmpty() || documents.size() > 1)) {
            var whole = new ArrayList<String>();
            for (var document : documents) {
                whole.add(withNulls(wanted(document), document).toPrettyString());
            }
            parts = whole;
        } else {
            parts = List.of(converted.isEmpty() ? text : rewrite(text));
        }
        return new Result(source.name(), json, parts, converted.size(), notes);
    }

    /** The one place that knows what is converted, and into what. */
    private void convert(Kind kind, Node.Mapping object) {
        var origin = new Origin(source.name(), kind, object);
        if (!kind.isOld()
                || Manifests.check(kind, object.without("status"), origin, report)
                        .isEmpty()) {
            return;
        }
        var migrated = Conversion.migrate(object.json().put("kind", kind.kind()));
        converted.put(object, migrated.function());
        for (var field : migrated.unplaced()) {
            notes.add(Wording.oneLine(origin.locate(field) + ": " + field
                    + ": has no effect and no v1beta2 field; kept in the annotation " + Conversion.KEPT_OF_V1BETA1));
        }
    }

    private JsonNode wanted(Node node) {
        if (converted.containsKey(node)) {
            return converted.get(node);
        }
        if (!(node instanceof Node.Mapping list && list.get("items").orElse(null) instanceof Node.Sequence items)) {
            return node.json();
        }
        var json = list.json();
        var wanted = JsonNodeFactory.instance.arrayNode();
        items.items().forEach(item -> wanted.add(wanted(item)));
        if (!wanted.equals(json.replace("items", wanted))
                && json.path("apiVersion").asText().equals(Conversion.V1BETA1)) {
            json.put("apiVersion", Conversion.V1BETA2);
        }
        return json;
    }

    /** JSON is written anew, and in an object that is only passed through, a null may mean something. */
    private JsonNode withNulls(JsonNode wanted, Node written) throws Unreadable {
        if (written instanceof Node.Invalid invalid) {
            throw new Unreadable(invalid.line(), "cannot be written back: " + invalid.problem());
        }
        if (written instanceof Node.Sequence list) {
            for (int i = 0; i < list.items().size(); i++) {
                withNulls(wanted.get(i), list.items().get(i));
            }
        } else if (written instanceof Node.Mapping object && !converted.containsKey(object)) {
            for (var field : object.written().entrySet()) {
                ((ObjectNode) wanted)
                        .putIfAbsent(field.getKey(), field.getValue().json());
                withNulls(wanted.get(field.getKey()), field.getValue());
            }
        }
        return wanted;
    }

    /** Lines are edited where possible. What comes out is read again, so that no layout can change a value unseen. */
    private String rewrite(String text) throws Unreadable {
        var wanted = documents.stream().map(this::wanted).toList();
        for (boolean inPlace : List.of(true, false)) {
            var editor = new YamlEditor(text);
            for (int i = 0; i < documents.size(); i++) {
                editor.change(documents.get(i), wanted.get(i), inPlace);
            }
            var edited = editor.text();
            if (readsAs(edited, wanted)) {
                editor.documentsWrittenAnew()
                        .forEach(line -> notes.add(source.name() + ":" + line + ": written anew, since its layout"
                                + " cannot be edited by lines; aliases are expanded, and comments may have moved"));
                return edited;
            }
        }
        throw new Unreadable("cannot be rewritten as it is laid out; give each Function a file of its own");
    }

    private static boolean readsAs(String text, List<JsonNode> wanted) {
        var found = new ArrayList<JsonNode>();
        try {
            YamlDocuments.parse(text, new Limits(), document -> found.add(document.json()));
        } catch (Unreadable e) {
            return false;
        }
        return found.equals(wanted);
    }
}
