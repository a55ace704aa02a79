package dev.pinion.runtime;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Kubeless's metrics, in the text format of Prometheus. */
final class Metrics {
    private static final double[] BOUNDS = {0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10};
    /** A caller can make up methods, and each would be a series. */
    private static final Set<String> METHODS = Set.of("GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS");

    private static final class Series {
        final long[] buckets = new long[BOUNDS.length];
        long calls;
        long failures;
        double seconds;
    }

    private final Map<String, Series> byMethod = new TreeMap<>();

    synchronized void record(String method, boolean failed, double seconds) {
        var series = byMethod.computeIfAbsent(METHODS.contains(method) ? method : "OTHER", unused -> new Series());
        series.calls++;
        series.failures += failed ? 1 : 0;
        series.seconds += seconds;
        for (int i = 0; i < BOUNDS.length; i++) {
            series.buckets[i] += seconds <= BOUNDS[i] ? 1 : 0;
        }
    }

    synchronized String text() {
        var calls = heading("function_calls_total", "counter", "Calls of the function");
        var failures = heading("function_failures_total", "counter", "Calls that the runtime answered with 408 or 500");
        var durations = heading("function_duration_seconds", "histogram", "How long calls took");
        byMethod.forEach((method, series) -> {
            var label = "{method=\"" + method + "\"";
            calls.append("function_calls_total" + label + "} " + series.calls + "\n");
            failures.append("function_failures_total" + label + "} " + series.failures + "\n");
            for (int i = 0; i < BOUNDS.length; i++) {
                durations.append("function_duration_seconds_bucket" + label + ",le=\"" + BOUNDS[i] + "\"} "
                        + series.buckets[i] + "\n");
            }
            durations.append("function_duration_seconds_bucket" + label + ",le=\"+Inf\"} " + series.calls + "\n");
            durations.append("function_duration_seconds_sum" + label + "} " + series.seconds + "\n");
            durations.append("function_duration_seconds_count" + label + "} " + series.calls + "\n");
        });
        return calls.append(failures).append(durations).toString();
    }

    private static StringBuilder heading(String name, String type, String help) {
        return new StringBuilder("# HELP " + name + " " + help + "\n# TYPE " + name + " " + type + "\n");
    }
}
