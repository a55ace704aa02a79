package dev.pinion.e2e.benchmark;

import static dev.pinion.e2e.support.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.crds.Json;
import dev.pinion.e2e.support.Shell;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Times both kinds of start from inside the node, in turns, and prints the milliseconds as JSON. */
public final class ColdStarts {
    private static final int WARM_UP = 3;
    private static final Duration POLL = Duration.ofMillis(5);

    private final NodeClient node;

    private ColdStarts(NodeClient node) {
        this.node = node;
    }

    public static void main(String[] arguments) throws Exception {
        try (var node = new NodeClient(arguments[0])) {
            System.out.println(
                    Json.canonical(new ColdStarts(node).measure(arguments[1], Integer.parseInt(arguments[2]))));
        }
    }

    private Map<String, List<Long>> measure(String workload, int rounds) throws Exception {
        var function = new ArrayList<Long>();
        var bare = new ArrayList<Long>();
        for (int round = 0; round < WARM_UP + rounds; round++) {
            function.add(callFunction());
            stop(workload);
            bare.add(startBarePod());
            stop("bare");
        }
        return Map.of(
                "function", function.subList(WARM_UP, function.size()), "bare", bare.subList(WARM_UP, bare.size()));
    }

    private long callFunction() throws Exception {
        long start = System.nanoTime();
        node.call("fn");
        return millisSince(start);
    }

    private long startBarePod() throws Exception {
        try (var changes = node.watchPods("bare")) {
            long start = System.nanoTime();
            node.scale("bare", 1);
            var address = changes.map(
                            line -> Shell.json(line).at("/object/status/podIP").asText())
                    .filter(ip -> !ip.isEmpty())
                    .findFirst()
                    .orElseThrow();
            while (true) {
                try {
                    node.get("http://" + address + ":8080/");
                    return millisSince(start);
                } catch (IOException notYet) {
                    assertThat(millisSince(start)).isLessThan(NodeClient.PATIENCE.toMillis());
                    LockSupport.parkNanos(POLL.toNanos());
                }
            }
        }
    }

    private void stop(String deployment) throws Exception {
        node.scale(deployment, 0);
        eventually(() -> assertThat(node.pods()).isEmpty());
    }

    private static long millisSince(long start) {
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
    }
}
