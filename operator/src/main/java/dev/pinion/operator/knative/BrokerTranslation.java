package dev.pinion.operator.knative;

import dev.pinion.crds.broker.Brokers;
import dev.pinion.crds.events.Bus;
import dev.pinion.crds.knative.Broker;
import dev.pinion.crds.knative.EventType;
import dev.pinion.crds.knative.KnativeNames;
import dev.pinion.crds.knative.Reference;
import dev.pinion.crds.route.Addressable;
import dev.pinion.operator.plan.Names;
import dev.pinion.operator.status.Hindrance;
import dev.pinion.operator.status.Outcome;
import dev.pinion.operator.status.Report;
import io.fabric8.kubernetes.api.model.HasMetadata;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A Broker is an EventBus. On request, the types that the bus has seen become EventTypes. */
record BrokerTranslation(Broker broker, Scene scene) implements Translation<Broker.Status> {
    /** Its value is the most EventTypes to make. */
    static final String CATALOGUE = "pinion.dev/event-types";

    private static final int MOST_TYPES = 200;

    @Override
    public List<HasMetadata> objects() {
        return eventTypeLimit() == null
                ? List.of()
                : bus().flatMap(Bus::status).stream()
                        .flatMap(status -> status.eventTypes().stream())
                        .<HasMetadata>map(seen -> Fields.of("type", seen.type())
                                .and("source", seen.source())
                                .and("reference", Reference.to(broker))
                                .as(
                                        EventType.class,
                                        broker.namespace(),
                                        KnativeNames.child(broker.name(), Names.shortHash(seen))))
                        .toList();
    }

    @Override
    public List<HasMetadata> shared() {
        return Buses.wanted(scene, broker.namespace(), KnativeNames.bus(broker.name()), eventTypeLimit());
    }

    @Override
    public Report<Broker.Status> report() {
        var name = KnativeNames.bus(broker.name());
        var noted = new ArrayList<Outcome>();
        var deadLetters = Deliveries.deadLetterUrl(broker, broker.getSpec().delivery(), scene, noted);
        var stored = bus().flatMap(Outcome::of)
                .orElse(Outcome.progressing("Starting", "Waiting for EventBus " + name + "."));
        var url = scene.world().brokerUrl(broker.namespace()) + Brokers.busPath(name);
        var outcome =
                Findings.first(Stream.concat(Stream.of(stored), noted.stream()), "It takes events at " + url + ".");
        var conditions = List.of(
                Findings.condition("Addressable", true, outcome),
                Findings.condition("IngressReady", stored.isReady(), stored),
                Findings.condition("DeadLetterSinkResolved", noted.isEmpty(), outcome));
        return Report.of(outcome, new Broker.Status(0, conditions, new Addressable(url), deadLetters));
    }

    private Optional<Bus> bus() {
        return scene.world().busFor(broker.namespace(), KnativeNames.bus(broker.name()));
    }

    private @Nullable Integer eventTypeLimit() {
        var text = broker.getMetadata().getAnnotations().get(CATALOGUE);
        if (text != null && !(text.matches("[1-9][0-9]{0,2}") && Integer.parseInt(text) <= MOST_TYPES)) {
            throw Hindrance.stalled(
                    "AnnotationInvalid",
                    "Write a number from 1 to " + MOST_TYPES + " in the annotation " + CATALOGUE + ".");
        }
        return text == null ? null : Integer.valueOf(text);
    }
}
