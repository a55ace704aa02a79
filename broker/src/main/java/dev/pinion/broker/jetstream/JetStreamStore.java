package dev.pinion.broker.jetstream;

import dev.pinion.broker.Loop;
import dev.pinion.broker.event.Event;
import dev.pinion.broker.event.JsonFormat;
import dev.pinion.broker.store.Log;
import dev.pinion.broker.store.Queue;
import dev.pinion.broker.store.Store;
import dev.pinion.crds.broker.BusConfig;
import dev.pinion.crds.broker.Streams;
import dev.pinion.crds.broker.TopicConfig;
import io.vertx.core.Future;
import java.util.List;

/** A bus in three streams: a work queue with a subject and a consumer for each subscriber, the history, and the dead letters. */
public final class JetStreamStore implements Store {
    private final BusConfig bus;
    private final Link link;
    private final StreamSetup setup;
    private final Pulls pulls;
    private final Log history;
    private final Log deadLetters;

    /** {@code onChange} runs when the connection is lost or back. */
    public JetStreamStore(Loop loop, BusConfig bus, Runnable onChange) {
        this.bus = bus;
        link = new Link(loop, bus.server(), () -> connectionChanged(onChange));
        pulls = new Pulls(loop, link);
        setup = new StreamSetup(bus.namespace(), bus.server(), bus.limits());
        history = new StreamLog(link, Streams.Part.HISTORY, bus);
        deadLetters = new StreamLog(link, Streams.Part.DEAD, bus);
    }

    /** Makes what a Dapr-triggered function needs, over a connection of its own. */
    public static Future<Void> prepare(Loop loop, String namespace, TopicConfig topic) {
        var link = new Link(loop, topic.server(), () -> {});
        var setup = new StreamSetup(namespace, topic.server(), topic.limits());
        return link.connect()
                .compose(unused -> link.ask(management -> {
                    var stream = setup.declareTopic(management, topic.topic(), false);
                    return topic.reader() != null
                            && setup.declareReader(management, stream, topic.topic(), topic.reader());
                }))
                .eventually(link::close)
                .mapEmpty();
    }

    @Override
    public Future<Void> open() {
        return link.connect()
                .compose(unused -> link.ask(management -> setup.declareBus(management, bus.name())))
                .mapEmpty();
    }

    @Override
    public Log history() {
        return history;
    }

    @Override
    public Log deadLetters() {
        return deadLetters;
    }

    @Override
    public Queue queue(String subscriber) {
        return new ConsumerQueue(link, pulls, bus, subscriber);
    }

    @Override
    public Future<List<Queue.State>> queues() {
        return link.ask(
                management -> management.getConsumers(Streams.Part.QUEUES.stream(bus.namespace(), bus.name())).stream()
                        .map(ConsumerQueue::stateOf)
                        .toList());
    }

    @Override
    public Future<Void> declareTopic(String topic, boolean ownOnly) {
        return link.ask(management -> setup.declareTopic(management, topic, ownOnly))
                .mapEmpty();
    }

    /** In the structured form, which is the only one that Dapr reads. */
    @Override
    public Future<Void> publish(String topic, Event event, String key) {
        return link.publish(topic, Messages.keyed(key), JsonFormat.write(event));
    }

    @Override
    public Future<Void> close() {
        pulls.abandonAll();
        return link.close();
    }

    private void connectionChanged(Runnable listener) {
        pulls.abandonAll();
        listener.run();
    }
}
