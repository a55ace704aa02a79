package dev.pinion.operator.build;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonProcessingException;
import dev.pinion.crds.Json;
import dev.pinion.crds.function.FunctionStatus;
import dev.pinion.operator.status.Outcome;
import dev.pinion.operator.version.StartFailure;
import io.fabric8.kubernetes.api.model.ContainerStateTerminated;
import io.fabric8.kubernetes.api.model.ContainerStatus;
import io.fabric8.kubernetes.api.model.Event;
import io.fabric8.kubernetes.api.model.Pod;
import io.fabric8.kubernetes.api.model.batch.v1.Job;
import io.fabric8.kubernetes.api.model.batch.v1.JobCondition;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** How far a build's Job has come. Its first step names the source as it ends, and its last the digest. */
record JobReader(Job job, Optional<Pod> pod, List<Event> warnings) {
    Run read() {
        return end().filter(unused -> podHasEnded()).map(this::ended).orElseGet(this::running);
    }

    private Optional<JobCondition> end() {
        return Stream.ofNullable(job.getStatus())
                .flatMap(status -> status.getConditions().stream())
                .filter(condition -> condition.getStatus().equals("True")
                        && condition.getType().matches("Complete|Failed"))
                .findFirst();
    }

    /** The pod's cache may be behind the Job's. */
    private boolean podHasEnded() {
        return pod.map(Pod::getStatus)
                .map(status -> String.valueOf(status.getPhase()).matches("Succeeded|Failed"))
                .orElse(true);
    }

    private Run running() {
        var outcome = stuck().orElse(Outcome.progressing(
                BuildState.BUILDING.reason(), "Job " + job.getMetadata().getName() + " is building the image."));
        return new Run(job, BuildState.BUILDING, outcome.reason(), outcome.message(), Optional.empty(), "", source());
    }

    private Run ended(JobCondition end) {
        if ("DeadlineExceeded".equals(end.getReason())) {
            var message =
                    "The build took longer than build.timeout, " + job.getSpec().getActiveDeadlineSeconds() + " s.";
            return ended(end, BuildState.TIMEOUT, message, "");
        }
        return digest().map(found -> ended(end, BuildState.SUCCEEDED, "Succeeded", found))
                .orElseGet(() -> ended(end, BuildState.FAILED, failure(), ""));
    }

    private Run ended(JobCondition end, BuildState state, String message, String digest) {
        var time = Instant.parse(end.getLastTransitionTime());
        return new Run(job, state, state.reason(), message, Optional.of(time), digest, source());
    }

    private Optional<FunctionStatus.Source> source() {
        return steps().stream().findFirst().flatMap(JobReader::result).flatMap(JobReader::sourceIn);
    }

    private Optional<String> digest() {
        return steps().stream()
                .reduce((earlier, later) -> later)
                .flatMap(JobReader::result)
                .flatMap(Run::digestIn);
    }

    /** A step that has ended is judged with the Job. */
    private Optional<Outcome> stuck() {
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

    private String failure() {
        for (var step : steps()) {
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

    private List<ContainerStatus> steps() {
        return pod.map(Pod::getStatus).stream()
                .flatMap(status -> Stream.concat(
                        status.getInitContainerStatuses().stream(), status.getContainerStatuses().stream()))
                .toList();
    }

    /** What a step that ended well left in its termination log. */
    private static Optional<String> result(ContainerStatus step) {
        return exit(step).filter(exit -> exit.getExitCode() == 0).map(ContainerStateTerminated::getMessage);
    }

    private static Optional<ContainerStateTerminated> exit(ContainerStatus step) {
        return Optional.ofNullable(step.getState()).map(state -> state.getTerminated());
    }

    private static Optional<FunctionStatus.Source> sourceIn(String json) {
        try {
            return Optional.ofNullable(Json.MAPPER.readValue(json, FunctionStatus.Source.class));
        } catch (JsonProcessingException e) {
            return Optional.empty();
        }
    }
}
