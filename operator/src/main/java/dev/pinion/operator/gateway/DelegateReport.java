package dev.pinion.operator.gateway;

import dev.pinion.crds.Condition;
import dev.pinion.crds.gateway.Gateway;
import dev.pinion.crds.gateway.GatewayStatus;
import dev.pinion.crds.gateway.Listener;
import dev.pinion.operator.status.Outcome;
import dev.pinion.operator.status.Report;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The status of a Gateway for which a Kubernetes Gateway listens: that one's verdict, for our listeners only. */
final class DelegateReport {
    private static final Condition NO_ENTRY = Condition.of(
            "EntryService",
            false,
            "ServiceNotFound",
            "There is no Service gateway, since the Kubernetes Gateway has no host name as its address and no Service beside it. Functions do not need it.");

    private DelegateReport() {}

    static Report<GatewayStatus> of(
            Gateway gateway, KubernetesGateway delegate, Optional<Outcome> obstacle, boolean hasHost) {
        var listeners = gateway.getSpec().gatewaySpec().listeners().stream()
                .flatMap(listener -> listener.name().equals(Listener.INTERNAL)
                        ? Stream.of(RouterReport.INTERNAL_LISTENER)
                        : delegate.listenerStatus().stream()
                                .filter(status -> status.name().equals(listener.name())))
                .toList();
        var outcome = obstacle.filter(Outcome::isStalled)
                .or(() -> verdict(gateway, delegate, listeners))
                .or(() -> obstacle)
                .orElse(Outcome.ready(
                        "Listening",
                        "Kubernetes Gateway " + delegate.reference().key() + " is the gateway."));
        var conditions = hasHost
                ? delegate.conditions()
                : Stream.concat(delegate.conditions().stream(), Stream.of(NO_ENTRY))
                        .toList();
        var recheck = hasHost ? obstacle.flatMap(Outcome::recheck) : Optional.of(Duration.ofSeconds(10));
        return Report.of(
                recheck.map(outcome::recheckIn).orElse(outcome),
                new GatewayStatus(0, conditions, delegate.addresses(), listeners, List.of()));
    }

    static Report<GatewayStatus> absent(Outcome outcome) {
        return Report.of(outcome, new GatewayStatus(0, List.of(), List.of(), List.of(), List.of()));
    }

    private static Optional<Outcome> verdict(
            Gateway gateway, KubernetesGateway delegate, List<GatewayStatus.ListenerStatus> listeners) {
        var name = "Kubernetes Gateway " + delegate.reference().key();
        var current = delegate.conditions().stream()
                .filter(condition -> Objects.equals(
                        condition.observedGeneration(),
                        delegate.resource().getMetadata().getGeneration()))
                .toList();
        var applied = delegate.listeners().stream()
                .map(listener -> List.of(listener.name(), String.valueOf(listener.hostname())))
                .toList();
        if (current.isEmpty()
                || !GatewayPlan.listeners(gateway).stream()
                        .allMatch(listener ->
                                applied.contains(List.of(listener.name(), String.valueOf(listener.hostname()))))) {
            return Optional.of(Outcome.progressing("Pending", "Waiting for the controller of " + name + "."));
        }
        return Gateways.brokenListener(listeners)
                .or(() -> current.stream()
                        .filter(condition ->
                                Set.of("Accepted", "Programmed").contains(condition.type()) && !condition.holds())
                        .map(condition -> condition.type().equals("Accepted")
                                        && condition.status().equals("False")
                                ? Outcome.stalled(condition.reason(), name + " is not accepted: " + condition.message())
                                : Outcome.progressing(
                                        condition.reason(), name + " is not ready: " + condition.message()))
                        .findFirst());
    }
}
