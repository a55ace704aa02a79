package dev.pinion.cli;

import static dev.pinion.cli.Run.pinion;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.pinion.crds.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MigrateCommandTest {
    private static final String HEAD =
            "apiVersion: core.openfunction.io/v1beta1\nkind: Function\nmetadata: {name: fn}\nspec:\n  image: a\n";
    private static final String HTTP = HEAD + "  port: 81\n  serving:\n    runtime: knative\n";

    @TempDir
    Path folder;

    private Run run(String command, String text) throws IOException {
        return Run.onText(command, folder, text);
    }

    @Test
    void onlyTheLinesThatMustChangeDoAndCommentsFollowTheirFields() throws IOException {
        var other = "# Not ours.\nkind:   ConfigMap\napiVersion: v1\ndata: {a: null}\n---\n";

        assertThat(run("migrate", other + """
                apiVersion: core.openfunction.io/v1beta1 # old
                kind: Function
                metadata:
                  name: fn
                spec:
                  image: "a"   # pinned

                  # Not the usual one.
                  port: 81 # http
                #  build:
                  serving:
                    runtime: knative # sync
                    outputs:
                    # The archive.
                    - name: "on"
                      component: log # exists
                    params:
                      A: |
                        # no comment
                """)).isEqualTo(new Run(0, other + """
                apiVersion: core.openfunction.io/v1beta2 # old
                kind: Function
                metadata:
                  name: fn
                spec:
                  image: "a"   # pinned

                #  build:
                  serving:
                    triggers:
                      http:
                        # Not the usual one.
                        port: 81 # http
                    # sync
                    outputs:
                      - dapr:
                          name: log # exists
                          # The archive.
                          outputName: "on"
                    params:
                      A: |
                        # no comment
                """, ""));
    }

    @Test
    void aFieldWithNoPlaceIsKeptAndNamed() throws IOException {
        var run = run("migrate", HTTP.replace("knative", "async"));

        assertThat(run.err())
                .isEqualToIgnoringNewLines("in:6: spec.port: has no effect and no v1beta2 field;"
                        + " kept in the annotation pinion.dev/v1beta1");
        assertThat(run.out()).contains("pinion.dev/v1beta1: '{\"/port\":{\"value\":81}}'");
    }

    @Test
    void aLayoutThatCannotBeEditedIsWrittenAnewWithItsComments() throws IOException {
        var run = run("migrate", HEAD + """
                  port: &port 81 # shared
                  serving:
                    runtime: knative
                    template: {containers: [{name: function, ports: [{containerPort: *port}]}]}
                """);

        assertThat(run.err()).startsWith("in:1: written anew");
        assertThat(run.out()).contains(" port: 81", "containerPort: 81", "# shared");
    }

    @Test
    void jsonStaysJson() throws IOException {
        var run = run("migrate", Run.yaml(HTTP).toString());

        assertThat(Json.MAPPER.readTree(run.out()))
                .isEqualTo(run("migrate", HTTP).documents().get(0));
    }

    @Test
    void otherJsonKeepsItsNullsAndIsRefusedIfItWouldLoseAValue() throws IOException {
        var function = Run.yaml(HTTP).toString();
        var other = "{\"apiVersion\": \"v1\", \"kind\": \"ConfigMap\", \"data\": {%s}}";

        assertThat(run("migrate", function + other.formatted("\"a\": null")).out())
                .contains("\"a\" : null");
        assertThat(run("migrate", function + other.formatted("\"a\": 1, \"a\": 2"))
                        .err())
                .contains("cannot be written back");
    }

    @Test
    void theItemsOfAListAreRewritten() throws IOException {
        var run = run(
                "migrate", "apiVersion: v1\nkind: List\nitems:\n- " + HTTP.replace("\n", "\n  ") + "status: {a: b}\n");

        assertThat(run.err()).isEmpty();
        assertThat(run.out())
                .contains("- apiVersion: core.openfunction.io/v1beta2\n", "  port: 81\n", "status: {a: b}");
    }

    @Test
    void aFolderIsPrintedAsOneStreamOrRewrittenInPlace() throws IOException {
        var old = Files.writeString(folder.resolve("a.yaml"), HTTP.replace("\n", "\r\n"));
        var permissions = PosixFilePermissions.fromString("rw-r-----");
        Files.setPosixFilePermissions(old, permissions);
        Files.writeString(folder.resolve("b.json"), Run.yaml(HTTP).toString());
        var values = Files.writeString(folder.resolve("values.yaml"), "a: b");

        assertThat(pinion("migrate", "-f", folder).documents()).hasSize(2);
        assertThat(pinion("migrate", "--in-place", "-f", folder.toString()).err())
                .hasLineCount(2);
        assertThat(Files.readString(old)).startsWith("apiVersion: core.openfunction.io/v1beta2\r\n");
        assertThat(Files.getPosixFilePermissions(old)).isEqualTo(permissions);
        assertThat(values).hasContent("a: b");
        assertThat(folder.toFile().list()).hasSize(3);
        assertThat(pinion("migrate", "--in-place", "-f", folder.toString()).err())
                .contains("no v1beta1 Function");
    }

    @Test
    void oneMistakeLeavesEveryFileAsItWas() throws IOException {
        var good = Files.writeString(folder.resolve("a.yaml"), HTTP);
        Files.writeString(folder.resolve("b.yaml"), HEAD);

        assertThat(pinion("migrate", "--in-place", "-f", folder.toString()).status())
                .isEqualTo(1);
        assertThat(good).hasContent(HTTP);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            serving: {}                                             | spec.serving.runtime: missing; write knative or async
            serving: {runtime: async, inputs: [{name: a}]}          | spec.serving.inputs[0].component: missing
            serving: {runtime: knative, port: 1}                    | spec.serving.port: unknown field at this level; move it to spec.port
            serving: {runtime: async, scaleOptions: {keda: {scaledObject: {minReplicaCount: 11}}}}          | spec.serving.scaleOptions: not valid as written
            serving: {runtime: async, scaleOptions: {keda: {scaledObject: {maxReplicaCount: 99999999999}}}} | spec.serving.scaleOptions.keda.scaledObject.maxReplicaCount: 99999999999 is out of range
            """)
    void bothCommandsNameAMistakeByItsOwnPath(String serving, String expected) throws IOException {
        var run = run("migrate", HEAD + "  " + serving);

        assertThat(run.err()).startsWith("in:6: " + expected).hasLineCount(1);
        assertThat(run).isEqualTo(run("render", HEAD + "  " + serving)).isEqualTo(new Run(1, "", run.err()));
    }

    @Test
    void renderWarnsOfAFieldByItsOwnPath() throws IOException {
        assertThat(run("render", HTTP + "  route: {rules: [{backendRefs: [{name: a}]}]}")
                        .err())
                .startsWith("in:9: warning: spec.route.rules[].backendRefs: ");
    }

    @Test
    void openFunctionsSamplesKeepEveryCommentAndRenderAsBefore() throws IOException {
        var corpus = Path.of("../../shared/corpus/openfunction/manifests");
        assumeTrue(Files.isDirectory(corpus), "OpenFunction's samples are not in " + corpus);
        try (var files = Files.newDirectoryStream(corpus, "v1beta1-*")) {
            for (var file : files) {
                var old = Files.readString(file);
                var run = run("migrate", old);

                assertThat(run.out()).as("%s", file).contains("io/v1beta2").doesNotContain("openfunction.io/v1beta1");
                assertThat(run.err()).doesNotContain("written anew");
                assertThat(comments(run.out())).containsExactlyInAnyOrderElementsOf(comments(old));
                assertThat(run("render", run.out()))
                        .returns(0, Run::status)
                        .returns(run("render", old).out(), Run::out);
            }
        }
    }

    private static List<String> comments(String text) {
        return Pattern.compile("#.*")
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .toList();
    }
}
