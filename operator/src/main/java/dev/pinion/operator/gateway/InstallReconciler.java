package dev.pinion.operator.gateway;

import static java.util.Objects.requireNonNullElse;

import dev.pinion.crds.Install;
import dev.pinion.crds.gateway.Gateway;
import dev.pinion.crds.route.Route;
import dev.pinion.operator.Settings;
import dev.pinion.operator.cluster.Api;
import dev.pinion.operator.cluster.Children;
import dev.pinion.operator.cluster.Cluster;
import dev.pinion.operator.cluster.Wakers;
import io.fabric8.kubernetes.api.model.Namespace;
import io.fabric8.kubernetes.api.model.gatewayapi.v1beta1.ReferenceGrant;
import io.javaoperatorsdk.operator.api.reconciler.Context;
import io.javaoperatorsdk.operator.api.reconciler.EventSourceContext;
import io.javaoperatorsdk.operator.api.reconciler.Reconciler;
import io.javaoperatorsdk.operator.api.reconciler.UpdateControl;
import io.javaoperatorsdk.operator.processing.event.source.EventSource;
import java.util.List;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Looks after what belongs to no single resource, with the system namespace as its owner. It takes our listeners off
 * Kubernetes Gateways that are no longer named. A finalizer could do that too, but would leave the Gateway stuck
 * whenever the operator is deleted along with it.
 */
public final class InstallReconciler implements Reconciler<Namespace> {
    private static final Logger log = LoggerFactory.getLogger(InstallReconciler.class);

    private final Cluster cluster;
    private final Api api;
    private final Settings settings;
    private volatile boolean lookedForGateway;

    public InstallReconciler(Cluster cluster, Api api, Settings settings) {
        this.cluster = cluster;
        this.api = api;
        this.settings = settings;
    }

    @Override
    public List<EventSource<?, Namespace>> prepareEventSources(EventSourceContext<Namespace> context) {
        var wakers = new Wakers<>(cluster.namespaces)
                .on(cluster.gateways, Gateway::getSpec, gateway -> system())
                .on(cluster.routes, Route::getSpec, route -> system())
                .on(cluster.gatewayApi.gateways, delegate -> system())
                .on(cluster.gatewayApi.grants, grant -> system());
        return List.of(wakers);
    }

    @Override
    public UpdateControl<Namespace> reconcile(Namespace namespace, Context<Namespace> context) {
        createDefaultGatewayOnce();
        new Children(cluster, api).prune(namespace, neededGrants());
        cluster.gatewayApi.gateways.all().stream().map(KubernetesGateway::new).forEach(this::withdrawFrom);
        return UpdateControl.noUpdate();
    }

    /** Empty while the caches fill. */
    private List<Namespace> system() {
        return cluster.namespaces.get(null, Install.NAMESPACE).stream().toList();
    }

    /** It cannot be part of the install, since one apply cannot make both a CRD and an object of it. */
    private void createDefaultGatewayOnce() {
        if (!lookedForGateway
                && settings.admits(GatewayPlan.defaultGateway())
                && cluster.gateways.all().stream().noneMatch(settings::admits)) {
            api.create(GatewayPlan.defaultManifest());
        }
        lookedForGateway = true;
    }

    private List<ReferenceGrant> neededGrants() {
        var delegating = cluster.gateways.all().stream()
                .filter(settings::admits)
                .filter(gateway ->
                        gateway.unreadable().isPresent() || gateway.delegate().isPresent())
                .map(Gateway::key)
                .toList();
        return cluster.routes.all().stream()
                .filter(route -> route.unreadable().isPresent()
                        || delegating.contains(route.getSpec().gatewayRef().key()))
                .map(Route::namespace)
                .distinct()
                .map(GatewayPlan::grant)
                .toList();
    }

    private void withdrawFrom(KubernetesGateway delegate) {
        var wanted = cluster.gateways.all().stream()
                .filter(settings::admits)
                .filter(gateway -> gateway.unreadable().isPresent()
                        || gateway.delegate().equals(Optional.of(delegate.reference())))
                .map(GatewayPlan::manager)
                .toList();
        if (wanted.isEmpty() && delegate.isOurs()) {
            api.delete(delegate.resource());
            return;
        }
        delegate.resource().getMetadata().getManagedFields().stream()
                .map(entry -> requireNonNullElse(entry.getManager(), ""))
                .filter(manager -> manager.startsWith(GatewayPlan.MANAGER_PREFIX) && !wanted.contains(manager))
                // A Gateway needs one listener, so ours stay on one that has no other.
                .forEach(manager -> api.withdraw(delegate.emptyFragment(), manager)
                        .ifPresent(refusal -> log.warn(refusal.message())));
    }
}
