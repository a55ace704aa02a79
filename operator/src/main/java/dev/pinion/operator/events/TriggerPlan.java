package dev.pinion.operator.events;

import dev.pinion.crds.broker.Brokers;
import dev.pinion.crds.broker.Selection;
import dev.pinion.crds.broker.SubscriberConfig;
import dev.pinion.crds.events.Eventing;
import dev.pinion.crds.events.Trigger;
import dev.pinion.crds.events.TriggerSpec;
import dev.pinion.crds.events.TriggerStatus;
import dev.pinion.crds.route.Route;
import dev.pinion.operator.status.Hindrance;
import dev.pinion.operator.status.Outcome;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What a Trigger asks of its bus's broker.
 *
 * @param subscribers in the order of the spec; none while there is no bus
 * @param foreignInputs the origins in other namespaces, each with its namespace
 */
public record TriggerPlan(
        Trigger trigger,
        Optional<BusPlan> bus,
        List<SubscriberConfig> subscribers,
        List<TriggerStatus.Subscriber> statuses,
        Map<String, String> foreignInputs,
        List<Route> routes,
        List<Outcome> hindrances) {

    private static final Duration WINDOW = Duration.ofSeconds(60);

    public static TriggerPlan of(Trigger trigger, World world) {
        var spec = trigger.getSpec();
        var noted = new ArrayList<Outcome>();
        var bus = Hindrance.noting(
                noted, "spec.eventBus", () -> BusPlan.serving(world, trigger.namespace(), spec.eventBus()));
        var origins = new TreeMap<String, String>();
        var foreign = new TreeMap<String, String>();
        new TreeMap<>(spec.inputs()).forEach((name, input) -> {
            var namespace = Optional.ofNullable(input.namespace())
                    .filter(text -> !text.isEmpty())
                    .orElse(trigger.namespace());
            var origin = Brokers.origin(namespace, input.eventSource(), input.event());
            origins.put(name, origin);
            if (!namespace.equals(trigger.namespace()) && bus.isPresent()) {
                Hindrance.noting(noted, "spec.inputs." + name, () -> requireShared(bus.get(), namespace))
                        .ifPresent(from -> foreign.put(origin, from));
            }
        });
        var sinks = new Sinks(world, trigger);
        var names = SubscriberNames.of(
                spec.subscribers(),
                trigger.status().map(TriggerStatus::subscribers).orElse(List.of()));
        var subscribers = new ArrayList<SubscriberConfig>();
        var statuses = new ArrayList<TriggerStatus.Subscriber>();
        for (int i = 0; i < names.size(); i++) {
            var wanted = spec.subscribers().get(i);
            var urls = Urls.of(wanted, field(i), sinks, noted);
            var name = names.get(i);
            if (wanted.name() != null && !wanted.name().equals(name)) {
                noted.add(Outcome.stalled("NameTaken", field(i) + ".name: an earlier subscriber has this name."));
            }
            bus.ifPresent(found -> subscribers.add(subscriber(trigger, name, wanted, origins, urls, found)));
            statuses.add(new TriggerStatus.Subscriber(
                    name,
                    urls.sink(),
                    urls.reply(),
                    urls.deadLetters(),
                    SubscriberNames.selectionHash(wanted),
                    SubscriberNames.destinationHash(wanted)));
        }
        if (names.isEmpty()) {
            noted.add(Outcome.stalled("NoSubscribers", "spec.subscribers: write at least one."));
        }
        return new TriggerPlan(trigger, bus, subscribers, statuses, foreign, sinks.routes(), noted);
    }

    static String field(int index) {
        return "spec.subscribers[" + index + "]";
    }

    static String idPrefix(Trigger trigger) {
        return "Trigger/" + trigger.key() + "/";
    }

    private static String requireShared(BusPlan bus, String namespace) {
        if (!bus.isShared()) {
            throw Hindrance.stalled(
                    "NotShared",
                    "the events of the namespace " + namespace
                            + " can be read only through a ClusterEventBus with shared: true.");
        }
        return namespace;
    }

    private static SubscriberConfig subscriber(
            Trigger trigger,
            String name,
            TriggerSpec.Subscriber wanted,
            Map<String, String> origins,
            Urls urls,
            BusPlan bus) {
        var selection = new Selection(
                origins,
                Optional.ofNullable(trigger.getSpec().window())
                        .map(Eventing::duration)
                        .orElse(WINDOW)
                        .toMillis(),
                wanted.condition(),
                Optional.ofNullable(wanted.filter())
                        .map(TriggerSpec.Attributes::attributes)
                        .orElse(Map.of()),
                wanted.filters());
        return new SubscriberConfig(
                idPrefix(trigger) + name,
                trigger.name() + "/" + name,
                selection,
                urls.incomplete(),
                urls.sink(),
                topic(wanted.topic()),
                true,
                urls.reply(),
                urls.deadLetters(),
                topic(wanted.deadLetterTopic()),
                bus.policy(wanted.delivery()),
                null);
    }

    private static @Nullable String topic(@Nullable String given) {
        return given == null || given.isEmpty() ? null : given;
    }

    /** A dead letter sink that is missing pauses nothing: the bus keeps the letters meanwhile. */
    private record Urls(
            @Nullable String sink,
            @Nullable String reply,
            @Nullable String deadLetters,
            boolean incomplete) {
        static Urls of(TriggerSpec.Subscriber wanted, String field, Sinks sinks, List<Outcome> noted) {
            int before = noted.size();
            var sink = sinks.urlOrNote(wanted.sink(), field + ".sink", noted);
            var reply = sinks.urlOrNote(wanted.reply(), field + ".reply", noted);
            if (wanted.sink() == null && topic(wanted.topic()) == null) {
                noted.add(Outcome.stalled("SinkMissing", field + ": write sink, topic or both."));
            }
            boolean incomplete = noted.size() > before;
            return new Urls(
                    sink,
                    reply,
                    sinks.urlOrNote(wanted.deadLetterSink(), field + ".deadLetterSink", noted),
                    incomplete);
        }
    }
}
