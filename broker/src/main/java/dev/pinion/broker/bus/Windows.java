package dev.pinion.broker.bus;

import dev.pinion.broker.Loop;
import dev.pinion.broker.filter.Selector;
import dev.pinion.broker.store.Log;
import io.vertx.core.Future;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** When each source last had an event. The history is the record, so all pods agree and a restart loses nothing. */
final class Windows {
    private final Log history;
    private final Map<String, Long> lastSeen = new HashMap<>();

    Windows(Log history) {
        this.history = history;
    }

    /**
     * The times that the selectors need for an event of this origin. The event must be in the history first: then of
     * two that arrive at once, at least one sees the other.
     */
    Future<Map<String, Long>> around(String origin, long now, List<Selector> selectors) {
        var lookups = selectors.stream()
                .flatMap(selector -> selector.othersThan(origin)
                        .filter(other -> now - lastSeen.getOrDefault(other, 0L)
                                >= selector.selection().windowMillis()))
                .distinct()
                .map(other -> history.timeOfLast(other)
                        .onSuccess(time -> time.ifPresent(last -> lastSeen.put(other, last.toEpochMilli()))))
                .toList();
        return Loop.all(lookups).map(lastSeen);
    }
}
