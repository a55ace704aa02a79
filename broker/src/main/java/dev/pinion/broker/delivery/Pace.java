package dev.pinion.broker.delivery;

/** How many deliveries a sink gets at once. As TCP does, it grows until the sink shows overload, halves, and then grows slowly. */
final class Pace {
    private static final int FIRST = 16;

    private double limit = FIRST;
    private double cautiousFrom = Double.MAX_VALUE;
    private int round;

    int limit(int most) {
        return (int) Math.min(limit, most);
    }

    /** Taken when a delivery begins. */
    int round() {
        return round;
    }

    void succeeded(int most) {
        limit = Math.min(most, limit + (limit < cautiousFrom ? 1 : 1 / limit));
    }

    /** Deliveries that began before the last cut tell nothing new. One with no answer says little of how much the sink can take. */
    void overloaded(int roundAtStart, int most, boolean answered) {
        if (roundAtStart == round) {
            round++;
            limit = Math.max(1, Math.min(limit, most) / 2);
            cautiousFrom = answered ? limit : Math.max(limit, FIRST);
        }
    }
}
