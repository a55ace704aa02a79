package dev.pinion.e2e.support;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpRequest;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;

/** Calls a URL without pause, over connections of its own, until stopped, and keeps every failure. */
public final class Traffic implements AutoCloseable {
    /** For one that is never closed. It outlasts every wait of a test. */
    private static final Duration LIMIT = Duration.ofMinutes(30);

    private final Queue<String> failures = new ConcurrentLinkedQueue<>();
    private final Set<String> pods = ConcurrentHashMap.newKeySet();
    private final List<CompletableFuture<Void>> callers;
    private volatile Instant end = Instant.now().plus(LIMIT);

    private volatile boolean backendChanges;
    private volatile Instant changeBegan;

    public Traffic(String url, int concurrency) {
        callers = Stream.generate(() -> CompletableFuture.runAsync(() -> call(url), task -> new Thread(task).start()))
                .limit(concurrency)
                .toList();
    }

    /** The pods that have answered so far. */
    public Set<String> pods() {
        return Set.copyOf(pods);
    }

    /**
     * For a change of an HTTPRoute's backend. Contour sends Envoy routes and backends apart, and between the two Envoy
     * answers 503 with no body, which the router never does. Such answers are excused for one second from the first.
     */
    public Traffic acrossOneChangeOfBackend() {
        backendChanges = true;
        return this;
    }

    /** Fails unless every call was answered with 200. */
    @Override
    public void close() {
        end = Instant.now();
        callers.forEach(CompletableFuture::join);
        assertThat(failures.stream().limit(10))
                .as("the first of %d failed calls", failures.size())
                .isEmpty();
        assertThat(pods).as("pods that answered").isNotEmpty();
    }

    private void call(String url) {
        var caller = new Caller();
        while (Instant.now().isBefore(end)) {
            try {
                // A POST, since the client would quietly repeat a GET.
                pods.add(caller.echo(Outside.request(url).POST(HttpRequest.BodyPublishers.ofString("x")))
                        .get("pod")
                        .asText());
            } catch (AssertionError e) {
                if (!isExcused(e)) {
                    failures.add(Instant.now() + " " + e.getMessage() + " " + e.getCause());
                }
            }
        }
    }

    private boolean isExcused(AssertionError failure) {
        if (!backendChanges || !failure.getMessage().matches("(?s).*}: ]\\s+expected: 200\\s+but was: 503")) {
            return false;
        }
        changeBegan = requireNonNullElse(changeBegan, Instant.now());
        return Instant.now().isBefore(changeBegan.plusSeconds(1));
    }
}
