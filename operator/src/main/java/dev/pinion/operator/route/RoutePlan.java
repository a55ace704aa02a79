package dev.pinion.operator.route;

import dev.pinion.crds.Install;
import dev.pinion.crds.gateway.Gateway;
import dev.pinion.crds.gateway.Listener;
import dev.pinion.crds.route.Address;
import dev.pinion.crds.route.GatewayRef;
import dev.pinion.crds.route.Match;
import dev.pinion.crds.route.PathMatch;
import dev.pinion.crds.route.Route;
import dev.pinion.crds.route.RouteRule;
import dev.pinion.crds.route.RouteTable;
import dev.pinion.operator.gateway.GatewayPlan;
import dev.pinion.operator.gateway.Hosts;
import dev.pinion.operator.plan.Aliases;
import dev.pinion.operator.plan.Metadata;
import dev.pinion.operator.plan.Names;
import dev.pinion.operator.status.Outcome;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.gatewayapi.v1.HTTPRoute;
import io.fabric8.kubernetes.api.model.gatewayapi.v1beta1.ReferenceGrant;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What a Route should have: the router's table, the entry Service and, behind a Kubernetes Gateway, an HTTPRoute. */
public final class RoutePlan {
    private final Route route;
    private final Optional<GatewayRef> delegate;
    private final Demand demand;
    private final Exposure exposure;
    private final Backends backends;
    private final RouteTable table;

    public RoutePlan(Route route, Surroundings around) {
        var gateway = around.gateways().stream()
                .filter(usable ->
                        usable.key().equals(route.getSpec().gatewayRef().key()))
                .findFirst();
        this.route = route;
        // Calls from inside depend on no Gateway. Any other knows the cluster's domain better than the default does.
        demand = Demand.of(
                route,
                gateway.or(() -> around.gateways().stream().min(Metadata.OLDEST_FIRST))
                        .orElseGet(GatewayPlan::defaultGateway)
                        .getSpec());
        exposure = Exposure.of(demand, gateway, around);
        delegate = gateway.flatMap(Gateway::delegate)
                .filter(unused -> !exposure.listeners().isEmpty());
        backends = new Backends(route, function -> around.destination(route.namespace(), function));
        table = new RouteTable(
                tableHosts(exposure, delegate.isPresent()),
                demand.rules().stream()
                        .map(rule -> tableRule(route, rule, backends))
                        .toList(),
                route.getSpec().daprTokenHash(),
                route.getSpec().feather(),
                AsyncDoors.of(demand, exposure, gateway, around).orElse(null));
    }

    /** A mistake that leaves no plan to act on. */
    public static Optional<Outcome> mistakeIn(Route route) {
        return RuleCheck.mistakeIn(route.getSpec());
    }

    public List<HasMetadata> objects() {
        var router = Names.serviceHost(
                Install.INTERNAL_SERVICE, Install.NAMESPACE, demand.gateway().clusterDomain());
        var entry = Aliases.of(route.namespace(), route.name(), router, List.of(Install.HTTP_PORT));
        var async = delegate.flatMap(parent -> Optional.ofNullable(table.async())
                .filter(door -> !door.hosts().isEmpty())
                .map(door -> HttpRoutes.ofAsyncCalls(demand, parent, door)));
        return Stream.<HasMetadata>concat(Stream.of(entry), Stream.concat(httpRoute().stream(), async.stream()))
                .toList();
    }

    /** Shared by the namespace's Routes, so the child of none. */
    public Optional<ReferenceGrant> grant() {
        return delegate.map(unused -> GatewayPlan.grant(route.namespace()));
    }

    public Optional<Outcome> refusal() {
        return exposure.refusal();
    }

    List<String> hosts() {
        return Stream.concat(exposure.listeners().keySet().stream(), Stream.of(demand.internalHost()))
                .toList();
    }

    List<PathMatch> paths() {
        return demand.paths();
    }

    /** A wildcard or a regular expression is nothing that a client could call, so it gives no address. */
    List<Address> addresses(Predicate<RouteTable.Rule> working) {
        var paths = table.rules().stream()
                .filter(working)
                .flatMap(rule -> rule.matches().stream())
                .map(Match::path)
                .filter(path -> path.type() != PathMatch.Type.REGEX)
                .map(PathMatch::value)
                .distinct()
                .toList();
        var external = exposure.listeners().entrySet().stream()
                .filter(host -> !Hosts.isWildcard(host.getKey()))
                .flatMap(host -> addresses(
                        Address.EXTERNAL, origin(host.getKey(), host.getValue().get(0)), paths));
        return Stream.concat(external, addresses(Address.INTERNAL, "http://" + demand.internalHost(), paths))
                .toList();
    }

    RouteTable table() {
        return table;
    }

    /** Why requests do not reach the versions that the rules name. */
    List<Outcome> backendHindrances() {
        return demand.rules().stream()
                .flatMap(rule -> rule.backendRefs().stream())
                .distinct()
                .flatMap(ref -> backends.hindrance(ref).stream())
                .toList();
    }

    /** Whether a rule redirects, or leads to a version that has started. */
    boolean leadsSomewhere(RouteTable.Rule rule) {
        return rule.backends().isEmpty() || rule.backends().stream().anyMatch(backends::hasStarted);
    }

    Optional<HTTPRoute> httpRoute() {
        return delegate.map(parent -> HttpRoutes.of(
                demand, parent, List.copyOf(exposure.listeners().keySet()), table.rules(), backends::speaksH2c));
    }

    private static Stream<Address> addresses(String type, String origin, List<String> paths) {
        return paths.stream().map(path -> new Address(type, origin + path));
    }

    private static String origin(String host, Listener listener) {
        boolean https = listener.protocol().equals("HTTPS");
        boolean usualPort = listener.port() == (https ? Install.HTTPS_PORT : Install.HTTP_PORT);
        return (https ? "https://" : "http://") + host + (usualPort ? "" : ":" + listener.port());
    }

    private static List<RouteTable.Host> tableHosts(Exposure exposure, boolean delegated) {
        return exposure.listeners().entrySet().stream()
                .flatMap(host -> host.getValue().stream()
                        .map(listener -> tableHost(host.getKey(), listener.protocol(), delegated)))
                .distinct()
                .toList();
    }

    static RouteTable.Host tableHost(String host, String protocol, boolean delegated) {
        return new RouteTable.Host(
                host, delegated ? RouteTable.Entrance.BACKEND : RouteTable.Entrance.valueOf(protocol));
    }

    private static RouteTable.Rule tableRule(Route route, RouteRule rule, Backends backends) {
        // Not by position: the HTTPRoute and the table change at different moments.
        var id = route.key() + "/" + Names.shortHash(rule.matches());
        return new RouteTable.Rule(id, rule.matches(), rule.filters(), backends.of(id, rule.backendRefs()));
    }
}
