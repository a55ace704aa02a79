package dev.pinion.e2e.broker;

import static dev.pinion.e2e.support.Eventually.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.pinion.broker.Findings;
import dev.pinion.broker.Loop;
import dev.pinion.broker.Shared;
import dev.pinion.broker.bus.Buses;
import dev.pinion.broker.bus.Origin;
import dev.pinion.broker.bus.Selectors;
import dev.pinion.broker.delivery.AddressGuard;
import dev.pinion.broker.delivery.Budget;
import dev.pinion.broker.delivery.Courier;
import dev.pinion.broker.event.Event;
import dev.pinion.broker.event.Refusal;
import dev.pinion.crds.broker.Streams;
import dev.pinion.e2e.support.Shell;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.nats.client.Nats;
import io.nats.client.api.ConsumerInfo;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What a sender or a sink can make a broker hold. */
class BoundsIT extends BrokerRig {
    private final Promise<Void> release = Promise.promise();

    @Test
    void aRequestMayHaveALineOf4KibAnd64KibOfHeaders() {
        serve("");
        var longest = broker.url("/" + "a".repeat(4096 - "GET / HTTP/1.1".length()));

        assertThat(Http.get(longest).statusCode()).isEqualTo(404);
        var refused = Http.get(longest + "a");
        assertThat(refused.statusCode()).isEqualTo(414);
        assertThat(refused.headers().allValues("connection")).containsExactly("close");
        assertThat(Http.answerTo(Http.event(broker.bus(), 1, "", "Long", "x".repeat(65_000))))
                .isEqualTo("202");
        assertThat(Http.answerTo(Http.event(broker.bus(), 2, "", "Long", "x".repeat(65_536))))
                .isEqualTo("431");
    }

    @Test
    void aSubscriberWith10000UnfinishedEventsGetsNoMoreUntilOneIsDone() throws Exception {
        receiver.answer("a", (call, response) -> {
            if (call.id().equals("0")) {
                release.future().onSuccess(unused -> response.end());
            } else {
                response.setStatusCode(500).end();
            }
        });
        serve("", subscriber("a", "delivery: {backoffMillis: 600000}"));
        send(10_001, id -> "key");

        receiver.await("a", 10_000);
        awaitQueue(queue -> {
            assertThat(queue.getNumAckPending()).isEqualTo(10_000);
            assertThat(queue.getNumPending()).isOne();
            assertThat(queue.getNumWaiting()).as("pulls that get nothing").isPositive();
        });
        assertThat(receiver.calls("a").size()).isEqualTo(10_000);

        release.complete();
        assertThat(receiver.await("a", 10_001).get(10_000).id()).isEqualTo("10000");
    }

    @Test
    void anOrderedSubscriberLooks1000EventsAheadForOtherKeys() throws Exception {
        receiver.answer("a", (call, response) -> release.future().onSuccess(unused -> response.end()));
        serve("", subscriber("a", "delivery: {ordered: true}"));
        send(1001, id -> id == 950 || id == 1000 ? "other" + id : "key");

        receiver.await("a", 2);
        awaitQueue(queue -> {
            assertThat(queue.getNumAckPending()).isBetween(990L, 1000L);
            assertThat(queue.getNumWaiting()).as("open pulls").isZero();
        });
        assertThat(receiver.ids("a")).containsExactlyInAnyOrder("0", "950");

        release.complete();
        eventually(() -> assertThat(receiver.ids("a")).contains("1000"));
    }

    @Test
    void aBusThatIsStoring10000CopiesIsBusyUntilTheStoreHasAnswered() {
        var vertx = Receiver.VERTX;
        var loop = new Loop(vertx.getOrCreateContext());
        var buses = new Buses(new Shared(
                loop,
                new Courier(vertx, AddressGuard.of(vertx, AddressGuard.Rule.SINK)),
                new Findings(report -> {}),
                new SimpleMeterRegistry(),
                Budget.ofHeldEvents()));
        closing(() -> loop.call(() -> buses.drain(subscriber -> true).eventually(buses::close))
                .join());
        var subscribers = numbers(10).stream().map(name -> subscriber("s" + name, "paused: true"));
        var config = Configs.broker("buses: [" + Configs.bus(nats, "", subscribers.toArray(JsonNode[]::new)) + "]");
        loop.call(() -> buses.configure(config, Selectors.NONE.of(config), true))
                .join();
        Supplier<Future<Void>> store = () -> buses.accept(
                buses.at("/buses/default").orElseThrow(), Event.of("1", "/s", "t", new byte[0]), new Origin("", false));

        signalStore("STOP");
        var results = loop.call(() -> Future.succeededFuture(
                        Stream.generate(store).limit(1001).toList()))
                .join();
        signalStore("CONT");

        assertThat(results.subList(0, 1000)).noneMatch(result -> result.cause() instanceof Refusal);
        assertThat(results.get(1000).cause())
                .isInstanceOfSatisfying(
                        Refusal.class, refusal -> assertThat(refusal.status()).isEqualTo(429));
        eventually(() -> assertThat(
                        loop.call(() -> store.get().map(true).otherwise(false)).join())
                .isTrue());
    }

    private void signalStore(String signal) {
        Shell.run("sh", "-c", "kill -" + signal + " " + nats.process().pid());
    }

    /** The ids count from 0. */
    private void send(int count, IntFunction<String> key) {
        for (int from = 0; from < count; from += 1000) {
            var batch = IntStream.range(from, Math.min(count, from + 1000))
                    .mapToObj(id -> """
                            {"specversion": "1.0", "id": "%d", "source": "/s", "type": "t", "partitionkey": "%s"}""".formatted(id, key.apply(id)))
                    .collect(joining(",", "[", "]"));
            assertThat(Http.answerTo(Http.post(
                            broker.bus(), batch.getBytes(UTF_8), "Content-Type", "application/cloudevents-batch+json")))
                    .isEqualTo("202");
        }
    }

    private void awaitQueue(Consumer<ConsumerInfo> assertions) throws Exception {
        var store = closing(Nats.connect("nats://" + nats.address())).jetStreamManagement();
        eventually(() -> assertions.accept(store.getConsumerInfo(Streams.Part.QUEUES.stream("ns", "default"), "a")));
    }
}
