package dev.pinion.crds.broker;

import org.jspecify.annotations.Nullable;

/**
 * A subscriber of a Trigger, the sink of an EventSource that has a bus, or what serves a function's async calls.
 *
 * @param name {@code <Trigger>/<subscriber>}, or {@code <EventSource>} for a sink; its backlog belongs to this name
 * @param paused while an address is not known; its events are kept for it meanwhile
 * @param reply where replies go; absent for the bus itself
 */
public record SubscriberConfig(
        String id,
        String name,
        Selection selection,
        boolean paused,
        @Nullable String sink,
        @Nullable String topic,
        boolean wantsReplies,
        @Nullable String reply,
        @Nullable String deadLetterSink,
        @Nullable String deadLetterTopic,
        DeliveryPolicy delivery,
        @Nullable CallsConfig calls) {

    public boolean needsLeader() {
        return delivery.ordered();
    }
}
