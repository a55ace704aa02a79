package dev.pinion.crds.broker;

import dev.pinion.crds.events.Cron;
import dev.pinion.crds.events.Kafka;
import dev.pinion.crds.events.Mqtt;
import dev.pinion.crds.events.Redis;
import dev.pinion.crds.events.SecretKey;
import dev.pinion.crds.events.Webhook;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One event of an EventSource. One of the five kinds is set, as the user wrote it, except that Kafka's and Redis's
 * consumerGroup and MQTT's consumerID are filled in. A Kubernetes watch reaches the broker as a webhook.
 *
 * @param bus the name of the bus that takes the events; with one there is no {@code sink}
 * @param sinkSubscribes whether the bus has a subscriber that is named like the EventSource
 * @param secrets the value of each {@link SecretKey} in it, by {@link #keyOf}
 * @param attributes set on every event
 */
public record SourceConfig(
        String id,
        String eventSource,
        String event,
        @Nullable String bus,
        boolean sinkSubscribes,
        @Nullable Direct sink,
        Map<String, String> secrets,
        Map<String, String> attributes,
        @Nullable Kafka kafka,
        @Nullable Cron cron,
        @Nullable Mqtt mqtt,
        @Nullable Redis redis,
        @Nullable Webhook webhook) {

    /** Delivery with no bus. */
    public record Direct(String url, @Nullable String deadLetterSink, DeliveryPolicy delivery) {}

    public static String keyOf(SecretKey reference) {
        return reference.name() + "/" + reference.key();
    }

    public Optional<String> secret(@Nullable SecretKey reference) {
        return Optional.ofNullable(reference).map(SourceConfig::keyOf).map(secrets::get);
    }

    /** Kafka shares its work between pods by itself, and a webhook's callers do. */
    public boolean runsOnOnePod() {
        return cron != null || mqtt != null || redis != null;
    }

    @Override
    public String toString() {
        return id;
    }
}
