package dev.pinion.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.crds.events.ClusterEventBus;
import dev.pinion.crds.events.EventBus;
import dev.pinion.crds.events.EventSource;
import dev.pinion.crds.events.Trigger;
import dev.pinion.crds.route.Route;
import io.fabric8.kubernetes.api.model.HasMetadata;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands against an API server that gives fixed answers. */
@Timeout(60)
class FunctionCommandsTest {
    private static final String API = "/apis/core.openfunction.io/v1beta2";
    private static final String FUNCTION = API + "/namespaces/team/functions/fn";
    private static final String PODS = "/api/v1/namespaces/team/pods";
    private static final String ROUTERS = "/api/v1/namespaces/openfunction/pods";

    private static final String SOURCE = "{'runtime': 'python', 'handler': 'main.hello', 'files': {'main.py': ''}}";

    private record Answer(int code, String body) {}

    private final Map<String, Answer> answers = new ConcurrentHashMap<>();
    private ApiServer server;

    @BeforeEach
    void start(@TempDir Path folder) throws IOException {
        server = ApiServer.start(folder, exchange -> {
            try (exchange) {
                var uri = exchange.getRequestURI();
                var answer = answers.getOrDefault(
                        uri.getPath() + "?" + uri.getQuery(),
                        answers.getOrDefault(uri.getPath(), new Answer(404, "not found")));
                var body = answer.body().getBytes(UTF_8);
                exchange.sendResponseHeaders(answer.code(), body.length);
                exchange.getResponseBody().write(body);
            }
        });
        answer(API, 200, "{'kind': 'APIResourceList', 'resources': [{'name': 'functions', 'kind': 'Function'}]}");
        answer(
                FUNCTION,
                200,
                "{'metadata': {'name': 'fn', 'namespace': 'team', 'uid': 'u', 'generation': 1}, 'spec': {'image': 'a'},"
                        + " 'status': {'observedGeneration': 1}}");
        list(API + "/namespaces/team/functionversions");
        list(PODS);
        list(ROUTERS);
    }

    @AfterEach
    void stop() {
        server.stop();
    }

    private void answer(String path, int code, String body) {
        answers.put(path, new Answer(code, body.replace('\'', '"')));
    }

    private void list(String path, String... items) {
        answer(path, 200, "{'metadata': {}, 'items': [" + String.join(",", items) + "]}");
    }

    private static String pod(String namespace, String name) {
        return """
                {'apiVersion': 'v1', 'kind': 'Pod', 'metadata': {'namespace': '%s', 'name': '%s'}, 'status': {
                  'conditions': [{'type': 'Ready', 'status': 'True'}],
                  'containerStatuses': [{'name': 'function', 'containerID': 'c'}]}}
                """.formatted(namespace, name);
    }

    private Run run(String command) {
        return Run.pinion(Stream.concat(Stream.of(command.split(" ")), Stream.of("--kubeconfig", server.kubeconfig()))
                .toArray());
    }

    private Run succeeded(String command) {
        var run = run(command);
        assertThat(run.status()).as(run.err()).isZero();
        return run;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            versions fn --context nope     | no context "nope"
            versions fn --context dangling | names no server
            versions fn --context other    | no Function "fn" in the namespace "other"
            versions fn -n third           | no Function "fn" in the namespace "third"
            versions fn -n a/b             | is no namespace
            versions ../fn                 | is no Function's name
            rollback fn                    | no earlier version
            rollback fn --to 4             | no version 4. See pinion versions fn
            logs fn --version 4            | no version 4
            logs fn --build                | fn has no build. Leave out --build
            logs fn --build --version 4    | --build cannot be combined with --version
            invoke fn                      | No router pod is ready
            invoke fn --tag next           | serves no tag "next"
            invoke fn -d @absent           | no file absent
            invoke fn -H colonless         | Write 'Name: value'
            invoke fn -H host:other        | chooses the function
            invoke fn -X a/b               | Cannot send the method
            invoke fn --path /%            | Cannot send the path
            """)
    void aMistakeIsOneLine(String command, String words) {
        run(command).assertFails(words);
    }

    @Test
    void aKubeconfigThatIsBrokenOrEmptyOrMissing() throws IOException {
        var kubeconfig = Files.writeString(server.kubeconfig(), "users: [token: hunter2");
        var broken = run("versions fn");
        broken.assertFails("Cannot read", kubeconfig.toString());
        assertThat(broken.err()).doesNotContain("hunter2");

        Files.writeString(kubeconfig, "");
        run("versions fn").assertFails("no current context");

        Files.delete(kubeconfig);
        run("versions fn").assertFails("no kubeconfig", "--kubeconfig");
    }

    @Test
    void aServerThatIsDown() {
        server.stop();
        run("versions fn").assertFails("Cannot reach the cluster at http://127.0.0.1:", "refused");
    }

    @Test
    void aClusterWithoutPinion() {
        answers.clear();
        run("versions fn").assertFails("Pinion is not installed");
    }

    @ParameterizedTest
    @ValueSource(strings = {"versions", "rollback", "invoke", "logs"})
    void credentialsThatAreRefusedOrLackARight(String verb) {
        answer(FUNCTION, 401, "{'kind': 'Status', 'code': 401, 'message': 'Unauthorized'}");
        run(verb + " fn").assertFails("credentials", "Log in again");

        answer(FUNCTION, 403, "{'kind': 'Status', 'code': 403, 'message': 'ann cannot get functions'}");
        run(verb + " fn").assertFails("ann cannot get functions", "administrator");
    }

    @Test
    void aMissingRightToASubresourceIsNamed() {
        list(ROUTERS, pod("openfunction", "router"));
        answer(ROUTERS + "/router/portforward", 403, "{}");
        run("invoke fn").assertFails("Forbidden", "pods/portforward");

        list(PODS, pod("team", "a"));
        answer(PODS + "/a/log", 403, "{}");
        run("logs fn").assertFails("Forbidden", "pods/log");
    }

    @Test
    void statusLeavesOutWhatMayNotBeListed() {
        answer(PODS, 403, "{}");
        for (var kind : List.of(Route.class, EventSource.class, Trigger.class, EventBus.class)) {
            list("/apis/" + HasMetadata.getApiVersion(kind) + "/namespaces/team/" + HasMetadata.getPlural(kind));
        }
        answer("/apis/events.openfunction.io/v1alpha1/" + HasMetadata.getPlural(ClusterEventBus.class), 403, "{}");

        var run = succeeded("status fn");

        assertThat(run.err()).isEqualToIgnoringNewLines("You may not list pods, so they are left out.");
        assertThat(run.out()).startsWith("Function fn");
    }

    @Test
    void logsSayThatAFunctionSleeps() {
        assertThat(succeeded("logs fn").err()).contains("fn is asleep");
    }

    @Test
    void logsNameThePodOnlyWhenThereAreSeveral() {
        answer(PODS + "/a/log", 200, "2026-01-01T00:00:00.1Z  één\n2026-01-01T00:00:00.2Z \n");
        answer(PODS + "/b/log", 200, "2026-01-01T00:00:01Z unended");
        list(PODS, pod("team", "a"));
        assertThat(succeeded("logs fn").out().lines()).containsExactly(" één", "");

        list(PODS, pod("team", "a"), pod("team", "b"));
        assertThat(succeeded("logs fn").out().lines()).containsExactly("[a]  één", "[a] ", "[b] unended");
    }

    @Test
    void logsIncludeTheWarmPodsThatAreLentToTheFunction() {
        answer(FUNCTION, 200, "{'metadata': {'name': 'fn', 'namespace': 'team'}, 'spec': {'source': " + SOURCE + "}}");
        list(PODS + "?labelSelector=pinion.dev/pool", lent("a", "fn"), lent("b", "other"), pod("team", "vacant"));
        answer(PODS + "/a/log", 200, "2026-01-01T00:00:00Z warm\n");

        assertThat(succeeded("logs fn").out()).isEqualToIgnoringNewLines("warm");
    }

    private static String lent(String name, String function) {
        return pod("team", name)
                .replace("'namespace'", "'annotations': {'pinion.dev/lent-to': '" + function + "'}, 'namespace'");
    }

    @Test
    void versionsShowTheRuntimeAndHandlerOfCode() {
        list(API + "/namespaces/team/functionversions", """
                {'apiVersion': 'core.openfunction.io/v1beta2', 'kind': 'FunctionVersion',
                 'metadata': {'name': 'fn-v1', 'creationTimestamp': '2026-01-01T00:00:00Z',
                   'ownerReferences': [{'kind': 'Function', 'name': 'fn', 'uid': 'u', 'controller': true}]},
                 'spec': {'function': 'fn', 'number': 1, 'version': 'latest', 'hash': '1', 'port': 8080,
                   'pod': {'spec': {'containers': [{'name': 'function', 'image': 'runtime'}]}}, 'code': {'source': %s}}}
                """.formatted(SOURCE));

        assertThat(succeeded("versions fn").out()).contains("(python main.hello)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"versions", "rollback", "invoke", "logs", "deploy"})
    void eachHasHelp(String verb) {
        assertThat(succeeded(verb + " --help").out()).contains("Usage: pinion " + verb, "--context");
    }
}
