package dev.pinion.broker.delivery;

import static java.util.Objects.requireNonNullElseGet;

import dev.pinion.broker.Loop;
import dev.pinion.broker.store.Queue;
import dev.pinion.crds.broker.DeadLetter;
import dev.pinion.crds.broker.DeliveryPolicy;
import dev.pinion.crds.broker.SubscriberConfig;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import java.util.concurrent.TimeUnit;

/** Takes one subscriber's events from its queue as fast as its sink takes them, and decides what becomes of each. */
public final class Subscriber {
    private static final long RECOVERY_MILLIS = 1000;
    private static final long WAIT_FOR_ROOM_MILLIS = 50;
    private static final int ORDERED_LOOKAHEAD = 1000;

    private final Loop loop;
    private final Queue queue;
    private final Legs legs;
    private final SubscriberMeters meters;
    private final Hand hand;
    private final Pace pace = new Pace();
    private final Promise<Void> stopped = Promise.promise();
    private final long heartbeat;

    private SubscriberConfig config;
    private boolean running;
    private boolean stopping;
    private boolean busyWithStore;
    private boolean mustRewind = true;
    private boolean rewinding;
    private long restingUntil;

    public Subscriber(
            Loop loop, Queue queue, Legs legs, SubscriberMeters meters, Budget budget, SubscriberConfig config) {
        this.loop = loop;
        this.queue = queue;
        this.legs = legs;
        this.meters = meters;
        this.config = config;
        hand = new Hand(budget);
        heartbeat = loop.vertx()
                .setPeriodic(Math.max(1, legs.bus().limits().ackWaitMillis() / 4), unused -> hand.keepHolding());
    }

    /** It delivers only while it {@code mayRun}. A delivery under way ends with the settings that it began with. */
    public void configure(SubscriberConfig changed, boolean mayRun) {
        boolean run = mayRun && !changed.paused() && !stopping;
        boolean breaks =
                !run || changed.delivery().ordered() != config.delivery().ordered();
        config = changed;
        running = run;
        if (breaks) {
            letGo();
        }
        advance();
    }

    /** Completes once the deliveries under way have ended. */
    public Future<Void> stop() {
        stopping = true;
        configure(config, false);
        return stopped.future();
    }

    /** The pull ends first, or what is given back would come straight through it, and each time count as an attempt. */
    private void letGo() {
        mustRewind = true;
        var waiting = hand.dropWaiting();
        queue.cancelPull();
        waiting.forEach(held -> held.giveBack(0));
    }

    private void advance() {
        if (stopping && hand.inFlight() == 0 && stopped.tryComplete()) {
            loop.vertx().cancelTimer(heartbeat);
        }
        if (!running) {
            return;
        }
        int limit = pace.limit(config.delivery().maxInFlight());
        while (hand.inFlight() < limit && !isResting()) {
            var card = hand.play();
            if (card.isEmpty()) {
                break;
            }
            deliver(card.get(), config);
        }
        if (isOutOfOrder()) {
            rewind();
        } else {
            refill(limit);
        }
    }

    private void refill(int limit) {
        int room = (config.delivery().ordered() ? ORDERED_LOOKAHEAD : 2 * limit) - hand.size();
        if (!busyWithStore && room >= Math.max(1, limit / 2) && hand.hasRoom()) {
            busyWithStore = true;
            afterRecovery(
                    queue.pull(room, this::received).compose(large -> large ? pullLarge() : Future.succeededFuture()),
                    () -> busyWithStore = false);
        }
    }

    private Future<Void> pullLarge() {
        return hand.withRoomForLarge(() -> queue.pullLarge(this::received))
                .orElseGet(() -> loop.after(WAIT_FOR_ROOM_MILLIS));
    }

    private void received(Queue.Held held) {
        if (!running) {
            held.giveBack(0);
        } else if (config.delivery().ordered() && (mustRewind || !held.inTurn())) {
            letGo();
        } else {
            hand.add(held, config.delivery().ordered());
        }
        advance();
    }

    /** Another broker, or a lost connection, may have taken earlier events with it. */
    private boolean isOutOfOrder() {
        return config.delivery().ordered() && mustRewind;
    }

    private void rewind() {
        if (hand.inFlight() == 0 && !rewinding) {
            rewinding = true;
            hand.dropWaiting();
            queue.cancelPull();
            afterRecovery(queue.rewind().onSuccess(unused -> mustRewind = false), () -> rewinding = false);
        }
    }

    private void afterRecovery(Future<Void> request, Runnable then) {
        request.recover(failure -> loop.after(RECOVERY_MILLIS)).onComplete(unused -> {
            then.run();
            advance();
        });
    }

    private void deliver(Hand.Card card, SubscriberConfig settings) {
        var held = card.held;
        if (card.cause != null || held.event().hops() >= legs.bus().maxHops()) {
            giveUp(card, settings, requireNonNullElseGet(card.cause, legs::hopLimit));
            return;
        }
        int round = pace.round();
        card.attempts++;
        boolean last = card.attempts > settings.delivery().retries();
        legs.deliver(settings, held, last).onSuccess(leg -> {
            var answer = leg.answer();
            adjustPace(answer, round, settings.delivery());
            if (answer.delivered()) {
                meters.delivered(held.storedAt());
                finish(card);
            } else if (leg.blamesStore()) {
                card.attempts--;
                retry(card, 5 * RECOVERY_MILLIS, true);
            } else if (answer.isWorthRetrying() && !last) {
                meters.retried();
                retry(card, answer.waitAfter(card.attempts, settings.delivery()), card.key != null);
            } else {
                giveUp(card, settings, answer.asCause(leg.destination(), card.attempts));
            }
        });
    }

    private void giveUp(Hand.Card card, SubscriberConfig settings, DeadLetter.Cause cause) {
        boolean again = card.cause != null;
        card.cause = cause;
        legs.bury(settings, card.held, cause, again)
                .onComplete(
                        unused -> {
                            meters.buried(cause);
                            finish(card);
                        },
                        failure -> retry(card, 10 * RECOVERY_MILLIS, true));
    }

    private void finish(Hand.Card card) {
        card.held.done();
        hand.remove(card);
        advance();
    }

    /** It waits {@code inHand} if later events must wait too, or if it must not count as an attempt. Otherwise the store keeps it. */
    private void retry(Hand.Card card, long delayMillis, boolean inHand) {
        if (!inHand || !running) {
            card.held.giveBack(delayMillis);
            hand.remove(card);
        } else {
            hand.suspend(card);
            loop.after(delayMillis).onSuccess(unused -> {
                hand.resumed(card);
                advance();
            });
        }
        advance();
    }

    /** While a sink is away, few events should use up their attempts on it. */
    private void adjustPace(Answer answer, int round, DeliveryPolicy policy) {
        if (!answer.isOverload()) {
            pace.succeeded(policy.maxInFlight());
            return;
        }
        pace.overloaded(round, policy.maxInFlight(), answer.status() != 0);
        long rest = Math.max(answer.requestedWait(policy), Math.min(policy.backoffMillis(), RECOVERY_MILLIS));
        long until = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(rest);
        if (restingUntil == 0 || until - restingUntil > 0) {
            restingUntil = until;
            loop.after(rest).onSuccess(unused -> {
                restingUntil = restingUntil == until ? 0 : restingUntil;
                advance();
            });
        }
    }

    private boolean isResting() {
        return restingUntil != 0;
    }
}
