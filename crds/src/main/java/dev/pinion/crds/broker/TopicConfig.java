package dev.pinion.crds.broker;

import org.jspecify.annotations.Nullable;

/** A topic that a function uses through Dapr, which makes no stream by itself. */
public record TopicConfig(
        String id,
        Server server,
        Limits limits,
        String topic,
        @Nullable Reader reader) {
    /** The consumer that Dapr will attach to. It is made first, so that it counts events while the function sleeps. */
    public record Reader(String name, boolean onlyNew, long ackWaitMillis, int maxInFlight) {}
}
