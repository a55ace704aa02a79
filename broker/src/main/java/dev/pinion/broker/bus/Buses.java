package dev.pinion.broker.bus;

import static java.util.Objects.requireNonNullElse;

import dev.pinion.broker.Findings;
import dev.pinion.broker.Loop;
import dev.pinion.broker.Shared;
import dev.pinion.broker.Trouble;
import dev.pinion.broker.delivery.Courier;
import dev.pinion.broker.event.Event;
import dev.pinion.broker.event.HeaderText;
import dev.pinion.crds.broker.BrokerConfig;
import dev.pinion.crds.broker.Brokers;
import dev.pinion.crds.broker.BusConfig;
import dev.pinion.crds.broker.Health;
import dev.pinion.crds.broker.SubscriberConfig;
import io.vertx.core.Future;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The buses of a broker, by the paths at which they take events. */
public final class Buses {
    private final Shared shared;
    private final Map<String, Bus> byId = new HashMap<>();
    private final Map<String, Future<Void>> ending = new HashMap<>();
    private Runnable again = () -> {};
    private Map<String, Bus> byPath = Map.of();
    private Map<String, String> remotes = Map.of();
    private Map<String, String> calls = Map.of();
    private List<Findings.Voice> remoteVoices = List.of();
    private String token = "";
    private boolean outdated;

    public Buses(Shared shared) {
        this.shared = shared;
    }

    /** Completes once each store has been tried. */
    public Future<Void> configure(BrokerConfig config, Selectors selectors, boolean leads) {
        var wanted = config.buses().stream().collect(Collectors.toMap(BusConfig::id, bus -> bus));
        again = () -> configure(config, selectors, leads);
        ending.values().removeIf(Future::isComplete);
        for (var bus : List.copyOf(byId.values())) {
            var id = bus.config().id();
            if (Optional.ofNullable(wanted.get(id)).filter(bus::canBecome).isEmpty()) {
                byId.remove(id);
                var ended = bus.drain(subscriber -> true).eventually(bus.store()::close);
                ending.merge(id, ended, (earlier, later) -> Loop.all(List.of(earlier, later)));
                ended.onComplete(unused -> shared.loop().run(() -> again.run()));
            }
        }
        var tried = new ArrayList<Future<Void>>();
        var paths = new HashMap<String, Bus>();
        for (var settings : config.buses()) {
            var bus =
                    byId.computeIfAbsent(settings.id(), id -> new Bus(shared, settings, reply -> takeReply(id, reply)));
            // Ordered subscribers wait for those of the bus that it replaces.
            tried.add(bus.configure(settings, selectors, leads && !ending.containsKey(settings.id())));
            settings.paths().forEach(path -> paths.put(path, bus));
        }
        byPath = paths;
        remotes = config.remotes().stream()
                .collect(Collectors.toMap(remote -> Brokers.busPath(remote.bus()), BrokerConfig.Remote::url));
        token = config.token();
        calls = config.calls();
        remoteVoices.forEach(Findings.Voice::close);
        remoteVoices = config.remotes().stream()
                .map(remote -> shared.findings().of(Brokers.busPath(remote.bus()), remote))
                .toList();
        remoteVoices.forEach(voice -> voice.accept(Health.WELL));
        return Loop.all(tried);
    }

    public Optional<Bus> at(String path) {
        return Optional.ofNullable(byPath.get(path));
    }

    /** The URL of the ClusterEventBus that serves in a bus's place. */
    public Optional<String> remoteAt(String path) {
        return Optional.ofNullable(remotes.get(path));
    }

    /** Of the bus that stores a function's async calls. */
    public Optional<String> pathForCalls(String function) {
        return Optional.ofNullable(calls.get(function)).map(Brokers::busPath);
    }

    /** What this broker and the system namespace's show each other. */
    public String token() {
        return token;
    }

    /** Stores an event on a bus, and on those that it shares such events with. */
    public Future<Void> accept(Bus bus, Event event, Origin origin) {
        if (outdated) {
            return Future.failedFuture(Trouble.failing("Starting", "This broker is stopping."));
        }
        if (bus.config().copies().isEmpty()) {
            return bus.accept(event, origin);
        }
        var others = bus.config().copies().stream()
                .filter(copy -> requireNonNullElse(copy.origin(), "").equals(origin.name()))
                .flatMap(copy -> Stream.ofNullable(byId.get(copy.toBus())));
        return Loop.all(
                Stream.concat(Stream.of(bus.accept(event, origin)), others.map(other -> copy(event, origin, other)))
                        .toList());
    }

    private Future<Void> takeReply(String id, Event reply) {
        var bus = byId.get(id);
        return bus == null || outdated
                ? Future.failedFuture(Trouble.failing("Starting", "The bus is changing."))
                : bus.accept(reply, Origin.NONE);
    }

    /** A namespace whose part is full, or has no room to be made, misses the event. Otherwise it could stop another's source. */
    private Future<Void> copy(Event event, Origin origin, Bus to) {
        return to.accept(event, origin).recover(failure -> {
            if (!Trouble.healthOf(failure, "").reason().matches("StoreFull|StoreRefused")) {
                return Future.failedFuture(failure);
            }
            shared.metrics()
                    .counter(
                            "pinion.bus.missed.copies",
                            "namespace",
                            to.config().namespace(),
                            "bus",
                            to.config().name())
                    .increment();
            return Future.succeededFuture();
        });
    }

    /** Stores a source's event on the bus of a name, wherever that is served. {@code subscriber}, unless empty, must be on it. */
    public Future<Void> store(String name, Event event, Origin origin, String subscriber) {
        var path = Brokers.busPath(name);
        var local = at(path);
        if (local.isPresent()) {
            return accept(local.get(), event, origin);
        }
        var url =
                remoteAt(path).orElseThrow(() -> Trouble.failing("BusNotFound", "The bus " + name + " is not there."));
        var headers = new HashMap<>(Map.of(
                "Authorization",
                "Bearer " + token,
                Brokers.ORIGIN_HEADER,
                HeaderText.encode(origin.name()),
                Brokers.SUBSCRIBER_HEADER,
                subscriber));
        if (origin.distinct()) {
            headers.put(Brokers.DISTINCT_HEADER, "true");
        }
        return shared.courier()
                .post(new Courier.Post(url, 30_000, false, headers), event)
                .compose(answer -> answer.delivered()
                        ? Future.succeededFuture()
                        : Future.failedFuture(Trouble.failing(
                                "BusUnavailable",
                                "The ClusterEventBus " + name + " does not take events: " + answer.detail())));
    }

    /** A pod that is stopping takes on no new subscriber, so it must take no event that one would miss. */
    public void outdate() {
        outdated = true;
    }

    /** Completes once no delivery to these subscribers is under way. Events can be stored until {@link #close}. */
    public Future<Void> drain(Predicate<SubscriberConfig> which) {
        again = () -> {};
        return Loop.all(Stream.concat(byId.values().stream().map(bus -> bus.drain(which)), ending.values().stream())
                .toList());
    }

    public Future<Void> close() {
        return Loop.all(byId.values().stream().map(bus -> bus.store().close()).toList());
    }
}
