package dev.pinion.router.cluster;

import dev.pinion.crds.route.Route;
import dev.pinion.router.Router;
import dev.pinion.router.table.CompiledRoute;
import dev.pinion.router.table.RoutingTable;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.informers.SharedIndexInformer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Gives the router the tables that the operator wrote. */
final class RouteFeed {
    private static final Logger log = LoggerFactory.getLogger(RouteFeed.class);

    final Changes changes = new Changes(this::update);
    private final Router router;
    private final SharedIndexInformer<Route> routes;
    private final Map<String, CompiledRoute> compiled = new HashMap<>();

    RouteFeed(KubernetesClient client, Router router) {
        this.router = router;
        routes = changes.watch(client.resources(Route.class).inAnyNamespace(), Route::key, route -> {
            route.getMetadata().setManagedFields(List.of());
            route.setSpec(null);
        });
    }

    private void update(List<String> keys) {
        keys.forEach(this::compile);
        router.setTable(new RoutingTable(compiled.values()));
    }

    private void compile(String key) {
        compiled.remove(key);
        try {
            Optional.ofNullable(routes.getStore().getByKey(key))
                    .ifPresent(route -> compiled.put(key, new CompiledRoute(route)));
        } catch (RuntimeException e) {
            log.error("Route {} is not served: {}", key, e.toString());
        }
    }
}
