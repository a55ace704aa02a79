package dev.pinion.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpExchange;
import dev.pinion.crds.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Against an API server that notes each patch, and then shows a fixed Function. */
@Timeout(60)
class DeployCommandTest {
    private static final String API = "/apis/core.openfunction.io/v1beta2";
    private static final String SPEC = "{source: {runtime: python, handler: main.hello, files: {main.py: a}}}";

    private record Patch(String type, String query, JsonNode body) {}

    private final List<Patch> patches = new CopyOnWriteArrayList<>();
    private volatile String before = "";
    private volatile String after = "";
    private ApiServer server;
    private Path code;

    @BeforeEach
    void start(@TempDir Path folder) throws IOException {
        server = ApiServer.start(folder, this::answer);
        code = folder.resolve("fn");
        Run.write(code.resolve("main.py"), "def hello(event, context): pass\n");
        after = function(2, SPEC, status(2, "Ready", "Running", ""));
    }

    @AfterEach
    void stop() {
        server.stop();
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            var uri = exchange.getRequestURI();
            if (exchange.getRequestMethod().equals("PATCH")) {
                patches.add(new Patch(
                        exchange.getRequestHeaders().getFirst("Content-Type"),
                        uri.getQuery(),
                        Json.MAPPER.readTree(exchange.getRequestBody())));
            }
            if (String.valueOf(uri.getQuery()).contains("watch=true")) {
                // The client then falls back from WebSocket to HTTP, where it sees no event.
                exchange.sendResponseHeaders(200, -1);
                return;
            }
            var function = patches.isEmpty() ? before : after;
            var body = switch (uri.getPath().replace(API, "")) {
                case "" -> "{kind: APIResourceList, resources: [{name: functions, kind: Function}]}";
                case "/namespaces/team/functions" -> "{metadata: {resourceVersion: '1'}, items: [" + function + "]}";
                case "/namespaces/team/functions/fn" -> function;
                default -> "";
            };
            exchange.sendResponseHeaders(body.isEmpty() ? 404 : 200, 0);
            exchange.getResponseBody().write(Run.yaml(body).toString().getBytes(UTF_8));
        }
    }

    private static String function(int generation, String spec, String status) {
        return """
                {apiVersion: core.openfunction.io/v1beta2, kind: Function, spec: %s, status: %s,
                 metadata: {name: fn, namespace: team, generation: %d, resourceVersion: '1', managedFields: [
                   {manager: pinion-deploy, operation: Apply, fieldsV1: {'f:spec': {'f:source': {'f:timeout': {}},
                     'f:serving': {'f:params': {'f:OURS': {}, 'f:GONE': {}}}}}}]}}
                """.formatted(spec, status, generation);
    }

    private static String status(int generation, String holds, String reason, String message) {
        var conditions = Stream.of("Ready", "Stalled", "Reconciling")
                .map(type -> "{type: %s, status: '%s', reason: %s, message: \"%s\"}"
                        .formatted(type, type.equals(holds) ? "True" : "False", reason, message))
                .toList();
        return """
                {observedGeneration: %d, latestVersion: 2, traffic: [{version: 2, percent: 100}], conditions: %s,
                 addresses: [{type: Internal, value: 'http://inside/'}, {type: External, value: 'http://outside/'}]}
                """.formatted(generation, conditions);
    }

    private Run deploy(String... options) {
        return Run.pinion(
                Stream.concat(Stream.of("deploy", code, "--kubeconfig", server.kubeconfig()), Stream.of(options))
                        .toArray());
    }

    @Test
    void itAppliesOnlyItsOwnFieldsAndPrintsTheAddress() throws IOException {
        var run = deploy();

        assertThat(run.err()).contains("Created team/fn: python, handler main.hello, 1 file.", "Version 2 is Ready");
        assertThat(run.out()).isEqualToIgnoringNewLines("http://outside/");
        assertThat(run.status()).isZero();
        assertThat(patches).hasSize(1);
        assertThat(patches.get(0).type()).startsWith("application/apply-patch");
        assertThat(patches.get(0).query()).contains("fieldManager=pinion-deploy", "force=true");
        assertThat(patches.get(0).body().get("spec")).isEqualTo(Run.yaml("""
                source: {runtime: python, handler: main.hello, files: {main.py: "def hello(event, context): pass\\n"}}
                """));
    }

    @Test
    void anUpdateKeepsEarlierOptionsAndRemovesWhatHasGone() throws IOException {
        Run.write(code.resolve("main.py"), "def a(event, context): pass\ndef b(event, context): pass");
        Run.write(code.resolve("requirements.txt"), "new");
        before = function(1, """
                {source: {runtime: mine, handler: main.b, timeout: 9s, dependencies: old, files: {main.py: a, old.py: a}},
                 serving: {params: {OURS: a, THEIRS: b, GONE: c}, scaleOptions: {minReplicas: 1}}}""", "{}");

        var run = deploy("--env", "GONE-", "--env", "NEW=d");

        assertThat(run.err()).contains("Updated team/fn", "Removed: GONE, old.py, spec.source.dependencies.");
        assertThat(patches.get(0).type()).startsWith("application/merge-patch");
        assertThat(patches.get(0).body().toString())
                .contains("\"old.py\":null", "\"GONE\":null", "\"dependencies\":null", "def b");
        var applied = patches.get(1).body().get("spec");
        assertThat(applied.get("serving")).isEqualTo(Run.yaml("params: {OURS: a, NEW: d}"));
        assertThat(applied.get("source").toString())
                .contains("\"mine\"", "main.b", "9s")
                .doesNotContain("null");
    }

    @Test
    void aHandlerThatWasChosenStaysUntilItIsRenamed() throws IOException {
        before = function(1, SPEC, "{}");
        Run.write(code.resolve("main.py"), "def make(): pass\nhello = make()\n");
        assertThat(deploy().err()).contains("handler main.hello");

        Run.write(code.resolve("main.py"), "def greet(event, context): return 'hello'\n");
        assertThat(deploy().err()).contains("handler main.greet");
    }

    @Test
    void codeThatDoesNotLoadEndsTheWaitWithItsLine() {
        after = function(2, SPEC, status(2, "Stalled", "CodeInvalid", "main.py:1: SyntaxError\\n  def (\\n      ^"));

        var run = deploy();

        assertThat(run.status()).isOne();
        assertThat(run.out()).isEmpty();
        assertThat(run.err())
                .contains("main.py:1: SyntaxError\n  def (\n      ^", "error: fn is not Ready: CodeInvalid");
    }

    @Test
    void theStatusOfAnEarlierGenerationDoesNotCount() {
        after = function(2, SPEC, status(1, "Ready", "Running", ""));

        var run = deploy("--wait-timeout", "1s");

        assertThat(run.status()).isOne();
        assertThat(run.err()).contains("is stored, but fn is not Ready after 1s", "operator has not yet seen");
        assertThat(deploy("--wait=false").status()).isZero();
    }

    @Test
    void aPinnedFunctionSaysThatTheNewCodeGetsNoRequests() {
        after = after.replace("{version: 2", "{version: 1");

        assertThat(deploy().err()).contains("gets 0% of the requests");
    }

    @Test
    void aFunctionWithAnImageIsNotOverwritten() {
        before = function(1, "{image: a, serving: {}}", "{}");

        var run = deploy();

        assertThat(run.status()).isOne();
        assertThat(run.err()).contains("has its code in spec.image", "--name");
        assertThat(patches).isEmpty();
    }
}
