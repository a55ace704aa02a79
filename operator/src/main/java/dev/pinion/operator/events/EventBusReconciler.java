package dev.pinion.operator.events;

import dev.pinion.crds.events.EventBus;
import dev.pinion.operator.Settings;
import dev.pinion.operator.cluster.Api;
import dev.pinion.operator.cluster.Cluster;
import dev.pinion.operator.cluster.Wakers;

public final class EventBusReconciler extends BusReconciler<EventBus> {
    public EventBusReconciler(Cluster cluster, Api api, Settings settings) {
        super(cluster, api, settings, cluster.buses);
    }

    @Override
    protected void wakeOn(Wakers<EventBus> wakers) {
        cluster.world.wake(wakers, cluster.buses::inNamespace);
    }
}
