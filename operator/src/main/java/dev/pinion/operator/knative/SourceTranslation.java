package dev.pinion.operator.knative;

import dev.pinion.crds.Resource;
import dev.pinion.crds.events.EventSource;
import dev.pinion.crds.events.SourceStatus;
import dev.pinion.crds.knative.Destination;
import dev.pinion.crds.knative.KnativeSourceStatus;
import dev.pinion.crds.knative.Overrides;
import dev.pinion.operator.status.Report;
import io.fabric8.kubernetes.api.model.HasMetadata;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What Knative's sources share: each is an EventSource that delivers straight to its sink. */
interface SourceTranslation extends Translation<KnativeSourceStatus> {
    Scene scene();

    EventSource eventSource();

    List<KnativeSourceStatus.Attributes> attributes();

    /** The attribute {@code source} of its events. */
    static String uri(Resource<?, ?> source) {
        return "/apis/v1/namespaces/" + source.namespace() + "/" + source.getPlural() + "/" + source.name();
    }

    static Fields fields(Destination sink, @Nullable Overrides overrides, Map<String, String> attributes) {
        var all = new TreeMap<>(attributes);
        all.putAll(overrides == null ? Map.of() : overrides.extensions());
        return Fields.of("sink", sink).and("attributes", all);
    }

    @Override
    default List<HasMetadata> objects() {
        return List.of(eventSource());
    }

    @Override
    default Report<KnativeSourceStatus> report() {
        var wanted = eventSource();
        var outcome = Findings.renamed(
                scene().outcomeOf(EventSource.class, wanted),
                Map.of(
                        "spec.(cron|kafka)[.\\w]*",
                        "spec",
                        "spec.kubernetes.[-\\w]*",
                        "spec.resources",
                        "spec.deadLetterSink",
                        "spec.delivery.deadLetterSink"));
        var sink = scene().world()
                .find(EventSource.class, wanted.namespace(), wanted.name())
                .flatMap(EventSource::status)
                .map(SourceStatus::sinkUri);
        var conditions = List.of(
                Findings.condition("SinkProvided", sink.isPresent(), outcome),
                Findings.condition("Deployed", outcome.isReady(), outcome));
        return Report.of(outcome, new KnativeSourceStatus(0, conditions, sink.orElse(null), attributes()));
    }
}
