package dev.pinion.operator.cluster;

import dev.pinion.crds.Labels;
import dev.pinion.crds.Mirror;
import dev.pinion.operator.plan.Metadata;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.client.dsl.Informable;
import io.fabric8.kubernetes.client.informers.cache.Cache;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The cache of one kind, shared by all reconcilers. It is empty while stopped, which lets an optional API come and go. */
public final class Watch<T extends HasMetadata> {

    private final List<Informable<T>> selections;
    private final List<Mirror.Listener<T>> listeners = new CopyOnWriteArrayList<>();
    private Function<T, List<String>> keys = object -> List.of();
    private Consumer<T> trim = object -> {};
    private long page = Mirror.PAGE;
    private volatile Optional<Mirror<T>> mirror = Optional.empty();

    Watch(List<Informable<T>> selections) {
        this.selections = selections;
    }

    /** For kinds whose objects can be large. */
    Watch<T> pagedBy(long page) {
        this.page = page;
        return this;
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
        var started = new Mirror<>(
                selections,
                page,
                trim.andThen(PackedFields::pack),
                this::allKeys,
                (before, after) -> listeners.forEach(listener -> listener.changed(before, after)));
        mirror = Optional.of(started);
        return started.start();
    }

    void stop() {
        mirror.ifPresent(Mirror::stop);
        mirror = Optional.empty();
    }

    public Optional<T> get(@Nullable String namespace, String name) {
        return mirror.flatMap(running -> running.get(Cache.namespaceKeyFunc(namespace, name)));
    }

    public List<T> all() {
        return mirror.map(Mirror::all).orElse(List.of());
    }

    public List<T> inNamespace(String namespace) {
        return mirror.map(running -> running.inNamespace(namespace)).orElse(List.of());
    }

    public List<T> ownedBy(HasMetadata owner) {
        return find(owner.getMetadata().getUid());
    }

    /** The objects that carry a function's label. */
    public List<T> ofFunction(String namespace, String function) {
        return find(namespace + "/" + function);
    }

    List<T> find(String key) {
        return mirror.map(running -> running.find(key)).orElse(List.of());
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

    private List<String> allKeys(T object) {
        var metadata = object.getMetadata();
        var all = new ArrayList<>(keys.apply(object));
        Metadata.controller(object).ifPresent(owner -> all.add(owner.getUid()));
        if (metadata.getLabels().containsKey(Labels.FUNCTION)) {
            all.add(metadata.getNamespace() + "/" + metadata.getLabels().get(Labels.FUNCTION));
        }
        return all;
    }
}
