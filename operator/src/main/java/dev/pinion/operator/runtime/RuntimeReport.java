package dev.pinion.operator.runtime;

import dev.pinion.crds.route.Route;
import dev.pinion.crds.route.RouteStatus;
import dev.pinion.crds.runtime.RuntimeStatus;
import dev.pinion.operator.status.Outcome;
import dev.pinion.operator.status.Report;
import dev.pinion.operator.version.StartFailure;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Derives a Runtime's status from its pools and its Route. */
record RuntimeReport(RuntimePlan plan, PoolPlan warm, PoolPlan feather, Optional<Route> route) {
    Report<RuntimeStatus> report(List<Outcome> obstacles) {
        var routing = plan.feather()
                .map(unused -> route.flatMap(Outcome::of)
                        .orElse(Outcome.progressing("Routing", "Waiting for the Route of Feather.")));
        var findings = Stream.of(
                obstacles.stream(),
                warm.failure().stream(),
                feather.failure().stream(),
                routing.stream(),
                filling().stream());
        var outcome = Outcome.firstHindrance(findings.flatMap(stream -> stream))
                .orElse(Outcome.ready("Available", "Functions can use it."));
        var addresses = route.flatMap(Route::status).map(RouteStatus::addresses).orElse(List.of());
        var status = new RuntimeStatus(
                0,
                List.of(),
                plan.interpreter().image(),
                warm.warm(),
                plan.feather()
                        .map(unused -> new RuntimeStatus.Feather(feather.warm(), addresses))
                        .orElse(null));
        return Report.of(outcome, status).recheckingWithin(warm.recheck()).recheckingWithin(feather.recheck());
    }

    /** An empty pool is no news once it has been full. After a crash, that is the last word until a pod is warm. */
    private Optional<Outcome> filling() {
        if ((plan.interpreter().poolSize() == 0 || warm.warm() > 0)
                && (plan.feather().isEmpty() || feather.warm() > 0)) {
            return Optional.empty();
        }
        return Outcome.of(plan.runtime())
                .filter(before -> before.isReady() || StartFailure.needsAnotherStart(before))
                .or(() -> Optional.of(Outcome.progressing("Starting", "Waiting for a warm pod.")));
    }
}
