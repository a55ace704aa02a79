package dev.pinion.broker.store;

import dev.pinion.broker.event.Event;
import io.vertx.core.Future;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Numbered events in the order in which they came, each under a label. */
public interface Log {
    record Entry(long number, Instant time, String label, Event event, Map<String, String> notes) {}

    Future<Void> append(String label, Event event, Map<String, String> notes, @Nullable String key);

    /** Appends with no wait, and no word of a failure. */
    void offer(String label, Event event);

    /** The next few entries after a number; none at the end. */
    Future<List<Entry>> after(long number);

    Future<Optional<Entry>> get(long number);

    Future<Optional<Instant>> timeOfLast(String label);

    /** The number after which every entry is of this time or later. */
    Future<Long> before(Instant time);

    Future<Long> lastNumber();

    Future<Void> remove(long number);
}
