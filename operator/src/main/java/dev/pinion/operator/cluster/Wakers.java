package dev.pinion.operator.cluster;

import dev.pinion.operator.plan.Metadata;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.javaoperatorsdk.operator.processing.event.ResourceID;
import io.javaoperatorsdk.operator.processing.event.source.inbound.SimpleInboundEventSource;
import java.util.Collection;
import java.util.function.Function;

/** Says which changes in the shared caches call for a pass over which resources. */
public final class Wakers<R extends HasMetadata> extends SimpleInboundEventSource<R> {
    private final Watch<R> resources;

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

    public void wakeAll() {
        resources.all().forEach(this::wake);
    }

    public void wake(R resource) {
        propagateEvent(ResourceID.fromResource(resource));
    }
}
