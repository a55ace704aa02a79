package dev.pinion.router.cluster;

import dev.pinion.crds.Scope;
import dev.pinion.router.Router;
import io.fabric8.kubernetes.client.KubernetesClient;

/** Feeds the router from the cluster. While the API server is away, the router keeps what it has. */
public final class ClusterFeed {
    private ClusterFeed() {}

    /** Returns once the router has everything that exists now. {@code self} is the name of its pod. */
    public static void start(KubernetesClient client, Scope scope, Router router, String self) {
        new PeerFeed(client, router, self).changes.start();
        new WorkloadFeed(client, scope, router).changes.start();
        new WarmPodFeed(client, scope, router.warmPods()).changes.start();
        new DaprdFeed(client, scope, router).changes.start();
        new RouteFeed(client, scope, router).changes.start();
        new CertificateFeed(client, scope, router).changes.start();
    }
}
