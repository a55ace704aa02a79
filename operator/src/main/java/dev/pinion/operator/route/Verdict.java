package dev.pinion.operator.route;

import dev.pinion.crds.Condition;
import dev.pinion.crds.Json;
import dev.pinion.operator.plan.Applied;
import dev.pinion.operator.status.Outcome;
import io.fabric8.kubernetes.api.model.gatewayapi.v1.HTTPRoute;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * What the gateway says of a Route's public hosts.
 *
 * @param objection why they are not served, or not yet
 */
record Verdict(List<Condition> conditions, Optional<Outcome> objection) {
    private static final String ACCEPTED = "Accepted";

    static Verdict of(RoutePlan plan, Optional<HTTPRoute> live) {
        return plan.httpRoute().map(desired -> ofGateway(desired, live)).orElseGet(() -> ofRouter(plan));
    }

    boolean accepted() {
        return conditions.stream().anyMatch(condition -> condition.type().equals(ACCEPTED) && condition.holds());
    }

    private static Verdict ofRouter(RoutePlan plan) {
        var accepted = plan.refusal()
                .filter(refusal -> plan.table().hosts().isEmpty())
                .map(refusal -> Condition.of(ACCEPTED, false, refusal.reason(), refusal.message()))
                .orElse(Condition.of(ACCEPTED, true, ACCEPTED, "The router serves this route."));
        return new Verdict(List.of(accepted), Optional.empty());
    }

    private static Verdict ofGateway(HTTPRoute desired, Optional<HTTPRoute> live) {
        var parent = desired.getSpec().getParentRefs().get(0);
        var gateway = "Kubernetes Gateway " + parent.getNamespace() + "/" + parent.getName();
        // Where the API server refused our change, the verdict is on other hosts and paths.
        var conditions = live
                .filter(applied -> Applied.isMarkedAs(desired, applied, Applied.MANAGER))
                .map(HTTPRoute::getStatus)
                .stream()
                .flatMap(status -> status.getParents().stream())
                .filter(status -> parent.getName().equals(status.getParentRef().getName())
                        && parent.getNamespace().equals(status.getParentRef().getNamespace()))
                .limit(1)
                .flatMap(status -> status.getConditions().stream())
                .map(condition -> Json.MAPPER.convertValue(condition, Condition.class))
                .toList();

        boolean current = !conditions.isEmpty()
                && conditions.stream()
                        .allMatch(condition -> Objects.equals(
                                condition.observedGeneration(),
                                live.orElseThrow().getMetadata().getGeneration()));
        if (!current) {
            return new Verdict(
                    conditions,
                    Optional.of(Outcome.progressing("Routing", "Waiting for " + gateway + " to judge the HTTPRoute.")));
        }
        return new Verdict(
                conditions,
                conditions.stream()
                        .flatMap(condition -> objection(condition, gateway).stream())
                        .findFirst());
    }

    private static Optional<Outcome> objection(Condition condition, String gateway) {
        var message = gateway + " says of the HTTPRoute: " + condition.message();
        boolean bad = switch (condition.type()) {
            case ACCEPTED, "ResolvedRefs" -> !condition.holds();
            case "PartiallyInvalid" -> condition.holds();
            default -> false;
        };
        // The gateway may see the HTTPRoute a moment before its ReferenceGrant.
        boolean passing =
                condition.status().equals("Unknown") || condition.reason().equals("RefNotPermitted");
        return Optional.of(
                        passing
                                ? Outcome.progressing(condition.reason(), message)
                                : Outcome.stalled(condition.reason(), message))
                .filter(unused -> bad);
    }
}
