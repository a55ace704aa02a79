package dev.pinion.e2e;

import static dev.pinion.e2e.support.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.e2e.support.Code;
import dev.pinion.e2e.support.Manifest;
import dev.pinion.e2e.support.Shell;
import dev.pinion.e2e.support.SideBySide;
import dev.pinion.e2e.support.Tenant;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** With real curl, and with NetworkPolicies enforced. No other journey has a policy, so that disturbs none. */
@SideBySide
class FeatherJourney {
    private static final String TOKEN = "a-token-of-some-length";
    private static final String HELLO = "print(\"hello, world!\")";

    @RegisterExtension
    final Tenant tenant = new Tenant();

    @TempDir
    Path folder;

    private String url;

    @BeforeAll
    static void enforcePolicies() {
        Shell.run("dev/addon", "install", "policies");
    }

    @AfterAll
    static void stopEnforcing() {
        Shell.run("dev/addon", "remove", "policies");
    }

    @BeforeEach
    void turnItOn() {
        tenant.run("apply", "-f", "samples/feather.yaml");
        tenant.awaitReason("runtime", "python", "SecretMissing");
        tenant.run("create", "secret", "generic", "feather", "--from-literal", "token=" + TOKEN);
        url = tenant.awaitReason("runtime", "python", "Available")
                .at("/feather/addresses/0/value")
                .asText();
        eventually(() -> assertThat(Code.post(url, HELLO).statusCode()).isEqualTo(401));
    }

    @Test
    void everyCommandOfTheProtocolsDocumentWorksAndEachInAPodOfItsOwn() throws IOException {
        var main = Files.writeString(folder.resolve("main.py"), HELLO + "\n");
        // With a trailing comma, as in the document.
        var payload = Files.writeString(
                folder.resolve("payload.json"),
                "{\n\"files\": [\n{\"name\": \"main.py\", \"contents\": \"print('hello, world!')\"}\n],\n}\n");
        var hello = Files.writeString(
                folder.resolve("hello.py"),
                "import os, sys\nprint('sys.argv:', sys.argv[1:])\nprint(f'Hello, {sys.argv[1]}!', os.environ['X'], os.environ['DEBUG'])\n");
        var first =
                tenant.list("pods").stream().map(pod -> pod.at("/metadata/uid")).toList();

        assertThat(url).endsWith("/runtimes/python");
        assertThat(curl("-d", HELLO)).isEqualTo("hello, world!\n");
        assertThat(curl("-Fmain.py=@" + main)).isEqualTo("hello, world!\n");
        assertThat(curl("-H", "Content-type: application/json", "-d", "@" + payload))
                .isEqualTo("hello, world!\n");
        var headers = List.of(
                "-i",
                "-Hx-feather-args: feather",
                "-Hx-feather-env: X=1 DEBUG=true",
                "-Hx-feather-entrypoint: hello.py");
        assertThat(curl(headers, "-F", "hello.py=@" + hello))
                .startsWith("HTTP/1.1 200 OK")
                .contains("x-feather-exit-status: 0\r\n")
                .containsPattern("x-feather-time-taken: \\d+\\.\\d+\r\n")
                .endsWith("sys.argv: ['feather']\nHello, feather! 1 true\n");
        // The document has -d, with which curl sends these very characters and no file.
        assertThat(curl(headers, "-d", "hello.py=@hello.py"))
                .startsWith("HTTP/1.1 400")
                .contains("with -F");
        assertThat(curl("-i", "-F../main.py=@" + main))
                .startsWith("HTTP/1.1 400")
                .contains("Invalid filepath");

        eventually(() -> assertThat(tenant.list("pods"))
                .map(pod -> pod.at("/metadata/uid"))
                .hasSize(2)
                .doesNotContainAnyElementsOf(first));
        tenant.patch("runtime", "python", "spec: {feather: null}");
        eventually(() -> assertThat(Code.post(url, HELLO).statusCode()).isEqualTo(404));
        eventually(() -> assertThat(tenant.names("pods,networkpolicies")).isEmpty());
    }

    @Test
    void aRunReachesNoOtherPodAndHasNoTokenAndIsHeldToItsLimits() {
        tenant.patch("runtime", "python", "spec: {feather: {timeoutSeconds: 10, inputLimit: 1000, outputLimit: 1000}}");
        tenant.apply(Manifest.echo("other", "scaleOptions: {minReplicas: 1}"));
        tenant.awaitReady("other");
        var other = tenant.list("pods", "--selector", "pinion.dev/function=other")
                .get(0)
                .at("/status/podIP")
                .asText();
        assertThat(tenant.callFromPod("http://" + other + ":8080/").get("pod").asText())
                .startsWith("other-");

        assertThat(curl("--data-binary", """
                import os, socket
                try:
                    socket.create_connection(('%s', 8080), 3)
                    print('reached')
                except OSError:
                    print('denied')
                print(os.path.exists('/var/run/secrets/kubernetes.io'), sorted(name for name in os.environ if name.startswith(('PINION', 'KUBERNETES'))))
                """.formatted(other))).isEqualTo("denied\nFalse []\n");
        assertThat(curl("-i", "-d", "#".repeat(1001))).startsWith("HTTP/1.1 413");
        assertThat(curl("-i", "-d", "while True: print('x')"))
                .contains("x-feather-stopped-by: output")
                .hasSizeLessThan(1500);
        assertThat(curl("-i", "-d", "import time; held = [b'x' * 2**20 for _ in range(1024)]; time.sleep(9)"))
                .contains("x-feather-stopped-by: memory");
        assertThat(curl("-i", "-d", "import time; time.sleep(99)")).contains("x-feather-stopped-by: timeout");
    }

    private String curl(String... arguments) {
        return curl(List.of(), arguments);
    }

    private String curl(List<String> options, String... arguments) {
        var common = List.of(
                "curl",
                "-sS",
                "--noproxy",
                "*",
                "--max-time",
                "120",
                "--connect-to",
                "::127.0.0.1:8080",
                "-H",
                "Authorization: Bearer " + TOKEN,
                url);
        return Shell.attempt(
                        "",
                        Stream.of(common, options, List.of(arguments))
                                .flatMap(List::stream)
                                .toList())
                .succeeded();
    }
}
