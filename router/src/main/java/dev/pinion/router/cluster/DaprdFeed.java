package dev.pinion.router.cluster;

import dev.pinion.crds.Labels;
import dev.pinion.router.Router;
import dev.pinion.router.proxy.ChannelGuard;
import io.fabric8.kubernetes.api.model.Pod;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.informers.SharedIndexInformer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Tells the router where each function's shared daprd runs. */
final class DaprdFeed {
    private static final String BY_FUNCTION = "function";

    final Changes changes = new Changes(functions -> functions.forEach(this::update));
    private final Router router;
    private final SharedIndexInformer<Pod> pods;

    DaprdFeed(KubernetesClient client, Router router) {
        this.router = router;
        pods = changes.watch(client.pods().inAnyNamespace().withLabel(Labels.DAPRD), DaprdFeed::function, Pods::trim)
                .addIndexers(Map.of(BY_FUNCTION, pod -> List.of(function(pod))));
    }

    private void update(String function) {
        var addresses = pods.getIndexer().byIndex(BY_FUNCTION, function).stream()
                .filter(pod -> !Pods.hasEnded(pod))
                .map(Pods::address)
                .toList();
        router.setDaprds(
                function,
                new ChannelGuard.Daprds(
                        addresses.stream().flatMap(Optional::stream).collect(Collectors.toSet()),
                        addresses.contains(Optional.empty())));
    }

    private static String function(Pod pod) {
        return pod.getMetadata().getNamespace() + "/"
                + pod.getMetadata().getLabels().get(Labels.DAPRD);
    }
}
