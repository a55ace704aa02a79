package dev.pinion.router.pods;

import java.util.List;
import java.util.Map;

/**
 * One router's load on one workload. Routers exchange it as JSON.
 *
 * @param concurrency the mean number of requests, waiting ones included, over the last tick
 * @param rate requests a second over the last tick
 * @param idleMillis since the last request ended; 0 while there is one
 * @param inFlight by pod, for those that have any
 * @param drained the marked pods that this router has seen to be marked and has no request in
 */
public record Load(
        double concurrency, double rate, long idleMillis, Map<String, Integer> inFlight, List<String> drained) {}
