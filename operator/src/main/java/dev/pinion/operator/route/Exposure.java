package dev.pinion.operator.route;

import dev.pinion.crds.gateway.Gateway;
import dev.pinion.crds.gateway.Listener;
import dev.pinion.crds.route.Filter;
import dev.pinion.operator.gateway.Frontage;
import dev.pinion.operator.gateway.Gateways;
import dev.pinion.operator.status.Outcome;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Which of a Route's public hosts are served, and through which listeners.
 *
 * @param listeners by host, the one to advertise first
 * @param refusal why a host that was asked for is missing
 */
record Exposure(Map<String, List<Listener>> listeners, Optional<Outcome> refusal) {
    static Exposure of(Demand demand, Optional<Gateway> gateway, Surroundings around) {
        if (demand.hosts().isEmpty()) {
            return new Exposure(Map.of(), Optional.empty());
        }
        if (gateway.isEmpty()) {
            return refused(Outcome.stalled(
                    "GatewayNotFound",
                    "Gateway " + demand.route().getSpec().gatewayRef().key()
                            + " does not exist or is not usable. Create it, read its status, or correct gatewayRef."));
        }
        var target = gateway.get().delegate();
        if (target.isEmpty()) {
            // Serving without the filter could skip a check of credentials.
            return demand.filters()
                            .anyMatch(filter ->
                                    filter.type() == Filter.Type.EXTENSION || filter.type() == Filter.Type.MIRROR)
                    ? refused(
                            Outcome.stalled(
                                    "UnsupportedFilter",
                                    "The router has no RequestMirror or ExtensionRef filter. Remove it, or give the Gateway a gatewayRef or gatewayDef."))
                    : through(Frontage.ofRouter(gateway.get()), demand, around);
        }
        return around.delegate(target.get())
                .map(delegate -> through(Frontage.of(delegate), demand, around))
                .orElseGet(() -> refused(
                        around.hasGatewayApi() ? Gateways.delegateMissing(target.get()) : Gateways.API_MISSING));
    }

    private static Exposure through(Frontage frontage, Demand demand, Surroundings around) {
        var namespace = demand.route().namespace();
        var claims = new HostClaims(around.gateways(), around.contenders());
        var served = new LinkedHashMap<String, List<Listener>>();
        var refusals = new ArrayList<Outcome>();
        for (var host : demand.hosts()) {
            var listeners = frontage.serving(host, namespace, around.labelsOfNamespace(namespace));
            claims.refusal(demand, host)
                    .or(() -> listeners.isEmpty() ? Optional.of(noListener(demand, host)) : Optional.empty())
                    .ifPresentOrElse(refusals::add, () -> served.put(host, listeners));
        }
        return new Exposure(served, refusals.stream().findFirst());
    }

    private static Outcome noListener(Demand demand, String host) {
        return Outcome.stalled(
                "NoMatchingListener",
                "No working listener of Gateway "
                        + demand.route().getSpec().gatewayRef().key() + " takes " + host
                        + " from this namespace. Choose a host under "
                        + demand.gateway().domain() + ", or check the Gateway's status and allowedRoutes.");
    }

    private static Exposure refused(Outcome why) {
        return new Exposure(Map.of(), Optional.of(why));
    }
}
