package dev.pinion.broker.delivery;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.broker.event.Event;
import dev.pinion.broker.store.Queue;
import io.vertx.core.Future;
import java.time.Instant;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class HandTest {
    private static final Event LARGEST = Event.of("1", "/s", "t", new byte[Event.MAX_DATA]);

    private final Budget budget = Budget.ofHeldEvents();

    @Test
    void oneSubscriberStopsAtSixMib() {
        var hand = new Hand(budget);
        for (int i = 0; i < 100 && hand.hasRoom(); i++) {
            pullLarge(hand);
        }

        assertThat(hand.size()).isEqualTo(7);
    }

    @Test
    void past48MibOnlySmallEventsAreTakenUntilSomeAreLetGo() {
        var hands = Stream.generate(() -> new Hand(budget)).limit(100).toList();
        hands.forEach(HandTest::pullLarge);

        // The last one begins below the bound.
        assertThat(hands.stream().mapToInt(Hand::size).sum()).isEqualTo((48 << 20) / Event.MAX_DATA + 1);
        assertThat(hands.get(0).hasRoom()).isFalse();
        var latecomer = hands.get(99);
        assertThat(latecomer.hasRoom()).isTrue();

        hands.get(0).dropWaiting();
        pullLarge(latecomer);
        assertThat(latecomer.size()).isOne();
    }

    private static void pullLarge(Hand hand) {
        var unused = hand.withRoomForLarge(() -> {
            hand.add(new Stored(hand.size(), LARGEST, Instant.EPOCH, 1, true), false);
            return Future.succeededFuture();
        });
    }

    private record Stored(long number, Event event, Instant storedAt, int attempts, boolean inTurn)
            implements Queue.Held {
        @Override
        public void keepHolding() {}

        @Override
        public void done() {}

        @Override
        public void giveBack(long delayMillis) {}
    }
}
