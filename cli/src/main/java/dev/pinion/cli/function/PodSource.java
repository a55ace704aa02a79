package dev.pinion.cli.function;

import dev.pinion.crds.runtime.WarmPools;
import io.fabric8.kubernetes.api.model.Pod;
import io.fabric8.kubernetes.api.model.PodList;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.dsl.FilterWatchListDeletable;
import io.fabric8.kubernetes.client.dsl.PodResource;
import io.fabric8.kubernetes.client.informers.ResourceEventHandler;
import io.fabric8.kubernetes.client.informers.SharedIndexInformer;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Pods that run a function: those of a selector that pass a test, since no selector can ask for an annotation. */
record PodSource(FilterWatchListDeletable<Pod, PodList, PodResource> selected, Predicate<Pod> counts) {
    static PodSource own(KubernetesClient client, Map<String, String> labels) {
        return new PodSource(client.pods().withLabels(labels), pod -> true);
    }

    static PodSource lent(KubernetesClient client, String function) {
        return new PodSource(
                client.pods().withLabel(WarmPools.LABEL),
                pod -> function.equals(pod.getMetadata().getAnnotations().get(WarmPools.LENT_TO)));
    }

    Stream<Pod> list() {
        return selected.list().getItems().stream().filter(counts);
    }

    SharedIndexInformer<Pod> inform(LogFollower follower) {
        return selected.inform(new ResourceEventHandler<>() {
            @Override
            public void onAdd(Pod pod) {
                if (counts.test(pod)) {
                    follower.changed(pod);
                }
            }

            @Override
            public void onUpdate(Pod before, Pod pod) {
                onAdd(pod);
            }

            @Override
            public void onDelete(Pod pod, boolean stateUnknown) {
                follower.gone(pod);
            }
        });
    }
}
