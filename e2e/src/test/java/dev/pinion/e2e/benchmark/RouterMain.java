package dev.pinion.e2e.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pinion.crds.route.Match;
import dev.pinion.crds.route.Route;
import dev.pinion.crds.route.RouteStatus;
import dev.pinion.crds.route.RouteTable;
import dev.pinion.crds.version.ServingPolicy;
import dev.pinion.crds.version.WorkloadType;
import dev.pinion.router.Ports;
import dev.pinion.router.Router;
import dev.pinion.router.pods.PodState;
import dev.pinion.router.pods.Workload;
import dev.pinion.router.proxy.Spans;
import dev.pinion.router.table.CompiledRoute;
import dev.pinion.router.table.RoutingTable;
import dev.pinion.router.warm.Depot;
import io.fabric8.kubernetes.api.model.ObjectMetaBuilder;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import io.vertx.core.net.SocketAddress;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The real router with no cluster, in a JVM of its own. Its arguments are its port and those of the fast and the slow
 * function. It loads each {@link Layout} named on its input, echoes the name, and ends with its input.
 */
public final class RouterMain {
    /** The last of the thousand in precedence, and so the worst case for a search. */
    static final String FAST = "app-999";
    /** Takes one request at a time. */
    static final String SLOW = "slow";

    private static final String NAMESPACE = "team";
    private static final List<String> OTHERS =
            IntStream.range(0, 999).mapToObj("app-%03d"::formatted).toList();

    /** What is loaded besides {@link #FAST}. */
    enum Layout {
        ONE_ROUTE,
        MANY_HOSTS,
        MANY_PATHS,
        SLOW_NEIGHBOUR
    }

    private final Router router;
    private final int fastPort;
    private final int slowPort;

    private RouterMain(Router router, int fastPort, int slowPort) {
        this.router = router;
        this.fastPort = fastPort;
        this.slowPort = slowPort;
    }

    public static void main(String[] arguments) throws IOException {
        var ports = new Ports(Server.LOOPBACK, Integer.parseInt(arguments[0]), 0, 0, 0, 0, 0, 0);
        var metrics = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
        var router = new Router(ports, 1, (workload, step) -> {}, Depot.NONE, metrics, Spans.NONE);
        router.start();
        var main = new RouterMain(router, Integer.parseInt(arguments[1]), Integer.parseInt(arguments[2]));
        new BufferedReader(new InputStreamReader(System.in, UTF_8)).lines().forEach(layout -> {
            main.load(Layout.valueOf(layout));
            System.out.println(layout);
        });
        System.exit(0);
    }

    static String host(String function) {
        return function + ".test";
    }

    private void load(Layout layout) {
        OTHERS.forEach(name -> router.removeWorkload(key(name)));
        var routes = new ArrayList<>(List.of(serve(FAST, host(FAST), fastPort, 0)));
        switch (layout) {
            case ONE_ROUTE -> {}
            case MANY_HOSTS -> OTHERS.forEach(name -> routes.add(serve(name, host(name), fastPort, 0)));
            case MANY_PATHS -> OTHERS.forEach(name -> routes.add(serve(name, host(FAST), fastPort, 0)));
            case SLOW_NEIGHBOUR -> routes.add(serve(SLOW, host(SLOW), slowPort, 1));
        }
        router.setTable(new RoutingTable(routes));
    }

    /** Gives the router a function with one ready pod, and returns the route from {@code /name} to it. */
    private CompiledRoute serve(String name, String host, int port, int concurrencyLimit) {
        var pod =
                new PodState(name, SocketAddress.inetSocketAddress(port, Server.LOOPBACK), true, PodState.Mark.SERVING);
        router.setWorkload(new Workload(
                key(name),
                WorkloadType.DEPLOYMENT,
                key(name),
                1,
                policy(port, concurrencyLimit),
                1,
                "1",
                List.of(pod)));

        var rule = new RouteTable.Rule(
                name, List.of(Match.prefix("/" + name)), List.of(), List.of(new RouteTable.Backend(name, name, 1)));
        var table = new RouteTable(List.of(new RouteTable.Host(host, RouteTable.Entrance.HTTP)), List.of(rule), null);
        var route = new Route();
        route.setMetadata(
                new ObjectMetaBuilder().withNamespace(NAMESPACE).withName(name).build());
        route.setStatus(new RouteStatus(1, List.of(), List.of(), List.of(), List.of(), List.of(), null, table));
        return new CompiledRoute(route);
    }

    private static ServingPolicy policy(int port, int concurrencyLimit) {
        return new ServingPolicy(
                port,
                false,
                null,
                concurrencyLimit,
                ServingPolicy.DEFAULT_QUEUE_LIMIT,
                ServingPolicy.DEFAULT_REQUEST_TIMEOUT.toMillis(),
                List.of(),
                new ServingPolicy.Scaling(ServingPolicy.Metric.CONCURRENCY, 70, 1, 1, 1, 60, 6, 2, 0, 60),
                null,
                ServingPolicy.ScaledBy.ROUTER,
                null,
                null,
                false);
    }

    private static String key(String name) {
        return NAMESPACE + "/" + name;
    }
}
