package dev.pinion.operator.route;

import dev.pinion.crds.Install;
import dev.pinion.crds.Json;
import dev.pinion.crds.route.AsyncDoor;
import dev.pinion.crds.route.GatewayRef;
import dev.pinion.crds.route.Match;
import dev.pinion.crds.route.RouteTable;
import dev.pinion.operator.plan.Metadata;
import dev.pinion.operator.plan.Names;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.gatewayapi.v1.HTTPRoute;
import io.fabric8.kubernetes.api.model.gatewayapi.v1.HTTPRouteBuilder;
import io.fabric8.kubernetes.api.model.gatewayapi.v1.HTTPRouteFilterBuilder;
import io.fabric8.kubernetes.api.model.gatewayapi.v1.HTTPRouteRule;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** The HTTPRoute that brings a Route's public hosts from a Kubernetes Gateway to the router. */
final class HttpRoutes {
    private HttpRoutes() {}

    static HTTPRoute of(
            Demand demand,
            GatewayRef parent,
            List<String> hosts,
            List<RouteTable.Rule> rules,
            Predicate<RouteTable.Backend> speaksH2c) {
        return named(
                demand.route().name(),
                demand,
                parent,
                hosts,
                rules.stream()
                        .map(rule -> rule(rule, rule.backends().stream().anyMatch(speaksH2c)))
                        .toList());
    }

    /** One of its own, since every rule of an HTTPRoute applies to all of its hosts. No Route has a dot in its name. */
    static HTTPRoute ofAsyncCalls(Demand demand, GatewayRef parent, AsyncDoor door) {
        var route = demand.route();
        var path = AsyncDoor.pathOf(route);
        var rule = new RouteTable.Rule(
                path, List.of(Match.prefix(path)), List.of(), List.of(new RouteTable.Backend(route.name(), null, 1)));
        return named(
                route.name() + ".async",
                demand,
                parent,
                door.hosts().stream().map(RouteTable.Host::name).toList(),
                List.of(rule(rule, false)));
    }

    private static HTTPRoute named(
            String name, Demand demand, GatewayRef parent, List<String> hosts, List<HTTPRouteRule> rules) {
        var route = demand.route();
        var gateway = route.getSpec().gatewayRef();
        var label = Map.of(
                demand.gateway().httpRouteLabelKey(), Names.labelValue(gateway.namespace() + "." + gateway.name()));
        return new HTTPRouteBuilder()
                .withMetadata(Metadata.of(route.namespace(), name, label))
                .withNewSpec()
                .addNewParentRef()
                .withGroup(HasMetadata.getGroup(HTTPRoute.class))
                .withKind("Gateway")
                .withNamespace(parent.namespace())
                .withName(parent.name())
                .endParentRef()
                .withHostnames(hosts)
                .withRules(rules)
                .endSpec()
                .build();
    }

    private static HTTPRouteRule rule(RouteTable.Rule rule, boolean h2c) {
        var written = Json.MAPPER.convertValue(
                Map.of("matches", rule.matches(), "filters", rule.filters()), HTTPRouteRule.class);
        if (rule.backends().isEmpty()) {
            return written; // A redirect, which the gateway answers itself.
        }
        // A rule may have one header modifier, so ours joins the user's.
        Predicate<HTTPRouteFilterBuilder> modifier = filter -> filter.hasRequestHeaderModifier();
        var builder = written.edit();
        if (!builder.hasMatchingFilter(modifier)) {
            builder.addNewFilter()
                    .withType("RequestHeaderModifier")
                    .withNewRequestHeaderModifier()
                    .endRequestHeaderModifier()
                    .endFilter();
        }
        return builder.editMatchingFilter(modifier)
                .editRequestHeaderModifier()
                .addNewSet(RouteTable.RULE_HEADER, rule.id())
                .endRequestHeaderModifier()
                .endFilter()
                .addNewBackendRef()
                .withGroup("")
                .withKind("Service")
                .withNamespace(Install.NAMESPACE)
                .withName(Install.BACKEND_SERVICE)
                .withPort(h2c ? Install.H2C_PORT : Install.HTTP_PORT)
                .withWeight(1)
                .endBackendRef()
                // Envoy's default of 15 s would cut long calls and streams.
                .withNewTimeouts()
                .withRequest("0s")
                .endTimeouts()
                .build();
    }
}
