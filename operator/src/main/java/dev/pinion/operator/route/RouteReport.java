package dev.pinion.operator.route;

import dev.pinion.crds.route.Address;
import dev.pinion.crds.route.Addressable;
import dev.pinion.crds.route.RouteStatus;
import dev.pinion.operator.status.Outcome;
import dev.pinion.operator.status.Report;
import java.util.List;
import java.util.stream.Stream;

final class RouteReport {
    private RouteReport() {}

    /** The hindrances are whatever else keeps requests from being answered. */
    static Report<RouteStatus> of(RoutePlan plan, Verdict verdict, boolean hasEntryService, List<Outcome> hindrances) {
        var findings = Stream.of(plan.refusal().stream(), hindrances.stream(), verdict.objection().stream())
                .flatMap(stream -> stream)
                .toList();
        var outcome = Outcome.firstHindrance(findings.stream()).orElse(Outcome.ready("Routed", "Requests are routed."));

        var addresses = plan.addresses(plan::leadsSomewhere).stream()
                .filter(address -> address.type().equals(Address.EXTERNAL) ? verdict.accepted() : hasEntryService)
                .toList();
        var internal = addresses.stream()
                .filter(address -> address.type().equals(Address.INTERNAL))
                .findFirst();
        return Report.of(
                outcome.recheckingWithin(findings.stream().flatMap(finding -> finding.recheck().stream())),
                new RouteStatus(
                        0,
                        List.of(),
                        plan.hosts(),
                        plan.paths(),
                        verdict.conditions(),
                        addresses,
                        internal.map(address -> new Addressable(address.value()))
                                .orElse(null),
                        plan.table()));
    }
}
