package dev.pinion.broker.delivery;

import dev.pinion.broker.event.Event;
import dev.pinion.crds.broker.DeadLetter;
import dev.pinion.crds.broker.DeliveryPolicy;
import java.time.Duration;
import java.util.Optional;

/**
 * What came of one attempt to deliver.
 *
 * @param status 0 if there was no answer
 * @param detail of a failure: the beginning of the answer, or what went wrong
 * @param conclusive whether it is the last word, whatever its status
 */
public record Answer(int status, String detail, long retryAfterMillis, Optional<Event> reply, boolean conclusive) {
    public static final Answer TAKEN = new Answer(202, "", 0, Optional.empty());

    public Answer(int status, String detail, long retryAfterMillis, Optional<Event> reply) {
        this(status, detail, retryAfterMillis, reply, false);
    }

    public static Answer none(String why) {
        return new Answer(0, why, 0, Optional.empty());
    }

    public boolean delivered() {
        return status / 100 == 2;
    }

    /** As Knative has it. */
    public boolean isWorthRetrying() {
        return !conclusive
                && (status == 0 || status == 404 || status == 408 || status == 409 || status == 429 || status >= 500);
    }

    /** Whether it says more of the sink's state than of the event. */
    boolean isOverload() {
        return status == 0 || status == 429 || status == 503 || status == 504;
    }

    /** How long to wait after the given attempt, the first being 1. */
    public long waitAfter(int attempt, DeliveryPolicy policy) {
        double backoff = policy.backoffMillis() * (policy.exponential() ? Math.pow(2, attempt - 1.0) : 1);
        long longest = Math.max(policy.backoffMillis(), Duration.ofMinutes(10).toMillis());
        return Math.max((long) Math.min(backoff, (double) longest), requestedWait(policy));
    }

    long requestedWait(DeliveryPolicy policy) {
        return Math.min(retryAfterMillis, policy.retryAfterMaxMillis());
    }

    /** In the same words each time, for a status. */
    public String summary() {
        return status == 0 ? detail : "HTTP " + status;
    }

    public DeadLetter.Cause asCause(String destination, int attempts) {
        return new DeadLetter.Cause(
                isWorthRetrying() ? "RetriesExhausted" : "Refused",
                Courier.withoutSecrets(destination),
                status,
                attempts,
                detail);
    }
}
