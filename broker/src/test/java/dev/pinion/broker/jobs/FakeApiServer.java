package dev.pinion.broker.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.pinion.crds.Json;
import io.fabric8.kubernetes.client.Config;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.KubernetesClientBuilder;
import io.fabric8.kubernetes.client.server.mock.KubernetesCrudDispatcher;
import io.fabric8.mockwebserver.dsl.HttpMethod;
import io.fabric8.mockwebserver.http.Buffer;
import io.fabric8.mockwebserver.http.Headers;
import io.fabric8.mockwebserver.http.MockResponse;
import io.fabric8.mockwebserver.http.RecordedRequest;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.function.Supplier;

/** Fabric8's mock in CRUD mode on loopback, with faults, and with the preconditions that the mock does not check. */
final class FakeApiServer implements AutoCloseable {
    static final String JOBS = "/apis/batch/v1/namespaces/team/jobs";
    static final String SECRETS = "/api/v1/namespaces/team/secrets";
    private static final String MERGE_PATCH = "application/merge-patch+json";

    /** It is given the real call, to make or not. */
    interface Fault extends Function<Supplier<MockResponse>, MockResponse> {}

    final KubernetesClient client;
    private final KubernetesCrudDispatcher crud = new KubernetesCrudDispatcher();
    private final Map<String, Fault> faults = new ConcurrentHashMap<>();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final HttpServer server;

    FakeApiServer() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getAllByName("127.0.0.1")[0], 0), 0);
        server.createContext("/", this::serve);
        server.setExecutor(threads);
        server.start();
        var config = Config.empty();
        config.setMasterUrl("http://127.0.0.1:" + server.getAddress().getPort() + "/");
        config.setHttp2Disable(true);
        config.setRequestRetryBackoffLimit(0);
        client = new KubernetesClientBuilder().withConfig(config).build();
    }

    /** For the next call of a kind, such as {@code POST jobs}. */
    void once(String step, Fault fault) {
        faults.put(step, fault);
    }

    static MockResponse status(int code, String message) {
        return new MockResponse()
                .setResponseCode(code)
                .setBody(Json.MAPPER.createObjectNode().put("message", message).toString());
    }

    List<JsonNode> all(String path) {
        return json(call("GET", path, "", "")).path("items").valueStream().toList();
    }

    void patch(JsonNode job, String patch) {
        call("PATCH", path(job), MERGE_PATCH, patch);
    }

    /** Its Secret stays, as it does until the garbage collector gets to it. */
    void delete(JsonNode job) {
        call("DELETE", path(job), "", "{}");
    }

    @Override
    public void close() {
        client.close();
        server.stop(0);
        threads.shutdownNow();
    }

    private void serve(HttpExchange exchange) throws IOException {
        var method = exchange.getRequestMethod();
        var path = exchange.getRequestURI().toString();
        var type = String.valueOf(exchange.getRequestHeaders().getFirst("Content-Type"));
        var body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
        var fault = faults.remove(method + (path.startsWith(JOBS) ? " jobs" : " secrets"));
        Supplier<MockResponse> real = () -> call(method, path, type, body);
        var response = fault == null ? real.get() : fault.apply(real);
        var bytes =
                response.getBody() == null ? new byte[0] : response.getBody().getBytes();
        exchange.sendResponseHeaders(response.code(), bytes.length == 0 ? -1 : bytes.length);
        exchange.getResponseBody().write(bytes);
        exchange.close();
    }

    private synchronized MockResponse call(String method, String path, String type, String body) {
        if (method.equals("DELETE") || method.equals("PATCH")) {
            var given = json(body).path(method.equals("DELETE") ? "preconditions" : "metadata");
            var stored = json(crud.handleGet(path)).path("metadata");
            for (var field : List.of("uid", "resourceVersion")) {
                if (given.has(field) && stored.has(field) && !given.path(field).equals(stored.path(field))) {
                    return status(409, "another " + field);
                }
            }
            if (type.equals(MERGE_PATCH) && !stored.isMissingNode()) {
                return call(
                        "PUT",
                        path,
                        "application/json",
                        merge(json(crud.handleGet(path)), json(body)).toString());
            }
        }
        var headers = Headers.builder().add("Content-Type", type).build();
        return crud.dispatch(new RecordedRequest(
                "HTTP/1.1", HttpMethod.valueOf(method), path, headers, new Buffer(body.getBytes(UTF_8))));
    }

    /** As RFC 7386 has it. The mock's own merge removes nothing for a null. */
    private static JsonNode merge(JsonNode target, JsonNode patch) {
        if (!patch.isObject()) {
            return patch;
        }
        var merged = target instanceof ObjectNode object ? object : Json.MAPPER.createObjectNode();
        patch.forEachEntry((name, value) -> {
            if (value.isNull()) {
                merged.remove(name);
            } else {
                merged.set(name, merge(merged.path(name), value));
            }
        });
        return merged;
    }

    private static String path(JsonNode job) {
        return JOBS + "/" + job.at("/metadata/name").asText();
    }

    private static JsonNode json(MockResponse response) {
        return json(
                response.getBody() == null ? "" : new String(response.getBody().getBytes(), UTF_8));
    }

    static JsonNode json(String text) {
        try {
            return Json.MAPPER.readTree(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
