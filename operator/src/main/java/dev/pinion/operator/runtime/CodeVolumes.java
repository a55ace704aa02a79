package dev.pinion.operator.runtime;

import dev.pinion.crds.Json;
import dev.pinion.crds.function.SourceCode;
import dev.pinion.crds.runtime.SourceDocument;
import dev.pinion.crds.version.FunctionVersion;
import dev.pinion.crds.version.VersionSpec;
import dev.pinion.operator.plan.Metadata;
import dev.pinion.operator.plan.Names;
import dev.pinion.operator.version.Versions;
import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.ConfigMapBuilder;
import io.fabric8.kubernetes.api.model.ConfigMapVolumeSource;
import io.fabric8.kubernetes.api.model.ContainerBuilder;
import io.fabric8.kubernetes.api.model.EnvVar;
import io.fabric8.kubernetes.api.model.PodSpec;
import io.fabric8.kubernetes.api.model.VolumeMountBuilder;
import java.util.Optional;
import java.util.stream.Stream;

/** How code reaches a version's own pods: in a ConfigMap that never changes, and from an archive by a first step. */
public final class CodeVolumes {
    public static final String ARCHIVE_STEP = "archive";

    private static final String VOLUME = "pinion-source";
    private static final String FOLDER = "/run/pinion/source";
    private static final String FILE = "source.json";

    private CodeVolumes() {}

    public static Optional<ConfigMap> configMap(FunctionVersion version) {
        var spec = version.getSpec();
        return Optional.ofNullable(spec.code())
                .flatMap(code -> nameIn(spec)
                        .map(name -> new ConfigMapBuilder()
                                .withMetadata(Metadata.of(version.namespace(), name, Versions.labels(spec)))
                                .withImmutable(true)
                                .addToData(FILE, Json.canonical(SourceDocument.of(spec.function(), code.source())))
                                .build()));
    }

    public static Optional<String> nameIn(VersionSpec version) {
        return version.pod().spec().getVolumes().stream()
                .filter(volume -> version.code() != null && VOLUME.equals(volume.getName()))
                .flatMap(volume -> Stream.ofNullable(volume.getConfigMap()))
                .map(ConfigMapVolumeSource::getName)
                .findFirst();
    }

    static PodSpec addTo(PodSpec given, String function, int version, SourceCode source, String pinionImage) {
        // With the code's hash, since the ConfigMap of a deleted function of the same name may linger.
        var name = Versions.name(function, version) + "-code-" + Names.shortHash(source);
        var pod = given.edit()
                .addNewVolume()
                .withName(VOLUME)
                .withNewConfigMap()
                .withName(name)
                .endConfigMap()
                .endVolume()
                .editMatchingContainer(container -> VersionSpec.CONTAINER.equals(container.getName()))
                .addNewVolumeMount()
                .withName(VOLUME)
                .withMountPath(FOLDER)
                .endVolumeMount()
                .addToEnv(new EnvVar("PINION_SOURCE", FOLDER + "/" + FILE, null))
                .endContainer()
                .build();
        return source.archive() == null ? pod : withArchive(pod, source.archive(), pinionImage);
    }

    private static PodSpec withArchive(PodSpec pod, SourceCode.Archive archive, String pinionImage) {
        var mount = new VolumeMountBuilder()
                .withName("pinion-archive")
                .withMountPath(SourceDocument.ARCHIVE_FOLDER)
                .build();
        var step = step(ARCHIVE_STEP, pinionImage, "fetch-archive", archive.url(), archive.checksum())
                .withVolumeMounts(mount);
        return pod.edit()
                .addNewVolume()
                .withName(mount.getName())
                .withNewEmptyDir()
                .endEmptyDir()
                .endVolume()
                .addToInitContainers(0, step.build())
                .editMatchingContainer(container -> VersionSpec.CONTAINER.equals(container.getName()))
                .addToVolumeMounts(mount)
                .endContainer()
                .build();
    }

    /** A container that runs one of Pinion's commands. */
    static ContainerBuilder step(String name, String pinionImage, String... arguments) {
        return new ContainerBuilder()
                .withName(name)
                .withImage(pinionImage)
                .withImagePullPolicy("IfNotPresent")
                // Kubernetes would read $(NAME) as a variable.
                .withArgs(Stream.of(arguments)
                        .map(argument -> argument.replace("$", "$$"))
                        .toList())
                .addToEnv(new EnvVar(
                        "JDK_JAVA_OPTIONS", "-XX:TieredStopAtLevel=1 -Xmx128m -Xms16m -Duser.home=/tmp", null))
                .withTerminationMessagePolicy("FallbackToLogsOnError");
    }
}
