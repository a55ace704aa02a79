package dev.pinion.crds;

import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.client.informers.cache.BasicItemStore;
import io.fabric8.kubernetes.client.informers.cache.Cache;
import java.util.function.Consumer;

/** An informer's store that drops, from each object, what nobody here reads. */
public final class TrimmingStore<T extends HasMetadata> extends BasicItemStore<T> {
    private final Consumer<T> trim;

    public TrimmingStore(Consumer<T> trim) {
        super(Cache::metaNamespaceKeyFunc);
        this.trim = trim;
    }

    @Override
    public T put(String key, T object) {
        trim.accept(object);
        return super.put(key, object);
    }
}
