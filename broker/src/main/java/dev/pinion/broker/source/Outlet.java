package dev.pinion.broker.source;

import static java.util.Objects.requireNonNull;

import dev.pinion.broker.Findings;
import dev.pinion.broker.Loop;
import dev.pinion.broker.Shared;
import dev.pinion.broker.Trouble;
import dev.pinion.broker.bus.Buses;
import dev.pinion.broker.bus.Origin;
import dev.pinion.broker.delivery.Answer;
import dev.pinion.broker.delivery.Courier;
import dev.pinion.broker.delivery.DeadLetters;
import dev.pinion.broker.event.Event;
import dev.pinion.broker.event.Refusal;
import dev.pinion.crds.broker.Brokers;
import dev.pinion.crds.broker.Health;
import dev.pinion.crds.broker.SourceConfig;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Where one source's events go, and what it reports of itself. */
final class Outlet {
    private static final Logger log = LoggerFactory.getLogger(Outlet.class);
    private static final long LONGEST_WAIT_MILLIS = 10_000;

    /** One or two failed attempts are no news. */
    private static final int NEWS_AFTER = 3;

    private final Shared shared;
    private final Buses buses;
    private final SourceConfig config;
    private final String namespace;
    private final Origin origin;
    private final Findings.Voice voice;
    private final Set<Promise<Void>> waiting = new HashSet<>();
    private Optional<Health> upstream = Optional.empty();
    private Health downstream = Health.WELL;
    private int stuckEvents;
    private String offeredId = "";
    private int offers;
    private boolean closed;

    Outlet(Shared shared, Buses buses, String namespace, SourceConfig config) {
        this.shared = shared;
        this.buses = buses;
        this.config = config;
        this.namespace = namespace;
        // Two subscribers may reply with the same event to one such webhook, and neither reply is a repeat.
        origin = new Origin(
                Brokers.origin(namespace, config.eventSource(), config.event()),
                config.webhook() != null && Boolean.TRUE.equals(config.webhook().cloudEventsOnly()));
        voice = shared.findings().of(config.id(), config);
    }

    /** An event of this source, with no more than the required attributes. It may be called on any thread. */
    Event event(String kind, String id, byte[] data) {
        return Event.of(
                id,
                Brokers.sourceUri(namespace, config.eventSource(), config.event()),
                "dev.pinion.source." + kind,
                data);
    }

    /** Completes once the event is stored or delivered. It tries until then, and fails only when the source is ended. */
    Future<Void> send(Event event) {
        return send(event, Integer.MAX_VALUE);
    }

    /** Drops the event once that many attempts have failed. */
    Future<Void> send(Event event, int mostAttempts) {
        var attempts = new AtomicInteger();
        return shared.loop()
                .repeat(() -> attempt(event, attempts.incrementAndGet())
                        .map(false)
                        .recover(failure -> {
                            if (attempts.get() >= mostAttempts) {
                                log.warn(
                                        "{} drops event {} after {} attempts: {}",
                                        config.id(),
                                        event.id(),
                                        mostAttempts,
                                        Trouble.describe(failure));
                                return Future.succeededFuture(false);
                            }
                            stuckEvents += attempts.get() == 1 ? 1 : 0;
                            downstream = explain(failure, event);
                            if (attempts.get() >= NEWS_AFTER) {
                                report();
                            }
                            return pause(
                                            failure instanceof Undelivered undelivered
                                                    ? undelivered.waitMillis
                                                    : Math.min(
                                                            LONGEST_WAIT_MILLIS, 100L << Math.min(attempts.get(), 10)))
                                    .map(true);
                        }))
                .onSuccess(unused -> {
                    if (attempts.get() > 1 && --stuckEvents == 0) {
                        downstream = Health.WELL;
                        report();
                    }
                });
    }

    /** For a caller who waits, and will try again. Its attempts at one event are counted while no other fails. */
    Future<Void> offer(Event event) {
        int attempt = event.id().equals(offeredId) ? offers + 1 : 1;
        return attempt(event, attempt).transform(result -> {
            if (result.failed()) {
                offeredId = event.id();
                offers = attempt;
            }
            if (result.succeeded() || attempt >= NEWS_AFTER) {
                downstream = result.succeeded() ? Health.WELL : explain(result.cause(), event);
                report();
            }
            return result.succeeded()
                    ? Future.succeededFuture()
                    : Future.failedFuture(
                            result.cause() instanceof Undelivered undelivered
                                    ? new Refusal(undelivered.worthRetrying ? 503 : 502, Trouble.describe(undelivered))
                                    : result.cause());
        });
    }

    /** How many events may be on their way at once. */
    int width() {
        return config.sink() == null ? 64 : config.sink().delivery().maxInFlight();
    }

    void upstreamIs(Health health) {
        upstream = Optional.of(health);
        report();
    }

    boolean isClosed() {
        return closed;
    }

    /** Fails if the source is ended meanwhile. */
    Future<Void> pause(long millis) {
        if (isClosed()) {
            return Future.failedFuture("the source is ended");
        }
        var over = Promise.<Void>promise();
        waiting.add(over);
        long timer = shared.loop().vertx().setTimer(Math.max(1, millis), unused -> over.tryComplete());
        return over.future().onComplete(unused -> {
            waiting.remove(over);
            shared.loop().vertx().cancelTimer(timer);
        });
    }

    void close() {
        closed = true;
        voice.close();
        List.copyOf(waiting).forEach(pause -> pause.tryFail("the source is ended"));
    }

    private static Health explain(Throwable failure, Event event) {
        return failure instanceof Refusal refusal && refusal.status() == 413
                ? Health.stuck(
                        "EventTooLarge", "Event " + event.id() + " holds up the source: " + failure.getMessage() + ".")
                : Trouble.healthOf(failure, failure instanceof Undelivered ? "SinkFailing" : "BusUnavailable");
    }

    private void report() {
        upstream.ifPresent(health -> voice.accept(health.well() ? downstream : health));
    }

    private Future<Void> attempt(Event original, int attempt) {
        var event = original.with(config.attributes());
        return Loop.attempt(() -> config.bus() == null
                ? deliver(event, requireNonNull(config.sink()), attempt)
                : buses.store(
                        config.bus(), event.storable(), origin, config.sinkSubscribes() ? config.eventSource() : ""));
    }

    private Future<Void> deliver(Event event, SourceConfig.Direct sink, int attempt) {
        return post(sink.url(), sink, event).compose(answer -> {
            if (answer.delivered()) {
                return Future.succeededFuture();
            }
            var failure = Future.<Void>failedFuture(new Undelivered(answer, sink, attempt));
            if (sink.deadLetterSink() == null
                    || (answer.isWorthRetrying() && attempt <= sink.delivery().retries())) {
                return failure;
            }
            return post(sink.deadLetterSink(), sink, DeadLetters.marked(event, answer.asCause(sink.url(), attempt)))
                    .compose(buried -> buried.delivered() ? Future.succeededFuture() : failure);
        });
    }

    private Future<Answer> post(String url, SourceConfig.Direct sink, Event event) {
        return shared.courier().post(Courier.Post.of(url, sink.delivery(), false), event);
    }

    private static final class Undelivered extends RuntimeException {
        final long waitMillis;
        final boolean worthRetrying;

        Undelivered(Answer answer, SourceConfig.Direct sink, int attempt) {
            super("The sink does not take events: " + answer.summary() + ".", null, false, false);
            // The whole source waits, and tries without end, so the wait stops growing early.
            waitMillis = Math.max(50, answer.waitAfter(Math.min(attempt, 7), sink.delivery()));
            worthRetrying = answer.isWorthRetrying();
        }
    }
}
