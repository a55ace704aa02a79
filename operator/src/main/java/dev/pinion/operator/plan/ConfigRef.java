package dev.pinion.operator.plan;

import static java.util.stream.Collectors.toSet;

import io.fabric8.kubernetes.api.model.ConfigMapEnvSource;
import io.fabric8.kubernetes.api.model.ConfigMapKeySelector;
import io.fabric8.kubernetes.api.model.ConfigMapProjection;
import io.fabric8.kubernetes.api.model.ConfigMapVolumeSource;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.EnvVar;
import io.fabric8.kubernetes.api.model.PodSpec;
import io.fabric8.kubernetes.api.model.SecretEnvSource;
import io.fabric8.kubernetes.api.model.SecretKeySelector;
import io.fabric8.kubernetes.api.model.SecretProjection;
import io.fabric8.kubernetes.api.model.SecretVolumeSource;
import io.fabric8.kubernetes.api.model.Volume;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A Secret, a ConfigMap or a Dapr Component that a pod reads, in the pod's namespace. */
public record ConfigRef(Kind kind, String name) {
    public enum Kind {
        SECRET,
        CONFIG_MAP,
        COMPONENT;

        private <T> Stream<ConfigRef> named(@Nullable T source, Function<T, @Nullable String> name) {
            return Stream.ofNullable(source).map(name).filter(Objects::nonNull).map(it -> new ConfigRef(this, it));
        }
    }

    /** Pull secrets are left out: no container sees them. */
    public static Set<ConfigRef> in(PodSpec pod) {
        var containers = Stream.concat(pod.getInitContainers().stream(), pod.getContainers().stream());
        return Stream.concat(
                        containers.flatMap(ConfigRef::inVariables),
                        pod.getVolumes().stream().flatMap(ConfigRef::inVolume))
                .collect(toSet());
    }

    /** As kubectl names the object. */
    String path() {
        return kind.name().replace("_", "").toLowerCase(Locale.ROOT) + "/" + name;
    }

    private static Stream<ConfigRef> inVariables(Container container) {
        return Stream.concat(
                container.getEnv().stream()
                        .map(EnvVar::getValueFrom)
                        .filter(Objects::nonNull)
                        .flatMap(source -> Stream.concat(
                                Kind.SECRET.named(source.getSecretKeyRef(), SecretKeySelector::getName),
                                Kind.CONFIG_MAP.named(source.getConfigMapKeyRef(), ConfigMapKeySelector::getName))),
                container.getEnvFrom().stream()
                        .flatMap(source -> Stream.concat(
                                Kind.SECRET.named(source.getSecretRef(), SecretEnvSource::getName),
                                Kind.CONFIG_MAP.named(source.getConfigMapRef(), ConfigMapEnvSource::getName))));
    }

    private static Stream<ConfigRef> inVolume(Volume volume) {
        var whole = Stream.concat(
                Kind.SECRET.named(volume.getSecret(), SecretVolumeSource::getSecretName),
                Kind.CONFIG_MAP.named(volume.getConfigMap(), ConfigMapVolumeSource::getName));
        var projected = Stream.ofNullable(volume.getProjected())
                .flatMap(projection -> projection.getSources().stream())
                .flatMap(source -> Stream.concat(
                        Kind.SECRET.named(source.getSecret(), SecretProjection::getName),
                        Kind.CONFIG_MAP.named(source.getConfigMap(), ConfigMapProjection::getName)));
        return Stream.concat(whole, projected);
    }
}
