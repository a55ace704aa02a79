package dev.pinion.cli.status;

import dev.pinion.cli.cluster.Rights;
import dev.pinion.crds.Labels;
import dev.pinion.crds.Resource;
import dev.pinion.crds.events.ClusterEventBus;
import dev.pinion.crds.events.EventBus;
import dev.pinion.crds.events.EventSource;
import dev.pinion.crds.events.Trigger;
import dev.pinion.crds.route.Route;
import dev.pinion.crds.version.FunctionVersion;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.KubernetesResourceList;
import io.fabric8.kubernetes.api.model.Pod;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.dsl.Listable;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** What a namespace has besides its Functions. */
record Inventory(
        List<FunctionVersion> versions,
        List<Pod> pods,
        List<Route> routes,
        List<EventSource> sources,
        List<Trigger> triggers,
        List<Resource<?, ?>> buses) {
    /** {@code omitted} is told of each kind that the user may not list. */
    static Inventory read(KubernetesClient client, Consumer<String> omitted) {
        return new Inventory(
                list(client.resources(FunctionVersion.class), "FunctionVersions", omitted),
                list(client.pods().withLabel(Labels.FUNCTION), "pods", omitted),
                list(client.resources(Route.class), "Routes", omitted),
                list(client.resources(EventSource.class), "EventSources", omitted),
                list(client.resources(Trigger.class), "Triggers", omitted),
                Stream.<Resource<?, ?>>concat(
                                list(client.resources(EventBus.class), "EventBuses", omitted).stream(),
                                // A tenant seldom may, and a Trigger shows its bus's trouble anyway.
                                list(client.resources(ClusterEventBus.class), "", kind -> {}).stream())
                        .toList());
    }

    private static <T extends HasMetadata> List<T> list(
            Listable<? extends KubernetesResourceList<T>> kind, String title, Consumer<String> omitted) {
        Optional<List<T>> items = Rights.ifAllowed(() -> kind.list().getItems());
        if (items.isEmpty()) {
            omitted.accept(title);
        }
        return items.orElse(List.of());
    }
}
