package dev.pinion.operator.version;

import dev.pinion.crds.Condition;
import dev.pinion.crds.GoDuration;
import dev.pinion.crds.function.Serving;
import dev.pinion.crds.version.DaprUse;
import dev.pinion.crds.version.FunctionVersion;
import dev.pinion.crds.version.WorkloadType;
import dev.pinion.operator.status.Outcome;
import io.fabric8.kubernetes.api.model.Event;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.Pod;
import io.fabric8.kubernetes.api.model.PodTemplateSpec;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.api.model.apps.StatefulSet;
import io.fabric8.kubernetes.api.model.batch.v1.Job;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What is known of a version's pods.
 *
 * @param workload its Deployment, StatefulSet or Job; the Jobs that KEDA makes are not its own
 * @param mountFailures Events about its pods
 */
record Health(
        FunctionVersion version,
        Optional<HasMetadata> workload,
        List<Pod> pods,
        List<Event> mountFailures,
        boolean hasReadyPod) {
    /** Below the default request timeout, so that a request which waits keeps the pod until then. */
    private static final Duration START_LIMIT = Duration.ofMinutes(4);

    private static final Duration REPLACEMENT_PAUSE = Duration.ofSeconds(30);

    int replicas() {
        return workload.flatMap(WorkloadType::replicasOf).orElse(0);
    }

    Optional<PodTemplateSpec> template() {
        return as(Deployment.class)
                .map(deployment -> deployment.getSpec().getTemplate())
                .or(() -> as(StatefulSet.class).map(set -> set.getSpec().getTemplate()));
    }

    /** Sleeping and waking read the same as running, so that a cold start costs no write. */
    Outcome running() {
        return Outcome.ready(
                "Running", "Version " + version.getSpec().number() + " is running, or sleeps until it is called.");
    }

    /** A Deployment that this pass makes asleep lacks nothing, though the cache has yet to show it. */
    Outcome outcome(boolean started, boolean madeAsleep, Serving serving, Instant now) {
        var spec = version.getSpec();
        var running = running();
        var lacksSidecar = withoutSidecar().findFirst();
        if (lacksSidecar.isPresent()) {
            var left = Duration.between(now, replacementTime(lacksSidecar.get()));
            return StartFailure.SIDECAR_MISSING.recheckIn(left.isNegative() ? REPLACEMENT_PAUSE : left.plusMillis(1));
        }
        if (hasReadyPod || hasSucceeded()) {
            return running;
        }
        var failure = failure().or(this::lastFailure);
        if (failure.isPresent()) {
            return failure.get();
        }
        if (started && spec.type() == WorkloadType.JOB && spec.daprTriggers().isEmpty()) {
            return running; // Nothing calls it, so it need not listen.
        }
        if (madeAsleep && spec.type() == WorkloadType.DEPLOYMENT) {
            return running;
        }
        if (started && (workload.isPresent() || spec.type() == WorkloadType.JOB)) {
            return withDeadline(running, serving, now);
        }
        var starting = Outcome.progressing(
                "Starting",
                "Waiting for a pod of version " + spec.number() + " to listen on port " + spec.port() + ".");
        // Kubernetes sets a deadline for the first start of a Deployment only.
        return spec.type() == WorkloadType.STATEFUL_SET ? withDeadline(starting, serving, now) : starting;
    }

    /** A sidecar is added only as a pod is made. A Job's pod is left alone, since the Job would count it as a failure. */
    List<Pod> podsToReplace(Instant now) {
        return withoutSidecar()
                .filter(pod -> version.getSpec().type() != WorkloadType.JOB && now.isAfter(replacementTime(pod)))
                .toList();
    }

    private Stream<Pod> withoutSidecar() {
        return pods.stream()
                .filter(pod -> version.getSpec().usesDapr(DaprUse.Mode.SIDECAR) && StartFailure.lacksSidecar(pod));
    }

    private static Instant replacementTime(Pod pod) {
        return Instant.parse(pod.getMetadata().getCreationTimestamp()).plus(REPLACEMENT_PAUSE);
    }

    private boolean hasSucceeded() {
        return version.getSpec().type() == WorkloadType.JOB
                && (as(Job.class)
                                        .map(Job::getStatus)
                                        .map(status -> status.getSucceeded())
                                        .orElse(0)
                                > 0
                        || newestPodIf("Succeeded").isPresent());
    }

    private Optional<Pod> newestPodIf(String phase) {
        return pods.stream()
                .reduce((older, newer) -> newer)
                .filter(pod -> phase.equals(pod.getStatus().getPhase()));
    }

    /** Why a pod does not start, as it is seen now. */
    private Optional<Outcome> failure() {
        boolean mayEnd = version.getSpec().type() == WorkloadType.JOB;
        return pods.stream()
                .filter(pod -> !mayEnd || !StartFailure.hasFinished(pod))
                .flatMap(pod -> StartFailure.ofCode(pod)
                        .filter(unused -> version.getSpec().code() != null)
                        .or(() -> StartFailure.of(pod, warningsOf(pod)))
                        .stream())
                .findFirst()
                .or(() -> as(Deployment.class)
                        .flatMap(live -> StartFailure.of(live, version.getSpec().port())))
                .or(() -> as(Job.class).flatMap(StartFailure::of))
                .or(() -> mayEnd ? newestPodIf("Failed").map(StartFailure::ofJobsPod) : Optional.empty());
    }

    private Outcome withDeadline(Outcome outcome, Serving serving, Instant now) {
        var limit = Optional.ofNullable(serving.timeout())
                .map(GoDuration::parse)
                .filter(given -> !given.isZero())
                .orElse(START_LIMIT);
        var readiness = pods.stream()
                .filter(pod -> !pod.isMarkedForDeletion()
                        && !Set.of("Failed", "Succeeded")
                                .contains(String.valueOf(pod.getStatus().getPhase())))
                .flatMap(pod -> pod.getStatus().getConditions().stream())
                .filter(condition -> condition.getType().equals("Ready"))
                .toList();
        if (readiness.isEmpty()
                || readiness.stream()
                        .anyMatch(condition -> condition.getStatus().equals("True"))) {
            return outcome;
        }
        var since = readiness.stream()
                .map(condition -> Instant.parse(condition.getLastTransitionTime()))
                .min(Comparator.naturalOrder())
                .orElseThrow();
        var left = limit.minus(Duration.between(since, now));
        return left.isNegative()
                ? StartFailure.notListening(version.getSpec().port())
                : outcome.recheckIn(left.plusMillis(1));
    }

    /** It stands, at zero pods too, until a start succeeds. */
    private Optional<Outcome> lastFailure() {
        return version.status()
                .flatMap(status -> status.condition(Condition.STALLED))
                .filter(Condition::holds)
                .map(stalled -> Outcome.stalled(stalled.reason(), stalled.message()))
                .filter(StartFailure::wasOfPod);
    }

    private List<Event> warningsOf(Pod pod) {
        return mountFailures.stream()
                .filter(event -> Objects.equals(
                        event.getInvolvedObject().getUid(), pod.getMetadata().getUid()))
                .toList();
    }

    private <T> Optional<T> as(Class<T> kind) {
        return workload.filter(kind::isInstance).map(kind::cast);
    }
}
