package dev.pinion.broker.bus;

import com.fasterxml.jackson.core.JsonProcessingException;
import dev.pinion.broker.Findings;
import dev.pinion.broker.Loop;
import dev.pinion.broker.Shared;
import dev.pinion.broker.Trouble;
import dev.pinion.broker.delivery.Legs;
import dev.pinion.broker.delivery.Subscriber;
import dev.pinion.broker.delivery.SubscriberMeters;
import dev.pinion.broker.filter.Selector;
import dev.pinion.broker.store.Queue;
import dev.pinion.broker.store.Store;
import dev.pinion.crds.Json;
import dev.pinion.crds.broker.BusConfig;
import dev.pinion.crds.broker.CallsConfig;
import dev.pinion.crds.broker.Selection;
import dev.pinion.crds.broker.SubscriberConfig;
import io.vertx.core.Future;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One subscriber's place on a bus: what it selects, its queue, and whether that is in working order. */
final class Subscription {
    final Queue queue;

    private final Shared shared;
    private final Store store;
    private final Subscriber subscriber;
    private final SubscriberMeters meters;

    private SubscriberConfig config;
    private Selectors.Compiled compiled;
    private Findings.Voice voice;
    private Selector selector = Selector.NOTHING;
    private Instant selectsSince = Instant.MIN;
    private boolean leads;
    private boolean prepared;
    private boolean noted;
    private boolean declared;
    private @Nullable CatchUp catchUp;

    Subscription(
            Shared shared,
            BusConfig bus,
            Store store,
            Legs legs,
            SubscriberConfig config,
            Selectors.Compiled compiled) {
        this.shared = shared;
        this.store = store;
        this.config = config;
        this.compiled = compiled;
        queue = store.queue(config.name());
        meters = new SubscriberMeters(shared.metrics(), bus, config.name());
        subscriber = new Subscriber(shared.loop(), queue, legs, meters, shared.held(), config);
        voice = shared.findings().of(config.id(), config);
        takeEffect();
    }

    /** While an edit does not compile, the last selection that did stays in force. */
    Selector selector() {
        return selector;
    }

    @Nullable
    CallsConfig calls() {
        return config.calls();
    }

    void configure(SubscriberConfig changed, Selectors.Compiled itsSelection, boolean leading) {
        leads = leading;
        if (!changed.equals(config)) {
            prepared &= topics(changed).equals(topics(config));
            config = changed;
            compiled = itsSelection;
            voice.close();
            voice = shared.findings().of(config.id(), config);
            noted = false;
            takeEffect();
        }
        run();
    }

    /** Makes what the store lacks. It fails only to say that it should be called again soon. */
    Future<Void> tend(BusConfig bus, Optional<Queue.State> state) {
        state.ifPresent(found -> meters.setBacklog(found.backlog()));
        var note = state.map(Queue.State::note).orElse("");
        if (selector.equals(Selector.NOTHING) && !note.isEmpty()) {
            selector = Selectors.Compiled.of(read(note)).selector().orElse(Selector.NOTHING);
        }
        var tended = config;
        var speaker = voice;
        var wanted = selector.equals(Selector.NOTHING) ? "" : Json.canonical(selector.selection());
        var start = !declared && note.isEmpty() && !wanted.isEmpty() ? bus.start() : null;
        // It delivers while it catches up, or the history could fill the bus. The note says that it has caught up.
        var queued = noted && state.isPresent()
                ? Future.<Void>succeededFuture()
                : queue.declare(start == null ? wanted : "");
        return queued.compose(unused -> Loop.all(topics(tended).stream()
                        .map(topic -> store.declareTopic(topic, bus.ownTopicsOnly()))
                        .toList()))
                .compose(unused -> {
                    prepared |= tended.equals(config);
                    run();
                    return start == null
                            ? Future.<Void>succeededFuture()
                            : catchUp(start).compose(done -> queue.declare(wanted));
                })
                .onComplete(result -> {
                    declared |= result.succeeded() && !wanted.isEmpty();
                    noted = result.succeeded() && tended.equals(config);
                    speaker.accept(
                            result.succeeded() || !compiled.health().well()
                                    ? compiled.health()
                                    : Trouble.healthOf(result.cause(), "StoreRefused"));
                });
    }

    Future<Void> stop() {
        voice.close();
        meters.remove();
        return subscriber.stop();
    }

    /** After a failure it goes on where it stopped. */
    private Future<Void> catchUp(BusConfig.Start start) {
        if (catchUp == null) {
            catchUp = new CatchUp(shared.loop(), store.history(), selector, queue, start, selectsSince);
        }
        return catchUp.run();
    }

    private static List<String> topics(SubscriberConfig of) {
        return Stream.of(of.topic(), of.deadLetterTopic())
                .flatMap(Stream::ofNullable)
                .toList();
    }

    private void takeEffect() {
        selectsSince = selector.equals(Selector.NOTHING) ? Instant.now() : selectsSince;
        compiled.selector().ifPresentOrElse(usable -> selector = usable, () -> voice.accept(compiled.health()));
    }

    /** No topic is published to before it is known to be this namespace's. */
    private void run() {
        subscriber.configure(config, prepared && (leads || !config.delivery().ordered()));
    }

    private static Selection read(String note) {
        try {
            return Json.MAPPER.readValue(note, Selection.class);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
