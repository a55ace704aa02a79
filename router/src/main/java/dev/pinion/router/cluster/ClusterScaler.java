package dev.pinion.router.cluster;

import static java.util.Objects.requireNonNull;

import dev.pinion.crds.Json;
import dev.pinion.router.pods.Workload;
import dev.pinion.router.scaling.Scaler;
import dev.pinion.router.scaling.Step;
import io.fabric8.kubernetes.api.model.ObjectMetaBuilder;
import io.fabric8.kubernetes.api.model.PodBuilder;
import io.fabric8.kubernetes.api.model.autoscaling.v1.ScaleBuilder;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.KubernetesClientException;
import io.fabric8.kubernetes.client.dsl.base.PatchContext;
import io.fabric8.kubernetes.client.dsl.base.PatchType;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The router's only writes: a Deployment's count, and a pod's deletion cost. */
public final class ClusterScaler implements Scaler {
    private static final Logger log = LoggerFactory.getLogger(ClusterScaler.class);
    private static final int THREADS = 4;
    private static final PatchContext MERGE = new PatchContext.Builder()
            .withPatchType(PatchType.JSON_MERGE)
            .withFieldManager("pinion-router")
            .build();

    private record Task(Workload workload, Step step) {}

    private final KubernetesClient client;
    private final Executor writers = Executors.newFixedThreadPool(THREADS);
    // A workload's newest step replaces one that still waits, so there are never more than workloads.
    private final Map<String, Task> waiting = new ConcurrentHashMap<>();

    public ClusterScaler(KubernetesClient client) {
        this.client = client;
    }

    @Override
    public void take(Workload workload, Step step) {
        if (waiting.put(workload.key(), new Task(workload, step)) == null) {
            writers.execute(() -> write(requireNonNull(waiting.remove(workload.key()))));
        }
    }

    private void write(Task task) {
        var workload = task.workload();
        var name = workload.key().split("/", 2);
        var metadata = new ObjectMetaBuilder()
                .withNamespace(name[0])
                .withName(name[1])
                .withResourceVersion(workload.resourceVersion())
                .build();
        try {
            // The count comes first: if it has changed since we saw it, the marks are out of date too.
            if (task.step().replicas() != workload.replicas()) {
                var scale = new ScaleBuilder()
                        .withMetadata(metadata)
                        .withNewSpec(task.step().replicas())
                        .build();
                client.apps()
                        .deployments()
                        .inNamespace(name[0])
                        .withName(name[1])
                        .scale(scale);
                log.info(
                        "Scaled {} from {} to {}",
                        workload.key(),
                        workload.replicas(),
                        task.step().replicas());
            }
            task.step()
                    .marks()
                    .forEach((pod, mark) -> client.resource(new PodBuilder()
                                    .withNewMetadata()
                                    .withNamespace(name[0])
                                    .withName(pod)
                                    .endMetadata()
                                    .build())
                            .patch(
                                    MERGE,
                                    Json.canonical(Map.of(
                                            "metadata",
                                            Map.of("annotations", Map.of(Pods.DELETION_COST, mark.cost()))))));
        } catch (KubernetesClientException e) {
            if (e.getCode() != 409 && e.getCode() != 404) {
                log.warn("Could not scale {}: {}", workload.key(), e.getMessage());
            }
        }
    }
}
