package dev.pinion.broker.filter;

import dev.pinion.broker.event.Event;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An event as it reaches a bus, with what conditions may ask of it. Its data is parsed once, and only if one asks. */
public final class Arrival {
    private final Event event;
    private final String origin;
    private final long time;
    private final Map<String, Long> lastSeen;
    private @Nullable Map<String, Object> attributes;
    private @Nullable Object data;

    /** {@code origin} is empty for an event of no source. {@code lastSeen} has the time of each other origin's last event. */
    public Arrival(Event event, String origin, long time, Map<String, Long> lastSeen) {
        this.event = event;
        this.origin = origin;
        this.time = time;
        this.lastSeen = lastSeen;
    }

    Event event() {
        return event;
    }

    String origin() {
        return origin;
    }

    boolean isRecent(String of, long windowMillis) {
        var last = lastSeen.get(of);
        return of.equals(origin) || (last != null && time - last < windowMillis);
    }

    Map<String, Object> attributes() {
        if (attributes == null) {
            attributes = CelValues.attributesOf(event);
        }
        return attributes;
    }

    Object data() {
        if (data == null) {
            data = CelValues.dataOf(event);
        }
        return data;
    }
}
