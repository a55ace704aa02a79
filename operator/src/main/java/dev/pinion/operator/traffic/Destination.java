package dev.pinion.operator.traffic;

import dev.pinion.crds.function.Function;
import dev.pinion.crds.function.FunctionStatus;
import dev.pinion.crds.function.TrafficShare;
import dev.pinion.crds.route.RouteTable;
import dev.pinion.crds.version.FunctionVersion;
import dev.pinion.operator.status.Outcome;
import dev.pinion.operator.version.Versions;
import io.fabric8.kubernetes.api.model.IntOrString;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A function as a Route sees it: its versions, and the split that its status records. */
public record Destination(Optional<Function> function, Versions versions) {
    /** The shares that a backendRef's version stands for; with no version, those of the function itself. */
    public List<TrafficShare> shares(@Nullable IntOrString target) {
        if (target == null) {
            return recorded().filter(this::exist).orElseGet(this::latest);
        }
        return Targets.isLatest(target) ? latest() : whole(Targets.find(target, versions));
    }

    /** Why a table cannot move to a target. */
    public Optional<Outcome> obstacle(IntOrString target, RouteTable table) {
        var found = Rollout.current(function, versions)
                .filter(unused -> Targets.isLatest(target))
                .flatMap(rollout -> versions.numbered(rollout.stable()))
                .or(() -> Targets.find(target, versions));
        return Targets.obstacle(target, found, version -> table.sendsTo(Versions.workloadName(version.getSpec())));
    }

    /** The version that takes a Service's part in a split that is kept as it was. */
    public Optional<Integer> keeperOf(@Nullable String service) {
        var rollout = Rollout.current(function, versions);
        return versions.behind(service)
                .filter(FunctionVersion::started)
                .flatMap(version ->
                        rollout.map(it -> it.withoutCanary(version.getSpec().number())));
    }

    private Optional<List<TrafficShare>> recorded() {
        return function.flatMap(Function::status).map(FunctionStatus::traffic).filter(shares -> !shares.isEmpty());
    }

    /** Before any version has started it is the newest, for which the router holds a request. */
    private List<TrafficShare> latest() {
        return Rollout.current(function, versions)
                .map(rollout -> rollout.divide(100))
                .filter(this::exist)
                .orElseGet(() -> whole(Targets.find(null, versions)));
    }

    private boolean exist(List<TrafficShare> shares) {
        return shares.stream()
                .allMatch(share -> share.percent() == 0
                        || versions.numbered(share.version()).isPresent());
    }

    private static List<TrafficShare> whole(Optional<FunctionVersion> version) {
        return version.map(it -> new TrafficShare(it.getSpec().number(), 100, null, null)).stream()
                .toList();
    }
}
