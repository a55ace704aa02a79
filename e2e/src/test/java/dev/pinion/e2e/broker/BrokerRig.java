package dev.pinion.e2e.broker;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;

/** What each test of the broker has for itself. */
abstract class BrokerRig {
    private final Deque<AutoCloseable> open = new ArrayDeque<>();

    final Daemon nats = closing(Servers.jetStream());
    final Receiver receiver = closing(new Receiver());
    final SoleLeader leader = new SoleLeader();
    LocalBroker broker = closing(new LocalBroker(leader));

    final <T extends AutoCloseable> T closing(T resource) {
        open.push(resource);
        return resource;
    }

    /** It posts to the receiver's path of its name. */
    JsonNode subscriber(String name, String changes) {
        return Configs.subscriber(name, receiver.url(name), changes);
    }

    void serve(String busChanges, JsonNode... subscribers) {
        broker.configure("buses: [%s]", Configs.bus(nats, busChanges, subscribers));
    }

    /** The new one has no configuration yet. */
    void replaceBroker() {
        broker.close();
        broker = closing(new LocalBroker(leader));
    }

    static List<String> numbers(int count) {
        return IntStream.range(0, count).mapToObj(Integer::toString).toList();
    }

    @AfterEach
    void closeAll() throws Exception {
        for (var resource : open) {
            resource.close();
        }
    }
}
