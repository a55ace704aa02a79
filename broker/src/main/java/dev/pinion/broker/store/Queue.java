package dev.pinion.broker.store;

import dev.pinion.broker.event.Event;
import io.vertx.core.Future;
import java.time.Instant;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

public interface Queue {
    /** {@code note} is what it was last declared with. */
    record State(String subscriber, String note, long backlog, Instant created) {}

    /** An event that this broker holds. If the broker falls silent, it is handed out again. */
    interface Held {
        long number();

        Event event();

        Instant storedAt();

        /** How often it has been handed out, this time included. */
        int attempts();

        /** False if one that was handed out before it may not have arrived here. */
        boolean inTurn();

        void keepHolding();

        void done();

        void giveBack(long delayMillis);
    }

    Future<Void> add(Event event, @Nullable String key);

    /** Makes it readable. */
    Future<Void> declare(String note);

    /**
     * Hands over up to {@code count} events as they come, and completes early if none do. It takes little memory, since
     * every subscriber may have one open. So it yields true if the next event is too large for it.
     */
    Future<Boolean> pull(int count, Consumer<Held> receiver);

    /** Hands over one event of any size, if one is there. */
    Future<Void> pullLarge(Consumer<Held> receiver);

    /** Ends the pull that is open. */
    void cancelPull();

    /** Forgets what was handed out, so that all that is not done comes again, in order. */
    Future<Void> rewind();

    /** With its events. */
    Future<Void> delete();
}
