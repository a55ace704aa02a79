package dev.pinion.cli.input;

import dev.pinion.crds.Resource;
import java.util.Optional;

/** An object of the input, with the means to say something about it at its own lines. */
record Occurrence(Kind kind, Node.Mapping object, String namespace, Edits edits) {
    String name() {
        return Metadata.name(object).orElse("");
    }

    String title() {
        return kind.kind() + " " + name();
    }

    Origin origin() {
        return new Origin(edits.source(), kind, object);
    }

    int line(String field) {
        return origin().nearest(field).line();
    }

    boolean namesNamespace() {
        return Metadata.namespace(object).isPresent();
    }

    void note(String field, String text) {
        edits.note(line(field), field + ": " + text);
    }

    void refuse(String field, String problem) {
        edits.report().add(line(field), field, problem);
    }

    /** Empty if it has mistakes, which are then in the report. */
    Optional<Resource<?, ?>> bind() {
        var resource = Manifests.check(kind, object.without("status"), origin(), edits.report());
        resource.ifPresent(bound -> bound.getMetadata().setNamespace(kind.isNamespaced() ? namespace : null));
        return resource;
    }
}
