package dev.pinion.operator.function;

import dev.pinion.crds.Condition;
import dev.pinion.crds.GoDuration;
import dev.pinion.crds.function.Function;
import dev.pinion.crds.function.FunctionStatus;
import dev.pinion.crds.function.Serving;
import dev.pinion.crds.function.TrafficShare;
import dev.pinion.crds.route.Address;
import dev.pinion.crds.route.Route;
import dev.pinion.crds.route.RouteStatus;
import dev.pinion.crds.route.RouteTable;
import dev.pinion.crds.version.FunctionVersion;
import dev.pinion.crds.version.VersionSpec;
import dev.pinion.operator.runtime.Pooling;
import dev.pinion.operator.status.Outcome;
import dev.pinion.operator.status.Report;
import dev.pinion.operator.version.Versions;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Derives a Function's status from its plan and from what its versions and its Routes say of themselves. */
final class FunctionReport {
    private final Function function;
    private final FunctionPlan plan;
    private final Versions versions;
    private final List<Route> routes;
    private final List<Outcome> triggers;

    /** {@code triggers} is how its KEDA scaler, its schedules and its async calls stand. */
    FunctionReport(
            Function function, FunctionPlan plan, Versions versions, List<Route> routes, List<Outcome> triggers) {
        this.triggers = triggers;
        this.function = function;
        this.plan = plan;
        this.versions = versions;
        this.routes = routes;
    }

    Report<FunctionStatus> report(Optional<Outcome> obstacle, Instant now) {
        var serving = plan.holdUp().map(this::stillServing).orElseGet(() -> withAddOns(newestVersion(obstacle, now)));
        var outcome = obstacle.filter(unused -> !serving.isStalled()).orElseGet(() -> overall(serving));
        var routed = live(function.name())
                .filter(unused -> !plan.routes().isEmpty())
                .flatMap(Route::status)
                .filter(status -> !status.hosts().isEmpty());
        // A deadline or a step's end is due whatever else there is to report.
        var rechecks = Stream.concat(Stream.of(serving), plan.traffic().hindrances().stream())
                .flatMap(finding -> finding.recheck().stream());
        var build = plan.build();
        return Report.of(
                outcome.recheckingWithin(rechecks),
                new FunctionStatus(
                        0,
                        Stream.of(
                                        Optional.of(fullyApplied()),
                                        build.following(),
                                        plan.program().map(program -> Pooling.condition(program, plan.newest())))
                                .flatMap(Optional::stream)
                                .toList(),
                        build.phase(),
                        servingPhase(serving, now),
                        plan.latestNumber() == 0 ? null : plan.latestNumber(),
                        plan.traffic().shares().stream().map(this::withUrl).toList(),
                        plan.traffic().rollout().orElse(null),
                        routed.map(status -> new FunctionStatus.Routing(
                                        status.hosts(), status.paths(), status.gatewayConditions()))
                                .orElse(null),
                        routed.map(RouteStatus::addresses).orElse(List.of()),
                        routed.map(RouteStatus::address).orElse(null),
                        build.revision(),
                        build.sources()));
    }

    /** Pods that get no events, or are not scaled, do not make a function run. */
    private Outcome withAddOns(Outcome pods) {
        // A trigger may well fail while daprd has yet to subscribe.
        var addOns = plan.dapr().hindrance().map(List::of).orElse(triggers);
        return Outcome.firstHindrance(Stream.concat(Stream.of(pods), addOns.stream()))
                .orElse(pods);
    }

    private Outcome newestVersion(Optional<Outcome> obstacle, Instant now) {
        if (function.getSpec().serving() == null) {
            return Outcome.ready("Built", "The image is built, and there is no serving to run it.");
        }
        var number = plan.newest().orElseThrow().number();
        var starting = Outcome.progressing("Starting", "Starting version " + number + ".");
        return stillServing(versions.numbered(number)
                .map(version -> withDeadline(Outcome.of(version).orElse(starting), version, now))
                // The newest has no pods while the traffic rules keep events from it.
                .map(outcome -> outcome.state() == Outcome.State.RETIRED
                        ? mainVersion().flatMap(Outcome::of).orElse(starting)
                        : outcome)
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
        return mainVersion()
                .filter(serving -> !outcome.isReady()
                        && Outcome.of(serving).filter(Outcome::isReady).isPresent())
                .map(serving -> outcome.withMessage(
                        outcome.message() + (outcome.message().contains("\n") ? "\n" : " ") + "Version "
                                + serving.getSpec().number() + " keeps serving."))
                .orElse(outcome);
    }

    private Outcome overall(Outcome serving) {
        var findings = Stream.of(
                Stream.of(serving),
                plan.traffic().hindrances().stream().map(it -> it.isStalled() ? stillServing(it) : it),
                Stream.concat(plan.routes().stream(), plan.dapr().channel().stream())
                        .map(this::routing));
        return Outcome.firstHindrance(findings.flatMap(stream -> stream)).orElse(serving);
    }

    private Outcome routing(Route wanted) {
        var route = live(wanted.name())
                .filter(live -> live.unreadable().isEmpty() && wanted.getSpec().equals(live.getSpec()));
        boolean own = wanted.name().equals(function.name());
        return route.flatMap(Outcome::of)
                .filter(outcome -> !outcome.isReady() || !own || followsSplit(route.orElseThrow()))
                .map(outcome ->
                        own ? outcome : outcome.withMessage("Route " + wanted.name() + ": " + outcome.message()))
                .orElse(Outcome.progressing(
                        "Routing", "Waiting for Route " + wanted.name() + " to take up the change."));
    }

    private boolean followsSplit(Route route) {
        var split = plan.traffic().shares().stream()
                .filter(share -> share.percent() > 0)
                .map(share -> new RouteTable.Backend(
                        function.name(), Versions.workloadName(function.name(), share.version()), share.percent()))
                .toList();
        return route.table().rules().stream()
                .allMatch(rule -> rule.backends().isEmpty() || rule.backends().equals(split));
    }

    private TrafficShare withUrl(TrafficShare share) {
        var url = live(FunctionRoutes.name(function, share))
                .filter(unused -> share.tag() != null)
                .flatMap(Route::status)
                .flatMap(status -> status.addresses().stream().findFirst())
                .map(Address::value);
        return new TrafficShare(share.version(), share.percent(), share.tag(), url.orElse(null));
    }

    private Optional<Route> live(String name) {
        return routes.stream().filter(route -> route.name().equals(name)).findFirst();
    }

    private Optional<FunctionVersion> mainVersion() {
        return plan.traffic().main().flatMap(versions::numbered);
    }

    private FunctionStatus.Phase serving(Outcome outcome) {
        var state = switch (outcome.state()) {
            case READY -> "Running";
            case STALLED -> outcome.reason().equals("Timeout") ? "Timeout" : "Failed";
            case PROGRESSING, RETIRED -> "Starting";
        };
        var serving = mainVersion();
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

    /** What runs is not failing because a build is. */
    private FunctionStatus.@Nullable Phase servingPhase(Outcome serving, Instant now) {
        if (function.getSpec().serving() == null) {
            return FunctionStatus.Phase.SKIPPED;
        }
        if (plan.build().hindrance().isEmpty()) {
            return serving(serving);
        }
        return plan.newest().isEmpty() ? null : serving(withAddOns(newestVersion(Optional.empty(), now)));
    }

    private Condition fullyApplied() {
        return plan.unapplied().isEmpty()
                ? Condition.of("FullyApplied", true, "AllFieldsApplied", "")
                : Condition.of("FullyApplied", false, "NotSupported", Unapplied.describe(plan.unapplied()));
    }
}
