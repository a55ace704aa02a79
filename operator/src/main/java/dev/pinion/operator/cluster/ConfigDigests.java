package dev.pinion.operator.cluster;

import static java.util.Objects.requireNonNull;

import dev.pinion.crds.Scope;
import dev.pinion.operator.dapr.Component;
import dev.pinion.operator.plan.ConfigRef;
import dev.pinion.operator.plan.ConfigStamp;
import dev.pinion.operator.plan.Names;
import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.ObjectMetaBuilder;
import io.fabric8.kubernetes.api.model.Secret;
import io.fabric8.kubernetes.client.KubernetesClient;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;

/** A digest of every Secret, ConfigMap and Dapr Component, by which pods roll when one that they read changes. No data is kept. */
public final class ConfigDigests {
    private static final String DIGEST = "digest";

    /** One object can hold 1 MiB. */
    private static final long PAGE = 20;

    private final Map<ConfigRef.Kind, Watch<? extends HasMetadata>> watches;
    private final Watch<Component> components;

    ConfigDigests(KubernetesClient client, Scope scope, Watch<Component> components) {
        this.components = components;
        // Helm's records are many and large, and no pod reads them.
        var secrets = scope.where(client.secrets(), all -> all.withoutField("type", "helm.sh/release.v1"));
        var configMaps = scope.all(client.configMaps());
        watches = Map.of(
                ConfigRef.Kind.SECRET,
                new Watch<>(secrets).pagedBy(PAGE).trimmedBy(ConfigDigests::trimSecret),
                ConfigRef.Kind.CONFIG_MAP,
                new Watch<>(configMaps).pagedBy(PAGE).trimmedBy(ConfigDigests::trimConfigMap));
    }

    /** Has a change of data wake the resources that read it. They are asked for by the object's namespace. */
    public <R extends HasMetadata> void wakeOnChange(Wakers<R> wakers, BiFunction<String, ConfigRef, List<R>> readers) {
        BiFunction<ConfigRef.Kind, HasMetadata, List<R>> of = (kind, object) -> readers.apply(
                object.getMetadata().getNamespace(),
                new ConfigRef(kind, object.getMetadata().getName()));
        watches.forEach((kind, watch) -> wakers.on(watch, ConfigDigests::digest, object -> of.apply(kind, object)));
        wakers.on(components, Component::spec, component -> of.apply(ConfigRef.Kind.COMPONENT, component));
    }

    /** Tells the namespace and the name. */
    void onSecretChange(BiConsumer<String, String> listener) {
        requireNonNull(watches.get(ConfigRef.Kind.SECRET))
                .onChange(
                        ConfigDigests::digest,
                        secret -> listener.accept(
                                secret.getMetadata().getNamespace(),
                                secret.getMetadata().getName()));
    }

    public ConfigStamp.Digests in(String namespace) {
        return ref -> ref.kind() == ConfigRef.Kind.COMPONENT
                ? components.get(namespace, ref.name()).map(Component::digest)
                : Optional.ofNullable(watches.get(ref.kind()))
                        .flatMap(watch -> watch.get(namespace, ref.name()))
                        .map(ConfigDigests::digest);
    }

    List<Watch<?>> watches() {
        return List.copyOf(watches.values());
    }

    static void trimSecret(Secret secret) {
        keepOnlyDigest(secret, secret.getData());
        secret.setData(Map.of());
    }

    static void trimConfigMap(ConfigMap configMap) {
        keepOnlyDigest(configMap, List.of(configMap.getData(), configMap.getBinaryData()));
        configMap.setData(Map.of());
        configMap.setBinaryData(Map.of());
    }

    static String digest(HasMetadata trimmed) {
        return trimmed.getMetadata().getAnnotations().getOrDefault(DIGEST, "");
    }

    /** The metadata goes too, since kubectl apply copies the data into an annotation. */
    private static void keepOnlyDigest(HasMetadata object, Object data) {
        var metadata = object.getMetadata();
        object.setMetadata(new ObjectMetaBuilder()
                .withNamespace(metadata.getNamespace())
                .withName(metadata.getName())
                .withResourceVersion(metadata.getResourceVersion())
                .addToAnnotations(DIGEST, Long.toHexString(Names.hash(data)))
                .build());
    }
}
