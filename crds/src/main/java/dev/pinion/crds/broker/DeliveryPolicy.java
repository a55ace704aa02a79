package dev.pinion.crds.broker;

import static java.util.Objects.requireNonNullElse;

import dev.pinion.crds.events.Delivery;
import dev.pinion.crds.events.Eventing;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Delivery} with its defaults. A timeout of 0 sets no limit.
 *
 * @param structured true or absent, so that it is no part of the digest of those who do not use it
 */
public record DeliveryPolicy(
        int retries,
        boolean exponential,
        long backoffMillis,
        long timeoutMillis,
        long retryAfterMaxMillis,
        int maxInFlight,
        boolean ordered,
        @Nullable Boolean structured) {

    public static final DeliveryPolicy DEFAULT = new DeliveryPolicy(10, true, 200, 300_000, 600_000, 100, false, null);

    /** Throws IllegalArgumentException for a duration that cannot be read. */
    public static DeliveryPolicy of(@Nullable Delivery delivery, int defaultMaxInFlight) {
        var given = requireNonNullElse(delivery, new Delivery(null, null, null, null, null, null, null, null));
        return new DeliveryPolicy(
                requireNonNullElse(given.retry(), DEFAULT.retries),
                !"linear".equals(given.backoffPolicy()),
                millis(given.backoffDelay(), DEFAULT.backoffMillis),
                millis(given.timeout(), DEFAULT.timeoutMillis),
                millis(given.retryAfterMax(), DEFAULT.retryAfterMaxMillis),
                requireNonNullElse(given.maxInFlight(), defaultMaxInFlight),
                Boolean.TRUE.equals(given.ordered()),
                "json".equals(given.format()) ? true : null);
    }

    public DeliveryPolicy withTimeout(long millis) {
        return new DeliveryPolicy(
                retries, exponential, backoffMillis, millis, retryAfterMaxMillis, maxInFlight, ordered, structured);
    }

    private static long millis(@Nullable String duration, long otherwise) {
        return duration == null ? otherwise : Eventing.duration(duration).toMillis();
    }
}
