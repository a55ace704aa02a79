package dev.pinion.broker.bus;

import dev.pinion.broker.Loop;
import dev.pinion.broker.store.Queue;
import io.vertx.core.Future;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Removes the queues of subscribers that are gone. It waits first, so that deleting a Trigger and applying it again loses no backlog. */
final class Leftovers {
    static final Duration GRACE = Duration.ofMinutes(10);
    private static final Logger log = LoggerFactory.getLogger(Leftovers.class);

    private final Function<String, Future<Void>> deleteQueue;
    private final Map<String, Instant> unwantedSince = new HashMap<>();
    private Set<String> wanted = Set.of();
    private Instant configuredAt = Instant.MIN;

    Leftovers(Function<String, Future<Void>> deleteQueue) {
        this.deleteQueue = deleteQueue;
    }

    void configured(Set<String> subscribers, Instant now) {
        wanted = Set.copyOf(subscribers);
        configuredAt = now;
        unwantedSince.keySet().removeAll(wanted);
    }

    /** A queue that is newer than this pod's configuration may belong to one that the pod has not heard of. */
    Future<Void> sweep(List<Queue.State> queues, Instant now) {
        var due = queues.stream()
                .filter(queue ->
                        !wanted.contains(queue.subscriber()) && queue.created().isBefore(configuredAt))
                .filter(queue -> unwantedSince
                        .computeIfAbsent(queue.subscriber(), name -> now)
                        .plus(GRACE)
                        .isBefore(now))
                .toList();
        due.forEach(queue -> log.info("Removing the queue of {}, with {} events", queue.subscriber(), queue.backlog()));
        return Loop.all(due.stream()
                .map(queue -> deleteQueue
                        .apply(queue.subscriber())
                        .onSuccess(unused -> unwantedSince.remove(queue.subscriber())))
                .toList());
    }
}
