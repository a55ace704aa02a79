package dev.pinion.operator.function;

import dev.pinion.crds.Condition;
import dev.pinion.crds.GoDuration;
import dev.pinion.crds.function.Function;
import dev.pinion.crds.function.FunctionStatus;
import dev.pinion.crds.function.Serving;
import dev.pinion.crds.route.Route;
import dev.pinion.crds.route.RouteStatus;
import dev.pinion.crds.version.FunctionVersion;
import dev.pinion.crds.version.VersionSpec;
import dev.pinion.operator.status.Outcome;
import dev.pinion.operator.status.Report;
import dev.pinion.operator.version.Versions;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Derives a Function's status from its plan and from what its versions and its Route say of themselves. */
final class FunctionReport {
    private final Function function;
    private final FunctionPlan plan;
    private final Versions versions;
    private final Optional<Route> route;

    FunctionReport(Function function, FunctionPlan plan, Versions versions, Optional<Route> route) {
        this.function = function;
        this.plan = plan;
        this.versions = versions;
        this.route = route.filter(unused -> plan.route().isPresent());
    }

    Report<FunctionStatus> report(Optional<Outcome> obstacle, Instant now) {
        var serving = notSupported().orElseGet(() -> newestVersion(obstacle, now));
        var outcome = obstacle.filter(unused -> !serving.isStalled()).orElseGet(() -> overall(serving));
        var routed =
                route.flatMap(Route::status).filter(status -> !status.hosts().isEmpty());
        return Report.of(
                serving.recheck().map(outcome::recheckIn).orElse(outcome),
                new FunctionStatus(
                        0,
                        List.of(fullyApplied()),
                        build(),
                        function.getSpec().serving() == null ? FunctionStatus.Phase.SKIPPED : serving(serving),
                        plan.latestNumber() == 0 ? null : plan.latestNumber(),
                        List.of(),
                        routed.map(status -> new FunctionStatus.Routing(
                                        status.hosts(), status.paths(), status.gatewayConditions()))
                                .orElse(null),
                        routed.map(RouteStatus::addresses).orElse(List.of()),
                        routed.map(RouteStatus::address).orElse(null),
                        null,
                        List.of()));
    }

    private Optional<Outcome> notSupported() {
        var essential = plan.unapplied().stream().filter(Unapplied::essential).toList();
        return essential.isEmpty()
                ? Optional.empty()
                : Optional.of(stillServing(Outcome.stalled("NotSupported", Unapplied.describe(essential))));
    }

    private Outcome newestVersion(Optional<Outcome> obstacle, Instant now) {
        var number = plan.newest().orElseThrow().number();
        var starting = Outcome.progressing("Starting", "Starting version " + number + ".");
        return stillServing(versions.numbered(number)
                .map(version -> withDeadline(Outcome.of(version).orElse(starting), version, now))
                .or(() -> obstacle)
                .orElse(starting));
    }

    private Outcome withDeadline(Outcome outcome, FunctionVersion version, Instant now) {
        var limit = Optional.ofNullable(function.getSpec().serving()).map(Serving::timeout);
        if (limit.map(GoDuration::parse).filter(duration -> !duration.isZero()).isEmpty()
                || version.started()
                || outcome.isStalled()) {
            return outcome;
        }
        var left = GoDuration.parse(limit.get())
                .minus(Duration.between(Instant.parse(version.getMetadata().getCreationTimestamp()), now));
        return left.isNegative()
                ? Outcome.stalled(
                        "Timeout", "Not started within serving.timeout, " + limit.get() + ". " + outcome.message())
                : outcome.recheckIn(left.plusMillis(1));
    }

    private Outcome stillServing(Outcome outcome) {
        return versions.serving()
                .filter(serving -> !outcome.isReady()
                        && Outcome.of(serving).filter(Outcome::isReady).isPresent())
                .map(serving -> outcome.withMessage(
                        outcome.message() + " Version " + serving.getSpec().number() + " keeps serving."))
                .orElse(outcome);
    }

    private Outcome overall(Outcome serving) {
        var routing = route.filter(live -> live.unreadable().isEmpty()
                        && plan.route().orElseThrow().getSpec().equals(live.getSpec()))
                .flatMap(Outcome::of);
        if (!serving.isReady()) {
            // A route that needs a person is worth knowing of while the pods start.
            return routing.filter(outcome -> outcome.isStalled() && !serving.isStalled())
                    .orElse(serving);
        }
        var service = Versions.workloadName(plan.newest().orElseThrow());
        return routing.filter(outcome ->
                        !outcome.isReady() || route.orElseThrow().table().sendsTo(service))
                .map(outcome -> outcome.isReady() ? serving : outcome)
                .orElse(Outcome.progressing(
                        "Routing", "Waiting for Route " + function.name() + " to lead to the newest version."));
    }

    private FunctionStatus.Phase serving(Outcome outcome) {
        var state = switch (outcome.state()) {
            case READY -> "Running";
            case STALLED -> outcome.reason().equals("Timeout") ? "Timeout" : "Failed";
            case PROGRESSING, RETIRED -> "Starting";
        };
        var serving = versions.serving().filter(unused -> !plan.versions().isEmpty());
        return new FunctionStatus.Phase(
                state,
                outcome.reason(),
                outcome.isReady() ? state : outcome.message(),
                plan.newest()
                        .map(spec -> Versions.name(spec.function(), spec.number()))
                        .orElse(null),
                serving.map(FunctionVersion::name).orElse(null),
                plan.newest().map(VersionSpec::hash).orElse(null),
                serving.map(version -> Versions.workloadName(version.getSpec())).orElse(null),
                null);
    }

    private FunctionStatus.Phase build() {
        var unapplied = plan.unapplied().stream()
                .filter(field -> field.field().equals("spec.build"))
                .toList();
        return unapplied.isEmpty()
                ? FunctionStatus.Phase.SKIPPED
                : new FunctionStatus.Phase(
                        "Failed", "NotSupported", Unapplied.describe(unapplied), null, null, null, null, null);
    }

    private Condition fullyApplied() {
        return plan.unapplied().isEmpty()
                ? Condition.of("FullyApplied", true, "AllFieldsApplied", "")
                : Condition.of("FullyApplied", false, "NotSupported", Unapplied.describe(plan.unapplied()));
    }
}
