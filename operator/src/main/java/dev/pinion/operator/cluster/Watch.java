package dev.pinion.operator.cluster;

import dev.pinion.crds.Labels;
import dev.pinion.crds.TrimmingStore;
import dev.pinion.operator.plan.Metadata;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.client.dsl.Informable;
import io.fabric8.kubernetes.client.informers.ResourceEventHandler;
import io.fabric8.kubernetes.client.informers.SharedIndexInformer;
import io.fabric8.kubernetes.client.informers.cache.Cache;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The cache of one kind, shared by all reconcilers. It is empty while stopped, which lets an optional API come and go. */
public final class Watch<T extends HasMetadata> {
    private static final String INDEX = "keys";

    private final Informable<T> source;
    private final List<BiConsumer<Optional<T>, Optional<T>>> listeners = new CopyOnWriteArrayList<>();
    private Function<T, List<String>> keys = object -> List.of();
    private Consumer<T> trim = object -> {};
    private volatile Optional<SharedIndexInformer<T>> informer = Optional.empty();

    Watch(Informable<T> source) {
        this.source = source;
    }

    Watch<T> indexedBy(Function<T, List<String>> keys) {
        this.keys = keys;
        return this;
    }

    Watch<T> trimmedBy(Consumer<T> trim) {
        this.trim = trim;
        return this;
    }

    /** Completes once the cache is full. */
    CompletableFuture<Void> start() {
        var started = source.runnableInformer(0)
                .itemStore(new TrimmingStore<>(trim))
                .addIndexers(Map.of(INDEX, this::allKeys))
                .exceptionHandler((running, error) -> true)
                .addEventHandler(new Dispatcher());
        informer = Optional.of(started);
        return started.start().toCompletableFuture();
    }

    void stop() {
        informer.ifPresent(SharedIndexInformer::stop);
        informer = Optional.empty();
    }

    public Optional<T> get(@Nullable String namespace, String name) {
        return informer.map(running -> running.getStore().getByKey(Cache.namespaceKeyFunc(namespace, name)));
    }

    public List<T> all() {
        return informer.map(running -> running.getStore().list()).orElse(List.of());
    }

    public List<T> inNamespace(String namespace) {
        return byIndex(Cache.NAMESPACE_INDEX, namespace);
    }

    public List<T> ownedBy(HasMetadata owner) {
        return find(owner.getMetadata().getUid());
    }

    /** The objects that carry a function's label. */
    public List<T> ofFunction(String namespace, String function) {
        return find(namespace + "/" + function);
    }

    List<T> find(String key) {
        return byIndex(INDEX, key);
    }

    /** Tells of each object that comes or goes, and of both states of one whose {@code relevant} part changes. */
    void onChange(Function<T, ?> relevant, Consumer<T> listener) {
        listeners.add((before, after) -> {
            if (before.isEmpty() || after.isEmpty() || !before.map(relevant).equals(after.map(relevant))) {
                before.ifPresent(listener);
                after.ifPresent(listener);
            }
        });
    }

    private List<T> byIndex(String index, String key) {
        return informer.map(running -> running.getIndexer().byIndex(index, key)).orElse(List.of());
    }

    private List<String> allKeys(T object) {
        var metadata = object.getMetadata();
        var all = new ArrayList<>(keys.apply(object));
        Metadata.controller(object).ifPresent(owner -> all.add(owner.getUid()));
        if (metadata.getLabels().containsKey(Labels.FUNCTION)) {
            all.add(metadata.getNamespace() + "/" + metadata.getLabels().get(Labels.FUNCTION));
        }
        return all;
    }

    private final class Dispatcher implements ResourceEventHandler<T> {
        @Override
        public void onAdd(T object) {
            listeners.forEach(listener -> listener.accept(Optional.empty(), Optional.of(object)));
        }

        @Override
        public void onUpdate(T before, T after) {
            listeners.forEach(listener -> listener.accept(Optional.of(before), Optional.of(after)));
        }

        @Override
        public void onDelete(T object, boolean stateUnknown) {
            listeners.forEach(listener -> listener.accept(Optional.of(object), Optional.empty()));
        }
    }
}
