package dev.pinion.operator.events;

import dev.pinion.crds.Install;
import dev.pinion.crds.broker.Brokers;
import dev.pinion.operator.Settings;
import dev.pinion.operator.cluster.Api;
import dev.pinion.operator.cluster.Children;
import dev.pinion.operator.cluster.Cluster;
import dev.pinion.operator.cluster.Wakers;
import dev.pinion.operator.plan.Applied;
import dev.pinion.operator.plan.RandomText;
import dev.pinion.operator.status.Outcome;
import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.Namespace;
import io.javaoperatorsdk.operator.api.reconciler.Context;
import io.javaoperatorsdk.operator.api.reconciler.EventSourceContext;
import io.javaoperatorsdk.operator.api.reconciler.Reconciler;
import io.javaoperatorsdk.operator.api.reconciler.UpdateControl;
import io.javaoperatorsdk.operator.processing.event.source.EventSource;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;

/** Gives each namespace that has event resources a broker and its configuration, and takes them away with the last. */
public final class BrokerReconciler implements Reconciler<Namespace> {
    private static final Duration RECHECK = Duration.ofSeconds(10);

    private final Cluster cluster;
    private final Api api;
    private final Settings settings;
    private final Random random = new SecureRandom();

    public BrokerReconciler(Cluster cluster, Api api, Settings settings) {
        this.cluster = cluster;
        this.api = api;
        this.settings = settings;
    }

    @Override
    public List<EventSource<?, Namespace>> prepareEventSources(EventSourceContext<Namespace> context) {
        var wakers = new Wakers<>(cluster.namespaces);
        cluster.world.onNews(wakers::wakeNamespace);
        return List.of(wakers);
    }

    @Override
    public UpdateControl<Namespace> reconcile(Namespace namespace, Context<Namespace> context) {
        var name = namespace.getMetadata().getName();
        var plan = new BrokerPlan(cluster.world, name);
        var anchor = cluster.brokerAnchors.get(name, Brokers.NAME);
        if (namespace.isMarkedForDeletion() || !plan.isNeeded()) {
            anchor.filter(live -> !live.isMarkedForDeletion() && !namespace.isMarkedForDeletion())
                    .ifPresent(api::delete);
            cluster.world.setObstacle(name, Optional.empty());
            return UpdateControl.noUpdate();
        }
        var obstacle = api.apply(anchor(name), anchor, Applied.MANAGER)
                .or(() -> anchor.flatMap(owner -> converge(owner, plan)));
        cluster.world.setObstacle(name, obstacle);
        // A sink of a kind that is not there yet cannot be watched for.
        return obstacle.isPresent() || plan.awaitsTheUnwatchable()
                ? UpdateControl.<Namespace>noUpdate().rescheduleAfter(RECHECK)
                : UpdateControl.noUpdate();
    }

    /** So removing Pinion removes its brokers. */
    private ConfigMap anchor(String namespace) {
        var anchor = BrokerPods.anchor(namespace);
        anchor.getMetadata().getOwnerReferences().add(Children.referenceTo(cluster.systemNamespace()));
        return anchor;
    }

    private Optional<Outcome> converge(ConfigMap anchor, BrokerPlan plan) {
        var namespace = anchor.getMetadata().getNamespace();
        var buses = buses(namespace);
        var config = plan.config(() -> RandomText.of(random));
        if (!buses.equals(buses(namespace))) {
            return Optional.empty(); // Half of the plan may be for a bus that has gone. The change brings another pass.
        }
        var wanted = new ArrayList<HasMetadata>(List.of(BrokerPods.secret(config)));
        wanted.addAll(BrokerPods.objects(namespace, settings.image()));
        wanted.addAll(plan.components());
        plan.busForCalls().ifPresent(wanted::add);
        BrokerScaler.of(namespace, plan.demands(config))
                .filter(unused -> cluster.keda.available())
                .ifPresent(wanted::add);
        var obstacle = new Children(cluster, api).converge(anchor, wanted);
        removeReportsOfGonePods(anchor);
        return obstacle;
    }

    private List<String> buses(String namespace) {
        var near = namespace.equals(Install.NAMESPACE) ? cluster.buses.all() : cluster.buses.inNamespace(namespace);
        return Stream.concat(near.stream(), cluster.clusterBuses.all().stream())
                .map(bus -> bus.getMetadata().getUid())
                .sorted()
                .toList();
    }

    private void removeReportsOfGonePods(ConfigMap anchor) {
        var pods = cluster.world.brokerPods(anchor.getMetadata().getNamespace()).stream()
                .map(pod -> pod.getMetadata().getName())
                .toList();
        var gone = anchor.getData().keySet().stream()
                .filter(pod -> !pods.contains(pod))
                .toList();
        if (!gone.isEmpty()) {
            api.removeData(anchor, gone);
        }
    }
}
