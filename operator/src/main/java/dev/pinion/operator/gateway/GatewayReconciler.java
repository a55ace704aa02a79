package dev.pinion.operator.gateway;

import dev.pinion.crds.Install;
import dev.pinion.crds.gateway.Gateway;
import dev.pinion.crds.gateway.GatewayStatus;
import dev.pinion.crds.gateway.Listener;
import dev.pinion.crds.route.GatewayRef;
import dev.pinion.operator.Settings;
import dev.pinion.operator.cluster.Api;
import dev.pinion.operator.cluster.Children;
import dev.pinion.operator.cluster.Cluster;
import dev.pinion.operator.cluster.ResourceReconciler;
import dev.pinion.operator.cluster.Wakers;
import dev.pinion.operator.plan.Inheritance;
import dev.pinion.operator.plan.Metadata;
import dev.pinion.operator.plan.OwnedFields;
import dev.pinion.operator.status.Outcome;
import dev.pinion.operator.status.Report;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** A Gateway yields the Service {@code gateway} and, unless the router listens, listeners on a Kubernetes Gateway. */
public final class GatewayReconciler extends ResourceReconciler<Gateway, GatewayStatus> {
    private final Settings settings;

    public GatewayReconciler(Cluster cluster, Api api, Settings settings) {
        super(cluster, api, cluster.gateways);
        this.settings = settings;
    }

    @Override
    protected void wakeOn(Wakers<Gateway> wakers) {
        wakers.on(cluster.gateways, Gateway::getSpec, gateway -> cluster.gateways.all())
                .on(cluster.certificates, secret -> cluster.gateways.all())
                .on(cluster.gatewayApi.gateways, delegate -> cluster.gateways.all())
                .on(cluster.routes, route -> route.table().hosts(), route -> cluster.gateways.all())
                .on(
                        cluster.services,
                        service -> service.getMetadata().getNamespace().equals(Install.NAMESPACE)
                                ? cluster.gateways.all()
                                : List.of())
                .onChild(cluster.services);
        cluster.onRouterChange(wakers::wakeAll);
        cluster.gatewayApi.onAvailabilityChange(wakers::wakeAll);
    }

    @Override
    protected Report<GatewayStatus> converge(Gateway gateway) {
        if (!settings.admits(gateway)) {
            children.prune(gateway, List.of());
            return DelegateReport.absent(Gateways.notAdmitted(settings));
        }
        return gateway.delegate().map(target -> delegateTo(target, gateway)).orElseGet(() -> listenWithRouter(gateway));
    }

    private Report<GatewayStatus> listenWithRouter(Gateway gateway) {
        var obstacle = convergeEntry(gateway, Optional.of(GatewayPlan.routerHost(gateway)))
                .or(() -> Optional.of(Gateways.ROUTER_DOWN).filter(unused -> !cluster.routerIsUp()));
        var secrets = cluster.certificates.all().stream()
                .map(secret -> secret.getMetadata().getName())
                .collect(Collectors.toSet());
        var routes = cluster.routes.all().stream()
                .filter(route -> route.unreadable().isEmpty()
                        && route.getSpec().gatewayRef().key().equals(gateway.key()))
                .toList();
        return RouterReport.of(
                gateway, secrets, cluster.services.get(Install.NAMESPACE, Install.GATEWAY_SERVICE), routes, obstacle);
    }

    private Report<GatewayStatus> delegateTo(GatewayRef target, Gateway gateway) {
        var live = cluster.gatewayApi
                .gateways
                .get(target.namespace(), target.name())
                .map(KubernetesGateway::new);
        var obstacle = addListeners(gateway, target, live);
        if (live.isEmpty()) {
            children.prune(gateway, List.of());
            return DelegateReport.absent(obstacle.orElse(
                    Outcome.progressing("Pending", "Creating Kubernetes Gateway " + target.key() + ".")));
        }
        var host = GatewayPlan.delegateHost(gateway, live.get(), api.readServices(target.namespace()));
        var entryObstacle = convergeEntry(gateway, host);
        return DelegateReport.of(gateway, live.get(), obstacle.or(() -> entryObstacle), host.isPresent());
    }

    private Optional<Outcome> addListeners(Gateway gateway, GatewayRef target, Optional<KubernetesGateway> live) {
        if (!cluster.gatewayApi.available()) {
            return Optional.of(Gateways.API_MISSING);
        }
        if (live.isEmpty() && gateway.getSpec().gatewayDef() == null) {
            return Optional.of(Gateways.delegateMissing(target));
        }
        var desired = GatewayPlan.delegate(gateway, target, live).resource();
        if (Metadata.managed(desired)) {
            // No namespaced object can own one in another namespace. This way it goes with the install.
            desired.getMetadata().setOwnerReferences(List.of(Children.referenceTo(cluster.systemNamespace())));
        }
        return live.flatMap(delegate -> claimListeners(gateway, delegate))
                .or(() -> api.apply(desired, live.map(KubernetesGateway::resource), GatewayPlan.manager(gateway)));
    }

    /** Returns why a listener cannot be ours. Those that OpenFunction made for this Gateway can. */
    private Optional<Outcome> claimListeners(Gateway gateway, KubernetesGateway delegate) {
        var owned = OwnedFields.of(delegate.resource(), GatewayPlan.manager(gateway));
        var wanted = GatewayPlan.listeners(gateway).stream().map(Listener::name).toList();
        var taken = delegate.listeners().stream()
                .map(Listener::name)
                .filter(name -> wanted.contains(name) && !owned.ownsNamedItem("listeners", name))
                .toList();
        var inherited = Inheritance.listeners(gateway, delegate.resource());
        if (!taken.isEmpty() && inherited.containsAll(taken)) {
            api.setFieldManagers(delegate.resource(), Inheritance.releasing(taken, delegate.resource()));
        }
        return taken.stream()
                .filter(name -> !inherited.contains(name))
                .map(name -> Outcome.stalled(
                        "ListenerNameTaken",
                        "Kubernetes Gateway " + delegate.reference().key() + " has a listener " + name
                                + " of its own. Rename the one in gatewaySpec.listeners."))
                .findFirst();
    }

    private Optional<Outcome> convergeEntry(Gateway gateway, Optional<String> host) {
        var entry = GatewayPlan.entryService(gateway, cluster.gateways.all(), host);
        children.adopt(gateway, entry);
        return children.converge(gateway, entry);
    }
}
