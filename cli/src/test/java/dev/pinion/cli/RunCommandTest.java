package dev.pinion.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In a process of its own, so that it can be signalled, and with this machine's python3, node and java. */
@Timeout(180)
class RunCommandTest {
    private static final Duration PATIENCE = Duration.ofSeconds(90);
    private static final String PYTHON = "def hello(event, context):\n    return %s\n";

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    @TempDir
    Path folder;

    private Process pinion;

    @AfterEach
    void stop() throws InterruptedException {
        if (pinion != null) {
            pinion.destroy();
            pinion.waitFor();
        }
    }

    private void start(Map<String, String> env, String... options) throws IOException {
        var command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Djava.io.tmpdir=" + Files.createDirectory(folder.resolve("tmp")),
                "-cp",
                System.getProperty("java.class.path"),
                Pinion.class.getName(),
                "run",
                "fn",
                "--port=0"));
        command.addAll(List.of(options));
        var builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("out").toFile())
                .redirectError(folder.resolve("err").toFile());
        builder.environment().putAll(env);
        pinion = builder.start();
    }

    private void write(String name, String text) throws IOException {
        Run.write(folder.resolve("fn").resolve(name), text);
    }

    private String printed(String stream) throws IOException {
        return Files.readString(folder.resolve(stream));
    }

    private void awaitPrinted(String stream, String words) {
        await().atMost(PATIENCE).untilAsserted(() -> assertThat(printed(stream)).contains(words));
    }

    private HttpResponse<String> call() throws IOException, InterruptedException {
        awaitPrinted("out", "http://127.0.0.1:");
        var address = printed("out").lines().findFirst().orElseThrow();
        return http.send(HttpRequest.newBuilder(URI.create(address)).build(), HttpResponse.BodyHandlers.ofString());
    }

    private void assertStopsWithoutATrace() throws InterruptedException {
        var family = pinion.descendants().toList();
        assertThat(family).isNotEmpty();
        stop();
        // One that has ended and is not yet reaped has no command.
        await().atMost(PATIENCE)
                .until(() ->
                        family.stream().allMatch(child -> child.info().command().isEmpty()));
        assertThat(folder.resolve("tmp")).isEmptyDirectory();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            main.py   | import os~def hello(event, context): return os.environ["WHO"] + %s
            main.js   | // Greets.~exports.hello = (event, context) => process.env.WHO + %s;
            Main.java | public class Main {~ public String hello(io.kubeless.Event e) { return System.getenv("WHO") + %s; } }
            """)
    void itServesReloadsAndOutlivesASyntaxError(String file, String template) throws Exception {
        assumeTrue(
                !file.endsWith(".java") || Pinion.class.getResource("/runtimes/java") != null,
                "The Java runtime's jar is made by mvn package");
        var code = template.replace('~', '\n');
        write(file, code.replace("%s", "\"one\""));
        start(Map.of(), "--env", "WHO=any");
        assertThat(call().body()).isEqualTo("anyone");

        write(file, code.replace("%s", ")"));
        awaitPrinted("err", "The earlier code keeps serving");
        assertThat(printed("err")).contains(file + ":2: ");
        assertThat(call().body()).isEqualTo("anyone");

        write(file, code.replace("%s", "\"body\""));
        awaitPrinted("err", "Reloaded");
        assertThat(call().body()).isEqualTo("anybody");
        assertStopsWithoutATrace();
    }

    @Test
    void codeThatNeverLoadedIsAnsweredWithTheCauseAndCodeThatHangsCanBeMended() throws Exception {
        write("main.py", PYTHON.formatted(")"));
        start(Map.of());
        assertThat(call().statusCode()).isEqualTo(503);
        assertThat(call().body()).startsWith("main.py:2: ");

        write("main.py", PYTHON.formatted("1") + "print('hanging')\nimport time\ntime.sleep(600)\n");
        awaitPrinted("out", "hanging");
        write(
                "main.py",
                "import subprocess\nsubprocess.Popen(['sleep', '600'], start_new_session=True)\n"
                        + PYTHON.formatted("'mended'"));
        awaitPrinted("err", "Reloaded");
        assertThat(call().body()).isEqualTo("mended");
        assertStopsWithoutATrace();
    }

    @Test
    void dependenciesAreInstalledAgainOnlyWhenTheirFileChanges() throws Exception {
        var code = "exports.hello = () => require('words') + '%s'";
        Run.write(folder.resolve("package/package.json"), "{\"name\": \"words\", \"version\": \"1.0.0\"}");
        Run.write(folder.resolve("package/index.js"), "module.exports = 'word '");
        write("package.json", "{\"dependencies\": {\"words\": \"file:words.tgz\"}}");
        write("main.js", code.formatted("one"));
        var tar = new ProcessBuilder("tar", "czf", "fn/words.tgz", "package").directory(folder.toFile());
        assertThat(tar.start().waitFor()).isZero();
        start(Map.of("npm_config_offline", "true"));
        assertThat(call().body()).isEqualTo("word one");

        write("main.js", code.formatted("two"));
        awaitPrinted("err", "Reloaded");
        assertThat(call().body()).isEqualTo("word two");
        assertThat(printed("err")).containsOnlyOnce("Installing");

        write("package.json", "{");
        awaitPrinted("err", "The earlier code keeps serving");
        assertThat(printed("err")).contains("package.json: ");
        assertThat(call().body()).isEqualTo("word two");
    }

    @Test
    void aMissingInterpreterIsNamed() throws Exception {
        write("main.py", PYTHON.formatted("1"));
        start(Map.of("PATH", folder.toString()));

        assertThat(pinion.waitFor()).isOne();
        assertThat(printed("err")).startsWith("error: This code needs python3, which is not on the PATH.");
        assertThat(folder.resolve("tmp")).isEmptyDirectory();
    }

    @Test
    void aPortThatIsTakenIsNamed() throws IOException {
        write("main.py", PYTHON.formatted("1"));
        try (var taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            var run = Run.pinion("run", folder.resolve("fn"), "--port", taken.getLocalPort());

            assertThat(run.status()).isOne();
            assertThat(run.err()).contains("127.0.0.1:" + taken.getLocalPort(), "--port");
        }
    }
}
