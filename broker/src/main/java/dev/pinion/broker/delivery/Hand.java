package dev.pinion.broker.delivery;

import static java.util.Objects.requireNonNullElse;

import dev.pinion.broker.event.Event;
import dev.pinion.broker.store.Queue;
import dev.pinion.crds.broker.DeadLetter;
import io.vertx.core.Future;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The events that one subscriber holds, and which of them may go next. In order, one of each partition key may. */
final class Hand {
    private static final int OVERHEAD = 2048;
    private static final long MAX_BYTES = 6 << 20;

    /** An event, with the attempts that were made while it was held. */
    static final class Card {
        final Queue.Held held;
        final @Nullable String key;
        int attempts;

        /** Set once it is given up, while the dead letter is still to be stored. */
        DeadLetter.@Nullable Cause cause;

        private Card(Queue.Held held, @Nullable String key) {
            this.held = held;
            this.key = key;
            attempts = held.attempts() - 1;
        }

        private long bytes() {
            return held.event().data().length + (long) OVERHEAD;
        }
    }

    private final Budget shared;
    private final Map<Long, Card> all = new LinkedHashMap<>();
    private final Set<Card> playing = new HashSet<>();
    private final Deque<Card> next = new ArrayDeque<>();
    private final Map<String, Deque<Card>> behind = new HashMap<>();
    private long bytes;

    Hand(Budget shared) {
        this.shared = shared;
    }

    int size() {
        return all.size();
    }

    int inFlight() {
        return playing.size();
    }

    /** One that holds nothing always has room for small events, so that no neighbour can starve it. */
    boolean hasRoom() {
        return all.isEmpty() || (bytes < MAX_BYTES && shared.hasRoom());
    }

    /** Runs a pull that may bring the largest event, if there is room for that. */
    Optional<Future<Void>> withRoomForLarge(Supplier<Future<Void>> pull) {
        if (!(all.isEmpty() ? shared.hasReserve() : shared.hasRoom())) {
            return Optional.empty();
        }
        shared.take(Event.MAX_DATA);
        return Optional.of(pull.get().onComplete(unused -> shared.release(Event.MAX_DATA)));
    }

    /** One that is held already has come again because the store missed a sign of life. */
    void add(Queue.Held held, boolean ordered) {
        var card = new Card(held, ordered ? requireNonNullElse(held.event().attribute(Event.PARTITION_KEY), "") : null);
        if (all.putIfAbsent(held.number(), card) != null) {
            return;
        }
        bytes += card.bytes();
        shared.take(card.bytes());
        var line = card.key == null ? null : behind.putIfAbsent(card.key, new ArrayDeque<>());
        (line == null ? next : line).add(card);
    }

    Optional<Card> play() {
        var card = Optional.ofNullable(next.poll());
        card.ifPresent(playing::add);
        return card;
    }

    /** It stays, and holds up its key, until it is {@link #resumed}. */
    void suspend(Card card) {
        playing.remove(card);
    }

    void resumed(Card card) {
        if (card.equals(all.get(card.held.number()))) {
            next.add(card);
        }
    }

    void remove(Card card) {
        playing.remove(card);
        forget(card);
        var line = card.key == null ? null : behind.get(card.key);
        if (line != null && line.isEmpty()) {
            behind.remove(card.key);
        } else if (line != null) {
            next.add(line.remove());
        }
    }

    /** Lets go of all that is not in flight. */
    List<Queue.Held> dropWaiting() {
        var waiting =
                all.values().stream().filter(card -> !playing.contains(card)).toList();
        waiting.forEach(this::forget);
        next.clear();
        behind.clear();
        return waiting.stream().map(card -> card.held).toList();
    }

    void keepHolding() {
        all.values().forEach(card -> card.held.keepHolding());
    }

    private void forget(Card card) {
        all.remove(card.held.number());
        bytes -= card.bytes();
        shared.release(card.bytes());
    }
}
