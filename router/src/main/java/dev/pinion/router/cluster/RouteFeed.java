package dev.pinion.router.cluster;

import dev.pinion.crds.Mirror;
import dev.pinion.crds.Scope;
import dev.pinion.crds.route.Route;
import dev.pinion.router.Router;
import dev.pinion.router.table.CompiledRoute;
import dev.pinion.router.table.RoutingTable;
import io.fabric8.kubernetes.client.KubernetesClient;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Gives the router the tables that the operator wrote. */
final class RouteFeed {
    private static final Logger log = LoggerFactory.getLogger(RouteFeed.class);

    private static final Duration LONGEST_PAUSE = Duration.ofMillis(250);

    /** On a busy node the time that a small table takes is spent waiting for a processor, which calls for no pause. */
    private static final Duration LONGEST_PAUSE_PER_ROUTE = Duration.ofNanos(250_000);

    final Changes changes = new Changes(this::update);
    private final Router router;
    private final Mirror<Route> routes;
    private final Map<String, CompiledRoute> compiled = new HashMap<>();

    RouteFeed(KubernetesClient client, Scope scope, Router router) {
        this.router = router;
        routes = changes.watch(scope.all(client.resources(Route.class)), Route::key, route -> {
            route.getMetadata().setManagedFields(List.of());
            route.setSpec(null);
        });
    }

    private void update(List<String> keys) {
        long start = System.nanoTime();
        keys.forEach(this::compile);
        router.setTable(new RoutingTable(compiled.values()));
        // The whole table is made anew, so in a burst of changes this leaves nine tenths of a processor to requests.
        long longest = Math.min(LONGEST_PAUSE_PER_ROUTE.toNanos() * compiled.size(), LONGEST_PAUSE.toNanos());
        LockSupport.parkNanos(Math.min(9 * (System.nanoTime() - start), longest));
    }

    private void compile(String key) {
        compiled.remove(key);
        try {
            routes.get(key).ifPresent(route -> compiled.put(key, new CompiledRoute(route)));
        } catch (RuntimeException e) {
            log.error("Route {} is not served: {}", key, e.toString());
        }
    }
}
