package dev.pinion.e2e.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.pinion.e2e.support.Node;
import dev.pinion.e2e.support.Shell;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/** Calls functions and the API server from inside the node. It uses a proxy, since starting kubectl for each step would be timed too. */
final class NodeClient implements AutoCloseable {
    static final Duration PATIENCE = Duration.ofMinutes(1);

    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();
    private final Process proxy;
    private final String api;
    private final String namespace;

    NodeClient(String namespace) throws IOException {
        this.namespace = namespace;
        proxy = new ProcessBuilder(".dev/bin/kubectl", "proxy", "--port", "0").start();
        api = "http://" + proxy.inputReader().readLine().replaceFirst(".* ", "");
    }

    /** Runs a class of this module inside the node, and reads the JSON that it prints. */
    static JsonNode run(Class<?> main, String... arguments) {
        return Shell.json(Shell.attempt("", Node.java(main, arguments)).succeeded());
    }

    String call(String function) throws IOException, InterruptedException {
        return send(request("http://gateway.openfunction.svc.cluster.local/")
                .header("Host", function + "." + namespace + ".ofn.io"));
    }

    String get(String url) throws IOException, InterruptedException {
        return send(request(url));
    }

    List<JsonNode> pods() throws IOException, InterruptedException {
        return Shell.json(get(podsUrl())).get("items").valueStream().toList();
    }

    Stream<String> watchPods(String app) throws IOException, InterruptedException {
        return client.send(
                        request(podsUrl() + "?watch&labelSelector=app%3D" + app).build(), BodyHandlers.ofLines())
                .body();
    }

    void deletePod(String name) throws IOException, InterruptedException {
        send(request(podsUrl() + "/" + name + "?gracePeriodSeconds=1").DELETE());
    }

    void scale(String deployment, int replicas) throws IOException, InterruptedException {
        send(request(api + "/apis/apps/v1/namespaces/" + namespace + "/deployments/" + deployment + "/scale")
                .header("Content-Type", "application/merge-patch+json")
                .method("PATCH", HttpRequest.BodyPublishers.ofString("{\"spec\": {\"replicas\": " + replicas + "}}")));
    }

    @Override
    public void close() {
        proxy.destroy();
    }

    private String podsUrl() {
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
}
