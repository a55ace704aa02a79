package dev.pinion.e2e.benchmark;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.pinion.e2e.support.Kubectl;
import dev.pinion.e2e.support.Shell;
import dev.pinion.e2e.support.Status;
import io.fabric8.kubernetes.client.Config;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.KubernetesClientBuilder;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;

/** Applies many objects server-side, as many at once as the operator has threads. */
final class Fleet {
    private static final int CONCURRENCY = 8;
    private static final Duration PATIENCE = Duration.ofMinutes(15);

    private final KubernetesClient client = connect();

    void addUnrelated(String namespace, int count) {
        createNamespace(namespace);
        apply(IntStream.range(0, count)
                .mapToObj(number -> Shell.json(
                        """
                {"apiVersion": "v1", "kind": "%s", "metadata": {"namespace": "%s", "name": "other-%d"}, "data": {"key": "%s"}}""".formatted(number % 2 == 0 ? "Secret" : "ConfigMap", namespace, number, "data".repeat(512))))
                .toList());
    }

    /** Returns the seconds from the first apply until each is Ready and has its addresses. */
    double applyFunctions(String namespace, int count) {
        createNamespace(namespace);
        var functions = functions(namespace, count);
        long start = System.nanoTime();
        apply(functions);
        // Listing all of them again and again would slow what is measured.
        var waiting = functions;
        long end;
        do {
            var last = path(waiting.get(waiting.size() - 1));
            await().pollInterval(Duration.ofMillis(100))
                    .atMost(PATIENCE)
                    .until(() -> isServed(Shell.json(client.raw(last))));
            end = System.nanoTime();
            waiting = Shell.json(client.raw(last.replaceFirst("/[^/]*$", "")))
                    .get("items")
                    .valueStream()
                    .filter(function -> !isServed(function))
                    .toList();
        } while (!waiting.isEmpty());
        assertThat(new Kubectl(namespace).names("services")).hasSize(2 * count);
        return (end - start) / 1e9;
    }

    /** Returns the seconds until the last of what pinion render prints is stored, with Deployments at zero. */
    double applyRendered(String namespace, int count) {
        createNamespace(namespace);
        var input = functions(namespace, count).stream().map(JsonNode::toString).collect(joining("\n"));
        var objects = Shell.json(Shell.attempt(input, List.of("./pinion", "render", "-f", "-", "-o", "json"))
                        .succeeded())
                .get("items")
                .valueStream()
                .toList();
        objects.stream()
                .filter(object -> object.get("kind").asText().equals("Deployment"))
                .forEach(deployment -> deployment.withObject("/spec").put("replicas", 0));
        long start = System.nanoTime();
        apply(objects);
        return (System.nanoTime() - start) / 1e9;
    }

    void remove(String namespace) {
        Kubectl.SYSTEM.run("delete", "namespace", namespace, "--timeout", PATIENCE.toSeconds() + "s");
    }

    private void apply(List<JsonNode> objects) {
        var threads = Executors.newFixedThreadPool(CONCURRENCY);
        objects.stream()
                .map(object -> CompletableFuture.runAsync(() -> apply(object), threads))
                .toList()
                .forEach(CompletableFuture::join);
        threads.shutdown();
    }

    private void apply(JsonNode object) {
        var http = client.getHttpClient();
        var request = http.newHttpRequestBuilder()
                .uri(client.getMasterUrl() + path(object).substring(1) + "?fieldManager=benchmark")
                .patch("application/apply-patch+yaml", object.toString());
        var response = http.sendAsync(request.build(), String.class).join();
        assertThat(response.code()).as(response.body()).isEqualTo(201);
    }

    private static void createNamespace(String name) {
        Kubectl.SYSTEM.run("create", "namespace", name);
    }

    private static List<JsonNode> functions(String namespace, int count) {
        return IntStream.range(0, count)
                .mapToObj(number -> Shell.json("""
                {"apiVersion": "core.openfunction.io/v1beta2", "kind": "Function", "metadata": {"namespace": "%s", "name": "fn-%04d"},
                 "spec": {"image": "pinion/echo", "serving": {"annotations": {"autoscaling.knative.dev/initial-scale": "0"}}}}""".formatted(namespace, number)))
                .toList();
    }

    private static boolean isServed(JsonNode function) {
        var status = new Status(function);
        return status.holds("Ready") && status.addresses().size() == 2;
    }

    private static String path(JsonNode object) {
        var version = object.get("apiVersion").asText();
        return "/%s/%s/namespaces/%s/%ss/%s"
                .formatted(
                        version.contains("/") ? "apis" : "api",
                        version,
                        object.at("/metadata/namespace").asText(),
                        object.get("kind").asText().toLowerCase(Locale.ROOT),
                        object.at("/metadata/name").asText());
    }

    private static KubernetesClient connect() {
        var config =
                Config.fromKubeconfig(Shell.CHECKOUT.resolve(".dev/kubeconfig").toFile());
        config.setHttpsProxy(null);
        config.setHttp2Disable(true);
        config.setRequestTimeout(60_000);
        return new KubernetesClientBuilder().withConfig(config).build();
    }
}
