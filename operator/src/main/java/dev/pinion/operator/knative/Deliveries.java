package dev.pinion.operator.knative;

import static java.util.Objects.requireNonNullElse;

import dev.pinion.crds.Resource;
import dev.pinion.crds.knative.DeliverySpec;
import dev.pinion.operator.status.Outcome;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Knative's {@code delivery} as ours. */
final class Deliveries {
    private Deliveries() {}

    /** Adds {@code delivery} and {@code deadLetterSink}. With no block at all, our default retries stand. */
    static Fields addTo(Fields holder, Optional<DeliverySpec> written) {
        written.ifPresent(block -> holder.and("deadLetterSink", block.deadLetterSink())
                .and(
                        "delivery",
                        Fields.of("retry", requireNonNullElse(block.retry(), 0))
                                .and("backoffPolicy", block.backoffPolicy())
                                .and("backoffDelay", block.backoffDelay())
                                .and("timeout", block.timeout())
                                .and("retryAfterMax", requireNonNullElse(block.retryAfterMax(), "0s"))
                                .and("format", block.format())));
        return holder;
    }

    static @Nullable String deadLetterUrl(
            Resource<?, ?> holder, @Nullable DeliverySpec delivery, Scene scene, List<Outcome> noted) {
        return scene.urlOrNote(
                holder, delivery == null ? null : delivery.deadLetterSink(), "spec.delivery.deadLetterSink", noted);
    }
}
