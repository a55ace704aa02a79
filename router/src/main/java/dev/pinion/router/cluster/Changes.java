package dev.pinion.router.cluster;

import dev.pinion.crds.Mirror;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.client.dsl.Informable;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Collects which objects have changed, and has one thread deal with however many came in meanwhile. */
final class Changes {
    private static final Logger log = LoggerFactory.getLogger(Changes.class);

    private final Executor worker = Executors.newSingleThreadExecutor();
    private final Set<String> keys = ConcurrentHashMap.newKeySet();
    private final AtomicBoolean scheduled = new AtomicBoolean();
    private final Consumer<List<String>> handler;
    private final List<Supplier<CompletableFuture<?>>> starts = new ArrayList<>();

    Changes(Consumer<List<String>> handler) {
        this.handler = handler;
    }

    <T extends HasMetadata> Mirror<T> watch(Informable<T> selection, Function<T, String> key, Consumer<T> trim) {
        return watch(List.of(selection), key, trim);
    }

    /** An object's key is what the handler is told, and what {@link Mirror#find} takes. */
    <T extends HasMetadata> Mirror<T> watch(List<Informable<T>> selections, Function<T, String> key, Consumer<T> trim) {
        var mirror = new Mirror<>(selections, Mirror.PAGE, trim, key.andThen(List::of), (before, after) -> {
            before.map(key).ifPresent(this::note);
            after.map(key).ifPresent(this::note);
        });
        starts.add(() ->
                mirror.start().thenRun(() -> mirror.all().stream().map(key).forEach(this::note)));
        return mirror;
    }

    /** Returns once all that exists now has been dealt with. */
    void start() {
        starts.forEach(start -> start.get().join());
        CompletableFuture.runAsync(this::handle, worker).join();
    }

    private void note(String key) {
        keys.add(key);
        if (scheduled.compareAndSet(false, true)) {
            worker.execute(this::handle);
        }
    }

    private void handle() {
        scheduled.set(false);
        var changed = List.copyOf(keys);
        changed.forEach(keys::remove);
        try {
            if (!changed.isEmpty()) {
                handler.accept(changed);
            }
        } catch (RuntimeException e) {
            log.error("Could not follow a change of {}", changed, e);
        }
    }
}
