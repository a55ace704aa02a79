package dev.pinion.router;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.crds.DaprTokens;
import dev.pinion.crds.runtime.FeatherDoor;
import java.io.IOException;
import java.util.ArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rig's pod is the second port of a pod that waits for a run. */
class FeatherTest {
    private static final String TOKEN = "Authorization: Bearer token";
    private static final String FORM =
            "--b\r\nContent-Disposition: form-data; name=\"%s\"; filename=\"other.py\"\r\n\r\na=1\r\n--b--\r\n";

    @RegisterExtension
    final Rig rig = new Rig();

    @BeforeEach
    void open() {
        setInputLimit(200);
        rig.setWarmPods(rig.pod.address());
    }

    static Stream<Arguments> bodies() {
        var file = "\"binaryFiles\":{\"main.py\":\"YT0x\"}";
        return Stream.of(
                Arguments.of("application/x-www-form-urlencoded", "a=1", "\"source\":\"YT0x\""),
                Arguments.of("multipart/form-data; boundary=b", FORM.formatted("main.py"), file),
                Arguments.of(
                        "application/json", "{\"files\": [{\"name\": \"main.py\", \"contents\": \"a=1\"}],}", file),
                Arguments.of("Application/JSON; charset=utf-8", "{\"files\": {\"main.py\": \"a=1\"}}", file));
    }

    @ParameterizedTest
    @MethodSource("bodies")
    void eachBodyFormIsRunWithItsArgumentsAndVariables(String type, String body, String sent) throws IOException {
        var client = post(
                body,
                TOKEN,
                "Content-Type: " + type,
                "x-feather-args: a 'b c' \"\" d\\ e",
                "x-feather-env: X=1=2 stray Y='a b'");
        var admin = rig.pod.accept();
        var run = admin.read();
        admin.ok("{\"output\": \"b3V0\", \"exitStatus\": 3, \"seconds\": 0.25}");
        var answer = client.read();

        assertThat(run.body())
                .contains(
                        sent,
                        "\"args\":[\"a\",\"b c\",\"\",\"d e\"]",
                        "\"X\":\"1=2\"",
                        "\"Y\":\"a b\"",
                        "\"timeoutSeconds\":5")
                .doesNotContain("stray");
        assertThat(rig.depot.claimed).hasSize(1);
        assertThat(answer.body()).isEqualTo("out");
        assertThat(answer.head().headers()).contains("x-feather-exit-status: 3", "x-feather-time-taken: 0.250");
    }

    static Stream<Arguments> mistakes() {
        var json = "Content-Type: application/json";
        return Stream.of(
                Arguments.of("", "Accept: */*", 400, "Code not found"),
                Arguments.of("x".repeat(201), "Accept: */*", 413, "at most 200 bytes"),
                Arguments.of("a", "Content-Type: image/png", 415, "Unsupported content type"),
                Arguments.of("a", "x-feather-args: 'open", 400, "not closed"),
                Arguments.of("a", "x-feather-entrypoint: /etc/passwd", 400, "Invalid filepath"),
                Arguments.of("{\"files\": 1}", json, 400, "Incorrect JSON schema"),
                Arguments.of("{\"files\": [", json, 400, "Incorrect JSON schema"),
                Arguments.of("{\"files\": {\"a/../../b\": \"\"}}", json, 400, "Invalid filepath"),
                Arguments.of(
                        FORM.formatted("../main.py"),
                        "Content-Type: multipart/form-data; boundary=b",
                        400,
                        "Invalid filepath"),
                Arguments.of("a", "Content-Type: multipart/form-data", 400, "Code not found"));
    }

    @ParameterizedTest
    @MethodSource("mistakes")
    void aBadRequestIsNamedAndUsesUpNoPod(String body, String header, int status, String text) throws IOException {
        var answer = post(body, TOKEN, header).read();

        assertThat(answer.status()).isEqualTo(status);
        assertThat(answer.body()).contains(text);
        assertThat(rig.depot.claimed).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Accept: */*",
                "Authorization: Bearer",
                "Authorization: Bearer other",
                "Authorization: Basic token"
            })
    void nothingRunsWithoutTheToken(String header) throws IOException {
        assertThat(post("a", header).read().status()).isEqualTo(401);
        assertThat(rig.depot.claimed).isEmpty();
    }

    @Test
    void aPodThatAnotherRouterClaimedIsSentNothing() throws IOException {
        rig.depot.claimed.add("warm-" + rig.pod.address().port());
        rig.pod.answering("not a result");
        var client = post("a", TOKEN);
        var fresh = rig.newPod();
        rig.setWarmPods(rig.pod.address(), fresh.address());

        fresh.takeRequest().ok("{\"output\": \"b3V0\", \"exitStatus\": 0}");

        assertThat(client.read().body()).isEqualTo("out");
    }

    @Test
    void aProgramWhosePodDiesIsNotRunAgain() throws IOException {
        var client = post("a", TOKEN);
        var admin = rig.pod.takeRequest();
        rig.setWarmPods(rig.newPod().address());
        admin.reset();

        assertThat(client.read().status()).isEqualTo(502);
        assertThat(rig.depot.claimed).hasSize(1);
    }

    @Test
    void tooManyFilesAreRefused() throws IOException {
        setInputLimit(1 << 20);
        var files = IntStream.rangeClosed(0, 256)
                .mapToObj(number -> "\"" + number + ".py\": \"\"")
                .collect(joining(","));

        assertThat(post("{\"files\": {" + files + "}}", TOKEN, "Content-Type: application/json")
                        .read()
                        .status())
                .isEqualTo(413);
    }

    @Test
    void aFormWithTooManyPartsIsRefused() throws IOException {
        setInputLimit(1 << 20);
        var parts = IntStream.range(0, 300)
                .mapToObj(number -> FORM.formatted(number + ".py").replace("--b--\r\n", ""))
                .collect(joining());

        var answer = post(parts + "--b--\r\n", TOKEN, "Content-Type: multipart/form-data; boundary=b")
                .read();

        assertThat(answer.status()).isEqualTo(400);
        assertThat(answer.body()).contains("more than 256 parts");
    }

    @Test
    void aBodyOfUnknownLengthIsRefusedAsItPassesTheLimit() throws IOException {
        var client = rig.connect().request("POST /runtimes/python", TOKEN, "Transfer-Encoding: chunked");

        assertThat(client.sendChunk("x".repeat(201)).read().status()).isEqualTo(413);
    }

    /** The document around these values adds one level and eight tokens. */
    static Stream<Arguments> valuesAtAndPastALimit() {
        return Stream.of(
                Arguments.of(Named.of("nesting", "[".repeat(7) + "]".repeat(7)), "[".repeat(8) + "]".repeat(8)),
                Arguments.of(Named.of("tokens", "[" + "0,".repeat(9989) + "0]"), "[" + "0,".repeat(9990) + "0]"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("valuesAtAndPastALimit")
    void jsonIsReadUpToItsLimits(String at, String past) throws IOException {
        setInputLimit(1 << 20);
        var document = "{\"files\": {\"main.py\": \"a=1\"}, \"more\": %s}";

        var refused = post(document.formatted(past), TOKEN, "Content-Type: application/json")
                .read();
        assertThat(refused.status()).isEqualTo(400);
        assertThat(refused.body()).contains("10000 tokens or 8 levels");

        var client = post(document.formatted(at), TOKEN, "Content-Type: application/json");
        rig.pod.takeRequest().ok("{\"output\": \"b3V0\", \"exitStatus\": 0}");
        assertThat(client.read().body()).isEqualTo("out");
    }

    @Test
    void aNamespaceWhoseRunsWaitForPodsGetsNoMoreRoom() throws IOException {
        rig.setWarmPods();
        var clients = new ArrayList<Wire>();
        for (int i = 0; i <= 64; i++) {
            clients.add(post("a", TOKEN));
        }

        var answered = Rig.awaitAnswered(clients);
        assertThat(answered).hasSize(1);
        assertThat(answered.get(0).read().status()).isEqualTo(429);
    }

    private void setInputLimit(int bytes) {
        rig.router.setTable(
                Routes.table(Routes.feather(new FeatherDoor("python", DaprTokens.hash("token"), 5, bytes, 1000))));
    }

    private Wire post(String body, String... headers) throws IOException {
        var all = Stream.concat(Stream.of(headers), Stream.of("Content-Length: " + body.length()));
        return rig.connect()
                .request("POST /runtimes/python", all.toArray(String[]::new))
                .send(body);
    }
}
