package dev.pinion.operator.cluster;

import dev.pinion.crds.version.FunctionVersion;
import dev.pinion.operator.plan.ConfigRef;
import dev.pinion.operator.plan.ConfigStamp;
import dev.pinion.operator.plan.Names;
import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.ObjectMetaBuilder;
import io.fabric8.kubernetes.api.model.Secret;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.client.KubernetesClient;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A digest of every Secret and ConfigMap, by which pods roll when one that they read changes. No data is kept. */
public final class ConfigDigests {
    private static final String DIGEST = "digest";

    /** A page is in memory whole until it is trimmed, and one object can hold 1 MiB. */
    private static final long PAGE = 20;

    private final Map<ConfigRef.Kind, Watch<? extends HasMetadata>> watches;
    private final Watch<FunctionVersion> versions;
    private final Watch<Deployment> deployments;

    ConfigDigests(KubernetesClient client, Watch<FunctionVersion> versions, Watch<Deployment> deployments) {
        this.versions = versions;
        this.deployments = deployments;
        // Helm's records are many and large, and no pod reads them.
        var secrets = client.secrets().inAnyNamespace().withoutField("type", "helm.sh/release.v1");
        var configMaps = client.configMaps().inAnyNamespace();
        watches = Map.of(
                ConfigRef.Kind.SECRET,
                new Watch<>(secrets.withLimit(PAGE)).trimmedBy(ConfigDigests::trimSecret),
                ConfigRef.Kind.CONFIG_MAP,
                new Watch<>(configMaps.withLimit(PAGE)).trimmedBy(ConfigDigests::trimConfigMap));
    }

    /** Has a change of data wake the versions that read it. */
    public void wakeReaders(Wakers<FunctionVersion> wakers) {
        watches.forEach((kind, watch) -> wakers.on(watch, ConfigDigests::digest, object -> readers(kind, object)));
    }

    /** Puts the {@link ConfigStamp} on a version's Deployment. */
    public void stamp(FunctionVersion version, Deployment desired) {
        var live = deployments.get(version.namespace(), desired.getMetadata().getName());
        ConfigStamp.put(desired, live, version.getMetadata().getUid(), ref -> find(version.namespace(), ref));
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

    private Optional<String> find(String namespace, ConfigRef ref) {
        return Optional.ofNullable(watches.get(ref.kind()))
                .flatMap(watch -> watch.get(namespace, ref.name()))
                .map(ConfigDigests::digest);
    }

    private List<FunctionVersion> readers(ConfigRef.Kind kind, HasMetadata object) {
        var ref = new ConfigRef(kind, object.getMetadata().getName());
        return versions.inNamespace(object.getMetadata().getNamespace()).stream()
                .filter(version -> version.unreadable().isEmpty()
                        && ConfigRef.in(version.getSpec().pod().spec()).contains(ref))
                .toList();
    }
}
