package dev.pinion.operator.version;

import static java.util.Objects.requireNonNullElse;

import dev.pinion.crds.version.VersionSpec;
import dev.pinion.operator.dapr.DaprClient;
import dev.pinion.operator.runtime.CodeVolumes;
import dev.pinion.operator.status.Outcome;
import io.fabric8.kubernetes.api.model.ContainerStateTerminated;
import io.fabric8.kubernetes.api.model.ContainerStateWaiting;
import io.fabric8.kubernetes.api.model.ContainerStatus;
import io.fabric8.kubernetes.api.model.Event;
import io.fabric8.kubernetes.api.model.Pod;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.api.model.apps.DeploymentCondition;
import io.fabric8.kubernetes.api.model.batch.v1.Job;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Why a version has no ready pod. The messages leave out counts and times, so that a lasting failure is written once. */
public final class StartFailure {
    static final Outcome SIDECAR_MISSING =
            Outcome.stalled("SidecarMissing", "Dapr did not add its sidecar to a pod. Check dapr-sidecar-injector.");

    private static final Set<String> PULL_FAILURES =
            Set.of("ErrImagePull", "ImagePullBackOff", "InvalidImageName", "ErrImageNeverPull", "ImageInspectError");
    private static final int SHORTEST_LOAN_SECONDS = 5;
    private static final int OUTPUT_LIMIT = 600;
    // The exit codes of a runtime that cannot load its source.
    private static final int BAD_CODE = 65;
    private static final int BAD_DEPENDENCIES = 69;

    private StartFailure() {}

    /** Whether a pod tried and failed. One that only waits for a Secret or a node costs nothing, and starts by itself. */
    public static boolean needsAnotherStart(Outcome outcome) {
        return Set.of(
                        "ImagePullFailed",
                        "CrashLoop",
                        "OutOfMemory",
                        "NotListening",
                        "CodeInvalid",
                        "DependenciesFailed",
                        "ArchiveFailed")
                .contains(outcome.reason());
    }

    static boolean isOfCode(Outcome outcome) {
        return outcome.reason().equals("CodeInvalid");
    }

    /** Whether it was found in a pod, so that it is still the last word after the pod has gone. */
    static boolean wasOfPod(Outcome outcome) {
        return needsAnotherStart(outcome)
                || Set.of(
                                "SecretMissing",
                                "ConfigMapMissing",
                                "Unschedulable",
                                "RunsAsRoot",
                                "ContainerInvalid",
                                "PodRefused")
                        .contains(outcome.reason());
    }

    public static Optional<Outcome> of(Pod pod, List<Event> mountFailures) {
        if (pod.isMarkedForDeletion()
                || pod.getStatus() == null
                || "Failed".equals(pod.getStatus().getPhase())) {
            return Optional.empty();
        }

        return unschedulable(pod)
                .or(() -> containers(pod)
                        .flatMap(container -> of(container).stream())
                        .findFirst())
                .or(() -> missingVolume(pod, mountFailures));
    }

    /** Why a runtime could not load its source. */
    static Optional<Outcome> ofCode(Pod pod) {
        return containers(pod)
                .filter(unused -> !pod.isMarkedForDeletion())
                .flatMap(container -> lastExit(container).flatMap(exit -> ofCode(container.getName(), exit)).stream())
                .findFirst();
    }

    private static Optional<Outcome> ofCode(String container, ContainerStateTerminated exit) {
        var said = requireNonNullElse(exit.getMessage(), "").strip();
        if (container.equals(CodeVolumes.ARCHIVE_STEP) && exit.getExitCode() != 0) {
            return Optional.of(Outcome.stalled("ArchiveFailed", "The archive cannot be used: " + end(said) + "."));
        }
        return switch (container.equals(VersionSpec.CONTAINER) ? exit.getExitCode() : 0) {
            case BAD_CODE -> Optional.of(Outcome.stalled("CodeInvalid", said));
            case BAD_DEPENDENCIES -> Optional.of(Outcome.stalled("DependenciesFailed", end(said)));
            default -> Optional.empty();
        };
    }

    /** A warm pod is not restarted, so it also fails by ending.  */
    public static Optional<Outcome> ofWarmPod(Pod pod) {
        return unschedulable(pod)
                .or(() -> containers(pod)
                        .filter(container -> lastExit(container)
                                .filter(StartFailure::followsLoad)
                                .isEmpty())
                        .flatMap(container -> of(container).stream())
                        .findFirst());
    }

    /** A pod that was loaded ends over its code, or well once it has been idle. An image that is no runtime may end well at once. */
    private static boolean followsLoad(ContainerStateTerminated exit) {
        return exit.getExitCode() == BAD_CODE
                || (exit.getExitCode() == 0
                        && exit.getStartedAt() != null
                        && exit.getFinishedAt() != null
                        && Instant.parse(exit.getStartedAt())
                                .plusSeconds(SHORTEST_LOAN_SECONDS)
                                .isBefore(Instant.parse(exit.getFinishedAt())));
    }

    public static Optional<Outcome> of(Deployment deployment, int port) {
        var conditions = deployment.getStatus() == null
                ? List.<DeploymentCondition>of()
                : deployment.getStatus().getConditions();
        return conditions.stream()
                .filter(condition -> condition.getType().equals("ReplicaFailure")
                        && condition.getStatus().equals("True"))
                .map(condition -> Outcome.stalled(
                        "PodRefused",
                        "Kubernetes refuses the pod: "
                                + condition.getMessage().replaceFirst("^pods \"[^\"]*\" is forbidden: ", "")))
                .findFirst()
                .or(() -> conditions.stream()
                        .filter(condition -> "ProgressDeadlineExceeded".equals(condition.getReason()))
                        .map(condition -> notListening(port))
                        .findFirst());
    }

    static Optional<Outcome> of(Job job) {
        return Stream.ofNullable(job.getStatus())
                .flatMap(status -> status.getConditions().stream())
                .filter(condition -> condition.getType().equals("Failed")
                        && condition.getStatus().equals("True"))
                .map(condition -> Outcome.stalled(
                        "JobFailed",
                        "Job " + job.getMetadata().getName() + " failed; delete it to run it again: "
                                + condition.getMessage()))
                .findFirst();
    }

    static Outcome ofJobsPod(Pod failed) {
        return Outcome.stalled(
                "JobFailed",
                "The newest Job failed; see kubectl logs "
                        + failed.getMetadata().getName() + ".");
    }

    /** Whether the function's container has ended well, which for a Job is no crash. */
    static boolean hasFinished(Pod pod) {
        return pod.getStatus().getContainerStatuses().stream()
                .filter(container -> container.getName().equals(VersionSpec.CONTAINER) && container.getState() != null)
                .flatMap(container -> Stream.ofNullable(container.getState().getTerminated()))
                .anyMatch(exit -> exit.getExitCode() == 0);
    }

    /** Dapr's injector lets a pod through unchanged while it is down, or if it distrusts whoever made the pod. */
    static boolean lacksSidecar(Pod pod) {
        var names = containers(pod).map(ContainerStatus::getName).toList();
        return !pod.isMarkedForDeletion() && !names.isEmpty() && !names.contains(DaprClient.SIDECAR);
    }

    static Outcome notListening(int port) {
        return Outcome.stalled(
                "NotListening",
                "No pod became ready. Check that the container listens on port " + port + " on all addresses.");
    }

    private static Stream<ContainerStatus> containers(Pod pod) {
        return Stream.concat(
                pod.getStatus().getInitContainerStatuses().stream(), pod.getStatus().getContainerStatuses().stream());
    }

    private static Optional<Outcome> unschedulable(Pod pod) {
        return pod.getStatus().getConditions().stream()
                .filter(condition -> "Unschedulable".equals(condition.getReason()))
                .map(condition ->
                        Outcome.stalled("Unschedulable", "No node can take the pod: " + condition.getMessage()))
                .findFirst();
    }

    private static Optional<Outcome> of(ContainerStatus container) {
        if (Boolean.TRUE.equals(container.getReady()) || container.getState() == null) {
            return Optional.empty();
        }
        var waiting = requireNonNullElse(container.getState().getWaiting(), new ContainerStateWaiting());
        var reason = requireNonNullElse(waiting.getReason(), "");
        var message = requireNonNullElse(waiting.getMessage(), reason);
        if (PULL_FAILURES.contains(reason)) {
            return Optional.of(Outcome.stalled(
                    "ImagePullFailed",
                    "Cannot pull image " + container.getImage() + "; check its name and imageCredentials: "
                            + message.replaceFirst("^Back-off pulling image \"[^\"]*\": ErrImagePull: ", "")));
        }
        if (reason.equals("CreateContainerConfigError") || reason.equals("CreateContainerError")) {
            return Optional.of(misconfigured(message));
        }
        return lastExit(container).map(exit -> crashed(container.getName(), exit));
    }

    /** None once it is ready again. */
    private static Optional<ContainerStateTerminated> lastExit(ContainerStatus container) {
        return Stream.of(container.getState(), container.getLastState())
                .filter(state -> state != null && !Boolean.TRUE.equals(container.getReady()))
                .flatMap(state -> Stream.ofNullable(state.getTerminated()))
                .findFirst();
    }

    private static String end(String output) {
        return output.substring(Math.max(0, output.length() - OUTPUT_LIMIT));
    }

    private static Outcome crashed(String container, ContainerStateTerminated exit) {
        if ("OOMKilled".equals(exit.getReason())) {
            return Outcome.stalled(
                    "OutOfMemory",
                    "Container " + container + " ran out of memory (OOMKilled). Raise its memory limit.");
        }
        var output = requireNonNullElse(exit.getMessage(), "").strip();
        return Outcome.stalled(
                "CrashLoop",
                "Container " + container + " keeps crashing, with exit code " + exit.getExitCode()
                        + (output.isEmpty() ? "." : ": " + end(output)));
    }

    private static Optional<Outcome> missingVolume(Pod pod, List<Event> mountFailures) {
        // An Event outlives its cause. The sandbox is made once the volumes are mounted.
        if (pod.getStatus().getConditions().stream()
                .anyMatch(condition -> condition.getType().equals("PodReadyToStartContainers")
                        && condition.getStatus().equals("True"))) {
            return Optional.empty();
        }
        return mountFailures.stream()
                .map(event -> requireNonNullElse(event.getMessage(), ""))
                .filter(message -> message.contains("not found") || message.contains("non-existent"))
                .sorted()
                .findFirst()
                .map(StartFailure::misconfigured);
    }

    private static Outcome misconfigured(String message) {
        var lowerCase = message.toLowerCase(Locale.ROOT);
        if (lowerCase.contains("runasnonroot")) {
            return Outcome.stalled(
                    "RunsAsRoot",
                    "The pod may not run as root. Give the image a numeric USER, or set securityContext.runAsUser in serving.template: "
                            + message.replaceFirst(" \\(pod: .*", ""));
        }
        if (lowerCase.matches("(?s).*\\b(secret|configmap) .*")) {
            var kind = lowerCase.matches("(?s).*\\bsecret .*") ? "Secret" : "ConfigMap";
            return Outcome.stalled(kind + "Missing", "Create the " + kind + " that the pod refers to: " + message);
        }
        return Outcome.stalled("ContainerInvalid", "The container cannot be created: " + message);
    }
}
