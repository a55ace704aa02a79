package dev.pinion.operator.traffic;

import dev.pinion.crds.function.Function;
import dev.pinion.crds.function.FunctionStatus;
import dev.pinion.crds.function.TrafficShare;
import dev.pinion.crds.route.Route;
import dev.pinion.crds.version.FunctionVersion;
import dev.pinion.operator.plan.Metadata;
import dev.pinion.operator.version.Versions;
import io.fabric8.kubernetes.api.model.IntOrString;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Who names a function's versions, or still sends requests to them. A version in use has pods and is not deleted.
 *
 * @param routes those that lead to the function
 */
public record Usage(Optional<Function> function, Versions versions, List<Route> routes) {
    /** The part of a Function that bears on this. */
    public static Object inputsOf(Function function) {
        return List.of(
                Targets.of(function), function.status().map(FunctionStatus::traffic), Rollout.recordedIn(function));
    }

    /** Such as {@code Function hello} and {@code Route api}. */
    public List<String> of(FunctionVersion version) {
        var byFunction = function.filter(it -> uses(it, version)).map(it -> "Function " + it.name());
        var byRoutes = routes.stream().filter(route -> uses(route, version)).map(Usage::author);
        return Stream.concat(byFunction.stream(), byRoutes).distinct().sorted().toList();
    }

    /**
     * Whether a version should have pods: it is in use, or the newest. But pods that KEDA or a sidecar feeds would be at
     * work whatever the traffic rules say, so a newest one that those pass over only proves that it starts.
     */
    public boolean needsPods(FunctionVersion version) {
        boolean newest =
                versions.newest().filter(it -> it.name().equals(version.name())).isPresent();
        boolean passedOver = version.started()
                && !version.getSpec().daprTriggers().isEmpty()
                && function.stream()
                        .flatMap(it -> Targets.of(it).stream())
                        .noneMatch(target -> Targets.isLatest(target.version()));
        return !of(version).isEmpty() || (newest && !passedOver);
    }

    /** Whether it has the largest share of the function's requests. */
    public boolean isMain(FunctionVersion version) {
        return function.flatMap(Function::status)
                .flatMap(status -> TrafficShare.main(status.traffic()))
                .equals(Optional.of(version.getSpec().number()));
    }

    private boolean uses(Function owner, FunctionVersion version) {
        return Targets.of(owner).stream().anyMatch(target -> names(target.version(), version))
                || owner.status().map(FunctionStatus::traffic).orElse(List.of()).stream()
                        .map(TrafficShare::version)
                        .anyMatch(number -> number == version.getSpec().number());
    }

    private boolean uses(Route route, FunctionVersion version) {
        return route.table().sendsTo(Versions.workloadName(version.getSpec()))
                || route.backendRefs().stream()
                        .anyMatch(ref -> ref.name().equals(version.getSpec().function())
                                && ref.version() != null
                                && names(ref.version(), version));
    }

    private boolean names(@Nullable IntOrString target, FunctionVersion version) {
        int number = version.getSpec().number();
        return Rollout.current(function, versions)
                .filter(unused -> Targets.isLatest(target))
                .map(rollout -> rollout.stable() == number
                        || rollout.divide(100).stream().anyMatch(share -> share.version() == number))
                .or(() -> Targets.find(target, versions)
                        .map(found -> found.getSpec().number() == number))
                .orElse(false);
    }

    /** What a person would have to edit. */
    private static String author(Route route) {
        return Metadata.controller(route)
                .filter(owner -> Metadata.managed(route))
                .map(owner -> owner.getKind() + " " + owner.getName())
                .orElse("Route " + route.name());
    }
}
