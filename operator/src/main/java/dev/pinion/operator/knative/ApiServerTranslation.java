package dev.pinion.operator.knative;

import dev.pinion.crds.events.EventSource;
import dev.pinion.crds.knative.ApiServerSource;
import dev.pinion.crds.knative.KnativeNames;
import dev.pinion.crds.knative.KnativeSourceStatus;
import dev.pinion.crds.knative.Selector;
import dev.pinion.operator.plan.Names;
import dev.pinion.operator.status.Hindrance;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

record ApiServerTranslation(ApiServerSource source, Scene scene) implements SourceTranslation {
    /** The attribute source: the API server, by the name that it has in every cluster. */
    private static final String API_SERVER = "https://kubernetes.default.svc";

    @Override
    public EventSource eventSource() {
        var spec = source.getSpec();
        var watches = new Fields();
        for (var watched : spec.resources()) {
            watches.and(
                    Names.shortHash(watched),
                    Fields.of("apiVersion", watched.apiVersion())
                            .and("kind", watched.kind())
                            .and(
                                    "labelSelector",
                                    watched.selector() == null
                                            ? null
                                            : watched.selector().text())
                            .and("mode", spec.mode())
                            .and("serviceAccountName", spec.serviceAccountName())
                            .and("owner", spec.owner())
                            .and(
                                    "namespaces",
                                    spec.namespaceSelector() == null ? null : namespaces(spec.namespaceSelector()))
                            .and("knativeEvents", true));
        }
        return SourceTranslation.fields(spec.sink(), spec.ceOverrides(), Map.of("source", API_SERVER))
                .and("kubernetes", watches)
                .as(EventSource.class, source.namespace(), KnativeNames.child(source.name(), "kn-apiserver"));
    }

    @Override
    public List<KnativeSourceStatus.Attributes> attributes() {
        var form = "Resource".equals(source.getSpec().mode()) ? "resource" : "ref";
        return Stream.of("add", "delete", "update")
                .map(change ->
                        new KnativeSourceStatus.Attributes("dev.knative.apiserver." + form + "." + change, API_SERVER))
                .toList();
    }

    private List<String> namespaces(Selector selector) {
        var names = scene.namespaces().apply(selector);
        if (names.isEmpty()) {
            throw Hindrance.stalled("NoNamespaces", "spec.namespaceSelector: no namespace has these labels.");
        }
        return names;
    }
}
