package dev.pinion.router;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.pinion.crds.Json;
import dev.pinion.crds.version.ServingPolicy;
import dev.pinion.crds.version.WorkloadType;
import dev.pinion.router.pods.PodState;
import dev.pinion.router.pods.Workload;
import io.vertx.core.net.SocketAddress;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Workloads as the router gets them from the cluster. */
public final class Workloads {
    private static final String DEFAULTS = """
            port: 8080, queueLimit: 512, requestTimeoutMillis: 300000,
            scaling: {metric: CONCURRENCY, target: 10, maxPods: 100, stableSeconds: 60, panicSeconds: 6, panicThreshold: 2, idleSeconds: 60}""";

    private Workloads() {}

    /** The usual policy with these members, in YAML's flow style, laid over it. */
    public static ServingPolicy policy(String members) {
        var policy = parse(DEFAULTS);
        var changes = parse(members);
        policy.withObject("/scaling").setAll(changes.withObject("/scaling"));
        return Json.MAPPER.convertValue(policy.setAll(changes.<ObjectNode>without("scaling")), ServingPolicy.class);
    }

    public static Workload of(String name, ServingPolicy policy, int replicas, List<PodState> pods) {
        return new Workload("team/" + name, WorkloadType.DEPLOYMENT, "team/" + name, 1, policy, replicas, "1", pods);
    }

    static List<PodState> ready(SocketAddress... addresses) {
        return Stream.of(addresses)
                .map(address -> pod(address, true, PodState.Mark.SERVING))
                .toList();
    }

    static PodState pod(SocketAddress address, boolean ready, PodState.Mark mark) {
        return new PodState("pod-" + address.port(), address, ready, mark);
    }

    private static ObjectNode parse(String members) {
        return (ObjectNode) Json.tree(Json.serialization().unmarshal("--- {" + members + "}", Map.class));
    }
}
