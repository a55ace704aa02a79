package dev.pinion.broker;

import static java.util.Objects.requireNonNull;

import io.vertx.core.Future;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Running things, each made from one immutable setting. One whose setting changes is ended, and made anew. */
public final class Parts<C> {
    public interface Part {
        Future<Void> stop();
    }

    private final Function<C, String> idOf;
    private final Function<C, Part> start;
    private final Map<String, Running<C>> running = new HashMap<>();
    private final Map<String, Future<Void>> ending = new HashMap<>();
    private Map<String, C> wanted = Map.of();

    private record Running<C>(C setting, Part part) {}

    public Parts(Function<C, String> idOf, Function<C, Part> start) {
        this.idOf = idOf;
        this.start = start;
    }

    /** Completes once the old have ended. Each waits for its own predecessor alone, since both may be one client to a server. */
    public Future<Void> become(List<C> settings) {
        wanted = settings.stream().collect(Collectors.toMap(idOf, setting -> setting, (first, second) -> first));
        for (var id : List.copyOf(running.keySet())) {
            if (!requireNonNull(running.get(id)).setting().equals(wanted.get(id))) {
                var ended = requireNonNull(running.remove(id)).part().stop();
                ending.put(id, ended);
                ended.onComplete(unused -> {
                    ending.remove(id);
                    startIfWanted(id);
                });
            }
        }
        wanted.keySet().forEach(this::startIfWanted);
        return Loop.all(List.copyOf(ending.values()));
    }

    public List<C> wanted() {
        return List.copyOf(wanted.values());
    }

    private void startIfWanted(String id) {
        var setting = wanted.get(id);
        if (setting != null && !running.containsKey(id) && !ending.containsKey(id)) {
            running.put(id, new Running<>(setting, start.apply(setting)));
        }
    }
}
