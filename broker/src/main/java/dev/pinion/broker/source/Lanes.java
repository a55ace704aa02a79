package dev.pinion.broker.source;

import dev.pinion.broker.event.Event;
import io.vertx.core.Future;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;

/** Sends a batch of events. Those with one partition key go in order, and a few lanes run side by side. */
final class Lanes {
    private Lanes() {}

    /** One result for each event. Once an event has failed, the rest of its lane is not sent. */
    static List<Future<Void>> send(Outlet outlet, List<Event> events) {
        return send(outlet, events, i -> Objects.hashCode(events.get(i).attribute(Event.PARTITION_KEY)));
    }

    /** The same, where those go in order whose positions {@code keyAt} gives one number. */
    static List<Future<Void>> send(Outlet outlet, List<Event> events, IntUnaryOperator keyAt) {
        var lanes = new HashMap<Integer, Future<Void>>();
        var results = new ArrayList<Future<Void>>();
        for (var event : events) {
            int lane = Math.floorMod(keyAt.applyAsInt(results.size()), outlet.width());
            var sent = lanes.getOrDefault(lane, Future.succeededFuture())
                    .compose(unused ->
                            outlet.isClosed() ? Future.<Void>failedFuture("the source is ended") : outlet.send(event));
            lanes.put(lane, sent);
            results.add(sent);
        }
        return results;
    }
}
