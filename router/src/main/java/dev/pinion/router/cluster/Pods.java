package dev.pinion.router.cluster;

import dev.pinion.crds.Json;
import io.fabric8.kubernetes.api.model.Pod;
import io.fabric8.kubernetes.api.model.PodBuilder;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.dsl.base.PatchContext;
import io.fabric8.kubernetes.client.dsl.base.PatchType;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The little that the router reads of a pod, and writes. */
final class Pods {
    static final String DELETION_COST = "controller.kubernetes.io/pod-deletion-cost";

    private static final PatchContext MERGE = new PatchContext.Builder()
            .withPatchType(PatchType.JSON_MERGE)
            .withFieldManager("pinion-router")
            .build();

    private Pods() {}

    static void patch(KubernetesClient client, String namespace, String name, Map<String, Object> metadata) {
        client.resource(new PodBuilder()
                        .withNewMetadata()
                        .withNamespace(namespace)
                        .withName(name)
                        .endMetadata()
                        .build())
                .patch(MERGE, Json.canonical(Map.of("metadata", metadata)));
    }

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
