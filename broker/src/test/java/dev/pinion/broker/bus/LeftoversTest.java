package dev.pinion.broker.bus;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.broker.store.Queue;
import io.vertx.core.Future;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class LeftoversTest {
    private static final Instant START = Instant.parse("2026-01-01T00:00:00Z");

    private final List<Object> deleted = new ArrayList<>();
    private final Leftovers leftovers = new Leftovers(subscriber -> {
        deleted.add(subscriber);
        return Future.succeededFuture();
    });

    @Test
    void removesAQueueOnlyOnceItHasBeenUnwantedForAWhileAndIsOlderThanTheConfiguration() {
        var queues = List.of(
                queue("kept", -1), queue("gone", -1), queue("back", -1), queue("of-a-newer-configuration", 3600));
        leftovers.configured(Set.of("kept"), START);
        leftovers.sweep(queues, START);
        leftovers.configured(Set.of("kept", "back"), START.plusSeconds(1));
        leftovers.configured(Set.of("kept"), START.plusSeconds(2));
        leftovers.sweep(queues, START.plus(Leftovers.GRACE));
        assertThat(deleted).isEmpty();

        leftovers.sweep(queues, START.plus(Leftovers.GRACE).plusSeconds(1));
        assertThat(deleted).containsExactly("gone");
    }

    private static Queue.State queue(String subscriber, long createdAfter) {
        return new Queue.State(subscriber, "", 1, START.plusSeconds(createdAfter));
    }
}
