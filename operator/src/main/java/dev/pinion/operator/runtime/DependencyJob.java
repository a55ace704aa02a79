package dev.pinion.operator.runtime;

import dev.pinion.crds.Labels;
import dev.pinion.crds.version.Code;
import dev.pinion.crds.version.FunctionVersion;
import dev.pinion.operator.build.BuildState;
import dev.pinion.operator.build.Run;
import dev.pinion.operator.plan.Metadata;
import dev.pinion.operator.plan.Names;
import dev.pinion.operator.source.DependencyLayer;
import dev.pinion.operator.status.Outcome;
import dev.pinion.operator.version.RestrictedPods;
import io.fabric8.kubernetes.api.model.EnvVar;
import io.fabric8.kubernetes.api.model.Quantity;
import io.fabric8.kubernetes.api.model.ResourceRequirements;
import io.fabric8.kubernetes.api.model.ResourceRequirementsBuilder;
import io.fabric8.kubernetes.api.model.VolumeMountBuilder;
import io.fabric8.kubernetes.api.model.batch.v1.Job;
import io.fabric8.kubernetes.api.model.batch.v1.JobBuilder;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The Job that builds a version's dependencies into an image: its runtime installs them, and Pinion pushes them as one more layer. */
public record DependencyJob(FunctionVersion version, Code.DependencyImage target) {
    private static final long DEADLINE_SECONDS = 1800;

    /** No limit, since a package manager needs more than the function. With no request it would hardly run on a busy node. */
    private static final ResourceRequirements RESOURCES = new ResourceRequirementsBuilder()
            .addToRequests("cpu", new Quantity("100m"))
            .addToRequests("memory", new Quantity("128Mi"))
            .build();

    public static Optional<DependencyJob> of(FunctionVersion version) {
        return Optional.ofNullable(version.getSpec().code())
                .map(Code::dependencyImage)
                .map(target -> new DependencyJob(version, target));
    }

    /** It has the function's variables and volumes, which may lead to a private package server. */
    public Job job(String pinionImage) {
        var spec = version.getSpec();
        var function = spec.container().orElseThrow();
        var layer = new VolumeMountBuilder()
                .withName("pinion-dependencies")
                .withMountPath(DependencyLayer.FOLDER)
                .build();
        var install = function.edit()
                .withName("install")
                .withArgs("install")
                .withPorts(List.of())
                .withReadinessProbe(null)
                .withLivenessProbe(null)
                .withStartupProbe(null)
                .withLifecycle(null)
                .withResources(RESOURCES)
                .addToEnv(new EnvVar(DependencyLayer.VARIABLE, DependencyLayer.FOLDER, null))
                .addToVolumeMounts(layer);
        var push = CodeVolumes.step(
                        "push",
                        pinionImage,
                        "push-dependencies",
                        function.getImage(),
                        target.repository() + ":v" + spec.number(),
                        "--insecure=" + target.insecure())
                .withResources(RESOURCES)
                .addToVolumeMounts(layer);
        var pod = spec.pod()
                .spec()
                .edit()
                .removeMatchingFromInitContainers(step -> !CodeVolumes.ARCHIVE_STEP.equals(step.getName()))
                .addToInitContainers(install.build())
                .withRestartPolicy("Never")
                .addNewVolume()
                .withName(layer.getName())
                .withNewEmptyDir()
                .endEmptyDir()
                .endVolume();
        var secrets = spec.pod().spec().getImagePullSecrets();
        for (int i = 0; i < secrets.size(); i++) {
            pod.addNewVolume()
                    .withName("pinion-login-" + i)
                    .withNewSecret()
                    .withSecretName(secrets.get(i).getName())
                    .withOptional(true)
                    .endSecret()
                    .endVolume();
            push.addNewVolumeMount()
                    .withName("pinion-login-" + i)
                    .withMountPath(DependencyLayer.LOGINS + "/" + i)
                    .endVolumeMount();
        }
        var metadata = Metadata.of(version.namespace(), name(), Map.of(Labels.BUILD, spec.function()));
        return new JobBuilder()
                .withMetadata(metadata)
                .withNewSpec()
                .withBackoffLimit(0)
                .withActiveDeadlineSeconds(DEADLINE_SECONDS)
                .withNewTemplate()
                .withNewMetadata()
                .withLabels(metadata.getLabels())
                .endMetadata()
                .withSpec(RestrictedPods.harden(pod.withContainers(push.build()).build()))
                .endTemplate()
                .endSpec()
                .build();
    }

    public String name() {
        return Names.unique(
                version.getSpec().function(), "-v" + version.getSpec().number() + "-deps", 63);
    }

    public Optional<String> imageOf(Run run) {
        return Optional.of(target.repository() + "@" + run.digest())
                .filter(unused -> run.state() == BuildState.SUCCEEDED);
    }

    public Outcome outcome(Optional<Run> run) {
        var building =
                Outcome.progressing("Building", "Job " + name() + " is building the dependencies into an image.");
        var again = "Delete Job " + name() + " to try again. ";
        return run.map(seen -> switch (seen.state()) {
                    case FAILED, CANCELED -> Outcome.stalled("DependenciesFailed", again + seen.message());
                    case TIMEOUT ->
                        Outcome.stalled(
                                "DependenciesFailed", again + "It took longer than " + DEADLINE_SECONDS + " s.");
                    case CREATED, SUCCEEDED -> building;
                    case BUILDING ->
                        seen.reason().equals(building.reason())
                                ? building
                                : Outcome.stalled(seen.reason(), seen.message());
                })
                .orElse(building);
    }
}
