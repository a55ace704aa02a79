package dev.pinion.operator.cluster;

import dev.pinion.operator.plan.Metadata;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.javaoperatorsdk.operator.processing.event.ResourceID;
import io.javaoperatorsdk.operator.processing.event.source.inbound.SimpleInboundEventSource;
import java.util.Collection;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Predicate;

/** Says which changes in the shared caches call for a pass over which resources. */
public final class Wakers<R extends HasMetadata> extends SimpleInboundEventSource<R> {
    private static final Executor IN_A_SECOND = CompletableFuture.delayedExecutor(1, TimeUnit.SECONDS, Runnable::run);

    private final Watch<R> resources;
    private final Set<ResourceID> due = ConcurrentHashMap.newKeySet();

    public Wakers(Watch<R> resources) {
        this.resources = resources;
    }

    /** Any change of an object wakes the resources that it affects. */
    public <T extends HasMetadata> Wakers<R> on(Watch<T> watch, Function<T, Collection<R>> affected) {
        return on(watch, object -> object.getMetadata().getResourceVersion(), affected);
    }

    /** A change of an object's relevant part wakes the resources that it affects. */
    public <T extends HasMetadata> Wakers<R> on(
            Watch<T> watch, Function<T, ?> relevant, Function<T, Collection<R>> affected) {
        watch.onChange(relevant, object -> affected.apply(object).forEach(this::wake));
        return this;
    }

    /** Any change of a child wakes its owner. */
    public <T extends HasMetadata> Wakers<R> onChild(Watch<T> watch) {
        return on(
                watch,
                child -> Metadata.controller(child)
                        .flatMap(owner -> resources.get(child.getMetadata().getNamespace(), owner.getName()))
                        .stream()
                        .toList());
    }

    /** As {@link #on}, but a resource that can wait is looked at a second later, once for all changes until then. */
    public <T extends HasMetadata> Wakers<R> soonAfter(
            Watch<T> watch, Function<T, Collection<R>> affected, Predicate<R> canWait) {
        watch.onChange(
                object -> object.getMetadata().getResourceVersion(),
                object -> affected.apply(object).forEach(resource -> {
                    var id = ResourceID.fromResource(resource);
                    if (!canWait.test(resource)) {
                        propagateEvent(id);
                    } else if (due.add(id)) {
                        IN_A_SECOND.execute(() -> {
                            due.remove(id);
                            propagateEvent(id);
                        });
                    }
                }));
        return this;
    }

    public void wakeAll() {
        resources.all().forEach(this::wake);
    }

    public void wake(R resource) {
        propagateEvent(ResourceID.fromResource(resource));
    }

    /** By name, since the cache may show an object before its new namespace, and no later news would make up for it. */
    public void wakeNamespace(String name) {
        propagateEvent(new ResourceID(name));
    }
}
