package dev.pinion.broker.delivery;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.pinion.broker.Loop;
import dev.pinion.broker.Trouble;
import dev.pinion.broker.calls.Response;
import dev.pinion.broker.calls.StoredCalls;
import dev.pinion.broker.calls.Trip;
import dev.pinion.broker.calls.Trips;
import dev.pinion.broker.delivery.Legs.Leg;
import dev.pinion.broker.event.Event;
import dev.pinion.broker.event.Refusal;
import dev.pinion.broker.store.Store;
import dev.pinion.crds.broker.BusConfig;
import dev.pinion.crds.broker.SubscriberConfig;
import dev.pinion.crds.calls.CallHead;
import dev.pinion.crds.calls.Calls;
import dev.pinion.crds.calls.Parcels;
import io.vertx.core.Future;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;

/** The steps of an async call: to the function, its result into a queue, and from there to the callback. */
record CallLegs(Trips trips, Store store, Supplier<BusConfig> bus) {
    /** It never fails. {@code key} is the same each time that this event is delivered. */
    Future<Leg> deliver(SubscriberConfig to, Event event, String key, boolean lastAttempt) {
        var function = requireNonNull(to.calls()).function();
        return to.name().equals(Calls.subscriber(function))
                ? refusing(() -> call(to, function, event, key, lastAttempt))
                : refusing(() -> callBack(to, event));
    }

    private Future<Leg> call(SubscriberConfig to, String function, Event event, String key, boolean lastAttempt) {
        var head = StoredCalls.head(event.data(), CallHead.class);
        var namespace = bus.get().namespace();
        long began = System.nanoTime();
        return trips.make(
                Trip.toFunction(head, namespace, to),
                Parcels.body(event.data()),
                bus.get().tenant(),
                response -> {
                    var leg = new Leg("Function " + function, ofFunction(response), false);
                    var url = head.callback();
                    if (url == null || (leg.answer().isWorthRetrying() && !lastAttempt)) {
                        return Future.succeededFuture(leg);
                    }
                    var took = Duration.ofNanos(System.nanoTime() - began);
                    var result = StoredCalls.result(event, url, function + "." + namespace, response, took);
                    return pass(result, to, function, key + "/" + response.status())
                            .map(leg)
                            .otherwise(failure -> new Leg("the bus", Answer.none(Trouble.describe(failure)), true));
                });
    }

    /** A bus that is full of calls has no room for results, and only finished calls make room. So then it goes at once. */
    private Future<Void> pass(Event result, SubscriberConfig calls, String function, String key) {
        var name = Calls.callbackSubscriber(function);
        var callbacks = bus.get().subscribers().stream()
                .filter(subscriber -> subscriber.name().equals(name))
                .findFirst()
                .orElse(calls);
        return store.queue(name)
                .add(result, key)
                .recover(failure -> refusing(() -> callBack(callbacks, result))
                        .compose(leg -> leg.answer().delivered()
                                ? Future.succeededFuture()
                                : store.deadLetters()
                                        .append(
                                                name,
                                                result,
                                                DeadLetters.notes(leg.answer().asCause(leg.destination(), 1)),
                                                key)));
    }

    private Future<Leg> callBack(SubscriberConfig to, Event result) {
        var head = StoredCalls.head(result.data(), StoredCalls.ResultHead.class);
        return trips.make(
                Trip.toCallback(head, to),
                Parcels.body(result.data()),
                bus.get().tenant(),
                response -> Future.succeededFuture(new Leg(head.url(), answer(response, false), false)));
    }

    /** A redirect is a function's answer like any other, and so are 404 and 409, after which an event is tried again. */
    private static Answer ofFunction(Response response) {
        int status = response.status();
        return status >= 200 && status < 400 ? Answer.TAKEN : answer(response, status == 404 || status == 409);
    }

    private static Answer answer(Response response, boolean conclusive) {
        var body = response.body();
        var detail = response.status() == 0
                ? response.failure()
                : body.slice(0, Math.min(body.length(), Trip.DETAIL_BYTES))
                        .toString(UTF_8)
                        .strip();
        return new Answer(
                response.status(),
                detail,
                Courier.retryAfter(response.status(), response.header("Retry-After")),
                Optional.empty(),
                conclusive);
    }

    /** What cannot even be sent is given up at once. */
    private static Future<Leg> refusing(Supplier<Future<Leg>> step) {
        return Loop.attempt(step)
                .otherwise(failure -> new Leg(
                        "",
                        new Answer(
                                failure instanceof Refusal refusal ? refusal.status() : 400,
                                Trouble.describe(failure),
                                0,
                                Optional.empty()),
                        false));
    }
}
