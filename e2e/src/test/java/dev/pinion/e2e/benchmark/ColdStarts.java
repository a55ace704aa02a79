package dev.pinion.e2e.benchmark;

import static dev.pinion.e2e.support.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.crds.Json;
import dev.pinion.e2e.support.Shell;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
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
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();
    private final String api;
    private final String namespace;

    private ColdStarts(String api, String namespace) {
        this.api = api;
        this.namespace = namespace;
    }

    public static void main(String[] arguments) throws Exception {
        // Through a proxy, since starting kubectl for each step would slow the bare pod and flatter us.
        var proxy = new ProcessBuilder(".dev/bin/kubectl", "proxy", "--port", "0").start();
        try {
            var api = "http://" + proxy.inputReader().readLine().replaceFirst(".* ", "");
            System.out.println(Json.canonical(
                    new ColdStarts(api, arguments[0]).measure(arguments[1], Integer.parseInt(arguments[2]))));
        } finally {
            proxy.destroy();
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
        send(request("http://gateway.openfunction.svc.cluster.local/").header("Host", "fn." + namespace + ".ofn.io"));
        return millisSince(start);
    }

    private long startBarePod() throws Exception {
        try (var changes = client.send(
                        request(pods() + "?watch&labelSelector=app%3Dbare").build(), BodyHandlers.ofLines())
                .body()) {
            long start = System.nanoTime();
            scale("bare", 1);
            var address = changes.map(
                            line -> Shell.json(line).at("/object/status/podIP").asText())
                    .filter(ip -> !ip.isEmpty())
                    .findFirst()
                    .orElseThrow();
            while (true) {
                try {
                    send(request("http://" + address + ":8080/"));
                    return millisSince(start);
                } catch (IOException notYet) {
                    assertThat(millisSince(start)).isLessThan(PATIENCE.toMillis());
                    LockSupport.parkNanos(POLL.toNanos());
                }
            }
        }
    }

    private void stop(String deployment) throws Exception {
        scale(deployment, 0);
        eventually(
                () -> assertThat(Shell.json(send(request(pods()))).get("items")).isEmpty());
    }

    private void scale(String deployment, int replicas) throws Exception {
        send(request(api + "/apis/apps/v1/namespaces/" + namespace + "/deployments/" + deployment + "/scale")
                .header("Content-Type", "application/merge-patch+json")
                .method("PATCH", HttpRequest.BodyPublishers.ofString("{\"spec\": {\"replicas\": " + replicas + "}}")));
    }

    private String pods() {
        return api + "/api/v1/namespaces/" + namespace + "/pods";
    }

    private String send(HttpRequest.Builder request) throws IOException, InterruptedException {
        var response = client.send(request.build(), BodyHandlers.ofString());
        assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
        return response.body();
    }

    private static HttpRequest.Builder request(String url) {
        return HttpRequest.newBuilder(URI.create(url)).timeout(PATIENCE);
    }

    private static long millisSince(long start) {
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
    }
}
