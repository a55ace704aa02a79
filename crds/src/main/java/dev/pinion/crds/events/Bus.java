package dev.pinion.crds.events;

import dev.pinion.crds.Resource;

/** An {@link EventBus} or a {@link ClusterEventBus}. Either may be written with no spec. */
public abstract class Bus extends Resource<BusSpec, BusStatus> {
    Bus() {
        super(BusSpec.class, BusStatus.class);
    }

    @Override
    protected BusSpec initSpec() {
        return BusSpec.EMPTY;
    }
}
