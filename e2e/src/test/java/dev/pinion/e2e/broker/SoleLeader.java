package dev.pinion.e2e.broker;

import dev.pinion.broker.Leadership;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** Leads whenever it is asked to. Brokers that follow each other may share one, as pods share a Lease. */
final class SoleLeader implements Leadership {
    private final Map<String, String> notes = new ConcurrentHashMap<>();

    @Override
    public void want(boolean wanted, Consumer<Boolean> listener) {
        listener.accept(wanted);
    }

    @Override
    public Optional<String> recall(String key) {
        return Optional.ofNullable(notes.get(key));
    }

    @Override
    public void note(String key, String value) {
        notes.put(key, value);
    }

    @Override
    public void forgetAllBut(Set<String> keys) {
        notes.keySet().retainAll(keys);
    }
}
