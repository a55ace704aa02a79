package dev.pinion.cli.input;

import dev.pinion.crds.Formats;
import java.text.Normalizer;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Finds our objects, and Knative's, in documents and Lists, and tells a slip in apiVersion or kind from someone else's object. */
final class Recognizer {
    private static final String API_VERSION = "apiVersion";
    private static final String KIND = "kind";
    private static final String KNATIVE = "knative.dev";

    private final Mistakes.Report report;
    private final BiConsumer<Kind, Node.Mapping> found;

    Recognizer(Mistakes.Report report, BiConsumer<Kind, Node.Mapping> found) {
        this.report = report;
        this.found = found;
    }

    void document(Node document, boolean inFolder) {
        if (document.isNull() || report.full()) {
            return;
        }
        var type = Type.of(document);
        if (document instanceof Node.Mapping object && !type.equals(Type.NONE)) {
            object(object, type);
        } else if (document instanceof Node.Invalid invalid) {
            report.add(invalid.line(), "", invalid.problem());
        } else if (!repeatsType(document) && !inFolder) {
            report.add(
                    document.line(),
                    "",
                    "not a Kubernetes object; write apiVersion and kind, with --- between objects");
        }
    }

    private void object(Node.Mapping object, Type type) {
        if (repeatsType(object)) {
            return;
        }
        var meant = type.meant();
        if (type.isList()) {
            list(object, type.ofItems());
        } else if (!meant.isEmpty()) {
            var kind = meant.get(0);
            var kinds = Wording.either(meant.stream().map(Kind::kind).distinct().toList());
            if (!type.apiVersion().equals(kind.apiVersion())) {
                var versions = meant.stream()
                        .filter(other -> other.kind().equals(kind.kind()))
                        .map(Kind::apiVersion)
                        .toList();
                refuse(object, API_VERSION, type.apiVersion(), Wording.either(versions));
            }
            if (!type.kind().equals(kind.kind())) {
                refuse(object, KIND, type.kind(), kinds);
            } else if (type.apiVersion().equals(kind.apiVersion())) {
                found.accept(kind, object);
            }
        }
    }

    private void list(Node.Mapping list, Type itemType) {
        var items = list.written().get("items");
        if (items instanceof Node.Sequence sequence) {
            for (var item : sequence.items()) {
                // The API server leaves the type out of the items of a typed list.
                if (item instanceof Node.Mapping object
                        && !itemType.kind().isEmpty()
                        && Type.of(item).equals(Type.NONE)) {
                    object(object, itemType);
                } else {
                    document(item, false);
                }
            }
        } else if (items instanceof Node.Invalid invalid) {
            report.add(invalid.line(), "items", invalid.problem());
        } else if (items == null || !items.isNull()) {
            report.add(
                    (items == null ? list : items).line(),
                    "items",
                    "not a list; write the objects as a list under items");
        }
    }

    /** Two objects with no --- between them; one of them may be ours. */
    private boolean repeatsType(Node object) {
        for (var field : List.of(API_VERSION, KIND)) {
            if (object.get(field).orElse(null) instanceof Node.Invalid invalid) {
                report.add(invalid.line(), field, invalid.problem());
                return true;
            }
        }
        return false;
    }

    private void refuse(Node.Mapping object, String field, String actual, String wanted) {
        var problem = actual.isEmpty() ? "missing" : Wording.quote(actual) + " is not served";
        report.add(object.get(field).orElse(object).line(), field, problem + "; write " + field + ": " + wanted);
    }

    /** An apiVersion and a kind as written; a missing one is empty. */
    private record Type(String apiVersion, String kind) {
        static final Type NONE = new Type("", "");

        static Type of(Node object) {
            return new Type(text(object, API_VERSION), text(object, KIND));
        }

        private static String text(Node object, String field) {
            return object.get(field).orElse(null) instanceof Node.Scalar scalar ? scalar.text() : "";
        }

        Type ofItems() {
            return kind.endsWith("List")
                    ? new Type(apiVersion, kind.substring(0, kind.length() - "List".length()))
                    : NONE;
        }

        boolean isList() {
            return (kind.equals("List") && !apiVersion.contains("/"))
                    || (!ofItems().kind().isEmpty() && !ofItems().meant().isEmpty());
        }

        /** The kind that this is or was meant to be; with no kind written, all those of its group. */
        List<Kind> meant() {
            var meant = candidates().filter(this::means).toList();
            var exact = meant.stream()
                    .filter(known -> known.apiVersion().equals(apiVersion))
                    .toList();
            return exact.isEmpty() ? meant.stream().filter(Kind::isPreferred).toList() : exact;
        }

        private String group() {
            return apiVersion.split("/", -1)[0];
        }

        private boolean isOpenFunctions() {
            return group().endsWith("openfunction.io") || group().endsWith("openfunction.dev");
        }

        private boolean isKnatives() {
            return Spelling.isSlip(group().substring(group().indexOf('.') + 1), KNATIVE) || group().equals(KNATIVE);
        }

        /** The group decides between the two Triggers, and keeps a core Service from being taken for Knative's. */
        private Stream<Kind> candidates() {
            if (isKnatives()) {
                return Kind.knatives().stream();
            }
            if (kind.isEmpty() || apiVersion.contains("/") || apiVersion.equals("v1") || isOpenFunctions()) {
                return Kind.OURS.stream();
            }
            return Stream.concat(
                    Kind.OURS.stream(),
                    Kind.knatives().stream().filter(known -> !known.kind().equals("Service")));
        }

        private boolean means(Kind known) {
            var group = group();
            if (kind.isEmpty()) {
                return group.equals(known.group());
            }
            if (isOpenFunctions() || isKnatives() || Spelling.isSlip(group, known.group())) {
                // Normalised, since an input method may have typed full-width letters.
                return Spelling.isSlip(Normalizer.normalize(kind, Normalizer.Form.NFKC), known.kind());
            }
            // Other projects have a Function, a Gateway or a Route too, but always in a well-formed group.
            return kind.equals(known.kind())
                    && !(apiVersion.contains("/") && Patterns.matches(group, Formats.DNS_NAME));
        }
    }
}
