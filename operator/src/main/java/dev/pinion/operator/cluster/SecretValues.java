package dev.pinion.operator.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pinion.crds.events.SecretKey;
import dev.pinion.operator.plan.ConfigRef;
import io.fabric8.kubernetes.api.model.Secret;
import io.fabric8.kubernetes.client.KubernetesClient;
import java.util.Base64;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The Secrets that event resources name. Each is read when it is first needed, and again when its digest changes. */
final class SecretValues {
    private final KubernetesClient client;
    private final ConfigDigests digests;
    private final Map<String, Known> known = new ConcurrentHashMap<>();

    private record Known(String digest, Map<String, String> data) {}

    SecretValues(KubernetesClient client, ConfigDigests digests) {
        this.client = client;
        this.digests = digests;
    }

    Optional<String> get(String namespace, SecretKey reference) {
        var key = namespace + "/" + reference.name();
        var digest = digests.in(namespace).of(new ConfigRef(ConfigRef.Kind.SECRET, reference.name()));
        if (digest.isEmpty()) {
            return Optional.empty();
        }
        var secret = known.get(key);
        if (secret == null || !secret.digest().equals(digest.get())) {
            secret = new Known(
                    digest.get(),
                    Optional.ofNullable(client.secrets()
                                    .inNamespace(namespace)
                                    .withName(reference.name())
                                    .get())
                            .map(Secret::getData)
                            .orElse(Map.of()));
            known.put(key, secret);
        }
        return Optional.ofNullable(secret.data().get(reference.key()))
                .map(value -> new String(Base64.getDecoder().decode(value), UTF_8));
    }

    void forget(String namespace, String name) {
        known.remove(namespace + "/" + name);
    }
}
