package dev.pinion.broker.bus;

import static java.util.Objects.requireNonNullElse;

import dev.pinion.broker.Loop;
import dev.pinion.broker.filter.Arrival;
import dev.pinion.broker.filter.Selector;
import dev.pinion.broker.store.Log;
import dev.pinion.broker.store.Queue;
import dev.pinion.crds.broker.BusConfig;
import io.vertx.core.Future;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gives a new subscriber what it would have got of the history, for a bus with one of NATS Streaming's start options. */
final class CatchUp {
    private final Loop loop;
    private final Log history;
    private final Selector selector;
    private final Queue queue;
    private final Map<String, Long> lastSeen = new HashMap<>();
    private final BusConfig.Start start;
    private final Instant until;
    private long position = -1;

    /** Events from {@code until} on reach the queue by themselves. */
    CatchUp(Loop loop, Log history, Selector selector, Queue queue, BusConfig.Start start, Instant until) {
        this.start = start;
        this.until = until;
        this.loop = loop;
        this.history = history;
        this.selector = selector;
        this.queue = queue;
    }

    Future<Void> run() {
        return history.before(until)
                .compose(last -> before(last).compose(first -> {
                    position = first;
                    return loop.repeat(() -> history.after(position).compose(page -> queueSelected(page, last)));
                }));
    }

    private Future<Long> before(long last) {
        if (position >= 0) {
            return Future.succeededFuture(position);
        }
        if (start.time() != null) {
            return history.before(Instant.parse(start.time()));
        }
        if (start.millisAgo() != null) {
            return history.before(Instant.now().minusMillis(start.millisAgo()));
        }
        return Future.succeededFuture(Math.max(0, requireNonNullElse(start.sequence(), last) - 1));
    }

    /** Returns whether there may be more. The keys let several pods do this at once. */
    private Future<Boolean> queueSelected(List<Log.Entry> page, long last) {
        var stored = new ArrayList<Future<Void>>();
        for (var entry : page) {
            long time = entry.time().toEpochMilli();
            if (entry.number() <= last && selector.selects(new Arrival(entry.event(), entry.label(), time, lastSeen))) {
                stored.add(queue.add(
                        entry.event(),
                        requireNonNullElse(Bus.keyOf(entry.event(), entry.label()), "history " + entry.number())));
            }
            lastSeen.put(entry.label(), time);
        }
        return Loop.all(stored).map(unused -> {
            position = page.isEmpty() ? last : page.get(page.size() - 1).number();
            return position < last;
        });
    }
}
