package dev.pinion.cli.input;

import dev.pinion.crds.Resource;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads our resources, and refuses what {@code kubectl apply} would refuse. */
public final class Manifests {
    private final String defaultNamespace;
    private final Limits limits = new Limits();
    private final Mistakes mistakes = new Mistakes();
    private final List<Manifest> manifests = new ArrayList<>();
    private final Identities identities = new Identities();

    private Manifests(String defaultNamespace) {
        this.defaultNamespace = defaultNamespace;
    }

    /**
     * Returns the objects of our kinds, in the order of the input.
     *
     * @param sources files, folders, and {@code -} for {@code stdin}
     * @throws InputException with the mistakes of all sources
     */
    public static List<Manifest> read(List<String> sources, InputStream stdin, String defaultNamespace)
            throws InputException {
        Rules.warmUp();
        return new Manifests(defaultNamespace).read(Sources.list(sources, stdin));
    }

    private List<Manifest> read(List<Source> sources) throws InputException {
        for (var source : sources) {
            if (!mistakes.full() && !limits.exhausted()) {
                read(source, mistakes.in(source.name()));
            }
        }
        mistakes.throwIfAny();
        return List.copyOf(manifests);
    }

    private void read(Source source, Mistakes.Report report) {
        try {
            var recognizer = new Recognizer(report, (kind, object) -> add(kind, object, source, report));
            Documents.parse(source.text(), limits, document -> recognizer.document(document, source.inFolder()));
        } catch (Unreadable e) {
            report.add(e.line(), "", e.problem());
        }
    }

    private void add(Kind kind, Node.Mapping written, Source source, Mistakes.Report report) {
        var object = written.without("status");
        var origin = new Origin(source.name(), kind, object);
        var namespace = kind.isNamespaced() ? Metadata.namespace(object).orElse(defaultNamespace) : "";
        check(kind, object, origin, report).ifPresent(resource -> {
            resource.getMetadata().setNamespace(namespace.isEmpty() ? null : namespace);
            manifests.add(new Manifest(resource, origin));
        });
        identities.claim(kind, namespace, object, origin, report);
    }

    /** Empty if the object has mistakes, which are then in the report. */
    static Optional<Resource<?, ?>> check(Kind kind, Node.Mapping object, Origin origin, Mistakes.Report report) {
        int before = report.count();
        new Validator(kind.schema(), report).check(object);
        Metadata.check(object, report);
        return report.count() == before ? Binder.bind(kind, object, origin, report) : Optional.empty();
    }
}
