package dev.pinion.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.InetSocketAddress;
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
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();
    private HttpServer server;
    private Path kubeconfig;

    @BeforeEach
    void start(@TempDir Path folder) throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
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
        server.start();
        kubeconfig = Files.writeString(
                folder.resolve("config"), """
                current-context: test
                clusters: [{name: test, cluster: {server: 'http://127.0.0.1:%d'}}]
                contexts:
                  - {name: test, context: {cluster: test, namespace: team}}
                  - {name: other, context: {cluster: test, namespace: other}}
                  - {name: dangling, context: {cluster: absent}}
                """.formatted(server.getAddress().getPort()));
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
        server.stop(0);
        System.clearProperty("kubeconfig");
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

    private int run(String command) {
        var arguments = Stream.concat(Stream.of(command.split(" ")), Stream.of("--kubeconfig", kubeconfig.toString()));
        return Pinion.commandLine()
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err))
                .execute(arguments.toArray(String[]::new));
    }

    private void assertFails(String command, String... words) {
        err.getBuffer().setLength(0);
        assertThat(run(command)).isOne();
        assertThat(err.toString())
                .hasLineCount(1)
                .startsWith("error: ")
                .contains(words)
                .doesNotContain("Exception");
        assertThat(out.toString()).isEmpty();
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
            invoke fn                      | No router pod is ready
            invoke fn --tag next           | serves no tag "next"
            invoke fn -d @absent           | no file absent
            invoke fn -H colonless         | Write 'Name: value'
            invoke fn -H host:other        | chooses the function
            invoke fn -X a/b               | Cannot send the method
            invoke fn --path /%            | Cannot send the path
            """)
    void aMistakeIsOneLine(String command, String words) {
        assertFails(command, words);
    }

    @Test
    void aKubeconfigThatIsBrokenOrEmptyOrMissing() throws IOException {
        Files.writeString(kubeconfig, "users: [token: hunter2");
        assertFails("versions fn", "Cannot read", kubeconfig.toString());
        assertThat(err.toString()).doesNotContain("hunter2");

        Files.writeString(kubeconfig, "");
        assertFails("versions fn", "no current context");

        Files.delete(kubeconfig);
        assertFails("versions fn", "no kubeconfig", "--kubeconfig");
    }

    @Test
    void aServerThatIsDown() {
        server.stop(0);
        assertFails("versions fn", "Cannot reach the cluster at http://127.0.0.1:", "refused");
    }

    @Test
    void aClusterWithoutPinion() {
        answers.clear();
        assertFails("versions fn", "Pinion is not installed");
    }

    @ParameterizedTest
    @ValueSource(strings = {"versions", "rollback", "invoke", "logs"})
    void credentialsThatAreRefusedOrLackARight(String verb) {
        answer(FUNCTION, 401, "{'kind': 'Status', 'code': 401, 'message': 'Unauthorized'}");
        assertFails(verb + " fn", "credentials", "Log in again");

        answer(FUNCTION, 403, "{'kind': 'Status', 'code': 403, 'message': 'ann cannot get functions'}");
        assertFails(verb + " fn", "ann cannot get functions", "administrator");
    }

    @Test
    void aMissingRightToASubresourceIsNamed() {
        list(ROUTERS, pod("openfunction", "router"));
        answer(ROUTERS + "/router/portforward", 403, "{}");
        assertFails("invoke fn", "Forbidden", "pods/portforward");

        list(PODS, pod("team", "a"));
        answer(PODS + "/a/log", 403, "{}");
        assertFails("logs fn", "Forbidden", "pods/log");
    }

    @Test
    void logsSayThatAFunctionSleeps() {
        assertThat(run("logs fn")).isZero();
        assertThat(err.toString()).contains("fn is asleep");
    }

    @Test
    void logsNameThePodOnlyWhenThereAreSeveral() {
        answer(PODS + "/a/log", 200, "2026-01-01T00:00:00.1Z  één\n2026-01-01T00:00:00.2Z \n");
        answer(PODS + "/b/log", 200, "2026-01-01T00:00:01Z unended");
        list(PODS, pod("team", "a"));
        assertThat(run("logs fn")).isZero();
        list(PODS, pod("team", "a"), pod("team", "b"));
        assertThat(run("logs fn")).isZero();

        assertThat(out.toString().lines().toList()).isEqualTo(List.of(" één", "", "[a]  één", "[a] ", "[b] unended"));
    }

    @Test
    void logsIncludeTheWarmPodsThatAreLentToTheFunction() {
        answer(FUNCTION, 200, "{'metadata': {'name': 'fn', 'namespace': 'team'}, 'spec': {'source': " + SOURCE + "}}");
        list(PODS + "?labelSelector=pinion.dev/pool", lent("a", "fn"), lent("b", "other"), pod("team", "vacant"));
        answer(PODS + "/a/log", 200, "2026-01-01T00:00:00Z warm\n");

        assertThat(run("logs fn")).isZero();
        assertThat(out.toString()).isEqualToIgnoringNewLines("warm");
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

        assertThat(run("versions fn")).isZero();
        assertThat(out.toString()).contains("(python main.hello)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"versions", "rollback", "invoke", "logs", "deploy"})
    void eachHasHelp(String verb) {
        assertThat(run(verb + " --help")).isZero();
        assertThat(out.toString()).contains("Usage: pinion " + verb, "--context");
    }
}
