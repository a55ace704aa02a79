package dev.pinion.e2e.broker;

import static dev.pinion.e2e.support.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FaultsIT extends BrokerRig {
    private static final int EVENTS = 10_000;
    private static final int SENDERS = 8;

    /** Each fault strikes while events flow, and leaves some for the next. */
    private final Semaphore allowed = new Semaphore(3000);

    @Test
    void noneOf10000EventsIsLostWhileTheBrokerIsKilledTheStoreRestartsAndTheSubscriberIsDownForAMinute()
            throws Exception {
        var bus = Configs.bus(nats, "limits: {ackWaitMillis: 5000}", subscriber("all", ""));
        var process = closing(BrokerMain.start(
                Configs.broker("buses: [" + bus + "]"), List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC")));
        var url = "http://" + process.address() + "/buses/default";
        var next = new AtomicInteger();
        var resent = new AtomicInteger();
        var senders = Executors.newFixedThreadPool(SENDERS);
        closing(senders::shutdownNow);
        var sending = Stream.generate(() -> senders.submit(() -> sendAll(url, next, resent)))
                .limit(SENDERS)
                .toList();

        receiver.await("all", 1000);
        process.kill();
        process.restart();
        allowed.release(4000);
        await().atMost(Duration.ofMinutes(2)).until(() -> next.get() > 4000);
        nats.kill();
        nats.restart();

        receiver.await("all", 5000);
        receiver.close();
        allowed.release(3000);
        var back = Instant.now().plus(Duration.ofMinutes(1));
        for (var sender : sending) {
            sender.get();
        }
        process.kill(); // With a backlog, and events that wait for their next attempt.
        process.restart();
        await().atMost(Duration.ofMinutes(2)).until(() -> Instant.now().isAfter(back));
        assertThat(Set.copyOf(receiver.ids("all")).size())
                .as("delivered before the subscriber went down")
                .isLessThan(EVENTS);
        receiver.open();

        eventually(() -> assertThat(Set.copyOf(receiver.ids("all")).size()).isEqualTo(EVENTS));
        assertThat(receiver.calls("all"))
                .allMatch(call -> call.body().toString().equals(call.id()));
        System.out.printf(
                "%d events: none lost, %d duplicates; senders tried again %d times%n",
                EVENTS, receiver.calls("all").size() - EVENTS, resent.get());
    }

    /** As a producer would: until each is acknowledged. */
    private void sendAll(String url, AtomicInteger next, AtomicInteger resent) {
        for (int id = next.getAndIncrement(); id < EVENTS; id = next.getAndIncrement()) {
            allowed.acquireUninterruptibly();
            var request = Http.event(url, id, Integer.toString(id));
            BooleanSupplier taken = () -> Http.CLIENT
                    .sendAsync(request, HttpResponse.BodyHandlers.discarding())
                    .handle((answer, failure) -> failure == null && answer.statusCode() == 202)
                    .join();
            if (!taken.getAsBoolean()) {
                resent.incrementAndGet();
                eventually(() -> assertThat(taken.getAsBoolean()).isTrue());
            }
        }
    }
}
