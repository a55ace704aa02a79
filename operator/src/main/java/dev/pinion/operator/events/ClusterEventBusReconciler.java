package dev.pinion.operator.events;

import dev.pinion.crds.Install;
import dev.pinion.crds.events.ClusterEventBus;
import dev.pinion.operator.Settings;
import dev.pinion.operator.cluster.Api;
import dev.pinion.operator.cluster.Cluster;
import dev.pinion.operator.cluster.Wakers;
import java.util.List;

public final class ClusterEventBusReconciler extends BusReconciler<ClusterEventBus> {
    public ClusterEventBusReconciler(Cluster cluster, Api api, Settings settings) {
        super(cluster, api, settings, cluster.clusterBuses);
    }

    @Override
    protected void wakeOn(Wakers<ClusterEventBus> wakers) {
        cluster.world.wake(
                wakers, namespace -> namespace.equals(Install.NAMESPACE) ? cluster.clusterBuses.all() : List.of());
    }
}
