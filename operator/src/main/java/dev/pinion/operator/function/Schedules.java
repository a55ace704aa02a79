package dev.pinion.operator.function;

import dev.pinion.crds.Json;
import dev.pinion.crds.Labels;
import dev.pinion.crds.events.Cron;
import dev.pinion.crds.events.EventSource;
import dev.pinion.crds.events.Sink;
import dev.pinion.crds.events.SourceSpec;
import dev.pinion.operator.plan.Metadata;
import dev.pinion.operator.plan.Names;
import dev.pinion.operator.status.Outcome;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** A function's cron triggers are an EventSource, which the namespace's broker serves. */
final class Schedules {
    /** Code that fails must not hold up the later ticks. */
    private static final int ATTEMPTS = 3;

    private Schedules() {}

    static Optional<EventSource> of(ServedFunction served) {
        var function = served.resource();
        var schedules = served.serving().triggers().cron();
        if (schedules.isEmpty()) {
            return Optional.empty();
        }
        var cron = new TreeMap<String, Cron>();
        schedules.forEach(
                schedule -> cron.put("schedule-" + (cron.size() + 1), schedule.withDefaultAttempts(ATTEMPTS)));
        var sink = new Sink(
                null, new Sink.Ref(function.getApiVersion(), function.getKind(), function.name(), null, null, null));
        var source = new EventSource();
        source.setMetadata(Metadata.of(
                function.namespace(),
                Names.unique(function.name(), "-cron", 63),
                Map.of(Labels.FUNCTION, function.name())));
        source.setSpec(Json.MAPPER.convertValue(Map.of("sink", sink, "cron", cron), SourceSpec.class));
        return Optional.of(source);
    }

    static Outcome outcome(EventSource wanted, List<EventSource> live) {
        return live.stream()
                .filter(source -> wanted.getSpec().equals(source.getSpec()))
                .findFirst()
                .flatMap(Outcome::of)
                .map(outcome -> outcome.withMessage("EventSource " + wanted.name() + ": " + outcome.message()))
                .orElse(Outcome.progressing("Starting", "Waiting for EventSource " + wanted.name() + "."));
    }
}
