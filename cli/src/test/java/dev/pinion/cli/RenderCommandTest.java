package dev.pinion.cli;

import static dev.pinion.cli.Run.pinion;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.pinion.crds.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RenderCommandTest {
    private static final String FUNCTION =
            "apiVersion: core.openfunction.io/v1beta2\nkind: Function\nmetadata: {name: fn}\nspec:\n  image: a\n";

    @TempDir
    Path folder;

    private String file(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content).toString();
    }

    @Test
    void printsAFunctionsObjectsForTheDefaultGateway() throws IOException {
        var run = pinion("render", "-f", "../samples/hello.yaml", "-n", "team");

        assertThat(run.status()).isZero();
        assertThat(run.documents())
                .map(object -> object.get("kind").asText())
                .containsExactly("FunctionVersion", "Deployment", "Service", "Route", "Service");
        assertThat(run.documents())
                .map(object -> object.at("/metadata/namespace").asText())
                .containsOnly("team");
        assertThat(run.err()).isEmpty();
    }

    @Test
    void jsonIsOneListOfTheSameObjects() throws IOException {
        var documents = pinion("render", "-f", "../samples").documents();

        var run = pinion("render", "-f", "../samples", "-o", "json");

        assertThat(run.status()).isZero();
        var list = Json.MAPPER.readTree(run.out());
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

        var run = pinion("render", "-f", file("fn.yaml", FUNCTION + "  serving: {}\n"), "-f", gateway);

        assertThat(run.status()).isZero();
        assertThat(run.documents())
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

        var run = pinion("render", "-f", file);

        assertThat(run.status()).isZero();
        assertThat(run.documents()).map(object -> object.get("kind").asText()).contains("Job", "Deployment");
        assertThat(run.err())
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

        var run = pinion("render", "-f", file, "-f", "../samples/hello.yaml");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).isEmpty();
        assertThat(run.err())
                .startsWith(file + ":6: spec.serving.")
                .contains(remedy)
                .hasLineCount(1);
    }

    @Test
    void everyManifestOfOpenFunctionRendersOrIsRefusedInPlainWords() throws IOException {
        var corpus = Path.of("../../shared/corpus/openfunction/manifests");
        assumeTrue(Files.isDirectory(corpus), "OpenFunction's manifests are not at " + corpus);
        try (var files = Files.list(corpus)) {
            assertThat(files.map(file -> pinion("render", "-f", file)))
                    .isNotEmpty()
                    .allSatisfy(run -> {
                        assertThat(run.status()).isIn(0, 1);
                        assertThat(run.err().lines())
                                .allMatch(line -> line.startsWith(corpus.toString()) || line.startsWith("warning: "));
                    });
        }
    }
}
