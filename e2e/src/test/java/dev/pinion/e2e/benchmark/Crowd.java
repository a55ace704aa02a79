package dev.pinion.e2e.benchmark;

import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClientAgent;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ThreadLocalRandom;

/** Clients that keep calling the slow function until they are closed. Each waits out Retry-After, with jitter. */
final class Crowd implements AutoCloseable {
    private static final long RETRY_MILLIS = 1000;

    private final Vertx vertx;
    private final HttpClientAgent client;
    private final long bodySize;
    private final Map<String, Integer> outcomes = new ConcurrentSkipListMap<>();
    private volatile boolean closed;

    Crowd(Vertx vertx, Server router, int clients, long bodySize) {
        this.vertx = vertx;
        this.bodySize = bodySize;
        client = SlowFunction.client(vertx, router, clients);
        for (int count = 0; count < clients; count++) {
            callAfter(1);
        }
    }

    /** How many calls ended with each status or failure. */
    Map<String, Integer> outcomes() {
        return outcomes;
    }

    @Override
    public void close() {
        closed = true;
        client.close().await();
    }

    private void callAfter(long millis) {
        vertx.setTimer(millis + ThreadLocalRandom.current().nextLong(RETRY_MILLIS), unused -> {
            if (!closed) {
                SlowFunction.call(client, bodySize)
                        .onComplete(
                                answer -> ended(Integer.toString(answer.status())), cause -> ended(cause.toString()));
            }
        });
    }

    private void ended(String outcome) {
        if (!closed) {
            outcomes.merge(outcome, 1, Integer::sum);
            callAfter(RETRY_MILLIS);
        }
    }
}
