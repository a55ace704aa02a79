package dev.pinion.crds.broker;

import dev.pinion.crds.events.EventFilter;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Which events a subscriber gets.
 *
 * @param inputs from each input's name to its {@link Brokers#origin}; with none, every event counts
 */
public record Selection(
        Map<String, String> inputs,
        long windowMillis,
        @Nullable String condition,
        Map<String, String> attributes,
        List<EventFilter> filters) {

    public static final Selection EVERYTHING = new Selection(Map.of(), 0, null, Map.of(), List.of());
}
