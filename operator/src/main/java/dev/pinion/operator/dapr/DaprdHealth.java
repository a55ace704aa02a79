package dev.pinion.operator.dapr;

import static java.util.Objects.requireNonNullElse;

import dev.pinion.operator.plan.Applied;
import dev.pinion.operator.plan.Deployments;
import dev.pinion.operator.status.Outcome;
import dev.pinion.operator.version.StartFailure;
import io.fabric8.kubernetes.api.model.Pod;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Whether a shared daprd runs as it should, and why not. */
final class DaprdHealth {
    /** In its log, as JSON or as text. The rest of the line has the time, which would make a write of each crash. */
    private static final Pattern MESSAGE = Pattern.compile("msg\"?[:=]\"(.*?[^\\\\])\"");

    static final Outcome STARTING = Outcome.progressing("Starting", "Waiting for the function's daprd to start.");

    private DaprdHealth() {}

    static Optional<Outcome> hindrance(Deployment wanted, DaprState state) {
        var current = state.daprd().filter(live -> Applied.isMarkedAs(wanted, live, Applied.MANAGER));
        if (current.filter(Deployments::isRolledOut).isPresent()) {
            return Optional.empty();
        }
        var template = wanted.getSpec().getTemplate().getMetadata();
        var failure = current.flatMap(live -> state.pods().stream()
                // The failure of an earlier pod may be the very thing that was just corrected.
                .filter(pod -> pod.getMetadata()
                        .getAnnotations()
                        .entrySet()
                        .containsAll(template.getAnnotations().entrySet()))
                .flatMap(pod -> failure(pod).stream())
                .findFirst()
                .or(() -> StartFailure.of(live, DaprdContainer.GRPC_PORT)
                        .map(cause -> cause.reason().equals("NotListening")
                                ? "It did not become ready; see kubectl logs deployment/"
                                        + live.getMetadata().getName() + "."
                                : cause.message())));
        return Optional.of(
                failure.map(cause -> Outcome.stalled("DaprFailed", "The function's daprd does not start. " + cause))
                        .orElse(STARTING));
    }

    private static Optional<String> failure(Pod pod) {
        return StartFailure.of(pod, List.of()).map(cause -> lastWords(pod).orElse(cause.message()));
    }

    private static Optional<String> lastWords(Pod pod) {
        return pod.getStatus().getContainerStatuses().stream()
                .flatMap(container -> Stream.concat(
                        Stream.ofNullable(container.getLastState()), Stream.ofNullable(container.getState())))
                .flatMap(state -> Stream.ofNullable(state.getTerminated()))
                .flatMap(exit -> requireNonNullElse(exit.getMessage(), "").lines())
                .filter(line -> line.contains("fatal"))
                .flatMap(line -> MESSAGE.matcher(line)
                        .results()
                        .map(match -> match.group(1).replace("\\\"", "\"")))
                .reduce((earlier, later) -> later);
    }
}
