package dev.pinion.e2e;

import static dev.pinion.e2e.support.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.crds.Json;
import dev.pinion.e2e.support.Code;
import dev.pinion.e2e.support.FileServer;
import dev.pinion.e2e.support.Manifest;
import dev.pinion.e2e.support.Outside;
import dev.pinion.e2e.support.Shell;
import dev.pinion.e2e.support.SideBySide;
import dev.pinion.e2e.support.Tenant;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Functions that carry their code. What a runtime does with it is the conformance suite's matter. */
@SideBySide
class SourceJourney {
    @RegisterExtension
    final Tenant tenant = new Tenant();

    @TempDir
    Path folder;

    @BeforeAll
    static void publishImages() {
        Shell.run("dev/addon", "install", "runtimes");
    }

    @Test
    void theSampleOfEachLanguageAnswersInARestrictedNamespace() {
        tenant.run("label", "namespace", tenant.namespace, "pod-security.kubernetes.io/enforce=restricted");
        tenant.run("apply", "-f", "samples/inline.yaml,samples/inline-nodejs.yaml,samples/inline-java.yaml");
        List.of("hello", "sum", "shout").forEach(tenant::awaitReady);

        Code.awaitAnswer(tenant.url("hello"), "Hello, world!");
        var sum = Outside.request(tenant.url("sum"))
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString("{\"a\": 2, \"b\": 3}"));
        assertThat(Outside.echo(sum).get("sum").asInt()).isEqualTo(5);
        assertThat(Code.post(tenant.url("shout"), "hi"))
                .extracting(HttpResponse::statusCode, HttpResponse::body)
                .containsExactly(201, "HI");
        assertThat(tenant.list("pods")).hasSize(3).allSatisfy(pod -> {
            var name = pod.at("/metadata/name").asText();
            assertThat(pod.at("/spec/securityContext/runAsUser").asInt()).isEqualTo(1000);
            assertThat(tenant.admin(name, "/metrics")).contains("function_calls_total{");
        });
    }

    @ParameterizedTest
    @CsvSource({"python, handler.probe", "nodejs, handler.probe", "java, Probe.probe"})
    void aLoopAHogAndACrashEachGiveTheirErrorAndTheNextCallWorks(String language, String handler) {
        tenant.run("create", "configmap", "code", "--from-file", "runtimes/" + language + "/fixtures/probe");
        tenant.apply(Manifest.function(
                "fn", "source: {runtime: %s, handler: %s,  configMap: {name: code}}".formatted(language, handler)));
        tenant.awaitReady("fn");
        Code.awaitAnswer(tenant.url("fn") + "text", "héllo");

        assertFailsAlone("hog-heap", 500, "memory");
        assertFailsAlone("hog-native", 500, "memory");
        assertFailsAlone("crash", 500, "crashed");
        assertFailsAlone("throw", 500, "Internal Server Error");
        assertNoRestart();

        // Only now, since on a busy machine the hogs would time out.
        tenant.patch("function", "fn", "spec: {source: {timeout: 5s}}");
        tenant.awaitReady("fn");
        eventually(() -> assertThat(
                        Outside.echo(tenant.url("fn")).at("/context/timeout").asInt())
                .isEqualTo(5));
        assertFailsAlone("spin?mark=/tmp/mark&until=/tmp/never", 408, "timed out");
        assertNoRestart();
    }

    private void assertNoRestart() {
        assertThat(tenant.list("pods"))
                .isNotEmpty()
                .allMatch(pod ->
                        pod.at("/status/containerStatuses/0/restartCount").asInt(-1) == 0);
    }

    private void assertFailsAlone(String path, int status, String text) {
        var failed = Outside.send(Outside.request(tenant.url("fn") + path));
        assertThat(failed.statusCode()).as("%s: %s", path, failed.body()).isEqualTo(status);
        assertThat(failed.body()).contains(text);
        assertThat(Outside.send(Outside.request(tenant.url("fn") + "text")).body())
                .as("after " + path)
                .isEqualTo("héllo");
    }

    @Test
    void aSyntaxErrorShowsItsLineWhileTheCodeBeforeItServesAndCanBeRolledBackTo() throws IOException {
        var project = Files.createDirectory(folder.resolve("greet"));
        var file = Files.writeString(project.resolve("greet.py"), Code.returning("'first'"));
        var notes = Files.writeString(project.resolve("notes.txt"), "gone soon");
        assertThat(tenant.pinion("deploy", project.toString()).succeeded()).contains(tenant.host("greet"));
        Code.awaitAnswer(tenant.url("greet"), "first");

        Files.writeString(file, Code.returning("'second"));
        assertThat(tenant.pinion("deploy", project.toString()).failed()).contains("greet.py:3: ");
        assertThat(tenant.awaitReason("function", "greet", "CodeInvalid").message())
                .contains("greet.py:3: ");
        assertThat(Code.post(tenant.url("greet"), "").body()).isEqualTo("first");

        Files.writeString(file, Code.returning("'second'"));
        Files.delete(notes);
        tenant.pinion("deploy", project.toString()).succeeded();
        Code.awaitAnswer(tenant.url("greet"), "second");
        assertThat(tenant.get("function", "greet").at("/spec/source/files").fieldNames())
                .toIterable()
                .containsExactly("greet.py");
        tenant.pinion("rollback", "greet", "--to", "1").succeeded();
        Code.awaitAnswer(tenant.url("greet"), "first");
    }

    @Test
    void aScheduleWakesAFunctionAndAChangeToItsConfigMapMakesAVersion() {
        var code = "---\n{apiVersion: v1, kind: ConfigMap, metadata: {name: code}, data: {main.py: %s}}";
        tenant.apply(Manifest.function(
                "fn",
                "source: {runtime: python, handler: main.handler, configMap: {name: code}}, serving: {"
                        + Manifest.scaling("@initial-scale: '0'")
                        + ", triggers: {cron: [{schedule: '@every 2s', data: tick}]}}"));
        tenant.awaitReason("function", "fn", "ConfigMapMissing");

        for (var version : List.of("1", "2")) {
            tenant.apply(code.formatted(Json.tree(Code.returning(
                    "print('v" + version + "', event['data'], event['extensions']['cloudevent']['specversion'])"))));
            eventually(() -> assertThat(tenant.run("logs", "--selector", "pinion.dev/function=fn"))
                    .contains("v" + version + " tick 1.0"));
        }
        tenant.awaitReady("fn");
        assertThat(tenant.names("functionversions")).containsExactly("fn-v1", "fn-v2");
    }

    @Test
    void anArchiveIsRunOnlyIfItsChecksumHolds() {
        var files = new FileServer(tenant);
        Shell.run("tar", "-czf", folder + "/code.tgz", "-C", "runtimes/python/fixtures/nested", "pkg");
        files.publish(folder);
        var source = "source: {runtime: python, handler: pkg.mod.greet, archive: {url: '" + files.url()
                + "/code.tgz', checksum: 'sha256:%s'}}";
        var checksum = Shell.run("sha256sum", folder + "/code.tgz").substring(0, 64);

        tenant.apply(Manifest.function("good", source.formatted(checksum))
                + Manifest.function("bad", source.formatted("0".repeat(64))));

        assertThat(tenant.awaitReason("function", "bad", "ArchiveFailed").message())
                .contains(checksum);
        tenant.awaitReady("good");
        Code.awaitAnswer(tenant.url("good"), "nested");
    }
}
