package dev.pinion.broker.delivery;

import dev.pinion.crds.broker.BusConfig;
import dev.pinion.crds.broker.DeadLetter;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import io.micrometer.core.instrument.Timer;
import io.micrometer.core.instrument.search.Search;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.LongStream;
import java.util.stream.Stream;

public final class SubscriberMeters {
    private final MeterRegistry registry;
    private final Tags tags;
    private final AtomicLong backlog = new AtomicLong();
    private final Counter deliveries;
    private final Counter retries;
    private final Timer latency;

    public SubscriberMeters(MeterRegistry registry, BusConfig bus, String subscriber) {
        this.registry = registry;
        tags = Tags.of("namespace", bus.namespace(), "bus", bus.name(), "subscriber", subscriber);
        Gauge.builder("pinion.subscriber.backlog", backlog::get).tags(tags).register(registry);
        deliveries = registry.counter("pinion.subscriber.deliveries", tags);
        retries = registry.counter("pinion.subscriber.retries", tags);
        // At 0 from the start, so that an alert on their increase sees the first.
        Stream.of("Refused", "RetriesExhausted", "HopLimit").forEach(this::deadLetters);
        latency = Timer.builder("pinion.subscriber.latency")
                .tags(tags)
                .serviceLevelObjectives(LongStream.of(5, 25, 100, 500, 2500, 10_000, 60_000, 600_000)
                        .mapToObj(Duration::ofMillis)
                        .toArray(Duration[]::new))
                .register(registry);
    }

    public void setBacklog(long events) {
        backlog.set(events);
    }

    public void remove() {
        Search.in(registry).tags(tags).meters().forEach(registry::remove);
    }

    void delivered(Instant storedAt) {
        deliveries.increment();
        latency.record(Math.max(0, System.currentTimeMillis() - storedAt.toEpochMilli()), TimeUnit.MILLISECONDS);
    }

    void retried() {
        retries.increment();
    }

    void buried(DeadLetter.Cause cause) {
        deadLetters(cause.reason()).increment();
    }

    private Counter deadLetters(String reason) {
        return registry.counter("pinion.subscriber.dead.letters", tags.and("reason", reason));
    }
}
