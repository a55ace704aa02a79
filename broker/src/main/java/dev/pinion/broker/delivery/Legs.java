package dev.pinion.broker.delivery;

import dev.pinion.broker.Loop;
import dev.pinion.broker.Trouble;
import dev.pinion.broker.calls.Trips;
import dev.pinion.broker.event.Event;
import dev.pinion.broker.event.HeaderText;
import dev.pinion.broker.event.Refusal;
import dev.pinion.broker.store.Queue;
import dev.pinion.broker.store.Store;
import dev.pinion.crds.broker.BusConfig;
import dev.pinion.crds.broker.DeadLetter;
import dev.pinion.crds.broker.SubscriberConfig;
import io.vertx.core.Future;
import java.util.ArrayList;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The steps of one delivery: to the sink, the reply's way back, to the topic; and the way of a dead letter. */
public final class Legs {
    private static final Logger log = LoggerFactory.getLogger(Legs.class);
    private static final String HOP_LIMIT = "HopLimit";
    private static final int DEAD_LETTER_ATTEMPTS = 3;

    private final Loop loop;
    private final Courier courier;
    private final Store store;
    private final Supplier<BusConfig> bus;
    private final Function<Event, Future<Void>> backToBus;
    private final CallLegs calls;

    /** The last step that was tried. If it {@code blamesStore}, the subscriber did nothing wrong and has no attempt less. */
    record Leg(String destination, Answer answer, boolean blamesStore) {
        static final Leg DONE = new Leg("", Answer.TAKEN, false);
    }

    public Legs(
            Loop loop, Courier courier, Store store, Supplier<BusConfig> bus, Function<Event, Future<Void>> backToBus) {
        this.loop = loop;
        this.courier = courier;
        this.store = store;
        this.bus = bus;
        this.backToBus = backToBus;
        calls = new CallLegs(new Trips(loop.vertx(), courier.client()), store, bus);
    }

    BusConfig bus() {
        return bus.get();
    }

    /** It never fails. */
    Future<Leg> deliver(SubscriberConfig to, Queue.Held held, boolean lastAttempt) {
        if (to.calls() != null) {
            return calls.deliver(to, held.event(), keyOf(held), lastAttempt);
        }
        var event = held.event().with(Event.HOPS, held.event().hops() + 1);
        var sink = to.sink();
        var topic = to.topic();
        var first = sink == null
                ? Future.succeededFuture(Leg.DONE)
                : post(sink, to, to.wantsReplies(), event).compose(leg -> passReply(leg, to, event));
        return topic == null
                ? first
                : first.compose(
                        leg -> leg.answer().delivered() ? publish(topic, event, held) : Future.succeededFuture(leg));
    }

    DeadLetter.Cause hopLimit() {
        return new DeadLetter.Cause(
                HOP_LIMIT, "", 0, 0, "passed on " + bus().maxHops() + " times; does a function answer its own events?");
    }

    /** Fails only if the event is then nowhere. One at the hop limit is always kept, since a sink could lead back here. */
    Future<Void> bury(SubscriberConfig of, Queue.Held held, DeadLetter.Cause cause, boolean again) {
        if (again) {
            return keep(of, held, cause);
        }
        log.warn(
                "Event {} for {} is a dead letter: {} {}",
                HeaderText.encode(held.event().id()),
                of.name(),
                cause.reason(),
                cause.status() == 0 ? cause.detail() : "HTTP " + cause.status());
        var event = DeadLetters.marked(held.event(), cause)
                .with(Event.HOPS, held.event().hops() + 1);
        var elsewhere = new ArrayList<Future<Leg>>();
        if (!cause.reason().equals(HOP_LIMIT)) {
            Optional.ofNullable(of.deadLetterSink()).ifPresent(url -> elsewhere.add(insist(url, of, event, 1)));
            Optional.ofNullable(of.deadLetterTopic()).ifPresent(topic -> elsewhere.add(publish(topic, event, held)));
        }
        return Future.join(elsewhere)
                .compose(unused -> !elsewhere.isEmpty()
                                && elsewhere.stream()
                                        .allMatch(leg -> leg.result().answer().delivered())
                        ? Future.succeededFuture()
                        : keep(of, held, cause));
    }

    private Future<Void> keep(SubscriberConfig of, Queue.Held held, DeadLetter.Cause cause) {
        return store.deadLetters().append(of.name(), held.event(), DeadLetters.notes(cause), keyOf(held));
    }

    private Future<Leg> insist(String url, SubscriberConfig of, Event event, int attempt) {
        return post(url, of, false, event)
                .compose(leg -> leg.answer().isWorthRetrying() && attempt < DEAD_LETTER_ATTEMPTS
                        ? loop.after(1000L * attempt).compose(unused -> insist(url, of, event, attempt + 1))
                        : Future.succeededFuture(leg));
    }

    private Future<Leg> passReply(Leg answered, SubscriberConfig to, Event request) {
        var reply = answered.answer().reply().map(event -> event.with(Event.HOPS, request.hops()));
        if (reply.isEmpty()) {
            return Future.succeededFuture(answered);
        }
        return to.reply() == null
                ? stored("the bus", Loop.attempt(() -> backToBus.apply(reply.get())))
                : post(to.reply(), to, false, reply.get());
    }

    private Future<Leg> post(String url, SubscriberConfig to, boolean wantsReply, Event event) {
        var post = Courier.Post.of(url, to.delivery(), wantsReply);
        return courier.post(post.through(bus().tenant()), event).map(answer -> new Leg(url, answer, false));
    }

    private Future<Leg> publish(String topic, Event event, Queue.Held held) {
        return stored("topic " + topic, store.publish(topic, event, keyOf(held)));
    }

    /** Only a store that is away is waited for without end: a full one, or an event that does not fit, could block the queue for good. */
    private static Future<Leg> stored(String destination, Future<Void> storing) {
        return storing.map(Leg.DONE)
                .otherwise(failure -> new Leg(
                        destination,
                        Answer.none(Trouble.describe(failure)),
                        failure instanceof Refusal
                                || Trouble.healthOf(failure, "").reason().matches("StoreUnreachable|Starting")));
    }

    private String keyOf(Queue.Held held) {
        return bus().namespace() + "/" + bus().name() + "/" + held.number() + "/" + held.storedAt();
    }
}
