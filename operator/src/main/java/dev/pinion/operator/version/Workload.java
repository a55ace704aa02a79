package dev.pinion.operator.version;

import dev.pinion.crds.Install;
import dev.pinion.crds.Json;
import dev.pinion.crds.version.FunctionVersion;
import dev.pinion.crds.version.ServingPolicy;
import dev.pinion.operator.plan.Metadata;
import io.fabric8.kubernetes.api.model.ObjectMeta;
import io.fabric8.kubernetes.api.model.Service;
import io.fabric8.kubernetes.api.model.ServiceBuilder;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.api.model.apps.DeploymentBuilder;
import java.util.TreeMap;

/** The Deployment and the Service of a version. */
public final class Workload {
    private Workload() {}

    /** It has no replicas: the count is the router's. */
    public static Deployment deployment(FunctionVersion version, ServingPolicy policy, boolean restricted) {
        var metadata = metadata(version);
        metadata.getAnnotations().put(ServingPolicy.ANNOTATION, Json.canonical(policy));
        // With a second owner, the pods outlive a deleted version until their requests have ended.
        Metadata.controller(version)
                .ifPresent(function -> metadata.getOwnerReferences()
                        .add(function.edit().withController(false).build()));
        var pod = version.getSpec().pod();
        var selector = new TreeMap<>(Versions.labels(version.getSpec()));
        return new DeploymentBuilder()
                .withMetadata(metadata)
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

    public static Service service(FunctionVersion version) {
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
