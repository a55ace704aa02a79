package dev.pinion.operator.route;

import dev.pinion.crds.route.Route;
import dev.pinion.crds.route.RouteRule.FunctionRef;
import dev.pinion.crds.route.RouteTable.Backend;
import dev.pinion.crds.version.FunctionVersion;
import dev.pinion.operator.status.Outcome;
import dev.pinion.operator.traffic.Destination;
import dev.pinion.operator.traffic.Targets;
import dev.pinion.operator.version.Policies;
import dev.pinion.operator.version.Versions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Turns a Route's backendRefs into the versions that share each rule's requests. */
final class Backends {
    private final Route route;
    private final Function<String, Destination> lookup;
    // Each function is looked at once, so that a pass sees one state of it.
    private final Map<String, Destination> destinations = new HashMap<>();

    Backends(Route route, Function<String, Destination> lookup) {
        this.route = route;
        this.lookup = lookup;
    }

    /** While a version that it names cannot take requests, a rule keeps the backends that it has. */
    List<Backend> of(String ruleId, List<FunctionRef> refs) {
        boolean blocked =
                refs.stream().anyMatch(ref -> ref.weight() > 0 && obstacle(ref).isPresent());
        return (blocked ? kept(ruleId) : Optional.<List<Backend>>empty())
                .orElseGet(() -> refs.stream().flatMap(this::resolve).toList());
    }

    /** Why requests do not go where a backendRef says. */
    Optional<Outcome> hindrance(FunctionRef ref) {
        if (destination(ref.name()).function().isEmpty()) {
            return Optional.of(Outcome.stalled(
                    "FunctionNotFound",
                    "Function " + ref.name()
                            + " does not exist in this namespace. Create it, or correct backendRefs."));
        }
        return obstacle(ref)
                .map(obstacle -> obstacle.withMessage("Function " + ref.name() + ": " + obstacle.message()))
                .or(() -> resolve(ref)
                                .allMatch(backend -> version(backend)
                                        .filter(Targets::isReady)
                                        .isPresent())
                        ? Optional.empty()
                        : Optional.of(Outcome.progressing(
                                "Routing", "Waiting for a ready pod of Function " + ref.name() + ".")));
    }

    boolean speaksH2c(Backend backend) {
        return version(backend)
                .map(FunctionVersion::getSpec)
                .filter(Policies::speaksH2c)
                .isPresent();
    }

    boolean hasStarted(Backend backend) {
        return version(backend).filter(FunctionVersion::started).isPresent();
    }

    /** Weights are in hundredths of the backendRef's, so that every function's split fits. */
    private Stream<Backend> resolve(FunctionRef ref) {
        var shares = destination(ref.name()).shares(obstacle(ref).isPresent() ? null : ref.version());
        return shares.isEmpty()
                ? Stream.of(new Backend(ref.name(), null, ref.weight() * 100))
                : shares.stream()
                        .filter(share -> share.percent() > 0)
                        .map(share -> backend(ref.name(), share.version(), ref.weight() * share.percent()));
    }

    private Optional<List<Backend>> kept(String ruleId) {
        var before = route.table().rules().stream()
                .filter(rule -> rule.id().equals(ruleId))
                .limit(1)
                .flatMap(rule -> rule.backends().stream())
                .toList();
        var kept = new ArrayList<Backend>();
        for (var backend : before) {
            destination(backend.function())
                    .keeperOf(backend.service())
                    .ifPresent(number -> kept.add(backend(backend.function(), number, backend.weight())));
        }
        return kept.isEmpty() || kept.size() < before.size() ? Optional.empty() : Optional.of(kept);
    }

    private Optional<Outcome> obstacle(FunctionRef ref) {
        var destination = destination(ref.name());
        return Optional.ofNullable(ref.version())
                .filter(unused -> !destination.versions().all().isEmpty())
                .flatMap(target -> destination.obstacle(target, route.table()));
    }

    private Optional<FunctionVersion> version(Backend backend) {
        return destination(backend.function()).versions().behind(backend.service());
    }

    private Destination destination(String function) {
        return destinations.computeIfAbsent(function, lookup);
    }

    private Backend backend(String function, int number, int weight) {
        var service = destination(function)
                .versions()
                .numbered(number)
                .map(version -> Versions.workloadName(version.getSpec()));
        return new Backend(function, service.orElse(Versions.workloadName(function, number)), weight);
    }
}
