package dev.pinion.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.pinion.crds.Json;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RenderCommandTest {
    private static final String FUNCTION =
            "apiVersion: core.openfunction.io/v1beta2\nkind: Function\nmetadata: {name: fn}\nspec:\n  image: a\n";

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    private int render(String... arguments) {
        return Pinion.commandLine()
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err))
                .execute(
                        Stream.concat(Stream.of("render"), Stream.of(arguments)).toArray(String[]::new));
    }

    private String file(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content).toString();
    }

    private List<JsonNode> documents() throws IOException {
        try (var documents = new YAMLMapper().readerFor(JsonNode.class).<JsonNode>readValues(out.toString())) {
            return documents.readAll();
        }
    }

    @Test
    void printsAFunctionsObjectsForTheDefaultGateway() throws IOException {
        assertThat(render("-f", "../samples/hello.yaml", "-n", "team")).isZero();

        assertThat(documents())
                .map(object -> object.get("kind").asText())
                .containsExactly("FunctionVersion", "Deployment", "Service", "Route", "Service");
        assertThat(documents())
                .map(object -> object.at("/metadata/namespace").asText())
                .containsOnly("team");
        assertThat(err.toString()).isEmpty();
    }

    @Test
    void jsonIsOneListOfTheSameObjects() throws IOException {
        render("-f", "../samples");
        var documents = documents();
        out.getBuffer().setLength(0);

        assertThat(render("-f", "../samples", "-o", "json")).isZero();

        var list = Json.MAPPER.readTree(out.toString());
        assertThat(list.get("kind").asText()).isEqualTo("List");
        assertThat(list.get("items")).isNotEmpty().containsExactlyElementsOf(documents);
    }

    @Test
    void aGatewayInAnotherFileIsUsed() throws IOException {
        var gateway = file("gateway.yaml", """
                apiVersion: networking.openfunction.io/v1alpha1
                kind: Gateway
                metadata: {name: openfunction, namespace: openfunction}
                spec: {domain: example.com, gatewayRef: {name: contour, namespace: projectcontour}}
                """);

        assertThat(render("-f", file("fn.yaml", FUNCTION + "  serving: {}\n"), "-f", gateway))
                .isZero();

        assertThat(documents())
                .filteredOn(object -> object.get("kind").asText().equals("HTTPRoute"))
                .map(
                        route -> route.get("apiVersion").asText(),
                        route -> route.at("/spec/hostnames/0").asText())
                .containsExactly(tuple("gateway.networking.k8s.io/v1", "fn.default.example.com"));
    }

    @Test
    void aBuildIsAssumedToHaveSucceededAndAFieldWithNoEffectIsAWarning() throws IOException {
        var file = file(
                "fn.yaml",
                FUNCTION
                        + "  build: {builder: b, srcRepo: {url: 'https://git/a'}}\n  serving:\n    workloadType: Job\n");

        assertThat(render("-f", file)).isZero();

        assertThat(documents()).map(object -> object.get("kind").asText()).contains("Job", "Deployment");
        assertThat(err.toString())
                .startsWith(file + ":8: warning: spec.serving.workloadType: ")
                .hasLineCount(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            serving: {prams: {}}                                                                                   | params
            serving: {triggers: {http: {route: {rules: [{matches: [{path: {type: RegularExpression, value: (}}]}]}}}} | correct the regular expression
            """)
    void aMistakePrintsItsPlaceAndNoObjects(String serving, String remedy) throws IOException {
        var file = file("fn.yaml", FUNCTION + "  " + serving + "\n");

        assertThat(render("-f", file, "-f", "../samples/hello.yaml")).isEqualTo(1);

        assertThat(out.toString()).isEmpty();
        assertThat(err.toString())
                .startsWith(file + ":6: spec.serving.")
                .contains(remedy)
                .hasLineCount(1);
    }

    @Test
    void everyManifestOfOpenFunctionRendersOrIsRefusedInPlainWords() throws IOException {
        var corpus = Path.of("../../shared/corpus/openfunction/manifests");
        assumeTrue(Files.isDirectory(corpus), "OpenFunction's manifests are not at " + corpus);
        try (var files = Files.list(corpus)) {
            assertThat(files.map(file -> render("-f", file.toString()))).containsOnly(0, 1);
        }
        assertThat(err.toString().lines())
                .allMatch(line -> line.startsWith(corpus.toString()) || line.startsWith("warning: "));
    }
}
