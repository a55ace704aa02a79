package dev.pinion.router.pods;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Meter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The metrics of one version. They appear with its first call and go with its Deployment. */
public final class PoolMeters {
    private static final Duration[] BUCKETS = Stream.of(5, 25, 100, 250, 1000, 2500, 10_000, 60_000)
            .map(Duration::ofMillis)
            .toArray(Duration[]::new);

    private record Meters(
            Tags tags, Timer duration, Counter failures, Timer coldStarts, Gauge queue, Map<Integer, Counter> calls) {}

    private final MeterRegistry registry;
    private @Nullable Supplier<Meters> factory;
    private volatile @Nullable Meters meters;

    PoolMeters(MeterRegistry registry) {
        this.registry = registry;
    }

    /** Records a call that is over. */
    public void call(int answered, boolean failed, long nanos) {
        int status = answered < 600 ? answered : 0; // Or a function could add a counter with every call.
        var current = meters();
        if (current != null) {
            var calls = current.calls().get(status);
            if (calls == null) {
                calls = current.calls()
                        .computeIfAbsent(
                                status,
                                code -> registry.counter(
                                        "pinion.function.calls", current.tags().and("code", code.toString())));
            }
            calls.increment();
            current.duration().record(nanos, TimeUnit.NANOSECONDS);
            if (failed) {
                current.failures().increment();
            }
        }
    }

    /** Makes the queue's gauge appear while the first call still waits. */
    void queued() {
        meters();
    }

    void coldStart(long nanos) {
        Optional.ofNullable(meters()).ifPresent(current -> current.coldStarts().record(nanos, TimeUnit.NANOSECONDS));
    }

    synchronized void follow(@Nullable Workload workload, Pool pool) {
        factory = workload == null ? null : () -> register(workload, pool);
        var old = meters;
        if (workload == null && old != null) {
            meters = null;
            Stream.<Meter>concat(
                            Stream.of(old.duration(), old.failures(), old.coldStarts(), old.queue()),
                            old.calls().values().stream())
                    .forEach(registry::remove);
        }
    }

    private @Nullable Meters meters() {
        var current = meters;
        if (current != null) {
            return current;
        }
        synchronized (this) {
            if (meters == null && factory != null) {
                meters = factory.get();
            }
            return meters;
        }
    }

    private Meters register(Workload workload, Pool pool) {
        var name = workload.function().split("/", 2);
        var tags = Tags.of("namespace", name[0], "function", name[1], "version", Integer.toString(workload.version()));
        return new Meters(
                tags,
                Timer.builder("pinion.function.call.duration")
                        .tags(tags)
                        .serviceLevelObjectives(BUCKETS)
                        .register(registry),
                registry.counter("pinion.function.failures", tags),
                Timer.builder("pinion.function.cold.start")
                        .tags(tags)
                        .serviceLevelObjectives(BUCKETS)
                        .register(registry),
                Gauge.builder("pinion.function.queue.depth", pool, Pool::waiting)
                        .tags(tags)
                        .register(registry),
                new ConcurrentHashMap<>());
    }
}
