package dev.pinion.operator.route;

import dev.pinion.crds.gateway.Gateway;
import dev.pinion.crds.gateway.GatewaySpec;
import dev.pinion.crds.route.PathMatch;
import dev.pinion.crds.route.Route;
import dev.pinion.operator.gateway.Hosts;
import dev.pinion.operator.gateway.Template;
import dev.pinion.operator.plan.Metadata;
import dev.pinion.operator.status.Outcome;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Decides which namespace gets a host. Routes of one namespace share hosts freely. */
final class HostClaims {
    /** Whoever serves a host keeps it, so that editing an old Route takes nothing from a newer one. */
    private static final Comparator<Claim> STRONGEST_FIRST = Comparator.<Claim, Boolean>comparing(
                    claim -> !claim.held())
            .thenComparing(claim -> !claim.generated())
            .thenComparing(Claim::route, Metadata.OLDEST_FIRST);

    private record Claim(String host, Route route, boolean generated, boolean held) {
        boolean isOf(String namespace) {
            return route.namespace().equals(namespace);
        }
    }

    private final List<Gateway> gateways;
    private final Collection<Route> routes;

    /** @param routes every Route that could want the same host as another namespace's */
    HostClaims(List<Gateway> gateways, Collection<Route> routes) {
        this.gateways = gateways;
        this.routes = routes;
    }

    Optional<Outcome> refusal(Demand demand, String host) {
        return forbidden(demand, host).or(() -> lost(demand, host));
    }

    /** What no namespace may have, whoever else wants it. */
    private Optional<Outcome> forbidden(Demand demand, String host) {
        var namespace = demand.route().namespace();
        if (!Hosts.isValid(host)) {
            return Optional.of(Outcome.stalled(
                    "InvalidHost",
                    host + " is no valid host name: a label may have 63 characters, and the whole 253."));
        }
        if (host.endsWith(".svc") || specs().anyMatch(gateway -> host.endsWith("." + gateway.clusterDomain()))) {
            return reserved(host, "is an internal host; the only one that this route has is " + demand.internalHost());
        }
        if (!demand.generated()
                && specs().anyMatch(gateway -> Template.host(gateway).reservesHostAgainst(namespace, host))) {
            return reserved(host, "is, or covers, a host that the Gateway generates for another namespace");
        }
        if (Hosts.isWildcard(host)
                && specs().flatMap(HostClaims::sharedHosts).anyMatch(shared -> Hosts.overlap(host, shared))) {
            return reserved(host, "covers a host that all namespaces share");
        }
        return sharedPrefix(host)
                .filter(prefix -> demand.paths().stream()
                        .anyMatch(path ->
                                path.type() == PathMatch.Type.REGEX || !prefix.isPrefixOf(path.value(), namespace)))
                .map(prefix -> Outcome.stalled(
                        "PathReserved",
                        host + " is shared by all namespaces. Keep every path under "
                                + prefix.render(namespace, demand.route().name())
                                + ", with no regular expression, or choose another host."));
    }

    private Optional<Outcome> lost(Demand demand, String host) {
        if (sharedPrefix(host).isPresent()) {
            return Optional.empty();
        }
        var namespace = demand.route().namespace();
        var claims = claimsOverlapping(host).toList();
        var own = Stream.concat(
                        Stream.of(claim(demand, host)),
                        claims.stream()
                                .filter(claim ->
                                        claim.isOf(namespace) && claim.host().equals(host)))
                .min(STRONGEST_FIRST)
                .orElseThrow();
        return claims.stream()
                .filter(rival -> !rival.isOf(namespace) && STRONGEST_FIRST.compare(rival, own) < 0)
                .filter(rival -> rival.held() || !isServedByOthers(rival))
                .min(STRONGEST_FIRST)
                .map(rival -> Outcome.stalled(
                        "HostTaken",
                        "Namespace " + rival.route().namespace() + " claimed " + rival.host() + " first. "
                                + "Choose another host than " + host
                                + ", or have it added to the Gateway's sharedHosts."));
    }

    /** Such a claim is refused, and so blocks nobody. */
    private boolean isServedByOthers(Claim claim) {
        return claimsOverlapping(claim.host())
                .anyMatch(other -> other.held() && !other.isOf(claim.route().namespace()));
    }

    private Stream<Claim> claimsOverlapping(String host) {
        return routes.stream().flatMap(route -> claimsOverlapping(host, route));
    }

    private Stream<Claim> claimsOverlapping(String host, Route route) {
        var held = route.table().hosts().stream()
                .filter(served -> Hosts.overlap(host, served.name()))
                .map(served -> new Claim(served.name(), route, false, true));
        var wanted = gateways.stream()
                .filter(gateway -> route.unreadable().isEmpty()
                        && gateway.key().equals(route.getSpec().gatewayRef().key()))
                .map(gateway -> Demand.of(route, gateway.getSpec()))
                .flatMap(demand -> demand.hosts().stream()
                        .filter(named -> Hosts.overlap(host, named)
                                && forbidden(demand, named).isEmpty())
                        .map(named -> claim(demand, named)));
        return Stream.concat(held, wanted);
    }

    private Optional<Template> sharedPrefix(String host) {
        return specs().filter(gateway -> sharedHosts(gateway).anyMatch(host::equals))
                .flatMap(gateway -> Template.path(gateway).namespacePrefix().stream())
                .findFirst();
    }

    private Stream<GatewaySpec> specs() {
        return gateways.stream().sorted(Metadata.OLDEST_FIRST).map(Gateway::getSpec);
    }

    static Stream<String> sharedHosts(GatewaySpec gateway) {
        return Stream.concat(Stream.of(gateway.domain()), gateway.sharedHosts().stream());
    }

    private static Claim claim(Demand demand, String host) {
        boolean held = demand.route().table().hosts().stream()
                .anyMatch(served -> served.name().equals(host));
        return new Claim(host, demand.route(), demand.generated(), held);
    }

    private static Optional<Outcome> reserved(String host, String why) {
        return Optional.of(Outcome.stalled("HostReserved", host + " " + why + ". Choose another host."));
    }
}
