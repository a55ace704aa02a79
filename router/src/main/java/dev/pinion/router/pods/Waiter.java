package dev.pinion.router.pods;

/** A request in a queue. Both methods are called on any thread, and must not block. */
public interface Waiter {
    /** It has left the queue and holds a place in this pod, which it must release. */
    void admit(Upstream pod);

    /** It has left the queue and must be routed again, since no pod will come for it here. */
    void turnAway();
}
