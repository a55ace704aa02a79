package dev.pinion.operator.route;

import dev.pinion.crds.Labels;
import dev.pinion.crds.function.AsyncCalls;
import dev.pinion.crds.gateway.Gateway;
import dev.pinion.crds.route.Route;
import dev.pinion.crds.route.RouteStatus;
import dev.pinion.operator.Settings;
import dev.pinion.operator.cluster.Api;
import dev.pinion.operator.cluster.Cluster;
import dev.pinion.operator.cluster.ResourceReconciler;
import dev.pinion.operator.cluster.Wakers;
import dev.pinion.operator.gateway.Frontage;
import dev.pinion.operator.gateway.GatewayPlan;
import dev.pinion.operator.gateway.Gateways;
import dev.pinion.operator.gateway.KubernetesGateway;
import dev.pinion.operator.status.Outcome;
import dev.pinion.operator.status.Report;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A Route yields the router's table in its status, an entry Service, and an HTTPRoute where a Kubernetes Gateway listens. */
public final class RouteReconciler extends ResourceReconciler<Route, RouteStatus> {
    private final LiveSurroundings around;

    public RouteReconciler(Cluster cluster, Api api, Settings settings) {
        super(cluster, api, cluster.routes);
        around = new LiveSurroundings(cluster, settings);
    }

    @Override
    protected void wakeOn(Wakers<Route> wakers) {
        wakers.onChild(cluster.services)
                .onChild(cluster.gatewayApi.httpRoutes)
                .on(
                        cluster.functions,
                        function -> List.of(
                                function.status().map(status -> Arrays.asList(status.traffic(), status.rollout())),
                                AsyncCalls.keyIfTaken(function)),
                        function -> cluster.routesTo(function.namespace(), function.name()))
                .on(
                        cluster.versions,
                        version -> cluster.routesTo(
                                version.namespace(),
                                version.getMetadata().getLabels().getOrDefault(Labels.FUNCTION, "")))
                .on(
                        cluster.routes,
                        route -> Arrays.asList(route.getSpec(), route.table().hosts()),
                        this::rivalsOf)
                .on(
                        cluster.gateways,
                        gateway -> gateway.unreadable().isPresent()
                                ? ""
                                : List.of(gateway.getSpec(), Frontage.ofRouter(gateway)),
                        gateway -> cluster.routes.all())
                .on(
                        cluster.gatewayApi.gateways,
                        delegate -> Frontage.of(new KubernetesGateway(delegate)),
                        delegate -> cluster.routes.all())
                .on(cluster.gatewayApi.grants, grant -> cluster.routes.inNamespace(GatewayPlan.grantee(grant)))
                .on(
                        cluster.namespaces,
                        namespace -> namespace.getMetadata().getLabels(),
                        namespace -> cluster.routes.inNamespace(
                                namespace.getMetadata().getName()));
        cluster.onRouterChange(wakers::wakeAll);
        cluster.gatewayApi.onAvailabilityChange(wakers::wakeAll);
    }

    @Override
    protected Report<RouteStatus> converge(Route route) {
        var mistake = RoutePlan.mistakeIn(route).or(() -> unreadableGateway(route));
        if (mistake.isPresent()) {
            return Report.only(mistake.get());
        }
        // Asked before too, since a version that reports during this pass may be too late for the plan.
        boolean early = awaitsVersions(route);
        var plan = new RoutePlan(route, around);
        var hindrances = new ArrayList<Outcome>();
        plan.grant()
                .flatMap(grant -> children.ensure(cluster.systemNamespace(), grant))
                .ifPresent(hindrances::add);
        if (canServe(route, plan)) {
            children.adopt(route, plan.objects());
        }
        var obstacle = children.converge(route, plan.objects());
        obstacle.ifPresent(hindrances::add);
        hindrances.addAll(plan.backendHindrances());
        if (!cluster.routerIsUp()) {
            hindrances.add(Gateways.ROUTER_DOWN);
        }
        return RouteReport.of(
                        plan,
                        Verdict.of(
                                plan,
                                cluster.gatewayApi.httpRoutes.ownedBy(route).stream()
                                        .filter(live ->
                                                live.getMetadata().getName().equals(route.name()))
                                        .findFirst()),
                        obstacle.isEmpty() || !cluster.services.ownedBy(route).isEmpty(),
                        hindrances)
                .awaitingOtherPasses(early || awaitsVersions(route));
    }

    private boolean awaitsVersions(Route route) {
        return route.functions().stream()
                .flatMap(function -> cluster.versions.ofFunction(route.namespace(), function).stream())
                .anyMatch(version -> !version.wasReportedOn());
    }

    /** Whether a router has been given all that the Route asks for, and has pods to send it to. */
    private boolean canServe(Route route, RoutePlan plan) {
        return cluster.routerIsUp()
                && plan.refusal().isEmpty()
                && plan.backendHindrances().isEmpty()
                && plan.table().equals(route.table());
    }

    private Optional<Outcome> unreadableGateway(Route route) {
        var reference = route.getSpec().gatewayRef();
        return cluster.gateways
                .get(reference.namespace(), reference.name())
                .flatMap(Gateway::unreadable)
                .map(cause ->
                        Outcome.stalled("GatewayUnreadable", "In Gateway " + reference.key() + ", correct " + cause));
    }

    private List<Route> rivalsOf(Route route) {
        return around.contenders().stream()
                .filter(other -> !other.namespace().equals(route.namespace()))
                .toList();
    }
}
