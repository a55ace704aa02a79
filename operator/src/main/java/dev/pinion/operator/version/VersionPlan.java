package dev.pinion.operator.version;

import dev.pinion.crds.Install;
import dev.pinion.crds.Json;
import dev.pinion.crds.Labels;
import dev.pinion.crds.function.Keda;
import dev.pinion.crds.function.ScaleOptions;
import dev.pinion.crds.function.Serving;
import dev.pinion.crds.version.FunctionVersion;
import dev.pinion.crds.version.ServingPolicy;
import dev.pinion.crds.version.VersionSpec;
import dev.pinion.crds.version.VersionStatus;
import dev.pinion.crds.version.WorkloadType;
import dev.pinion.operator.keda.Scalers;
import dev.pinion.operator.plan.Deployments;
import dev.pinion.operator.plan.Metadata;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.ObjectMeta;
import io.fabric8.kubernetes.api.model.PodTemplateSpec;
import io.fabric8.kubernetes.api.model.PodTemplateSpecBuilder;
import io.fabric8.kubernetes.api.model.Service;
import io.fabric8.kubernetes.api.model.ServiceBuilder;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.api.model.apps.StatefulSetBuilder;
import io.fabric8.kubernetes.api.model.batch.v1.JobBuilder;
import io.fabric8.kubernetes.api.model.batch.v1.JobSpec;
import io.fabric8.kubernetes.api.model.batch.v1.JobSpecBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The objects of a version: a Deployment, a StatefulSet or a Job, a Service, and perhaps a scaler of KEDA's.
 *
 * @param template as {@link #template} made it
 * @param main whether the version has the largest share of requests
 */
public record VersionPlan(
        FunctionVersion version, Serving serving, ServingPolicy policy, PodTemplateSpec template, boolean main) {

    public static PodTemplateSpec template(FunctionVersion version, boolean restricted) {
        var pod = version.getSpec().pod();
        var spec = version.status()
                .map(VersionStatus::image)
                .map(image -> pod.spec()
                        .edit()
                        .editMatchingContainer(container -> VersionSpec.CONTAINER.equals(container.getName()))
                        .withImage(image)
                        .endContainer()
                        .build())
                .orElse(pod.spec());
        return new PodTemplateSpecBuilder()
                .withNewMetadata()
                .addToLabels(pod.labels())
                .addToLabels(metadata(version).getLabels())
                .addToAnnotations(pod.annotations())
                .endMetadata()
                .withSpec(restricted ? RestrictedPods.harden(spec) : spec)
                .build();
    }

    /** A scaler comes last, since KEDA looks for its target at once. */
    public List<HasMetadata> objects() {
        var scalers = Scalers.wantedBy(serving)
                .map(keda -> new Scalers(version, serving, keda, new Autoscaling(serving).scaling()));
        var active = scalers.filter(unused -> policy.scaledBy() != ServingPolicy.ScaledBy.ROUTER);
        var objects = new ArrayList<HasMetadata>();
        if (version.getSpec().type() == WorkloadType.JOB) {
            objects.add(serviceOfJobs());
            if (scalers.isEmpty()) {
                objects.add(new JobBuilder()
                        .withMetadata(metadata(version))
                        .withSpec(job())
                        .build());
            }
            active.ifPresent(keda -> objects.add(keda.scaledJob(job())));
        } else {
            var workload = version.getSpec().type() == WorkloadType.STATEFUL_SET ? statefulSet() : deployment();
            objects.addAll(List.of(workload, service()));
            active.ifPresent(keda -> objects.add(keda.scaledObject(workload, main)));
        }
        return objects;
    }

    /** For the first apply of a version that begins with no pod. A StatefulSet begins with one all the same. */
    List<HasMetadata> objectsAsleep() {
        return objects().stream()
                .map(object -> object instanceof Deployment deployment
                        ? deployment.edit().editSpec().withReplicas(0).endSpec().build()
                        : object)
                .toList();
    }

    /** It has no replicas, and neither has a StatefulSet: the count is the router's or KEDA's. */
    private HasMetadata deployment() {
        return Deployments.of(workloadMetadata(), labels(), template);
    }

    private HasMetadata statefulSet() {
        return new StatefulSetBuilder()
                .withMetadata(workloadMetadata())
                .withNewSpec()
                .withServiceName(Versions.workloadName(version.getSpec()))
                .withPodManagementPolicy("Parallel")
                .withRevisionHistoryLimit(0)
                .withNewSelector()
                .withMatchLabels(labels())
                .endSelector()
                .withTemplate(template)
                .endSpec()
                .build();
    }

    private JobSpec job() {
        var restart = Optional.ofNullable(serving.scaleOptions())
                .map(ScaleOptions::keda)
                .map(Keda::scaledJob)
                .map(Keda.ScaledJob::restartPolicy)
                .orElse(template.getSpec().getRestartPolicy());
        return new JobSpecBuilder()
                .withTemplate(template.edit()
                        .editSpec()
                        .withRestartPolicy("Never".equals(restart) ? restart : "OnFailure")
                        .endSpec()
                        .build())
                .build();
    }

    private Service service() {
        return new ServiceBuilder()
                .withMetadata(metadata(version))
                .withNewSpec()
                .withType("ClusterIP")
                .withClusterIP(version.getSpec().type() == WorkloadType.STATEFUL_SET ? "None" : null)
                .withSelector(labels())
                .addNewPort()
                .withName("http")
                .withProtocol("TCP")
                .withPort(Install.HTTP_PORT)
                .withNewTargetPort(version.getSpec().port())
                .endPort()
                .endSpec()
                .build();
    }

    private Service serviceOfJobs() {
        var service = service();
        service.getMetadata().getLabels().put(Labels.OF_JOBS, "true");
        service.getMetadata().getAnnotations().put(ServingPolicy.ANNOTATION, Json.canonical(policy));
        return service;
    }

    private ObjectMeta workloadMetadata() {
        var metadata = metadata(version);
        metadata.getAnnotations().put(ServingPolicy.ANNOTATION, Json.canonical(policy));
        // With a second owner, the pods outlive a deleted version until their requests have ended.
        Metadata.controller(version)
                .ifPresent(function -> metadata.getOwnerReferences()
                        .add(function.edit().withController(false).build()));
        return metadata;
    }

    private Map<String, String> labels() {
        return new TreeMap<>(Versions.labels(version.getSpec()));
    }

    private static ObjectMeta metadata(FunctionVersion version) {
        return Metadata.of(
                version.namespace(), Versions.workloadName(version.getSpec()), Versions.labels(version.getSpec()));
    }
}
