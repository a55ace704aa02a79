package dev.pinion.operator.events;

import dev.pinion.crds.broker.BrokerReport;
import dev.pinion.crds.broker.Brokers;
import dev.pinion.crds.broker.Health;
import dev.pinion.operator.status.Outcome;
import java.util.List;
import java.util.Optional;

/**
 * What one namespace's broker says.
 *
 * @param reports one for each pod that is ready
 * @param obstacle why one of its objects cannot be made
 * @param failure why a pod does not start
 */
public record BrokerState(
        String namespace, List<BrokerReport> reports, Optional<Outcome> obstacle, Optional<Outcome> failure) {
    /** For a part that every pod must know before no event can miss it. */
    Optional<Outcome> onEveryPod(String id, Object part, String field) {
        return hindrance(id, part, field, reports.size());
    }

    Optional<Outcome> onAnyPod(String id, Object part, String field) {
        return hindrance(id, part, field, 1);
    }

    Optional<Outcome> absence() {
        return reports.isEmpty() ? Optional.of(waiting()) : Optional.empty();
    }

    private Optional<Outcome> hindrance(String id, Object part, String field, int needed) {
        var found =
                reports.stream().flatMap(report -> report.on(id, part).stream()).toList();
        var troubles = found.stream().filter(health -> !health.well()).map(health -> outcome(health, field));
        return absence()
                .or(() -> Outcome.firstHindrance(troubles))
                .or(() -> found.size() < needed ? Optional.of(waiting()) : Optional.empty());
    }

    private Outcome waiting() {
        return obstacle.or(() -> failure)
                .orElse(Outcome.progressing(
                        "Starting", "Waiting for the broker, Deployment " + namespace + "/" + Brokers.NAME + "."));
    }

    private static Outcome outcome(Health health, String field) {
        var message = (field.isEmpty() ? "" : field + ": ") + health.message();
        return health.state() == Health.State.STUCK
                ? Outcome.stalled(health.reason(), message)
                : Outcome.progressing(health.reason(), message);
    }
}
