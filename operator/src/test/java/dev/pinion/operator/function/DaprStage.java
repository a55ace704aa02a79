package dev.pinion.operator.function;

import dev.pinion.crds.route.Route;
import dev.pinion.crds.route.RouteStatus;
import dev.pinion.crds.route.RouteTable;
import dev.pinion.operator.Fixtures;
import dev.pinion.operator.dapr.Component;
import dev.pinion.operator.dapr.DaprInstall;
import dev.pinion.operator.dapr.DaprPlan;
import dev.pinion.operator.dapr.DaprState;
import dev.pinion.operator.plan.Applied;
import dev.pinion.operator.plan.ConfigRef;
import dev.pinion.operator.plan.Metadata;
import dev.pinion.operator.status.Outcome;
import dev.pinion.operator.status.Report;
import dev.pinion.operator.version.Versions;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.OwnerReferenceBuilder;
import io.fabric8.kubernetes.api.model.Pod;
import io.fabric8.kubernetes.api.model.PodBuilder;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.api.model.apps.DeploymentStatus;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The function {@code ns/fn} in a cluster with Dapr, where what a pass applies exists for the next. */
final class DaprStage {
    final Map<String, Component> components = new TreeMap<>();
    final Set<String> secrets = new HashSet<>();
    final Set<String> takenServices = new HashSet<>();
    final List<Pod> pods = new ArrayList<>();
    final Stage stage = new Stage(this::state, this::store);
    DaprInstall install = new DaprInstall("dapr-system", DaprInstall.State.READY, Map.of(), "PEM", true);
    Deployment daprd;

    private boolean hasTokens;

    /** Passes until nothing changes, while a daprd that is applied starts, or does not. */
    Outcome settle(boolean daprdStarts) {
        Outcome outcome = null;
        for (int pass = 0; pass < 8; pass++) {
            outcome = stage.pass();
            if (daprdStarts && daprd != null) {
                daprd.setStatus(
                        Fixtures.read("replicas: 1, updatedReplicas: 1, readyReplicas: 1", DeploymentStatus.class));
                pods.clear();
                pods.add(new PodBuilder()
                        .withMetadata(daprd.getSpec().getTemplate().getMetadata())
                        .build());
            }
        }
        return outcome;
    }

    /** Applies a spec that makes a version, and lets everything start. */
    Outcome deploy(String spec) {
        stage.apply(spec);
        settle(true);
        stage.set(stage.numbers().get(stage.numbers().size() - 1), Stage.RUNNING);
        return settle(true);
    }

    List<String> arguments() {
        return daprd.getSpec().getTemplate().getSpec().getContainers().get(0).getArgs();
    }

    private DaprState state() {
        return new DaprState(
                install,
                name -> Optional.ofNullable(components.get(name)),
                ref -> ref.kind() == ConfigRef.Kind.COMPONENT
                        ? Optional.ofNullable(components.get(ref.name())).map(Component::digest)
                        : Optional.of("digest").filter(unused -> secrets.contains(ref.name())),
                takenServices::contains,
                Optional.of("hash").filter(unused -> hasTokens),
                Optional.ofNullable(daprd),
                pods,
                List.copyOf(stage.routes),
                Optional.empty());
    }

    private void store(FunctionPlan plan) {
        hasTokens |= plan.dapr().step() == DaprPlan.Step.TOKENS;
        if (plan.dapr().isComplete()) {
            var kept = Stream.concat(plan.dapr().objects().stream(), plan.dapr().oldChannels().stream())
                    .map(Metadata::describe)
                    .toList();
            components
                    .values()
                    .removeIf(component -> Metadata.managed(component) && !kept.contains(Metadata.describe(component)));
            stage.routes.removeIf(route -> !kept.contains(Metadata.describe(route)));
            daprd = daprd != null && kept.contains(Metadata.describe(daprd)) ? daprd : null;
        }
        plan.dapr().objects().forEach(this::apply);
    }

    private void apply(HasMetadata object) {
        Applied.mark(object, Applied.MANAGER);
        object.getMetadata()
                .getOwnerReferences()
                .add(new OwnerReferenceBuilder()
                        .withUid(Fixtures.UID)
                        .withController(true)
                        .build());
        if (object instanceof Component component) {
            components.put(component.name(), component);
        } else if (object instanceof Deployment wanted
                && (daprd == null || !Applied.isMarkedAs(wanted, daprd, Applied.MANAGER))) {
            daprd = wanted;
        } else if (object instanceof Route route) {
            stage.routes.removeIf(live -> live.name().equals(route.name()));
            stage.routes.add(routed(route));
        }
    }

    private static Route routed(Route route) {
        var backends = route.backendRefs().stream()
                .map(ref -> new RouteTable.Backend(
                        "fn", Versions.workloadName("fn", ref.version().getIntVal()), ref.weight()))
                .toList();
        var table = new RouteTable(
                List.of(),
                List.of(new RouteTable.Rule("id", List.of(), List.of(), backends)),
                route.getSpec().daprTokenHash());
        route.getMetadata().setGeneration(1L);
        var status = new RouteStatus(0, List.of(), List.of(), List.of(), List.of(), List.of(), null, table);
        return Fixtures.publish(route, Report.of(Outcome.ready("Routed", "Yes."), status), RouteStatus.class);
    }
}
