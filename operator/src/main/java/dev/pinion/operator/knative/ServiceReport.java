package dev.pinion.operator.knative;

import dev.pinion.crds.function.FunctionStatus;
import dev.pinion.crds.function.TrafficShare;
import dev.pinion.crds.knative.KnativeService;
import dev.pinion.crds.route.Address;
import dev.pinion.crds.route.Addressable;
import dev.pinion.operator.status.Outcome;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** A Function's status in the terms of Knative's Service. */
record ServiceReport(KnativeService service, Revisions revisions, FunctionStatus function) {
    KnativeService.Status status(Outcome outcome) {
        var created = Optional.ofNullable(function.latestVersion()).filter(number -> number > 0);
        var ready = created.flatMap(revisions::newestStarted);
        var internal = Optional.ofNullable(function.address()).map(address -> origin(address.url()));
        var external = function.addresses().stream()
                .filter(address -> address.type().equals(Address.EXTERNAL))
                .map(address -> origin(address.value()))
                .findFirst();
        boolean configured = outcome.isReady()
                || (ready.isPresent()
                        && ready.equals(created)
                        && function.serving() != null
                        && "Running".equals(function.serving().state()));
        boolean routed = outcome.isReady() || (internal.isPresent() && !configured);
        return new KnativeService.Status(
                0,
                List.of(
                        Findings.condition("ConfigurationsReady", configured, outcome),
                        Findings.condition("RoutesReady", routed, outcome)),
                internal.map(Addressable::new).orElse(null),
                external.or(() -> internal).orElse(null),
                created.map(revisions::name).orElse(null),
                ready.map(revisions::name).orElse(null),
                function.traffic().stream().map(share -> target(share, ready)).toList());
    }

    private KnativeService.Target target(TrafficShare share, Optional<Integer> ready) {
        var written = service.getSpec().traffic();
        boolean latest = ready.equals(Optional.of(share.version()))
                && (written.isEmpty()
                        || written.stream()
                                .anyMatch(target ->
                                        target.revisionName() == null && Objects.equals(target.tag(), share.tag())));
        return new KnativeService.Target(
                revisions.name(share.version()),
                latest,
                share.percent(),
                share.tag(),
                share.url() == null ? null : origin(share.url()));
    }

    private static String origin(String url) {
        return url.replaceFirst("/$", "");
    }
}
