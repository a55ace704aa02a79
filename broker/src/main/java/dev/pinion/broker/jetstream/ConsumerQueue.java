package dev.pinion.broker.jetstream;

import dev.pinion.broker.event.Event;
import dev.pinion.broker.store.Queue;
import dev.pinion.crds.broker.BusConfig;
import dev.pinion.crds.broker.Streams;
import io.nats.client.Message;
import io.nats.client.PurgeOptions;
import io.nats.client.api.AckPolicy;
import io.nats.client.api.ConsumerConfiguration;
import io.nats.client.api.ConsumerInfo;
import io.vertx.core.Future;
import java.time.Instant;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

final class ConsumerQueue implements Queue {
    private static final String NOTE = "pinion.dev/note";

    /** Events that wait for another attempt count too, so this many failures hold up the rest. */
    private static final int MAX_UNFINISHED = 10_000;

    private static final int PULL_BYTES = 192 << 10;

    private final Link link;
    private final Pulls pulls;
    private final String stream;
    private final String consumer;
    private final String subject;
    private final long ackWaitMillis;
    private long lastTurn;

    ConsumerQueue(Link link, Pulls pulls, BusConfig bus, String subscriber) {
        this.link = link;
        this.pulls = pulls;
        stream = Streams.Part.QUEUES.stream(bus.namespace(), bus.name());
        consumer = Streams.escape(subscriber);
        subject = Streams.Part.QUEUES.subjects(bus.namespace(), bus.name()) + consumer;
        ackWaitMillis = bus.limits().ackWaitMillis();
    }

    static State stateOf(ConsumerInfo info) {
        return new State(
                Streams.unescape(info.getName()),
                info.getConsumerConfiguration().getMetadata().getOrDefault(NOTE, ""),
                info.getNumPending() + info.getNumAckPending(),
                info.getCreationTime().toInstant());
    }

    @Override
    public Future<Void> add(Event event, @Nullable String key) {
        return link.publish(
                subject, Messages.headers(event, Map.of(), key == null ? null : consumer + " " + key), event.data());
    }

    @Override
    public Future<Void> declare(String note) {
        return link.ask(management -> management.addOrUpdateConsumer(stream, settings(note)))
                .mapEmpty();
    }

    @Override
    public Future<Boolean> pull(int count, Consumer<Held> receiver) {
        return pulls.pull(stream, consumer, count, PULL_BYTES, message -> receiver.accept(held(message)));
    }

    @Override
    public Future<Void> pullLarge(Consumer<Held> receiver) {
        return pulls.pull(stream, consumer, 1, 0, message -> receiver.accept(held(message)))
                .mapEmpty();
    }

    @Override
    public void cancelPull() {
        pulls.abandon(consumer);
    }

    /** A work queue keeps what is not acknowledged, so a new consumer begins with the oldest of that. */
    @Override
    public Future<Void> rewind() {
        return link.ask(management -> {
                    var note = stateOf(management.getConsumerInfo(stream, consumer))
                            .note();
                    management.deleteConsumer(stream, consumer);
                    return management.addOrUpdateConsumer(stream, settings(note));
                })
                .onSuccess(unused -> lastTurn = 0)
                .mapEmpty();
    }

    @Override
    public Future<Void> delete() {
        return link.ask(management -> {
                    management.purgeStream(stream, PurgeOptions.subject(subject));
                    return management.deleteConsumer(stream, consumer);
                })
                .mapEmpty();
    }

    static void tell(Runnable answer) {
        try {
            answer.run();
        } catch (IllegalStateException e) {
            // There is no connection. The server hands the event out again, which is safe.
        }
    }

    private Held held(Message message) {
        long turn = message.metaData().consumerSequence();
        boolean inTurn = turn == lastTurn + 1 && message.metaData().deliveredCount() == 1;
        lastTurn = turn;
        return new HeldMessage(message, Messages.event(message.getHeaders(), message.getData()), inTurn);
    }

    private ConsumerConfiguration settings(String note) {
        return ConsumerConfiguration.builder()
                .durable(consumer)
                .filterSubject(subject)
                .ackPolicy(AckPolicy.Explicit)
                .ackWait(ackWaitMillis)
                .maxAckPending(MAX_UNFINISHED)
                .metadata(Map.of(NOTE, note))
                .build();
    }

    private record HeldMessage(Message message, Event event, boolean inTurn) implements Held {
        @Override
        public long number() {
            return message.metaData().streamSequence();
        }

        @Override
        public Instant storedAt() {
            return message.metaData().timestamp().toInstant();
        }

        @Override
        public int attempts() {
            return (int) Math.min(Integer.MAX_VALUE, message.metaData().deliveredCount());
        }

        @Override
        public void keepHolding() {
            tell(message::inProgress);
        }

        @Override
        public void done() {
            tell(message::ack);
        }

        @Override
        public void giveBack(long delayMillis) {
            tell(() -> message.nakWithDelay(delayMillis));
        }
    }
}
