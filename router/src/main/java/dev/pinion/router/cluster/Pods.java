package dev.pinion.router.cluster;

import io.fabric8.kubernetes.api.model.Pod;
import java.util.List;
import java.util.Optional;

/** The little that the router reads of a pod. */
final class Pods {
    static final String DELETION_COST = "controller.kubernetes.io/pod-deletion-cost";

    private Pods() {}

    static void trim(Pod pod) {
        pod.setSpec(null);
        pod.getMetadata().setManagedFields(List.of());
        pod.getStatus().setContainerStatuses(List.of());
    }

    static boolean hasEnded(Pod pod) {
        return "Failed".equals(pod.getStatus().getPhase())
                || "Succeeded".equals(pod.getStatus().getPhase());
    }

    /** None once it has ended, since its address may have gone to another pod. */
    static Optional<String> address(Pod pod) {
        return Optional.ofNullable(pod.getStatus().getPodIP()).filter(unused -> !hasEnded(pod));
    }

    static boolean isReady(Pod pod) {
        return pod.getStatus().getConditions().stream()
                .anyMatch(condition -> condition.getType().equals("Ready")
                        && condition.getStatus().equals("True"));
    }
}
