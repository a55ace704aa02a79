package dev.pinion.operator.route;

import dev.pinion.crds.gateway.GatewaySpec;
import dev.pinion.crds.route.Filter;
import dev.pinion.crds.route.Match;
import dev.pinion.crds.route.PathMatch;
import dev.pinion.crds.route.Route;
import dev.pinion.crds.route.RouteRule;
import dev.pinion.crds.route.RouteSpec;
import dev.pinion.crds.route.Visibility;
import dev.pinion.operator.gateway.Template;
import dev.pinion.operator.plan.Names;
import java.util.List;
import java.util.stream.Stream;

/**
 * The hosts and rules that a Route asks for, with its Gateway's templates filled in.
 *
 * @param hosts the public ones
 * @param generated whether the host comes from the Gateway's template
 */
record Demand(Route route, GatewaySpec gateway, List<String> hosts, boolean generated, List<RouteRule> rules) {
    static Demand of(Route route, GatewaySpec gateway) {
        var spec = route.getSpec();
        boolean generated = spec.hostnames().isEmpty();
        var internal = internalHost(route, gateway);
        var named =
                generated ? List.of(Template.host(gateway).render(route.namespace(), route.name())) : spec.hostnames();
        var hosts = named.stream()
                .filter(host -> spec.visibility() != Visibility.CLUSTER_LOCAL && !host.equals(internal))
                .distinct()
                .toList();

        var defaultPath = generated ? "/" : Template.path(gateway).render(route.namespace(), route.name());
        var written = spec.rules().isEmpty()
                ? List.of(new RouteRule(List.of(Match.prefix(defaultPath)), List.of(), List.of()))
                : spec.rules();
        var rules = written.stream()
                .map(rule -> new RouteRule(rule.matches(), rule.filters(), backends(rule, spec)))
                .toList();
        return new Demand(route, gateway, hosts, generated, rules);
    }

    String internalHost() {
        return internalHost(route, gateway);
    }

    List<PathMatch> paths() {
        return rules.stream()
                .flatMap(rule -> rule.matches().stream())
                .map(Match::path)
                .distinct()
                .toList();
    }

    Stream<Filter> filters() {
        return rules.stream().flatMap(rule -> rule.filters().stream());
    }

    private static String internalHost(Route route, GatewaySpec gateway) {
        return Names.serviceHost(route.name(), route.namespace(), gateway.clusterDomain());
    }

    private static List<RouteRule.FunctionRef> backends(RouteRule rule, RouteSpec spec) {
        if (rule.filters().stream().anyMatch(filter -> filter.type() == Filter.Type.REDIRECT)) {
            return List.of();
        }
        return rule.backendRefs().isEmpty() ? spec.backendRefs() : rule.backendRefs();
    }
}
