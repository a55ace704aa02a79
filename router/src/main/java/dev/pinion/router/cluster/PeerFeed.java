package dev.pinion.router.cluster;

import dev.pinion.crds.Install;
import dev.pinion.crds.Mirror;
import dev.pinion.router.Ports;
import dev.pinion.router.Router;
import dev.pinion.router.scaling.Peer;
import dev.pinion.router.scaling.Peers;
import io.fabric8.kubernetes.api.model.Pod;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.vertx.core.net.SocketAddress;

/** Tells the router of the other routers' pods. */
final class PeerFeed {
    final Changes changes = new Changes(unused -> update());
    private final Router router;
    private final String self;
    private final Mirror<Pod> pods;

    PeerFeed(KubernetesClient client, Router router, String self) {
        this.router = router;
        this.self = self;
        pods = changes.watch(
                client.pods().inNamespace(Install.NAMESPACE).withLabel("app.kubernetes.io/name", "pinion-router"),
                pod -> "",
                Pods::trim);
    }

    private void update() {
        router.setPeers(new Peers(
                self,
                pods.all().stream()
                        .flatMap(pod -> Pods.address(pod).stream()
                                .map(address -> new Peer(
                                        pod.getMetadata().getName(),
                                        SocketAddress.inetSocketAddress(Ports.DEFAULT.peer(), address),
                                        SocketAddress.inetSocketAddress(Ports.DEFAULT.reports(), address),
                                        Pods.isReady(pod) && !pod.isMarkedForDeletion(),
                                        pod.getMetadata().getCreationTimestamp())))
                        .toList()));
    }
}
