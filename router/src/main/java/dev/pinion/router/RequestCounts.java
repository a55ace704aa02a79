package dev.pinion.router;

import dev.pinion.router.table.Door;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Counts answers by listener and status. */
final class RequestCounts {
    private final MeterRegistry metrics;
    private final Door door;
    private final Map<Integer, Counter> byStatus = new HashMap<>();

    RequestCounts(MeterRegistry metrics, Door door) {
        this.metrics = metrics;
        this.door = door;
    }

    void count(int status) {
        // Or a function could add a counter with every call.
        byStatus.computeIfAbsent(status < 600 ? status : 0, this::counter).increment();
    }

    private Counter counter(int status) {
        return metrics.counter(
                "pinion.router.requests",
                "listener",
                door.name().toLowerCase(Locale.ROOT),
                "code",
                Integer.toString(status));
    }
}
