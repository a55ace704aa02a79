package dev.pinion.cli;

import static dev.pinion.cli.Run.pinion;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a file or a folder becomes. */
class DeployDryRunTest {
    private static final String HELLO = "def hello(event, context):\n    return 'hi'\n";

    @TempDir
    Path outside;

    private Path folder;

    @BeforeEach
    void makeFolder() throws IOException {
        folder = Files.createDirectory(outside.resolve("My_Shop"));
    }

    private Path write(String name, String text) throws IOException {
        return Run.write(folder.resolve(name), text);
    }

    private Run dryRun(Path path, String... options) {
        var fixed = Stream.of("deploy", path, "--dry-run", "--kubeconfig", outside.resolve("absent"));
        return pinion(Stream.concat(fixed, Stream.of(options)).toArray());
    }

    /** After render has accepted it. */
    private JsonNode source(Run run) throws IOException {
        assertThat(run.status()).as(run.err()).isZero();
        var rendered = pinion("render", "-f", Files.writeString(outside.resolve("out.yaml"), run.out()));
        assertThat(rendered.err()).isEmpty();
        return run.documents().get(0).at("/spec/source");
    }

    private static List<String> names(JsonNode map) {
        return map.propertyStream().map(field -> field.getKey()).toList();
    }

    @Test
    void aFileBecomesAManifestThatAPersonCouldHaveWritten() throws IOException {
        write("requirements.txt", "six\n");
        var run = dryRun(write("greet.py", HELLO), "-n", "team", "--env", "A=on", "-e", "B=x=y", "--timeout", "30");

        assertThat(run.out()).isEqualTo("""
                apiVersion: core.openfunction.io/v1beta2
                kind: Function
                metadata:
                  name: greet
                  namespace: team
                spec:
                  source:
                    runtime: python
                    handler: greet.hello
                    files:
                      greet.py: |
                        def hello(event, context):
                            return 'hi'
                    timeout: "30s"
                  serving:
                    params:
                      A: "on"
                      B: "x=y"
                """);
        assertThat(run.err()).contains("requirements.txt. To include it, name the folder");
        source(run);
    }

    @Test
    void aFolderBringsItsOwnFilesAndNoOthers() throws IOException {
        for (var name : List.of(
                ".env",
                ".git/HEAD",
                "node_modules/a.js",
                "lib/__pycache__/a.pyc",
                "target/a",
                "main.py~",
                "env/pyvenv.cfg")) {
            write(name, "unwanted");
        }
        write("main.py", HELLO);
        write("lib/target/util.py", "");
        write("requirements.txt", "six\n");
        Files.write(folder.resolve("logo.png"), new byte[] {(byte) 0x89, 0, 1});
        Files.createSymbolicLink(folder.resolve("away"), Files.writeString(outside.resolve("secret"), "unwanted"));
        Files.createSymbolicLink(folder.resolve("settings"), folder.resolve(".env"));
        Files.createSymbolicLink(folder.resolve("lib/loop"), folder);
        Files.createSymbolicLink(folder.resolve("dangling"), folder.resolve("absent"));
        Files.createSymbolicLink(folder.resolve("same.txt"), folder.resolve("requirements.txt"));

        var run = dryRun(folder.resolve("."));

        var source = source(run);
        assertThat(names(source.get("files")))
                .containsExactly("lib/target/util.py", "main.py", "requirements.txt", "same.txt");
        assertThat(source.get("binaryFiles")).hasToString("{\"logo.png\":\"iQAB\"}");
        assertThat(run.out()).contains("name: my-shop").doesNotContain("unwanted");
        assertThat(run.err()).contains(".env", "away (a link that leaves the folder)");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a\r\nb\r\n",
                " a\nb",
                "\n\n",
                "a\n\n",
                "a\n \n\tb \n#c\n---\nd",
                "\uFEFFé😀\u2028\n",
                "no",
                "a\n\u0085b"
            })
    void dataKeepsEveryCharacter(String text) throws IOException {
        write("main.py", HELLO);
        write("1.0", text);

        assertThat(source(dryRun(folder)).at("/files/1.0").asText()).isEqualTo(text);
    }

    @Test
    void codeThatWindowsSavedBecomesPlainText() throws IOException {
        write("main.py", "\uFEFF" + HELLO);
        Files.writeString(folder.resolve("requirements.txt"), "six\r\n", UTF_16);

        var files = source(dryRun(folder)).get("files");
        assertThat(files.get("main.py").asText()).isEqualTo(HELLO);
        assertThat(files.get("requirements.txt").asText()).isEqualTo("six\r\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a.py         | def helper(x, y): pass~async def go(event,~ context): pass               | a.go
            a.py         | '''~def old(event, context)~'''~def f(e, c): pass~def _g(e, c): pass      | a.f
            a.py         | def handler(event, context)~  return 1                                  | a.handler
            my fn.v2.PY  | def f(): pass                                                           | my_fn_v2.f
            a.js         | module.exports = {~ // old: 1,~ limit: 3, 'go': async function (event, context) { return {a: 1, b: '}'} } } | a.go
            a.js         | function go(event, context) {}~function no() {}~module.exports = { go, no } | a.go
            a.cjs        | exports.go = e => 'http://a'                                            | a.go
            a.js         | module.exports = async (event) => 1                                     | a.default
            a.mjs        | export const size = 1~export async function go(event, context) {}       | a.go
            a.mjs        | const f = () => 1~export { f as go }                                    | a.go
            Hello.java   | package io.kubeless;~public class Hello {~ private int no(Event e) {}~ public String go(io.kubeless.Event e, Context c) {} } | io.kubeless.Hello.go
            """)
    void theHandlerIsFound(String file, String code, String handler) throws IOException {
        var source = source(dryRun(write(file, code.replace('~', '\n'))));

        assertThat(source.get("handler").asText()).isEqualTo(handler);
    }

    @Test
    void helpersTestsAndAssetsAreNotTakenForTheHandler() throws IOException {
        write("shop/orders.py", HELLO);
        write("util.py", "def parse(event): pass");
        write("test_orders.py", "def test_it(event, context): pass");
        write("static/page.js", "alert(1)");

        assertThat(source(dryRun(folder)).get("handler").asText()).isEqualTo("shop.orders.hello");
    }

    @Test
    void whatIsAmbiguousIsAskedFor() throws IOException {
        write("a.py", HELLO + HELLO.replace("hello", "bye"));
        dryRun(folder).assertFails("a.hello, a.bye", "--handler");

        write("b.js", "exports.go = () => 1");
        dryRun(folder).assertFails("python and nodejs", "--runtime");
        assertThat(source(dryRun(folder, "--runtime", "nodejs")).get("handler").asText())
                .isEqualTo("b.go");
    }

    @Test
    void aRuntimeOfTheUsersOwnTakesAnyFile() throws IOException {
        var file = write("a.rb", "def go(event, context) end");

        dryRun(file).assertFails("no Python, JavaScript or Java", "--runtime");
        dryRun(file, "--runtime", "ruby").assertFails("--handler");
        assertThat(dryRun(file, "--runtime", "ruby", "--handler", "a.go", "-o", "json")
                        .out())
                .contains("\"runtime\" : \"ruby\"");
    }

    @ParameterizedTest
    @CsvSource({
        "--name, A_b, lower-case",
        "--runtime, python3.7, 'python, nodejs, java'",
        "--handler, main, module.function",
        "--env, A, NAME=VALUE",
        "--timeout, soon, 90s",
        "--timeout, 0, above 0",
        "-n, a/b, no namespace"
    })
    void anOptionIsChecked(String option, String value, String words) throws IOException {
        dryRun(write("a.py", HELLO), option, value).assertFails(value, words);
    }

    @Test
    void whatIsNoFunctionIsRefused() throws IOException {
        dryRun(folder.resolve("absent.py")).assertFails("no file or folder", "absent.py");
        dryRun(folder).assertFails("has no code");
        dryRun(write("a.py", "x = 1")).assertFails("no python handler");
        dryRun(write("1.py", HELLO)).assertFails("--name");
        dryRun(Files.write(folder.resolve("a.zip"), new byte[] {'P', 'K', 0})).assertFails("a.zip is not text");
    }

    @Test
    void tooMuchCodeNamesTheLargestFilesAndTheWayOut() throws IOException {
        write("main.py", HELLO);
        var model = Files.write(folder.resolve("model.bin"), new byte[400 << 10]);
        dryRun(folder).assertFails("holds 512 KiB", "The largest: model.bin (401 KiB), main.py", "spec.source.archive");

        Files.delete(model);
        for (int i = 0; i < 256; i++) {
            write("data/" + i, "");
        }
        dryRun(folder).assertFails("257 files", "holds 256");
    }
}
