package dev.pinion.router.cluster;

import dev.pinion.crds.Labels;
import dev.pinion.crds.Mirror;
import dev.pinion.crds.Scope;
import dev.pinion.router.Router;
import dev.pinion.router.proxy.ChannelGuard;
import io.fabric8.kubernetes.api.model.Pod;
import io.fabric8.kubernetes.client.KubernetesClient;
import java.util.Optional;
import java.util.stream.Collectors;

/** Tells the router where each function's shared daprd runs. */
final class DaprdFeed {

    final Changes changes = new Changes(functions -> functions.forEach(this::update));
    private final Router router;
    private final Mirror<Pod> pods;

    DaprdFeed(KubernetesClient client, Scope scope, Router router) {
        this.router = router;
        pods = changes.watch(scope.labelled(client.pods(), Labels.DAPRD), DaprdFeed::function, Pods::trim);
    }

    private void update(String function) {
        var addresses = pods.find(function).stream()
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
