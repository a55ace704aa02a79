package dev.pinion.operator.gateway;

import dev.pinion.crds.Install;
import dev.pinion.crds.gateway.Gateway;
import dev.pinion.crds.gateway.GatewayStatus;
import dev.pinion.crds.route.GatewayRef;
import dev.pinion.operator.Settings;
import dev.pinion.operator.status.Outcome;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;

/** The outcomes that a Gateway and the Routes that depend on it have in common. */
public final class Gateways {
    public static final Outcome API_MISSING = Outcome.stalled(
            "GatewayApiMissing",
            "The cluster does not serve gateway.networking.k8s.io/v1. Install Gateway API and an implementation, or remove gatewayRef and gatewayDef from the Gateway.");

    public static final Outcome ROUTER_DOWN = Outcome.progressing(
            "RouterUnavailable", "No pod of Deployment " + Install.NAMESPACE + "/pinion-router is ready.");

    private Gateways() {}

    /** The Gateways that count. */
    public static List<Gateway> usable(Collection<Gateway> all, Settings settings) {
        return all.stream()
                .filter(gateway ->
                        settings.admits(gateway) && gateway.unreadable().isEmpty() && !gateway.isMarkedForDeletion())
                .toList();
    }

    public static Outcome delegateMissing(GatewayRef target) {
        return Outcome.stalled(
                "GatewayNotFound",
                "Kubernetes Gateway " + target.key()
                        + " does not exist. Create it, or correct the Gateway's gatewayRef.");
    }

    public static Outcome notAdmitted(Settings settings) {
        return Outcome.stalled(
                "NamespaceNotAllowed",
                "A Gateway counts only in " + String.join(", ", new TreeSet<>(settings.gatewayNamespaces()))
                        + ". Move it there, or add its namespace to the operator's --gateway-namespaces.");
    }

    static Optional<Outcome> brokenListener(List<GatewayStatus.ListenerStatus> listeners) {
        return listeners.stream()
                .flatMap(listener -> listener
                        .failure()
                        .map(failure -> Outcome.stalled(
                                failure.reason(), "Listener " + listener.name() + ": " + failure.message()))
                        .stream())
                .findFirst();
    }
}
