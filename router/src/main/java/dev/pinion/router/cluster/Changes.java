package dev.pinion.router.cluster;

import dev.pinion.crds.TrimmingStore;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.client.dsl.Informable;
import io.fabric8.kubernetes.client.informers.ResourceEventHandler;
import io.fabric8.kubernetes.client.informers.SharedIndexInformer;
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

    /** The informer retries for ever, and keeps what it has while the API server is away. */
    <T extends HasMetadata> SharedIndexInformer<T> watch(
            Informable<T> source, Function<T, String> key, Consumer<T> trim) {
        var informer = source.runnableInformer(0)
                .itemStore(new TrimmingStore<>(trim))
                .exceptionHandler((running, error) -> true);
        informer.addEventHandler(new ResourceEventHandler<>() {
            @Override
            public void onAdd(T object) {
                note(key.apply(object));
            }

            @Override
            public void onUpdate(T before, T after) {
                note(key.apply(before));
                note(key.apply(after));
            }

            @Override
            public void onDelete(T object, boolean stateUnknown) {
                note(key.apply(object));
            }
        });
        starts.add(() -> informer.start()
                .toCompletableFuture()
                .thenRun(() -> informer.getStore().list().forEach(object -> note(key.apply(object)))));
        return informer;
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
