package dev.pinion.cli.status;

import static java.util.stream.Collectors.joining;

import dev.pinion.cli.function.History;
import dev.pinion.crds.Labels;
import dev.pinion.crds.function.Function;
import dev.pinion.crds.route.Address;
import dev.pinion.crds.route.Route;
import dev.pinion.crds.version.FunctionVersion;
import dev.pinion.operator.status.Outcome;
import dev.pinion.operator.version.Versions;
import io.fabric8.kubernetes.api.model.ContainerStateWaiting;
import io.fabric8.kubernetes.api.model.ContainerStatus;
import io.fabric8.kubernetes.api.model.Pod;
import io.fabric8.kubernetes.client.readiness.Readiness;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A function with its versions, their pods, its routes, and what feeds it. */
record Overview(Function function, Inventory inventory) {
    Part tree() {
        var routes = inventory.routes().stream()
                .filter(route -> route.functions().contains(function.name()))
                .toList();
        return Part.of(
                function,
                "",
                Stream.of(
                                versions(),
                                routes.stream().map(Overview::route),
                                new Feeds(function, routes, inventory).all())
                        .flatMap(parts -> parts)
                        .toList());
    }

    private Stream<Part> versions() {
        var history = new History(
                function, inventory.versions().stream().filter(this::isOwn).toList());
        return history.versions().stream()
                .sorted(Comparator.comparingInt(version -> -version.getSpec().number()))
                .map(version -> version(version, history));
    }

    private Part version(FunctionVersion version, History history) {
        var pods = inventory.pods().stream()
                .filter(pod -> pod.getMetadata()
                        .getLabels()
                        .entrySet()
                        .containsAll(Versions.labels(version.getSpec()).entrySet()))
                .map(Overview::pod)
                .toList();
        var facts = new ArrayList<>(List.of(version.getSpec().version()));
        if (history.percentOf(version) > 0) {
            facts.add(history.percentOf(version) + "% of requests");
        }
        history.tagsOf(version).forEach(tag -> facts.add("tag " + tag));
        if (pods.isEmpty() && Outcome.of(version).filter(Outcome::isReady).isPresent()) {
            facts.add("asleep");
        }
        return Part.of(version, String.join(", ", facts), pods);
    }

    private boolean isOwn(FunctionVersion version) {
        return function.name().equals(version.getMetadata().getLabels().get(Labels.FUNCTION));
    }

    private static Part pod(Pod pod) {
        var containers = pod.getStatus().getContainerStatuses();
        int restarts =
                containers.stream().mapToInt(ContainerStatus::getRestartCount).sum();
        var waiting = containers.stream()
                .flatMap(container -> Stream.ofNullable(container.getState().getWaiting()))
                .map(ContainerStateWaiting::getReason)
                .findFirst();
        var outcome = pod.isMarkedForDeletion()
                ? Outcome.progressing("Terminating", "")
                : Readiness.isPodReady(pod)
                        ? Outcome.ready("Ready", "")
                        : Outcome.progressing(
                                waiting.orElse(pod.getStatus().getPhase().replace("Running", "NotReady")), "");
        return Part.of(
                "Pod", pod.getMetadata().getName(), outcome, restarts == 0 ? "" : "restarts: " + restarts, List.of());
    }

    private static Part route(Route route) {
        return Part.of(
                route,
                route.status().stream()
                        .flatMap(status -> status.addresses().stream())
                        .map(Address::value)
                        .collect(joining(" ")),
                List.of());
    }
}
