package dev.pinion.operator.knative;

import static java.util.Objects.requireNonNullElse;

import dev.pinion.crds.events.EventSource;
import dev.pinion.crds.knative.KnativeNames;
import dev.pinion.crds.knative.KnativeSourceStatus;
import dev.pinion.crds.knative.PingSource;
import java.util.List;
import java.util.Map;

record PingTranslation(PingSource source, Scene scene) implements SourceTranslation {
    private static final String TYPE = "dev.knative.sources.ping";

    /** As in Knative, so that a sink that is down gets no flood of old ticks. */
    private static final int ATTEMPTS = 6;

    @Override
    public EventSource eventSource() {
        var spec = source.getSpec();
        var cron = Fields.of("schedule", requireNonNullElse(spec.schedule(), "* * * * *"))
                .and("timezone", spec.timezone())
                .and("contentType", spec.contentType())
                .and("data", spec.data())
                .and("dataBase64", spec.dataBase64())
                .and("attempts", ATTEMPTS);
        return SourceTranslation.fields(
                        spec.sink(), spec.ceOverrides(), Map.of("type", TYPE, "source", SourceTranslation.uri(source)))
                .and("cron", Fields.of("ping", cron))
                .as(EventSource.class, source.namespace(), KnativeNames.child(source.name(), "kn-ping"));
    }

    @Override
    public List<KnativeSourceStatus.Attributes> attributes() {
        return List.of(new KnativeSourceStatus.Attributes(TYPE, SourceTranslation.uri(source)));
    }
}
