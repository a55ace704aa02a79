package dev.pinion.broker.jetstream;

import dev.pinion.broker.Loop;
import dev.pinion.broker.Trouble;
import dev.pinion.broker.store.Queue;
import io.nats.client.Connection;
import io.nats.client.Dispatcher;
import io.nats.client.Message;
import io.nats.client.PullRequestOptions;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Asks consumers for messages. The client's own ways either hold a thread for each consumer, or pull without regard to
 * what a subscriber can take.
 */
final class Pulls {
    private static final long EXPIRY_MILLIS = 15_000;
    private static final long EXPIRY_OF_LARGE_MILLIS = 1000;
    private static final int NO_RESPONDERS = 503;

    private final Loop loop;
    private final Link link;
    private final Map<String, Pull> open = new HashMap<>();
    private final Map<String, String> inboxes = new HashMap<>();
    private @Nullable Connection connection;
    private @Nullable Dispatcher dispatcher;
    private long serial;

    Pulls(Loop loop, Link link) {
        this.loop = loop;
        this.link = link;
    }

    /** A consumer has one pull at a time. With {@code maxBytes} 0 there is no such limit. The result is that of {@link Queue#pull}. */
    Future<Boolean> pull(String stream, String consumer, int count, long maxBytes, Consumer<Message> receiver) {
        return Loop.attempt(() -> {
            var current = link.session().connection();
            var replyTo = inboxOf(consumer, current) + "." + ++serial;
            long expiry = maxBytes == 0 ? EXPIRY_OF_LARGE_MILLIS : EXPIRY_MILLIS;
            var request = PullRequestOptions.builder(count)
                    .maxBytes(maxBytes)
                    .expiresIn(expiry)
                    .build();
            current.publish("$JS.API.CONSUMER.MSG.NEXT." + stream + "." + consumer, replyTo, request.serialize());
            var pull = new Pull(replyTo, count, maxBytes, receiver);
            open.put(consumer, pull);
            long timer = loop.vertx().setTimer(expiry + 2000, unused -> abandon(consumer));
            return pull.end.future().onComplete(unused -> {
                loop.vertx().cancelTimer(timer);
                open.remove(consumer, pull);
            });
        });
    }

    /** The server drops a request whose inbox has gone. What it had sent already, it hands out again later. */
    void abandon(String consumer) {
        var inbox = inboxes.remove(consumer);
        if (inbox != null && dispatcher != null && dispatcher.isActive()) {
            try {
                dispatcher.unsubscribe(inbox + ".*");
            } catch (IllegalStateException e) {
                // The connection has closed, and its inboxes with it.
            }
        }
        Optional.ofNullable(open.get(consumer)).ifPresent(pull -> pull.end.tryComplete(false));
    }

    void abandonAll() {
        List.copyOf(open.keySet()).forEach(this::abandon);
    }

    @SuppressWarnings("ReferenceEquality")
    private String inboxOf(String consumer, Connection current) {
        if (current != connection || dispatcher == null) {
            connection = current;
            dispatcher = current.createDispatcher(message -> loop.run(() -> received(message)));
            inboxes.clear();
        }
        var subscriptions = dispatcher;
        return inboxes.computeIfAbsent(consumer, unused -> {
            var inbox = current.createInbox() + "." + consumer;
            subscriptions.subscribe(inbox + ".*");
            return inbox;
        });
    }

    private void received(Message message) {
        if (message.isStatusMessage()) {
            var tokens = message.getSubject().split("\\.", -1);
            var pull = open.get(tokens[tokens.length - 2]);
            if (pull != null && pull.replyTo.equals(message.getSubject())) {
                pull.ended(message.getStatus().getCode(), message.getStatus().getMessage());
            }
        } else if (message.isJetStream()) {
            var pull = open.get(message.metaData().getConsumer());
            if (pull == null) {
                ConsumerQueue.tell(message::nak);
            } else {
                pull.took(message);
            }
        }
    }

    private static final class Pull {
        final String replyTo;
        final Promise<Boolean> end = Promise.promise();
        private final Consumer<Message> receiver;
        private final int count;
        private int taken;
        private long bytesLeft;

        Pull(String replyTo, int count, long maxBytes, Consumer<Message> receiver) {
            this.replyTo = replyTo;
            this.receiver = receiver;
            this.count = count;
            bytesLeft = maxBytes;
        }

        void took(Message message) {
            taken++;
            bytesLeft -= message.consumeByteCount();
            receiver.accept(message);
            if (taken == count || bytesLeft == 0) {
                end.tryComplete(false);
            }
        }

        void ended(int status, String why) {
            if (why.startsWith("Message Size")) {
                end.tryComplete(taken == 0);
            } else if (status == 408 || why.startsWith("Batch Completed")) {
                end.tryComplete(false);
            } else {
                end.tryFail(Trouble.failing(
                        "StoreRefused",
                        "JetStream hands out no events: " + (status == NO_RESPONDERS ? "the consumer is missing" : why)
                                + "."));
            }
        }
    }
}
