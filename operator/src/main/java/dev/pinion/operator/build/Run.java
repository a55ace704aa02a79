package dev.pinion.operator.build;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import dev.pinion.crds.Json;
import dev.pinion.crds.function.FunctionStatus;
import dev.pinion.operator.status.Outcome;
import dev.pinion.operator.version.StartFailure;
import io.fabric8.kubernetes.api.model.ContainerStateTerminated;
import io.fabric8.kubernetes.api.model.ContainerStatus;
import io.fabric8.kubernetes.api.model.Event;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.Pod;
import io.fabric8.kubernetes.api.model.batch.v1.Job;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One attempt at a build, as its Job or its BuildRun tells of it.
 *
 * @param message may quote a log, so it is {@link Redaction redacted} before it is shown
 * @param ended absent while it runs
 */
public record Run(
        HasMetadata object,
        BuildState state,
        String reason,
        String message,
        Optional<Instant> ended,
        String digest,
        Optional<FunctionStatus.Source> source) {
    private static final Pattern DIGEST = Pattern.compile("(?:^|@|digest = \")(sha256:[0-9a-f]{64})");

    /** {@code warnings} are the Events of the Job and of its pod. */
    public static Run of(Job job, Optional<Pod> pod, List<Event> warnings) {
        var conditions = Stream.ofNullable(job.getStatus())
                .flatMap(status -> status.getConditions().stream())
                .filter(condition -> condition.getStatus().equals("True"));
        var end = conditions
                .filter(condition -> condition.getType().matches("Complete|Failed"))
                .findFirst();
        var steps = pod.map(Pod::getStatus).stream()
                .flatMap(status -> Stream.concat(
                        status.getInitContainerStatuses().stream(), status.getContainerStatuses().stream()))
                .toList();
        var source = steps.stream()
                .limit(1)
                .flatMap(step -> exit(step).stream())
                .filter(exit -> exit.getExitCode() == 0)
                .flatMap(exit -> source(exit.getMessage()).stream())
                .findFirst();
        // The pod's cache may be behind the Job's.
        boolean podHasEnded = pod.map(Pod::getStatus)
                .map(status -> String.valueOf(status.getPhase()).matches("Succeeded|Failed"))
                .orElse(true);
        if (end.isEmpty() || !podHasEnded) {
            var stuck = stuck(pod, warnings)
                    .orElse(Outcome.progressing(
                            BuildState.BUILDING.text(),
                            "Job " + job.getMetadata().getName() + " is building the image."));
            return new Run(job, BuildState.BUILDING, stuck.reason(), stuck.message(), Optional.empty(), "", source);
        }
        var ended = Optional.of(Instant.parse(end.get().getLastTransitionTime()));
        if ("DeadlineExceeded".equals(end.get().getReason())) {
            return new Run(
                    job,
                    BuildState.TIMEOUT,
                    "BuildTimeout",
                    "The build took longer than build.timeout, " + job.getSpec().getActiveDeadlineSeconds() + " s.",
                    ended,
                    "",
                    source);
        }
        var digest = steps.stream()
                .reduce((earlier, later) -> later)
                .flatMap(Run::exit)
                .filter(exit -> exit.getExitCode() == 0)
                .flatMap(exit -> digest(exit.getMessage()));
        return digest.map(found -> new Run(job, BuildState.SUCCEEDED, "Succeeded", "Succeeded", ended, found, source))
                .orElseGet(
                        () -> new Run(job, BuildState.FAILED, "BuildFailed", failure(pod, steps), ended, "", source));
    }

    public static Run of(BuildRun run) {
        var status = run.status();
        var condition = status.at("/conditions/0");
        var reason = condition.path("reason").asText();
        var digest = digest(status.at("/output/digest").asText());
        var state = stateOf(condition.path("status").asText(), reason, digest.isPresent());
        var said = reason.equals("Succeeded")
                ? "its strategy reports no digest"
                : reason + " " + condition.path("message").asText() + " "
                        + status.at("/failureDetails/message").asText();
        var message = switch (state) {
            case SUCCEEDED -> "Succeeded";
            case BUILDING -> "BuildRun " + run.name() + " is building the image.";
            default -> "BuildRun " + run.name() + ": " + said.strip();
        };
        var ended = Optional.of(
                        status.path("completionTime").asText(run.getMetadata().getCreationTimestamp()))
                .filter(unused -> state != BuildState.BUILDING)
                .map(Instant::parse);
        var git = Optional.of(status.at("/source/git"))
                .filter(JsonNode::isObject)
                .map(found -> Json.MAPPER.convertValue(found, FunctionStatus.Git.class));
        var bundle = Optional.ofNullable(status.at("/source/ociArtifact/digest").textValue())
                .map(FunctionStatus.Bundle::new);
        var source = Optional.of(new FunctionStatus.Source("default", git.orElse(null), bundle.orElse(null)))
                .filter(unused -> git.isPresent() || bundle.isPresent());
        return new Run(run, state, state.reason(), message, ended, digest.orElse(""), source);
    }

    String name() {
        return object.getMetadata().getName();
    }

    Instant created() {
        return Instant.parse(object.getMetadata().getCreationTimestamp());
    }

    private static BuildState stateOf(String conditionStatus, String reason, boolean hasDigest) {
        if (conditionStatus.equals("True")) {
            return hasDigest ? BuildState.SUCCEEDED : BuildState.FAILED;
        }
        if (!conditionStatus.equals("False")) {
            return BuildState.BUILDING;
        }
        return switch (reason) {
            case "BuildRunTimeout" -> BuildState.TIMEOUT;
            case "BuildRunCanceled" -> BuildState.CANCELED;
            default -> BuildState.FAILED;
        };
    }

    /** A step that has ended is judged with the Job. */
    private static Optional<Outcome> stuck(Optional<Pod> pod, List<Event> warnings) {
        if (pod.isEmpty()) {
            return warnings.stream()
                    .findFirst()
                    .map(event -> Outcome.stalled(
                            "PodRefused",
                            "Kubernetes refuses the build's pod: "
                                    + event.getMessage().replaceFirst("^.*?is forbidden: ", "")));
        }
        return StartFailure.of(pod.get(), warnings)
                .filter(why -> !why.reason().matches("CrashLoop|OutOfMemory"))
                .map(why -> why.withMessage(
                        "The build's pod: " + why.message().replace("and imageCredentials", "and builderCredentials")));
    }

    private static String failure(Optional<Pod> pod, List<ContainerStatus> steps) {
        for (var step : steps) {
            var exit = exit(step).filter(found -> found.getExitCode() != 0);
            if (exit.isPresent()) {
                var how = "OOMKilled".equals(exit.get().getReason())
                        ? "ran out of memory"
                        : "failed with exit code " + exit.get().getExitCode();
                var log = requireNonNullElse(exit.get().getMessage(), "").strip();
                return "The build's step " + step.getName() + " " + how + "." + Hints.forLog(log) + "\n" + log;
            }
        }
        return pod.map(found -> found.getStatus().getMessage())
                .map(why -> "The build's pod was ended: " + why)
                .orElse("The build's pod is gone, or named no digest.");
    }

    private static Optional<ContainerStateTerminated> exit(ContainerStatus step) {
        return Optional.ofNullable(step.getState()).map(state -> state.getTerminated());
    }

    private static Optional<String> digest(@Nullable String text) {
        return DIGEST.matcher(requireNonNullElse(text, ""))
                .results()
                .map(found -> found.group(1))
                .findFirst();
    }

    private static Optional<FunctionStatus.Source> source(@Nullable String json) {
        try {
            return Optional.ofNullable(
                    Json.MAPPER.readValue(requireNonNullElse(json, ""), FunctionStatus.Source.class));
        } catch (JsonProcessingException e) {
            return Optional.empty();
        }
    }
}
