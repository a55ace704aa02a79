package dev.pinion.crds.broker;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One namespace's part of a bus. What it stores is named by the namespace and the name alone, so a ClusterEventBus on
 * the same server goes on where an EventBus stopped.
 *
 * @param paths at which it takes events
 * @param tenant set if it is served for another namespace's broker
 * @param ownTopicsOnly whether a topic that another namespace used first is refused
 * @param start where in the history a new subscriber begins; absent if it gets only later events
 */
public record BusConfig(
        String id,
        String namespace,
        String name,
        List<String> paths,
        Server server,
        Limits limits,
        int maxHops,
        @Nullable Integer eventTypeLimit,
        @Nullable Tenant tenant,
        boolean ownTopicsOnly,
        @Nullable Start start,
        List<Copy> copies,
        List<SubscriberConfig> subscribers) {

    /** Requests must have its token, and deliveries go through its relay. One that is over budget has its earlier subscribers. */
    public record Tenant(String token, String relayUrl, boolean overBudget) {}

    /** One field is set. */
    public record Start(
            @Nullable Long sequence,
            @Nullable String time,
            @Nullable Long millisAgo,
            @Nullable Boolean last) {}

    /**
     * Has events stored on another bus of this broker too.
     *
     * @param origin whose events; absent for those that are posted with none
     */
    public record Copy(@Nullable String origin, String toBus) {}
}
