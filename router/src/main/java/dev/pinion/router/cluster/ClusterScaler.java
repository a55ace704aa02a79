package dev.pinion.router.cluster;

import static java.util.Objects.requireNonNull;

import dev.pinion.crds.version.WorkloadType;
import dev.pinion.router.pods.Workload;
import dev.pinion.router.scaling.Scaler;
import dev.pinion.router.scaling.Step;
import io.fabric8.kubernetes.api.model.ObjectMetaBuilder;
import io.fabric8.kubernetes.api.model.autoscaling.v1.ScaleBuilder;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.KubernetesClientException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Writes a workload's count, and a pod's deletion cost. */
public final class ClusterScaler implements Scaler {
    private static final Logger log = LoggerFactory.getLogger(ClusterScaler.class);
    private static final int THREADS = 4;

    private record Task(Workload workload, Step step) {}

    private final KubernetesClient client;
    // Adding pods is one request and urgent. Removing them is many, and must not stand in its way.
    private final Lane adding = new Lane();
    private final Lane removing = new Lane();

    public ClusterScaler(KubernetesClient client) {
        this.client = client;
    }

    @Override
    public void take(Workload workload, Step step) {
        if (step.replicas() > workload.replicas()) {
            adding.submit(new Task(workload, new Step(step.replicas(), Map.of())));
        } else {
            removing.submit(new Task(workload, step));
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
            // It fails if the workload has changed since we saw it, and then the marks are out of date too.
            if (task.step().replicas() != workload.replicas()) {
                var scale = new ScaleBuilder()
                        .withMetadata(metadata)
                        .withNewSpec(task.step().replicas())
                        .build();
                var kind = workload.type() == WorkloadType.STATEFUL_SET
                        ? client.apps().statefulSets()
                        : client.apps().deployments();
                kind.inNamespace(name[0]).withName(name[1]).scale(scale);
                log.info(
                        "Scaled {} from {} to {}",
                        workload.key(),
                        workload.replicas(),
                        task.step().replicas());
            }
            task.step()
                    .marks()
                    .forEach((pod, mark) -> Pods.patch(
                            client, name[0], pod, Map.of("annotations", Map.of(Pods.DELETION_COST, mark.cost()))));
        } catch (KubernetesClientException e) {
            if (e.getCode() != 409 && e.getCode() != 404) {
                log.warn("Could not scale {}: {}", workload.key(), e.getMessage());
            }
        }
    }

    /** A workload uses one thread at most, and its newest step replaces one that still waits. */
    private final class Lane {
        private final Executor writers = Executors.newFixedThreadPool(THREADS);
        private final Map<String, Task> newest = new ConcurrentHashMap<>();

        void submit(Task task) {
            var key = task.workload().key();
            if (newest.put(key, task) == null) {
                writers.execute(() -> run(key));
            }
        }

        private void run(String key) {
            var task = requireNonNull(newest.get(key));
            try {
                write(task);
            } finally {
                if (!newest.remove(key, task)) {
                    writers.execute(() -> run(key));
                }
            }
        }
    }
}
