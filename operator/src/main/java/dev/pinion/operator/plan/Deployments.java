package dev.pinion.operator.plan;

import static java.util.Objects.requireNonNullElse;

import io.fabric8.kubernetes.api.model.ObjectMeta;
import io.fabric8.kubernetes.api.model.PodTemplateSpec;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.api.model.apps.DeploymentBuilder;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

public final class Deployments {
    private Deployments() {}

    /** It has no count, and an old pod goes only once its successor is ready. */
    public static Deployment of(ObjectMeta metadata, Map<String, String> selector, PodTemplateSpec template) {
        return new DeploymentBuilder()
                .withMetadata(metadata)
                .withNewSpec()
                .withNewSelector()
                .withMatchLabels(new TreeMap<>(selector))
                .endSelector()
                .withRevisionHistoryLimit(0)
                .withNewStrategy()
                .withType("RollingUpdate")
                .withNewRollingUpdate()
                .withNewMaxUnavailable(0)
                .endRollingUpdate()
                .endStrategy()
                .withTemplate(template)
                .endSpec()
                .build();
    }

    /** Whether it has a ready pod, and none of an earlier template. */
    public static boolean isRolledOut(Deployment deployment) {
        var status = deployment.getStatus();
        return status != null
                && Objects.equals(
                        status.getObservedGeneration(), deployment.getMetadata().getGeneration())
                && Objects.equals(status.getUpdatedReplicas(), status.getReplicas())
                && requireNonNullElse(status.getReadyReplicas(), 0) > 0;
    }
}
