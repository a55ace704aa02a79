package dev.pinion.cli.input;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.pinion.operator.v1beta1.Conversion;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;

/** Rewrites the objects of one source that have an older form, and leaves the rest of its text alone. */
public final class Migration {
    private static final String NOTHING = "{\"apiVersion\": \"v1\", \"kind\": \"List\", \"items\": []}";

    /**
     * What one source becomes.
     *
     * @param parts the YAML text, or each JSON document; empty for a file in a folder that holds no Kubernetes object
     * @param converted the number of objects that were rewritten or removed
     * @param left the number of objects that should have been, and cannot be
     * @param givesAway whether an object has moved into another, which may be in another source
     */
    public record Result(
            String source,
            boolean json,
            List<String> parts,
            int converted,
            int left,
            boolean givesAway,
            List<String> notes) {}

    private final Source source;
    private final Mistakes.Report report;
    private final Edits edits;
    private final List<Node> documents = new ArrayList<>();
    private String text = "";
    private boolean json;

    private Migration(Source source, Mistakes.Report report) {
        this.source = source;
        this.report = report;
        edits = new Edits(source.name(), report);
    }

    /**
     * Returns a result for each source, in order.
     *
     * @param sources files, folders, and {@code -} for {@code stdin}
     * @param namespace assumed for those of Knative's objects that name none
     * @throws InputException with the mistakes of all sources
     */
    public static List<Result> of(List<String> sources, InputStream stdin, String namespace) throws InputException {
        Rules.warmUp();
        var limits = new Limits();
        var mistakes = new Mistakes();
        var kubeless = new KubelessMigration();
        var knative = new KnativeMigration(namespace);
        var migrations = new ArrayList<Migration>();
        for (var source : Sources.list(sources, stdin)) {
            if (!mistakes.full() && !limits.exhausted()) {
                var migration = new Migration(source, mistakes.in(source.name()));
                migration.read(limits, kubeless, knative);
                migrations.add(migration);
            }
        }
        kubeless.convert();
        knative.convert();
        var results = migrations.stream().map(Migration::result).toList();
        mistakes.throwIfAny();
        return results;
    }

    private void read(Limits limits, KubelessMigration kubeless, KnativeMigration knative) {
        var recognizer = new Recognizer(report, (kind, object) -> {
            convert(kind, object);
            knative.add(kind, object, edits);
        });
        try {
            text = source.text();
            var syntax = Documents.parse(text, limits, document -> {
                documents.add(document);
                recognizer.document(document, source.inFolder());
                kubeless.add(document, edits);
                knative.leaveOtherKinds(document, edits);
            });
            json = syntax == Documents.Syntax.JSON;
        } catch (Unreadable e) {
            report.add(e.line(), "", e.problem());
        }
    }

    private Result result() {
        List<String> parts = List.of();
        try {
            parts = parts();
        } catch (Unreadable e) {
            report.add(e.line(), "", e.problem());
        }
        return new Result(source.name(), json, parts, edits.count(), edits.left(), edits.removesAny(), edits.notes());
    }

    private List<String> parts() throws Unreadable {
        if (report.count() > 0
                || (source.inFolder()
                        && documents.stream().allMatch(it -> it.get("kind").isEmpty()))) {
            return List.of();
        }
        if (!json || (edits.count() == 0 && documents.size() < 2)) {
            return List.of(edits.count() == 0 ? text : rewrite());
        }
        var whole = new ArrayList<String>();
        for (var document : documents) {
            if (!isRemoved(document)) {
                whole.add(withNulls(wanted(document), document).toPrettyString());
                edits.followers(document).forEach(follower -> whole.add(follower.toPrettyString()));
            }
        }
        return whole.isEmpty() ? List.of(NOTHING) : whole;
    }

    private void convert(Kind kind, Node.Mapping object) {
        var origin = new Origin(source.name(), kind, object);
        if (!kind.isOld()
                || Manifests.check(kind, object.without("status"), origin, report)
                        .isEmpty()) {
            return;
        }
        var migrated = Conversion.migrate(object.json().put("kind", kind.kind()));
        edits.replace(object, migrated.function());
        for (var field : migrated.unplaced()) {
            edits.note(
                    origin.nearest(field).line(),
                    field + ": has no effect and no v1beta2 field; kept in the annotation "
                            + Conversion.KEPT_OF_V1BETA1);
        }
    }

    private boolean isRemoved(Node node) {
        return edits.replacement(node).filter(JsonNode::isNull).isPresent();
    }

    private List<Node> remaining(Node.Sequence list) {
        return list.items().stream().filter(item -> !isRemoved(item)).toList();
    }

    private JsonNode wanted(Node node) {
        if (!(node instanceof Node.Mapping list && list.get("items").orElse(null) instanceof Node.Sequence items)) {
            return edits.replacement(node).orElseGet(node::json);
        }
        var object = list.json();
        var wanted = JsonNodeFactory.instance.arrayNode();
        remaining(items).forEach(item -> wanted.add(wanted(item)).addAll(edits.followers(item)));
        if (!wanted.equals(object.replace("items", wanted))) {
            var apiVersion = object.path("apiVersion").asText();
            if (apiVersion.equals(Conversion.V1BETA1)) {
                object.put("apiVersion", Conversion.V1BETA2);
            } else if (apiVersion.startsWith(KubelessMigration.GROUP)) {
                object.put("apiVersion", "v1").put("kind", "List");
            } else if (KnativeMigration.isKnatives(apiVersion)) {
                // The items of a typed list may have left their type to it.
                var kind = object.path("kind").asText().replaceFirst("List$", "");
                for (var item : wanted) {
                    if (item instanceof ObjectNode untyped && !item.has("kind")) {
                        untyped.put("apiVersion", apiVersion).put("kind", kind);
                    }
                }
                object.put("apiVersion", "v1").put("kind", "List");
            }
        }
        return object;
    }

    /** JSON is written anew, and in an object that is only passed through, a null may mean something. */
    private JsonNode withNulls(JsonNode wanted, Node written) throws Unreadable {
        if (written instanceof Node.Invalid invalid) {
            throw new Unreadable(invalid.line(), "cannot be written back: " + invalid.problem());
        }
        if (written instanceof Node.Sequence list) {
            int index = 0;
            for (var item : remaining(list)) {
                withNulls(wanted.get(index), item);
                index += 1 + edits.followers(item).size();
            }
        } else if (written instanceof Node.Mapping object
                && edits.replacement(object).isEmpty()) {
            for (var field : object.written().entrySet()) {
                ((ObjectNode) wanted)
                        .putIfAbsent(field.getKey(), field.getValue().json());
                withNulls(wanted.get(field.getKey()), field.getValue());
            }
        }
        return wanted;
    }

    /** Lines are edited where possible. What comes out is read again, so that no layout can change a value unseen. */
    private String rewrite() throws Unreadable {
        var wanted = documents.stream().map(this::wanted).toList();
        var expected = new ArrayList<JsonNode>();
        for (int i = 0; i < documents.size(); i++) {
            expected.add(wanted.get(i));
            expected.addAll(edits.followers(documents.get(i)));
        }
        for (boolean inPlace : List.of(true, false)) {
            var editor = new YamlEditor(text);
            for (int i = 0; i < documents.size(); i++) {
                var document = documents.get(i);
                editor.change(document, wanted.get(i), inPlace);
                edits.followers(document).forEach(follower -> editor.addAfter(document, follower));
            }
            var edited = editor.text();
            if (readsAs(edited, expected)) {
                editor.documentsWrittenAnew()
                        .forEach(
                                line -> edits.note(
                                        line,
                                        "written anew, since its layout"
                                                + " cannot be edited by lines; aliases are expanded, and comments may have moved"));
                return edited;
            }
        }
        throw new Unreadable("cannot be rewritten as it is laid out; give each Function a file of its own");
    }

    private static boolean readsAs(String text, List<JsonNode> wanted) {
        try {
            return withoutEmpty(YamlDocuments.asJson(text)).equals(withoutEmpty(wanted));
        } catch (Unreadable e) {
            return false;
        }
    }

    /** A document that was removed may leave an empty one, or none. */
    private static List<JsonNode> withoutEmpty(List<JsonNode> documents) {
        return documents.stream().filter(document -> !document.isNull()).toList();
    }
}
