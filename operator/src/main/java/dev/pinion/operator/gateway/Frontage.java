package dev.pinion.operator.gateway;

import dev.pinion.crds.gateway.Gateway;
import dev.pinion.crds.gateway.GatewayStatus;
import dev.pinion.crds.gateway.Listener;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The listeners through which a Gateway's routes can be reached: the router's, or all those of a Kubernetes Gateway.
 *
 * @param namespace the namespace that {@code Same} means in a listener's allowed routes
 */
public record Frontage(String namespace, List<Listener> listeners) {
    /** The router takes any host over HTTP. It has certificates only for the domain. */
    public static Frontage ofRouter(Gateway gateway) {
        var broken = broken(gateway.status().map(GatewayStatus::listeners).orElse(List.of()));
        return new Frontage(
                gateway.namespace(),
                GatewayPlan.listeners(gateway).stream()
                        .filter(listener -> !broken.contains(listener.name()))
                        .map(listener -> listener.protocol().equals("HTTP") ? listener.withHostname(null) : listener)
                        .toList());
    }

    public static Frontage of(KubernetesGateway gateway) {
        var broken = broken(gateway.listenerStatus());
        return new Frontage(
                gateway.resource().getMetadata().getNamespace(),
                gateway.listeners().stream()
                        .filter(listener -> !broken.contains(listener.name()))
                        .toList());
    }

    /** The listeners that take a host from a namespace, the one to advertise first: HTTPS before HTTP. */
    public List<Listener> serving(String host, String routeNamespace, Map<String, String> namespaceLabels) {
        return listeners.stream()
                .filter(listener -> Set.of("HTTP", "HTTPS").contains(listener.protocol()))
                .filter(listener -> listener.hostname() == null || Hosts.overlap(listener.hostname(), host))
                .filter(listener -> allows(listener, routeNamespace, namespaceLabels))
                .sorted(Comparator.comparing(Listener::protocol).reversed().thenComparingInt(Listener::port))
                .toList();
    }

    private boolean allows(Listener listener, String routeNamespace, Map<String, String> labels) {
        var allowed = Optional.ofNullable(listener.allowedRoutes());
        var kinds = allowed.map(Listener.AllowedRoutes::kinds).orElse(List.of());
        if (!kinds.isEmpty() && kinds.stream().noneMatch(kind -> kind.kind().equals("HTTPRoute"))) {
            return false;
        }
        var namespaces = allowed.map(Listener.AllowedRoutes::namespaces);
        return switch (namespaces.map(Listener.Namespaces::from).orElse(Listener.From.SAME)) {
            case ALL -> true;
            case SAME -> routeNamespace.equals(namespace);
            case SELECTOR ->
                namespaces
                        .map(Listener.Namespaces::selector)
                        .filter(selector -> selects(selector, labels))
                        .isPresent();
        };
    }

    private static boolean selects(Listener.Selector selector, Map<String, String> labels) {
        return labels.entrySet().containsAll(selector.matchLabels().entrySet())
                && selector.matchExpressions().stream().allMatch(requirement -> {
                    var value = Optional.ofNullable(labels.get(requirement.key()));
                    return switch (requirement.operator()) {
                        case "In" ->
                            value.filter(requirement.values()::contains).isPresent();
                        case "NotIn" ->
                            value.filter(requirement.values()::contains).isEmpty();
                        case "Exists" -> value.isPresent();
                        default -> value.isEmpty();
                    };
                });
    }

    private static Set<String> broken(List<GatewayStatus.ListenerStatus> listeners) {
        return listeners.stream()
                .filter(listener -> listener.failure().isPresent())
                .map(GatewayStatus.ListenerStatus::name)
                .collect(Collectors.toSet());
    }
}
