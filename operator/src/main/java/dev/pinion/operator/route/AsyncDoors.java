package dev.pinion.operator.route;

import dev.pinion.crds.Install;
import dev.pinion.crds.Labels;
import dev.pinion.crds.broker.Brokers;
import dev.pinion.crds.gateway.Gateway;
import dev.pinion.crds.route.AsyncDoor;
import dev.pinion.crds.route.Filter;
import dev.pinion.crds.route.RouteTable;
import dev.pinion.operator.gateway.Frontage;
import dev.pinion.operator.gateway.Template;
import dev.pinion.operator.plan.Names;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;

/** Which of a Route's functions take async calls, and on which shared hosts it has OpenFaaS's address for them. */
final class AsyncDoors {
    private AsyncDoors() {}

    static Optional<AsyncDoor> of(Demand demand, Exposure exposure, Optional<Gateway> gateway, Surroundings around) {
        var route = demand.route();
        var keys = new TreeMap<String, String>();
        demand.rules().stream()
                .flatMap(rule -> rule.backendRefs().stream())
                .forEach(ref ->
                        around.asyncKey(route.namespace(), ref.name()).ifPresent(key -> keys.put(ref.name(), key)));
        if (keys.isEmpty() || route.getSpec().daprTokenHash() != null) {
            return Optional.empty();
        }
        var broker = Names.serviceHost(
                Brokers.NAME, route.namespace(), demand.gateway().clusterDomain());
        var hosts = gateway.filter(unused -> mayBeShared(demand, exposure))
                .map(found -> sharedHosts(found, route.namespace(), around));
        return Optional.of(
                new AsyncDoor(broker + ":" + Install.HTTP_PORT, keys, hosts.orElse(List.of()), basePath(demand)));
    }

    /** A second address must lead past nothing: neither visibility, nor a gateway's filter that may check credentials. */
    private static boolean mayBeShared(Demand demand, Exposure exposure) {
        return demand.route().getMetadata().getLabels().containsKey(Labels.FUNCTION)
                && !exposure.listeners().isEmpty()
                && demand.filters().noneMatch(filter -> filter.type() == Filter.Type.EXTENSION)
                // Otherwise the shared hosts belong to the first namespace that claims them.
                && Template.path(demand.gateway()).namespacePrefix().isPresent();
    }

    private static List<RouteTable.Host> sharedHosts(Gateway gateway, String namespace, Surroundings around) {
        var frontage = gateway.delegate().isEmpty()
                ? Optional.of(Frontage.ofRouter(gateway))
                : gateway.delegate().flatMap(around::delegate).map(Frontage::of);
        return HostClaims.sharedHosts(gateway.getSpec())
                .flatMap(host -> frontage.stream()
                        .flatMap(found -> found.serving(host, namespace, around.labelsOfNamespace(namespace)).stream())
                        .map(listener -> RoutePlan.tableHost(
                                host, listener.protocol(), gateway.delegate().isPresent())))
                .distinct()
                .toList();
    }

    /** A function that names hosts and no rules is served only below its prefix. */
    private static String basePath(Demand demand) {
        return demand.route().getSpec().rules().isEmpty()
                ? demand.paths().get(0).value().replaceFirst("/$", "")
                : "";
    }
}
