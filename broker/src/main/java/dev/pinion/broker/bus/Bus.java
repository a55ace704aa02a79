package dev.pinion.broker.bus;

import static java.util.Objects.requireNonNull;

import dev.pinion.broker.Findings;
import dev.pinion.broker.Loop;
import dev.pinion.broker.Routine;
import dev.pinion.broker.Shared;
import dev.pinion.broker.Trouble;
import dev.pinion.broker.delivery.Legs;
import dev.pinion.broker.event.Event;
import dev.pinion.broker.event.Refusal;
import dev.pinion.broker.filter.Arrival;
import dev.pinion.broker.jetstream.JetStreamStore;
import dev.pinion.broker.store.Queue;
import dev.pinion.broker.store.Store;
import dev.pinion.crds.broker.BrokerReport;
import dev.pinion.crds.broker.BusConfig;
import dev.pinion.crds.broker.CallsConfig;
import dev.pinion.crds.broker.Health;
import dev.pinion.crds.broker.SubscriberConfig;
import dev.pinion.crds.calls.Calls;
import dev.pinion.crds.events.SeenType;
import io.vertx.core.Future;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One namespace's part of a bus. An event is judged once, as it arrives, and stored in the queue of each subscriber that
 * selects it. So a subscriber costs nothing for events that it does not want, and none waits for another.
 */
public final class Bus {
    private static final long TENDING_MILLIS = 10_000;
    private static final long TENDING_IN_TROUBLE_MILLIS = 1000;

    /** Copies on their way to the store. */
    private static final int MAX_STORING = 10_000;

    private final Shared shared;
    private final Store store;
    private final Legs legs;
    private final Windows windows;
    private final Leftovers leftovers;
    private final Map<String, Subscription> subscriptions = new LinkedHashMap<>();
    private final List<Future<Void>> ending = new ArrayList<>();
    private final Routine tending;

    private BusConfig config;
    private Findings.Voice voice;
    private Health health = Health.failing("Starting", "The bus is starting.");
    private boolean opened;
    private int storing;

    /** {@code replies} takes them for whichever bus serves by then. */
    public Bus(Shared shared, BusConfig config, Function<Event, Future<Void>> replies) {
        this.shared = shared;
        this.config = config;
        tending = new Routine(shared.loop(), this::tend, TENDING_MILLIS, TENDING_IN_TROUBLE_MILLIS);
        store = new JetStreamStore(shared.loop(), config, tending::now);
        legs = new Legs(shared.loop(), shared.courier(), store, this::config, replies);
        windows = new Windows(store.history());
        leftovers = new Leftovers(subscriber -> store.queue(subscriber).delete());
        voice = shared.findings().of(config.id(), config);
    }

    public BusConfig config() {
        return config;
    }

    public Store store() {
        return store;
    }

    public boolean hasSubscriber(String name) {
        return subscriptions.containsKey(name);
    }

    /** Whether it can take on these settings without a new connection. */
    public boolean canBecome(BusConfig other) {
        return config.server().equals(other.server()) && config.limits().equals(other.limits());
    }

    /** Completes once the store has been tried with them. */
    public Future<Void> configure(BusConfig changed, Selectors selectors, boolean leads) {
        if (!BrokerReport.digest(changed).equals(BrokerReport.digest(config))) {
            voice.close();
            voice = shared.findings().of(changed.id(), changed);
        }
        config = changed;
        var before = new HashMap<>(subscriptions);
        subscriptions.clear();
        for (var subscriber : changed.subscribers()) {
            var compiled = selectors.get(subscriber.selection());
            var subscription = Optional.ofNullable(before.remove(subscriber.name()))
                    .orElseGet(() -> new Subscription(shared, changed, store, legs, subscriber, compiled));
            subscription.configure(subscriber, compiled, leads);
            subscriptions.put(subscriber.name(), subscription);
        }
        ending.removeIf(Future::isComplete);
        before.values().forEach(gone -> ending.add(gone.stop()));
        leftovers.configured(subscriptions.keySet(), Instant.now());
        return tending.now();
    }

    /** Completes once the event is stored. */
    public Future<Void> accept(Event event, Origin origin) {
        var stored = ifReady(() -> origin.name().isEmpty()
                ? acceptPosted(event)
                : acceptOfSource(event, origin.name(), origin.distinct() ? null : keyOf(event, origin.name())));
        var limit = config.eventTypeLimit();
        return limit == null
                ? stored
                : stored.onSuccess(unused -> voice.saw(
                        new SeenType(
                                requireNonNull(event.attribute("type")), requireNonNull(event.attribute("source"))),
                        limit));
    }

    public Optional<CallsConfig> callsOf(String function) {
        return Optional.ofNullable(subscriptions.get(Calls.subscriber(function)))
                .map(Subscription::calls);
    }

    /** A call holds credentials, so no selection sees it, and neither does the history. */
    public Future<Void> acceptCall(String function, Event call) {
        var subscription = subscriptions.get(Calls.subscriber(function));
        return subscription == null
                ? Future.failedFuture(Trouble.failing("Starting", "The bus is changing."))
                : ifReady(() -> counted(List.of(subscription.queue.add(call, null))));
    }

    private Future<Void> ifReady(Supplier<Future<Void>> storage) {
        if (!opened) {
            return Future.failedFuture(new Trouble(health));
        }
        if (storing >= MAX_STORING) {
            return Future.failedFuture(Refusal.busy());
        }
        return storage.get();
    }

    /** Queues a dead letter again, for its subscriber or another, and only then removes it. */
    public Future<Void> replay(long number, Optional<String> subscriber) {
        return store.deadLetters().get(number).compose(found -> {
            var letter = found.orElseThrow(() -> new Refusal(404, "there is no dead letter " + number));
            var name = subscriber.orElse(letter.label());
            if (!name.equals(letter.label()) && (Calls.isPrivate(name) || Calls.isPrivate(letter.label()))) {
                throw new Refusal(
                        409,
                        "async calls and their results go only to the subscriber that they came from, and nothing else does");
            }
            var subscription = Optional.ofNullable(subscriptions.get(name))
                    .orElseThrow(() -> new Refusal(
                            409, "there is no subscriber " + name + "; the bus has " + subscriptions.keySet()));
            return subscription
                    .queue
                    .add(letter.event().with(Event.HOPS, null), "replay " + number + " " + letter.time())
                    .compose(unused -> store.deadLetters().remove(number));
        });
    }

    /** Takes no more from these subscribers' queues. Completes once their deliveries under way have ended. */
    public Future<Void> drain(Predicate<SubscriberConfig> which) {
        tending.stop();
        voice.close();
        config.subscribers().stream()
                .filter(which)
                .forEach(subscriber -> ending.add(
                        requireNonNull(subscriptions.get(subscriber.name())).stop()));
        return Loop.all(List.copyOf(ending));
    }

    /** A source may send an event again, with its id. Others may use one id for many events, and none of those may be lost. */
    static @Nullable String keyOf(Event event, String origin) {
        return origin.isEmpty()
                ? null
                : origin + " " + event.attribute("source") + " " + event.id() + " " + event.attribute("type") + " "
                        + Arrays.hashCode(event.data());
    }

    /** No window rests on it, so the history need not confirm what a queue does. */
    private Future<Void> acceptPosted(Event event) {
        var stored = queue(event, new Arrival(event, "", 0, Map.of()), null);
        if (stored.isEmpty()) {
            stored.add(store.history().append("", event, Map.of(), null));
        } else {
            store.history().offer("", event);
        }
        return counted(stored);
    }

    private Future<Void> acceptOfSource(Event event, String origin, @Nullable String key) {
        long now = System.currentTimeMillis();
        var recorded = counted(List.of(store.history().append(origin, event, Map.of(), key)));
        var joining = subscriptions.values().stream()
                .map(Subscription::selector)
                .filter(selector -> selector.othersThan(origin).findAny().isPresent())
                .toList();
        var lastSeen = joining.isEmpty()
                ? Future.succeededFuture(Map.<String, Long>of())
                : recorded.compose(unused -> windows.around(origin, now, joining));
        return lastSeen.compose(times -> counted(queue(event, new Arrival(event, origin, now, times), key)))
                .compose(unused -> recorded);
    }

    private List<Future<Void>> queue(Event event, Arrival arrival, @Nullable String key) {
        var stored = new ArrayList<Future<Void>>();
        for (var subscription : subscriptions.values()) {
            if (subscription.selector().selects(arrival)) {
                stored.add(subscription.queue.add(event, key));
            }
        }
        return stored;
    }

    private Future<Void> counted(List<Future<Void>> stored) {
        storing += stored.size();
        return Loop.all(stored).onComplete(unused -> storing -= stored.size());
    }

    private Future<Void> tend() {
        var speaker = voice;
        return store.open()
                .compose(unused -> store.queues())
                .onComplete(result -> {
                    health = result.succeeded() ? Health.WELL : Trouble.healthOf(result.cause(), "StoreUnreachable");
                    speaker.accept(health);
                })
                .compose(queues -> {
                    var byName = queues.stream().collect(Collectors.toMap(Queue.State::subscriber, state -> state));
                    var work = new ArrayList<Future<Void>>();
                    subscriptions.forEach((name, subscription) ->
                            work.add(subscription.tend(config, Optional.ofNullable(byName.get(name)))));
                    opened = true; // Every subscription now knows what it selects.
                    work.add(leftovers.sweep(queues, Instant.now()));
                    return Loop.all(work);
                });
    }
}
