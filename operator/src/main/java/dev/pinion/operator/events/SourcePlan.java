package dev.pinion.operator.events;

import dev.pinion.crds.broker.Brokers;
import dev.pinion.crds.broker.DeliveryPolicy;
import dev.pinion.crds.broker.Selection;
import dev.pinion.crds.broker.SourceConfig;
import dev.pinion.crds.broker.SubscriberConfig;
import dev.pinion.crds.broker.WatchConfig;
import dev.pinion.crds.events.EventSource;
import dev.pinion.crds.route.Route;
import dev.pinion.operator.plan.Names;
import dev.pinion.operator.status.Hindrance;
import dev.pinion.operator.status.Outcome;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What an EventSource asks of its namespace's broker, and of its bus's.
 *
 * @param sources by the field that each comes from
 * @param subscriber its sink, if it has a bus too: then the sink has the bus's retries and dead letters
 */
public record SourcePlan(
        EventSource source,
        Optional<BusPlan> bus,
        Map<String, SourceConfig> sources,
        Optional<SubscriberConfig> subscriber,
        Optional<String> sinkUrl,
        List<Route> routes,
        List<Outcome> hindrances) {

    public static SourcePlan of(EventSource source, World world) {
        var spec = source.getSpec();
        var noted = new ArrayList<Outcome>();
        var busName = busName(source);
        var bus = busName.flatMap(name ->
                Hindrance.noting(noted, "spec.eventBus", () -> BusPlan.serving(world, source.namespace(), name)));
        var sinks = new Sinks(world, source);
        var url = Optional.ofNullable(sinks.urlOrNote(spec.sink(), "spec.sink", noted));
        var deadLetters = sinks.urlOrNote(spec.deadLetterSink(), "spec.deadLetterSink", noted);
        var direct = url.filter(unused -> busName.isEmpty())
                .map(found -> new SourceConfig.Direct(
                        found, deadLetters, DeliveryPolicy.of(spec.delivery(), DeliveryPolicy.DEFAULT.maxInFlight())));
        var entries = SourceEntry.allOf(source);
        if (entries.isEmpty()) {
            noted.add(Outcome.stalled(
                    "NoSources", "Write at least one of kafka, cron, mqtt, redis, webhook and kubernetes."));
        }
        if (busName.isEmpty() && spec.sink() == null) {
            noted.add(Outcome.stalled("SinkMissing", "Write eventBus, sink or both."));
        }
        var sources = new TreeMap<String, SourceConfig>();
        for (var entry : entries) {
            // One that lacks a Secret or an address goes on as it was: a webhook or a tick cannot wait upstream.
            Hindrance.noting(noted, entry.field(), () -> entry.config(world, busName.orElse(null), direct.orElse(null)))
                    .filter(unused -> busName.isPresent() || direct.isPresent())
                    .or(() -> written(world, entry))
                    .filter(unused -> (busName.isPresent() || spec.sink() != null) && !world.hasOldHandlers(source))
                    .ifPresent(config -> sources.put(entry.field(), config));
        }
        var subscriber = bus.filter(unused -> spec.sink() != null && !entries.isEmpty())
                .map(found -> sinkAsSubscriber(source, entries, found, url, deadLetters));
        return new SourcePlan(source, bus, sources, subscriber, url, sinks.routes(), noted);
    }

    private static SubscriberConfig sinkAsSubscriber(
            EventSource source,
            List<SourceEntry> entries,
            BusPlan bus,
            Optional<String> url,
            @Nullable String deadLetters) {
        var inputs = entries.stream()
                .map(SourceEntry::event)
                .distinct()
                .collect(Collectors.toMap(
                        event -> event, event -> Brokers.origin(source.namespace(), source.name(), event)));
        return new SubscriberConfig(
                SourceEntry.idPrefix(source) + "sink",
                source.name(),
                new Selection(inputs, 0, null, Map.of(), List.of()),
                url.isEmpty(),
                url.orElse(null),
                null,
                false,
                null,
                deadLetters,
                null,
                bus.policy(source.getSpec().delivery()),
                null);
    }

    private static Optional<SourceConfig> written(World world, SourceEntry entry) {
        return Stream.ofNullable(world.configs().get(entry.source().namespace()))
                .flatMap(config -> config.sources().stream())
                .filter(source -> entry.id().equals(source.id()))
                .findFirst();
    }

    static Optional<String> busName(EventSource source) {
        return Optional.ofNullable(source.getSpec().eventBus()).filter(name -> !name.isEmpty());
    }

    /** The Deployments of its Kubernetes sources, by the field that each comes from. */
    public Map<String, Deployment> watchers(World world, BrokerPods.Image image) {
        var deployments = new TreeMap<String, Deployment>();
        source.getSpec().kubernetes().forEach((event, watch) -> {
            var field = "spec.kubernetes." + event;
            if (sources.containsKey(field)) {
                var config = new WatchConfig(
                        watch,
                        Brokers.sourceUri(source.namespace(), source.name(), event),
                        world.brokerUrl(source.namespace()) + Brokers.sourcePath(source.name(), event),
                        SourceEntry.watchToken(source));
                deployments.put(
                        field,
                        BrokerPods.watcher(
                                source.namespace(),
                                Names.unique(source.name().replace('.', '-'), "-watch-" + Names.shortHash(event), 52),
                                config,
                                image));
            }
        });
        return deployments;
    }
}
