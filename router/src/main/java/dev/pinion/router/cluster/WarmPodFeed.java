package dev.pinion.router.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pinion.crds.Install;
import dev.pinion.crds.Mirror;
import dev.pinion.crds.Scope;
import dev.pinion.crds.runtime.WarmPools;
import dev.pinion.router.warm.WarmPod;
import dev.pinion.router.warm.WarmPods;
import io.fabric8.kubernetes.api.model.ObjectMeta;
import io.fabric8.kubernetes.api.model.Pod;
import io.fabric8.kubernetes.api.model.Secret;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.vertx.core.net.SocketAddress;
import java.util.Base64;

/** Tells the router of the vacant pods of each pool, and of the key to their tokens. */
final class WarmPodFeed {
    private static final String KEY = "key";

    final Changes changes = new Changes(changed -> changed.forEach(this::update));
    private final WarmPods warm;
    private final Mirror<Pod> pods;
    private final Mirror<Secret> key;

    WarmPodFeed(KubernetesClient client, Scope scope, WarmPods warm) {
        this.warm = warm;
        pods = changes.watch(scope.labelled(client.pods(), WarmPools.LABEL), WarmPodFeed::pool, Pods::trim);
        key = changes.watch(
                client.secrets().inNamespace(Install.NAMESPACE).withName(WarmPools.KEY_SECRET),
                secret -> KEY,
                secret -> {});
    }

    private void update(String changed) {
        if (changed.equals(KEY)) {
            var encoded = key.all().stream()
                    .map(secret -> secret.getData().getOrDefault(WarmPools.KEY, ""))
                    .findFirst();
            warm.setKey(new String(Base64.getDecoder().decode(encoded.orElse("")), UTF_8));
            return;
        }
        var vacant = pods.find(changed).stream()
                .filter(pod -> Pods.isReady(pod) && !pod.isMarkedForDeletion() && !WarmPools.isTaken(pod))
                .flatMap(pod -> Pods.address(pod).map(address -> warmPod(pod.getMetadata(), address)).stream())
                .toList();
        var name = changed.split("/", 2);
        warm.set(name[0], name[1], vacant);
    }

    private static WarmPod warmPod(ObjectMeta metadata, String address) {
        return new WarmPod(
                metadata.getNamespace(),
                metadata.getName(),
                metadata.getUid(),
                metadata.getResourceVersion(),
                SocketAddress.inetSocketAddress(WarmPools.ADMIN_PORT, address));
    }

    private static String pool(Pod pod) {
        return pod.getMetadata().getNamespace() + "/"
                + pod.getMetadata().getLabels().get(WarmPools.LABEL);
    }
}
