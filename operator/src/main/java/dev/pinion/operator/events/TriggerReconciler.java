package dev.pinion.operator.events;

import dev.pinion.crds.events.Trigger;
import dev.pinion.crds.events.TriggerStatus;
import dev.pinion.operator.cluster.Api;
import dev.pinion.operator.cluster.Cluster;
import dev.pinion.operator.cluster.ResourceReconciler;
import dev.pinion.operator.cluster.Wakers;
import dev.pinion.operator.status.Report;

/** A Trigger yields a Route for each version that a sink names. The rest is in its broker's configuration. */
public final class TriggerReconciler extends ResourceReconciler<Trigger, TriggerStatus> {
    public TriggerReconciler(Cluster cluster, Api api) {
        super(cluster, api, cluster.triggers);
    }

    @Override
    protected void wakeOn(Wakers<Trigger> wakers) {
        cluster.world.wake(wakers.onChild(cluster.routes), cluster.triggers::inNamespace);
    }

    @Override
    protected Report<TriggerStatus> converge(Trigger trigger) {
        var plan = TriggerPlan.of(trigger, cluster.world);
        return new EventReports(cluster.world, cluster.world::broker)
                .of(plan, children.converge(trigger, plan.routes()).stream());
    }
}
