package dev.pinion.broker.calls;

import io.vertx.core.Future;
import io.vertx.core.Promise;
import java.util.LinkedHashSet;
import java.util.Set;

/** Lets only a few large answers be in memory at once. Nothing tells their size before they come. */
final class Turns {
    private final Set<Turn> holding = new LinkedHashSet<>();
    private final Set<Turn> waiting = new LinkedHashSet<>();
    private final int atOnce;

    Turns(int atOnce) {
        this.atOnce = atOnce;
    }

    Turn next() {
        return new Turn();
    }

    private void grant() {
        while (holding.size() < atOnce && !waiting.isEmpty()) {
            var first = waiting.iterator().next();
            waiting.remove(first);
            holding.add(first);
            first.granted.complete();
        }
    }

    /** It costs nothing unless it is awaited. */
    final class Turn {
        private final Promise<Void> granted = Promise.promise();
        private boolean asked;

        Future<Void> await() {
            if (!asked) {
                asked = true;
                waiting.add(this);
                grant();
            }
            return granted.future();
        }

        void end() {
            asked = true;
            waiting.remove(this);
            holding.remove(this);
            grant();
        }
    }
}
