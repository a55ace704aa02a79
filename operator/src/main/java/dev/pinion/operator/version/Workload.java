package dev.pinion.operator.version;

import dev.pinion.crds.Install;
import dev.pinion.crds.function.ScaleOptions;
import dev.pinion.crds.version.FunctionVersion;
import dev.pinion.operator.plan.Metadata;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.ObjectMeta;
import io.fabric8.kubernetes.api.model.Service;
import io.fabric8.kubernetes.api.model.ServiceBuilder;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.api.model.apps.DeploymentBuilder;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;

/** The Deployment and the Service of a version. */
public final class Workload {
    private Workload() {}

    public static List<HasMetadata> of(FunctionVersion version, boolean restricted) {
        return List.of(deployment(version, restricted), service(version));
    }

    /** The count within the function's bounds that is nearest to the present one. */
    static int replicas(int present, Optional<ScaleOptions> options) {
        int fewest = Math.max(1, options.map(ScaleOptions::minReplicas).orElse(0));
        int most = options.map(ScaleOptions::maxReplicas)
                .filter(limit -> limit > 0)
                .orElse(Integer.MAX_VALUE);
        return Math.max(fewest, Math.min(most, present));
    }

    // It has no replicas: the count has an owner of its own.
    private static Deployment deployment(FunctionVersion version, boolean restricted) {
        var pod = version.getSpec().pod();
        var selector = new TreeMap<>(Versions.labels(version.getSpec()));
        return new DeploymentBuilder()
                .withMetadata(metadata(version))
                .withNewSpec()
                .withNewSelector()
                .withMatchLabels(selector)
                .endSelector()
                .withRevisionHistoryLimit(0)
                .withNewStrategy()
                .withType("RollingUpdate")
                .withNewRollingUpdate()
                .withNewMaxUnavailable(0)
                .endRollingUpdate()
                .endStrategy()
                .withNewTemplate()
                .withNewMetadata()
                .addToLabels(pod.labels())
                .addToLabels(metadata(version).getLabels())
                .addToAnnotations(pod.annotations())
                .endMetadata()
                .withSpec(restricted ? RestrictedPods.harden(pod.spec()) : pod.spec())
                .endTemplate()
                .endSpec()
                .build();
    }

    private static Service service(FunctionVersion version) {
        return new ServiceBuilder()
                .withMetadata(metadata(version))
                .withNewSpec()
                .withType("ClusterIP")
                .withSelector(new TreeMap<>(Versions.labels(version.getSpec())))
                .addNewPort()
                .withName("http")
                .withProtocol("TCP")
                .withPort(Install.HTTP_PORT)
                .withNewTargetPort(version.getSpec().port())
                .endPort()
                .endSpec()
                .build();
    }

    private static ObjectMeta metadata(FunctionVersion version) {
        return Metadata.of(
                version.namespace(), Versions.workloadName(version.getSpec()), Versions.labels(version.getSpec()));
    }
}
