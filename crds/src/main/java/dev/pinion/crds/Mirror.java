package dev.pinion.crds;

import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.client.KubernetesClientException;
import io.fabric8.kubernetes.client.dsl.Informable;
import io.fabric8.kubernetes.client.informers.ResourceEventHandler;
import io.fabric8.kubernetes.client.informers.SharedIndexInformer;
import io.fabric8.kubernetes.client.informers.cache.Cache;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;

/** A copy of the objects that some selections hold. It retries for ever, and keeps what it has while the API server is away. */
public final class Mirror<T extends HasMetadata> {
    /** A page is in memory whole until it is trimmed. */
    public static final long PAGE = 100;

    private static final String INDEX = "keys";

    private final List<SharedIndexInformer<T>> informers;

    /** Of one object. It has no state before it comes, and none after it goes. */
    public interface Listener<T> {
        void changed(Optional<T> before, Optional<T> after);
    }

    /** {@code keys} gives those under which {@link #find} has an object. */
    public Mirror(
            List<Informable<T>> selections,
            long page,
            Consumer<T> trim,
            Function<T, List<String>> keys,
            Listener<T> listener) {
        informers = selections.stream()
                .map(selection -> selection
                        .withLimit(page)
                        .runnableInformer(0)
                        .itemStore(new TrimmingStore<>(trim))
                        .addIndexers(Map.of(INDEX, keys))
                        .addEventHandler(new Relay<>(listener)))
                .toList();
    }

    /** Completes once it is full. */
    public CompletableFuture<Void> start() {
        return CompletableFuture.allOf(informers.stream().map(this::start).toArray(CompletableFuture[]::new));
    }

    /** A namespace that is deleted takes our rights there with it, and must not keep the others from being served. */
    private CompletableFuture<?> start(SharedIndexInformer<T> informer) {
        var forbidden = new CompletableFuture<Void>();
        informer.exceptionHandler((running, error) -> {
            if (informers.size() > 1
                    && error.getCause() instanceof KubernetesClientException refusal
                    && refusal.getCode() == 403) {
                forbidden.complete(null);
            }
            return true;
        });
        return CompletableFuture.anyOf(informer.start().toCompletableFuture(), forbidden);
    }

    public void stop() {
        informers.forEach(SharedIndexInformer::stop);
    }

    /** By {@code namespace/name}, or by name alone for a cluster-wide kind. */
    public Optional<T> get(String key) {
        return informers.stream()
                .map(informer -> informer.getStore().getByKey(key))
                .filter(Objects::nonNull)
                .findFirst();
    }

    public List<T> all() {
        return gather(informer -> informer.getStore().list());
    }

    public List<T> inNamespace(String namespace) {
        return gather(informer -> informer.getIndexer().byIndex(Cache.NAMESPACE_INDEX, namespace));
    }

    public List<T> find(String key) {
        return gather(informer -> informer.getIndexer().byIndex(INDEX, key));
    }

    private List<T> gather(Function<SharedIndexInformer<T>, List<T>> part) {
        return informers.stream().map(part).flatMap(List::stream).toList();
    }

    private record Relay<T>(Listener<T> listener) implements ResourceEventHandler<T> {
        @Override
        public void onAdd(T object) {
            listener.changed(Optional.empty(), Optional.of(object));
        }

        @Override
        public void onUpdate(T before, T after) {
            listener.changed(Optional.of(before), Optional.of(after));
        }

        @Override
        public void onDelete(T object, boolean stateUnknown) {
            listener.changed(Optional.of(object), Optional.empty());
        }
    }
}
