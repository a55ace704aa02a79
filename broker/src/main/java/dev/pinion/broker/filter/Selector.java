package dev.pinion.broker.filter;

import static java.util.Objects.requireNonNull;

import dev.pinion.broker.event.Event;
import dev.pinion.crds.broker.Selection;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A {@link Selection}, compiled. */
public final class Selector {
    public static final Selector NOTHING = new Selector(Selection.EVERYTHING, event -> false, Optional.empty());

    private final Selection selection;
    private final Set<String> origins;
    private final Predicate<Event> filter;
    private final Optional<CelCondition> condition;

    private Selector(Selection selection, Predicate<Event> filter, Optional<CelCondition> condition) {
        this.selection = selection;
        this.origins = Set.copyOf(selection.inputs().values());
        this.filter = filter;
        this.condition = condition;
    }

    /** Throws IllegalArgumentException, which names the field and its mistake. */
    public static Selector of(Selection selection) {
        return new Selector(
                selection,
                Filters.of(selection),
                Optional.ofNullable(selection.condition())
                        .filter(text -> !text.isBlank())
                        .map(text -> new CelCondition(text, selection.inputs().keySet())));
    }

    public Selection selection() {
        return selection;
    }

    /** The other origins of which it must know when they last had an event, to judge one of this origin. */
    public Stream<String> othersThan(String origin) {
        return condition.isPresent() && origins.contains(origin)
                ? origins.stream().filter(other -> !other.equals(origin))
                : Stream.empty();
    }

    public boolean selects(Arrival arrival) {
        return (origins.isEmpty() || origins.contains(arrival.origin()))
                && filter.test(arrival.event())
                && (condition.isEmpty()
                        || condition
                                .get()
                                .holds(
                                        arrival,
                                        input -> arrival.isRecent(
                                                requireNonNull(
                                                        selection.inputs().get(input)),
                                                selection.windowMillis())));
    }
}
