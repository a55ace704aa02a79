package dev.pinion.operator.gateway;

import static java.util.Objects.requireNonNullElse;

import dev.pinion.crds.Condition;
import dev.pinion.crds.Install;
import dev.pinion.crds.gateway.Gateway;
import dev.pinion.crds.gateway.GatewayStatus;
import dev.pinion.crds.gateway.Listener;
import dev.pinion.crds.route.Route;
import dev.pinion.operator.status.Outcome;
import dev.pinion.operator.status.Report;
import io.fabric8.kubernetes.api.model.Service;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The status of a Gateway for which the router listens. */
final class RouterReport {
    private static final List<Listener.RouteKind> KINDS =
            List.of(new Listener.RouteKind("networking.openfunction.io", "Route"));

    static final GatewayStatus.ListenerStatus INTERNAL_LISTENER = new GatewayStatus.ListenerStatus(
            Listener.INTERNAL,
            KINDS,
            0,
            List.of(Condition.of(
                    "Programmed",
                    true,
                    "ServedByRouter",
                    "Calls from inside the cluster go straight to the router and need no listener.")));

    private RouterReport() {}

    /**
     * @param secrets the names of the TLS Secrets in the router's namespace
     * @param service the router's Service for requests from outside
     * @param routes the Routes that name this Gateway
     */
    static Report<GatewayStatus> of(
            Gateway gateway,
            Set<String> secrets,
            Optional<Service> service,
            List<Route> routes,
            Optional<Outcome> obstacle) {
        var specified = gateway.getSpec().gatewaySpec().listeners();
        var listeners = specified.stream()
                .map(listener -> listener.name().equals(Listener.INTERNAL)
                        ? INTERNAL_LISTENER
                        : status(gateway, listener, secrets, routes))
                .toList();
        var certificates = GatewayPlan.listeners(gateway).stream()
                .filter(listener -> verdict(gateway, listener, secrets).holds())
                .flatMap(listener -> listener.certificates().stream())
                .map(Listener.CertificateRef::name)
                .distinct()
                .toList();
        var outcome = Gateways.brokenListener(listeners)
                .or(() -> obstacle)
                .orElse(Outcome.ready("Listening", "The router is the gateway."));
        return Report.of(
                outcome,
                new GatewayStatus(
                        0, List.of(), service.map(RouterReport::addresses).orElse(List.of()), listeners, certificates));
    }

    private static GatewayStatus.ListenerStatus status(
            Gateway gateway, Listener listener, Set<String> secrets, List<Route> routes) {
        var verdict = verdict(gateway, listener, secrets);
        long attached = routes.stream()
                .filter(route -> verdict.holds()
                        && route.table().hosts().stream()
                                .anyMatch(host -> host.entrance().name().equals(listener.protocol())))
                .count();
        return new GatewayStatus.ListenerStatus(listener.name(), KINDS, (int) attached, List.of(verdict));
    }

    private static Condition verdict(Gateway gateway, Listener listener, Set<String> secrets) {
        boolean https = listener.protocol().equals("HTTPS");
        if (!https && !listener.protocol().equals("HTTP")) {
            return refused(
                    "UnsupportedProtocol",
                    "The router speaks HTTP and HTTPS. For others, set gatewayRef or gatewayDef.");
        }
        if (listener.port() != (https ? Install.HTTPS_PORT : Install.HTTP_PORT)) {
            return refused(
                    "PortUnavailable",
                    "The router takes HTTP on port 80 and HTTPS on port 443. For others, set gatewayRef or gatewayDef.");
        }
        var tls = listener.tls();
        if (https == listener.certificates().isEmpty()
                || (tls != null
                        && ("Passthrough".equals(tls.mode()) || !tls.options().isEmpty()))) {
            return refused(
                    "InvalidCertificateRef",
                    "Give an HTTPS listener tls.certificateRefs, with no options and no Passthrough, and an HTTP listener no tls.");
        }
        return listener.certificates().stream()
                .filter(reference ->
                        !requireNonNullElse(reference.kind(), "Secret").equals("Secret")
                                || !requireNonNullElse(reference.namespace(), gateway.namespace())
                                        .equals(Install.NAMESPACE)
                                || !secrets.contains(reference.name()))
                .map(reference -> refused(
                        "InvalidCertificateRef",
                        "Create Secret " + reference.name() + " of type kubernetes.io/tls in namespace "
                                + Install.NAMESPACE + " and refer to it there; the router reads no other."))
                .findFirst()
                .orElse(Condition.of("Programmed", true, "Programmed", "The router listens."));
    }

    private static Condition refused(String reason, String message) {
        return Condition.of("Programmed", false, reason, message);
    }

    private static List<GatewayStatus.NetworkAddress> addresses(Service service) {
        return Stream.ofNullable(service.getStatus())
                .flatMap(status -> Stream.ofNullable(status.getLoadBalancer()))
                .flatMap(balancer -> balancer.getIngress().stream())
                .map(ingress -> ingress.getIp() == null
                        ? new GatewayStatus.NetworkAddress("Hostname", ingress.getHostname())
                        : new GatewayStatus.NetworkAddress("IPAddress", ingress.getIp()))
                .toList();
    }
}
