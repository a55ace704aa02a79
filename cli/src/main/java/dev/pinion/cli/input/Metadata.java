package dev.pinion.cli.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pinion.crds.Formats;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The API server's checks of names, labels and annotations. Values of the wrong type are left to the schema. */
final class Metadata {
    static final String NAME = "metadata.name";

    private static final int LABEL_LENGTH = 63;
    private static final int DNS_NAME_LENGTH = 253;
    private static final int ANNOTATIONS_KIB = 256;
    private static final String WORD = "^[A-Za-z0-9]([-A-Za-z0-9_.]*[A-Za-z0-9])?$";
    private static final String WORD_ADVICE =
            "at most 63 letters, digits, '-', '_' and '.', beginning and ending with a letter or digit";

    private final Mistakes.Report report;

    private Metadata(Mistakes.Report report) {
        this.report = report;
    }

    static Optional<String> name(Node object) {
        return field(object, "name").flatMap(Node::string);
    }

    static Optional<String> namespace(Node object) {
        return field(object, "namespace").flatMap(Node::string).filter(namespace -> !namespace.isEmpty());
    }

    static void check(Node object, Mistakes.Report report) {
        var checks = new Metadata(report);
        field(object, "name").ifPresent(checks::checkName);
        field(object, "namespace").ifPresent(checks::checkNamespace);
        field(object, "labels").ifPresent(checks::checkLabels);
        field(object, "annotations").ifPresent(checks::checkAnnotations);
    }

    private void checkName(Node name) {
        // A kind's own rule for names is the stricter one, and its advice the one to follow.
        if (!report.has(name.line(), NAME)) {
            name.string()
                    .flatMap(text -> Patterns.problem(text, Formats.DNS_NAME))
                    .ifPresent(problem -> report.add(name.line(), NAME, problem));
        }
    }

    private void checkNamespace(Node namespace) {
        namespace
                .string()
                .filter(text -> !text.isEmpty())
                .flatMap(text -> text.length() > LABEL_LENGTH
                        ? Optional.of("has " + text.length() + " characters; write at most " + LABEL_LENGTH)
                        : Patterns.problem(text, Formats.DNS_LABEL))
                .ifPresent(problem -> report.add(namespace.line(), "metadata.namespace", problem));
    }

    private void checkLabels(Node labels) {
        entries(labels).forEach((key, value) -> {
            var path = "metadata.labels." + Wording.shorten(key);
            checkKey(key, value.line(), path);
            if (value.string().filter(text -> !text.isEmpty() && !isWord(text)).isPresent()) {
                report.add(value.line(), path, Wording.show(value) + " is not a label value; write " + WORD_ADVICE);
            }
        });
    }

    private void checkAnnotations(Node annotations) {
        long bytes = 0;
        for (var entry : entries(annotations).entrySet()) {
            var key = entry.getKey();
            var value = entry.getValue();
            checkKey(key.toLowerCase(Locale.ROOT), value.line(), "metadata.annotations." + Wording.shorten(key));
            bytes += (key + value.string().orElse("")).getBytes(UTF_8).length;
        }
        if (bytes > ANNOTATIONS_KIB * 1024) {
            report.add(
                    annotations.line(),
                    "metadata.annotations",
                    "hold " + bytes + " bytes; write at most " + ANNOTATIONS_KIB + " KiB in all");
        }
    }

    private void checkKey(String key, int line, String path) {
        int slash = key.indexOf('/');
        boolean prefixFits =
                slash < 0 || (slash <= DNS_NAME_LENGTH && Patterns.matches(key.substring(0, slash), Formats.DNS_NAME));
        if (!prefixFits || !isWord(key.substring(slash + 1))) {
            report.add(
                    line,
                    path,
                    "not a valid key; write " + WORD_ADVICE + ", after an optional prefix such as example.com/");
        }
    }

    private static boolean isWord(String text) {
        return text.length() <= LABEL_LENGTH && Patterns.matches(text, WORD);
    }

    private static Optional<Node> field(Node object, String name) {
        return object.get("metadata").flatMap(metadata -> metadata.get(name));
    }

    private static Map<String, Node> entries(Node node) {
        return node instanceof Node.Mapping mapping ? mapping.fields() : Map.of();
    }
}
