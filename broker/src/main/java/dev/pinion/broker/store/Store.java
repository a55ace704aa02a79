package dev.pinion.broker.store;

import dev.pinion.broker.Trouble;
import dev.pinion.broker.event.Event;
import io.vertx.core.Future;
import java.util.List;

/**
 * What a bus needs of its storage. Every method is called on the broker's event loop and completes there; one that
 * fails does so with a {@link Trouble}. An event that is stored twice in a short time under one {@code key} is kept once.
 */
public interface Store {
    /** Connects, and makes what is missing. It may be called again at any time. */
    Future<Void> open();

    /** Every event that came, under its origin. The oldest give way. */
    Log history();

    /** Under the name of the subscriber. When it is full, it refuses more. */
    Log deadLetters();

    /** The events that one subscriber has yet to get. They stay until they are done. */
    Queue queue(String subscriber);

    /** The queues that exist. */
    Future<List<Queue.State>> queues();

    /** Makes a topic for Dapr. With {@code ownOnly} it fails if another namespace made it. */
    Future<Void> declareTopic(String topic, boolean ownOnly);

    Future<Void> publish(String topic, Event event, String key);

    Future<Void> close();
}
