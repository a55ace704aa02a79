package dev.pinion.cli;

import static dev.pinion.cli.Run.pinion;
import static dev.pinion.cli.Run.yaml;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MigrateKubelessTest {
    private static final String HEAD =
            "apiVersion: kubeless.io/v1beta1\nkind: Function\nmetadata:\n  name: fn\nspec:\n";
    private static final String CODE = "  runtime: python\n  handler: a.go\n";
    private static final String FUNCTION = HEAD + CODE + "  function: pass\n";
    private static final String TRIGGER = """
            apiVersion: kubeless.io/v1beta1
            kind: CronJobTrigger
            metadata: {name: nightly}
            spec: {function-name: fn, schedule: CRON_TZ=Asia/Tokyo 0 3 * * *, payload: {a: null}}
            """;
    private static final String CRON =
            "[{schedule: 0 3 * * *, timezone: Asia/Tokyo, data: '{\"a\":null}', contentType: application/json}]";
    private static final String SUM = "sha256:" + "0".repeat(64);

    @TempDir
    Path folder;

    private Run migrate(String text) throws IOException {
        return Run.onText("migrate", folder, text);
    }

    /** After render has accepted it. */
    private JsonNode function(Run run) throws IOException {
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(pinion("render", "-f", Files.writeString(folder.resolve("out"), run.out()))
                        .err())
                .isEmpty();
        assertThat(run.documents()).hasSize(1);
        return run.documents().get(0);
    }

    private static String packed(String type, byte[] bytes) {
        return HEAD + CODE + "  function-content-type: " + type + "\n  function: "
                + Base64.getEncoder().encodeToString(bytes) + "\n  checksum: sha256:" + DigestUtils.sha256Hex(bytes)
                + "\n";
    }

    private static byte[] zip(Map<String, byte[]> files) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (var file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }

    @Test
    void codeStaysReadableAndOtherDocumentsStayAsTheyAre() throws IOException {
        var other = "---\nkind:   ConfigMap # Not ours.\napiVersion: v1\n";
        var run = migrate(HEAD + """
                  runtime: python3.7
                  # The entry.
                  handler: a.go
                  timeout: "30"
                  deps: |
                    six
                  function: |
                    # Greets.
                    def go(event, context):

                        return "hi"
                """ + other);

        assertThat(run.out()).isEqualTo("""
                apiVersion: core.openfunction.io/v1beta2
                kind: Function
                metadata:
                  name: fn
                spec:
                  source:
                    runtime: python
                    # The entry.
                    handler: a.go
                    files:
                      a.py: |
                        # Greets.
                        def go(event, context):

                            return "hi"
                    dependencies: |
                      six
                    timeout: "30s"
                  serving:
                    triggers:
                      http:
                        route:
                          visibility: cluster-local
                """ + other);
        assertThat(run.err()).startsWith("in:6: spec.runtime: python3.7 becomes python");
    }

    @Test
    void theEmbeddedObjectsAreCarriedOverAndTheRestIsNamedAndKept() throws IOException {
        var run = migrate(FUNCTION.replace("name: fn", """
                name: fn
                  uid: a
                  finalizers: [kubeless.io/function]
                  labels: {created-by: kubeless, team: shop}""") + """
                  colour: red
                  service: {type: NodePort, ports: [{name: http, port: 8080, targetPort: 8081}]}
                  horizontalPodAutoscaler: {spec: {maxReplicas: 3, metrics: [{type: Resource}]}}
                  deployment:
                    spec:
                      strategy: {}
                      template:
                        metadata: {annotations: {a: b}, creationTimestamp: null}
                        spec:
                          initContainers: [{resources: {limits: {cpu: 1}}}]
                          volumes: [{name: v, emptyDir: {}}]
                          containers:
                          - name: ""
                            image: mine
                            env: [{name: A, value: ""}]
                            resources: {limits: {cpu: 0.5, memory: "0"}}
                            volumeMounts: [{name: v, mountPath: /v, shiny: true}]
                            livenessProbe: {httpGet: {path: /healthz, port: 8081}}
                """);

        var function = function(run);
        assertThat(function.at("/spec/serving")).isEqualTo(yaml("""
                triggers: {http: {port: 8081, route: {visibility: cluster-local}}}
                scaleOptions: {minReplicas: 1, maxReplicas: 3}
                labels: {team: shop}
                annotations: {a: b}
                template:
                  volumes: [{name: v, emptyDir: {}}]
                  containers:
                  - name: function
                    env: [{name: A, value: ""}]
                    resources: {limits: {cpu: "0.5"}}
                    volumeMounts: [{name: v, mountPath: /v}]
                    livenessProbe: {httpGet: {path: /healthz, port: 9090}}
                """));
        String[] lost = {"spec.colour", "service.type", "spec.metrics", "initContainers[0]", "[0].image", "[0].shiny"};
        assertThat(run.err()).contains(lost).contains("in:12: spec.colour: is not carried over");
        var kept = function.at("/metadata/annotations/pinion.dev~1kubeless").asText();
        assertThat(kept).contains(lost);
        assertThat(yaml(kept)).hasSize(lost.length);
        assertThat(function.get("metadata").toString()).contains("shop").doesNotContain("finalizers", "uid");
    }

    @Test
    void anImageWithNoCodeStaysAnImage() throws IOException {
        var run = migrate(
                HEAD + "  deployment: {spec: {replicas: 2, template: {spec: {containers: [{image: mine}]}}}}\n");

        assertThat(function(run).get("spec"))
                .isEqualTo(
                        yaml(
                                "{image: mine, serving: {scaleOptions: {minReplicas: 2, maxReplicas: 2}, triggers: {http: {route: {visibility: cluster-local}}}}}"));
    }

    @Test
    void base64AndZipAreUnpacked() throws IOException {
        assertThat(function(migrate(packed("base64", "é".getBytes(UTF_8)))).at("/spec/source/files"))
                .isEqualTo(yaml("a.py: é"));

        var zip = zip(Map.of("a.py", "pass".getBytes(UTF_8), "lib/", new byte[0], "lib/b.bin", new byte[1]));
        var run = migrate(packed("base64+zip+deps", zip) + "  deps: unused\n");
        assertThat(function(run).at("/spec/source"))
                .isEqualTo(
                        yaml("{runtime: python, handler: a.go, files: {a.py: pass}, binaryFiles: {lib/b.bin: AA==}}"));
        assertThat(run.err()).contains("spec.deps: is not carried over");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gz", "bzip2", "xz"})
    void aTarFileIsUnpacked(String compression) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var tar = new TarArchiveOutputStream(
                new CompressorStreamFactory().createCompressorOutputStream(compression, bytes))) {
            var entry = new TarArchiveEntry("./a.py");
            entry.setSize(1);
            tar.putArchiveEntry(entry);
            tar.write('x');
            tar.closeArchiveEntry();
        }

        assertThat(function(migrate(packed("base64+compressedtar", bytes.toByteArray())))
                        .at("/spec/source/files"))
                .isEqualTo(yaml("a.py: x"));
    }

    @Test
    void anArchiveThatCannotBeHeldIsNamed() throws IOException {
        assertThat(migrate(packed("base64+zip", zip(Map.of("../a.py", new byte[1]))))
                        .err())
                .contains("holds ../a.py");
        assertThat(migrate(packed("base64+zip", zip(Map.of("a.py", new byte[17 << 20]))))
                        .err())
                .contains("more than a Function holds", "url+zip");
    }

    @ParameterizedTest
    @CsvSource({"url+zip+deps, code.zip, a.go", "url+compressedtar, code.tgz, a.go", "url, other.py?raw=true, other.go"
    })
    void aUrlBecomesAnArchive(String type, String file, String handler) throws IOException {
        var url = "https://example.com/" + file;
        var source = function(migrate(HEAD
                        + CODE
                        + "  function-content-type: %s\n  function: %s\n  checksum: %s\n".formatted(type, url, SUM)))
                .at("/spec/source");

        assertThat(source.get("archive")).isEqualTo(yaml("url: " + url + "\nchecksum: " + SUM));
        assertThat(source.get("handler").asText()).isEqualTo(handler);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            checksum: sha256:0000000000000000000000000000000000000000000000000000000000000000 | in:9: spec.checksum: the content has sha256:
            function-content-type: rar        | in:9: spec.function-content-type: "rar" is unknown
            function-content-type: base64+zip | in:8: spec.function: cannot be read as a zip file
            function-content-type: url        | in:8: spec.function: not an http or https URL
            timeout: soon                     | in:9: spec.timeout: "soon" is not valid
            deps: [six]                       | in:9: spec.deps: found a list
            handler: b.go                     | in:9: spec.handler: also written on line 7
            """)
    void aMistakeStopsEverything(String field, String expected) throws IOException {
        var run = migrate(FUNCTION + "  " + field + "\n");

        assertThat(run.err()).hasLineCount(1).startsWith(expected);
        assertThat(run.out()).isEmpty();
        assertThat(run.status()).isOne();
    }

    @Test
    void whatCannotBeConvertedIsNamedAndStaysBesideWhatCan() throws IOException {
        var left = FUNCTION.replace("python", "ruby2.4") + "---\n" + TRIGGER + "---\n"
                + TRIGGER.replace("name: fn", "name: absent") + "---\n" + TRIGGER.replace("CronJob", "HTTP") + "---\n";

        var run = migrate(left + FUNCTION.replace("name: fn", "name: other"));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).startsWith(left + "apiVersion: core.openfunction.io/v1beta2");
        assertThat(run.err())
                .contains(
                        "in:6: spec.runtime: Function fn is left as it is: Pinion has no runtime for ruby2.4",
                        "the Function fn is not converted",
                        "the Function absent is not among the inputs; name its file too, or add {\"schedule\":\"0 3 * * *\"",
                        "HTTPTrigger nightly is left as it is",
                        "4 objects are not converted");
    }

    @Test
    void aTriggerJoinsItsFunctionInAnyOrderAndLayout() throws IOException {
        var list = "{\"apiVersion\": \"v1\", \"kind\": \"List\", \"items\": [" + yaml(TRIGGER) + "," + yaml(FUNCTION)
                + "]}";
        var converted = migrate(FUNCTION).out();
        for (var text : new String[] {
            TRIGGER + "---\n" + FUNCTION,
            FUNCTION + "---\n" + TRIGGER,
            converted + "---\n" + TRIGGER,
            list,
            "# YAML\n" + list
        }) {
            var function = function(migrate(text));

            assertThat(function.findValue("cron")).as(text).isEqualTo(yaml(CRON));
            assertThat(function.toString()).doesNotContain("CronJobTrigger");
        }
    }

    @Test
    void theListThatKubectlPrintsIsConverted() throws IOException {
        var items =
                Stream.of(FUNCTION, TRIGGER).map(item -> "- " + item.indent(2).stripLeading());
        var run = migrate("apiVersion: v1\nitems:\n" + items.collect(joining()) + "kind: List\n");

        assertThat(function(run).get("items")).hasSize(1);
        assertThat(function(run).findValue("cron")).isEqualTo(yaml(CRON));
    }

    @Test
    void aNameThatOnlyKubelessTakesIsAMistake() throws IOException {
        assertThat(migrate(FUNCTION.replace("name: fn", "name: a.b")).err())
                .startsWith("in:4: metadata.name: \"a.b\" is not allowed");
    }

    @Test
    void aTriggerDoesNotJoinAFunctionOfAnotherNamespace() throws IOException {
        var run = migrate(FUNCTION.replace("name: fn", "name: fn\n  namespace: a") + "---\n"
                + TRIGGER.replace("nightly", "nightly, namespace: b"));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.documents().get(0).findValue("cron")).isNull();
    }

    @Test
    void inPlaceAScheduleMovesBetweenFilesOnce() throws IOException {
        var trigger = Files.writeString(folder.resolve("a.yaml"), TRIGGER);
        var function = Files.writeString(folder.resolve("b.yaml"), FUNCTION);

        assertThat(pinion("migrate", "-f", folder, "--in-place").status()).isZero();
        assertThat(pinion("migrate", "-f", folder, "--in-place").status()).isZero();

        assertThat(Files.readString(trigger)).isBlank();
        assertThat(yaml(Files.readString(function)).findValue("cron")).isEqualTo(yaml(CRON));
    }
}
