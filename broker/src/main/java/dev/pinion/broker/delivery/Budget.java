package dev.pinion.broker.delivery;

/** The bytes of events that may be in memory at once. It is soft: what was asked for before it ran out still comes. */
public final class Budget {
    private final long limit;
    private long used;

    public Budget(long limit) {
        this.limit = limit;
    }

    /** For the events that all subscribers of a broker hold. */
    public static Budget ofHeldEvents() {
        return new Budget(32 << 20);
    }

    public boolean hasRoom() {
        return used < limit;
    }

    /** Half as much again, for those who have nothing yet. */
    boolean hasReserve() {
        return used < limit + limit / 2;
    }

    public void take(long bytes) {
        used += bytes;
    }

    public void release(long bytes) {
        used -= bytes;
    }
}
