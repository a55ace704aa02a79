package dev.pinion.router.cluster;

import static java.util.Objects.requireNonNull;

import dev.pinion.crds.runtime.WarmPools;
import dev.pinion.crds.version.FunctionVersion;
import dev.pinion.crds.version.VersionSpec;
import dev.pinion.router.pods.Workload;
import dev.pinion.router.warm.Depot;
import dev.pinion.router.warm.WarmPod;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.KubernetesClientException;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Reads a version's code when it is needed, so that the router holds none, and marks the warm pods that it takes. */
public final class ClusterDepot implements Depot {
    private static final Logger log = LoggerFactory.getLogger(ClusterDepot.class);

    private final KubernetesClient client;
    // Apart, so that a cold call does not wait behind the writes of earlier ones.
    private final Executor readers = Executors.newFixedThreadPool(4);
    private final Executor writers = Executors.newFixedThreadPool(2);

    public ClusterDepot(KubernetesClient client) {
        this.client = client;
    }

    @Override
    public CompletionStage<VersionSpec> version(Workload workload) {
        var name = workload.function().substring(workload.namespace().length() + 1) + "-v" + workload.version();
        return CompletableFuture.supplyAsync(
                () -> requireNonNull(
                                client.resources(FunctionVersion.class)
                                        .inNamespace(workload.namespace())
                                        .withName(name)
                                        .get(),
                                "its version is gone")
                        .getSpec(),
                readers);
    }

    @Override
    public void noteLoan(WarmPod pod, String function) {
        writers.execute(() -> {
            try {
                Pods.patch(
                        client,
                        pod.namespace(),
                        pod.name(),
                        Map.of("uid", pod.uid(), "annotations", Map.of(WarmPools.LENT_TO, function)));
            } catch (KubernetesClientException e) {
                log.warn("Could not mark pod {}/{} as lent: {}", pod.namespace(), pod.name(), e.getMessage());
            }
        });
    }

    @Override
    public CompletionStage<Void> claim(WarmPod pod, Instant until) {
        var metadata = Map.of(
                "resourceVersion", pod.resourceVersion(), "annotations", Map.of(WarmPools.RUN_UNTIL, until.toString()));
        return CompletableFuture.runAsync(() -> Pods.patch(client, pod.namespace(), pod.name(), metadata), writers);
    }
}
