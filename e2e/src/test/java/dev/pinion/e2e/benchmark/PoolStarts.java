package dev.pinion.e2e.benchmark;

import static dev.pinion.e2e.support.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.crds.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Times cold calls to the functions pooled and ordinary from inside the node, in turns, and prints the milliseconds as JSON. */
public final class PoolStarts {
    private static final int WARM_UP = 3;

    private final NodeClient node;

    private final String runtime;

    private PoolStarts(NodeClient node, String runtime) {
        this.node = node;

        this.runtime = runtime;
    }

    public static void main(String[] arguments) throws Exception {
        try (var node = new NodeClient(arguments[0])) {
            System.out.println(
                    Json.canonical(new PoolStarts(node, arguments[1]).measure(Integer.parseInt(arguments[2]))));
        }
    }

    private Map<String, List<Double>> measure(int rounds) throws Exception {
        var pooled = new ArrayList<Double>();
        var ordinary = new ArrayList<Double>();
        for (int round = 0; round < WARM_UP + rounds; round++) {
            pooled.add(call("pooled", runtime + "-"));
            ordinary.add(call("ordinary", "ordinary-"));
        }
        return Map.of(
                "pooled",
                pooled.subList(WARM_UP, pooled.size()),
                "ordinary",
                ordinary.subList(WARM_UP, ordinary.size()));
    }

    /** The function answers with the name of its pod. */
    private double call(String function, String podPrefix) throws Exception {
        eventually(() -> assertThat(node.pods())
                .singleElement()
                .satisfies(pod -> assertThat(
                                pod.at("/status/containerStatuses/0/ready").asBoolean())
                        .isTrue()));
        long start = System.nanoTime();
        var pod = node.call(function);
        double millis = (System.nanoTime() - start) / 1e6;
        assertThat(pod).startsWith(podPrefix);

        // Only an answer from its own pod shows that the router has given up the lent one.
        eventually(() -> assertThat(node.call(function)).startsWith(function + "-"));
        var own = node.pods().stream()
                .map(listed -> listed.at("/metadata/name").asText())
                .filter(name -> name.startsWith(function + "-"))
                .findFirst()
                .orElseThrow();
        node.scale(own.replaceFirst("(-[^-]+){2}$", ""), 0);
        node.deletePod(own);
        if (!pod.startsWith(function)) {
            node.deletePod(pod);
        }
        return millis;
    }
}
