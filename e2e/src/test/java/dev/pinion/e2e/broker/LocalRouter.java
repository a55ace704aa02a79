package dev.pinion.e2e.broker;

import dev.pinion.crds.Json;
import dev.pinion.crds.route.Route;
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
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.vertx.core.net.SocketAddress;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** A router in the test's own process. It leads to the function fn of the namespace ns, which takes async calls with the key "key". */
final class LocalRouter implements AutoCloseable {
    private final Ports ports = new Ports(Daemon.LOOPBACK, Daemon.freePort(), 0, 0, Daemon.freePort(), 0, 0, 0);
    private final Router router =
            new Router(ports, 1, (workload, step) -> {}, Depot.NONE, new SimpleMeterRegistry(), Spans.NONE);

    LocalRouter(String podUrl) {
        router.start();
        var address = SocketAddress.inetSocketAddress(URI.create(podUrl).getPort(), Daemon.LOOPBACK);
        var policy = read("""
                port: 8080, queueLimit: 512, requestTimeoutMillis: 60000,
                scaling: {metric: CONCURRENCY, target: 10, maxPods: 1, stableSeconds: 60, panicSeconds: 6, panicThreshold: 2, idleSeconds: 60}""", ServingPolicy.class);
        var pod = new PodState("pod", address, true, PodState.Mark.SERVING);
        router.setWorkload(new Workload("ns/fn", WorkloadType.DEPLOYMENT, "ns/fn", 1, policy, 1, "1", List.of(pod)));
    }

    void storeAt(LocalBroker broker) {
        var hosts = "[{name: " + Daemon.LOOPBACK + ", entrance: HTTP}]";
        var route = read("""
                metadata: {namespace: ns, name: fn}, status: {table: {hosts: %s,
                rules: [{id: all, matches: [{path: {type: PathPrefix, value: /}}], backends: [{function: fn, service: fn, weight: 1}]}],
                async: {broker: '%s', keys: {fn: key}, hosts: %s, basePath: ''}}}""".formatted(hosts, URI.create(broker.url("")).getAuthority(), hosts), Route.class);
        router.setTable(new RoutingTable(List.of(new CompiledRoute(route))));
    }

    String url(String target) {
        return "http://" + Daemon.LOOPBACK + ":" + ports.http() + target;
    }

    String internalUrl() {
        return "http://" + Daemon.LOOPBACK + ":" + ports.internal();
    }

    @Override
    public void close() {
        router.drain(Duration.ZERO, Duration.ZERO);
    }

    private static <T> T read(String members, Class<T> type) {
        return Json.MAPPER.convertValue(Json.serialization().unmarshal("--- {" + members + "}", Map.class), type);
    }
}
