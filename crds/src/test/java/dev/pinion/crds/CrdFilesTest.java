package dev.pinion.crds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.pinion.crds.function.Function;
import dev.pinion.crds.gateway.Gateway;
import dev.pinion.crds.route.Route;
import dev.pinion.crds.version.FunctionVersion;
import io.fabric8.kubernetes.api.model.HasMetadata;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CrdFilesTest {
    private static final int ANNOTATION_LIMIT = 262_144;

    static List<Class<? extends HasMetadata>> kinds() {
        return List.of(Function.class, FunctionVersion.class, Gateway.class, Route.class);
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void theCommittedFileIsCurrent(Class<? extends HasMetadata> kind) throws IOException {
        var file = Path.of("manifests", HasMetadata.getFullResourceName(kind) + ".yaml");
        var generated = CrdGenerator.yaml(kind);
        if (Boolean.getBoolean("crds.write")) {
            Files.writeString(file, generated);
        }
        assertThat(Files.readString(file))
                .withFailMessage("%s is stale; run: mvn -pl crds test -Dcrds.write", file)
                .isEqualToNormalizingNewlines(generated);
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void fitsTheAnnotationOfClientSideApply(Class<? extends HasMetadata> kind) throws IOException {
        assertThat(CrdGenerator.definition(kind).toString().length()).isLessThan(ANNOTATION_LIMIT);
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void describesEveryFieldOutsideThePodSpec(Class<? extends HasMetadata> kind) throws IOException {
        var fields = fields(CrdGenerator.definition(kind), "v1");
        assertThat(fields).isNotEmpty().allSatisfy((path, schema) -> {
            if (!path.matches(".*\\.(template|pod\\.spec)\\..*")) {
                assertThat(schema.path("description").asText()).as(path).isNotBlank();
            }
        });
    }

    @Test
    void hasEveryFieldOfOpenFunctionsFunction() throws IOException {
        assertHasFieldsOf("helm/function.yaml", Function.class);
    }

    @Test
    void hasEveryFieldOfOpenFunctionsGateway() throws IOException {
        assertHasFieldsOf("networking.openfunction.io_gateways.yaml", Gateway.class);
    }

    private static void assertHasFieldsOf(String file, Class<? extends HasMetadata> kind) throws IOException {
        var path = Path.of("../../shared/corpus/openfunction/crds", file);
        assumeTrue(Files.exists(path), "OpenFunction's CRDs are not at " + path);
        var theirs = fields(new YAMLMapper().readTree(path.toFile()), HasMetadata.getVersion(kind));
        var ours = fields(CrdGenerator.definition(kind), HasMetadata.getVersion(kind));

        theirs.keySet()
                .removeIf(field -> field.matches("\\.(apiVersion|kind|metadata|spec.build.shipwright.params.*)"));
        // Alpha fields that Kubernetes has since taken out of PodSpec.
        theirs.keySet()
                .removeIf(field -> field.matches(".*template.(resourceClaims.source|volumes.*resources.claims).*"));
        assertThat(theirs).hasSizeGreaterThan(40);
        assertThat(theirs.keySet().stream().filter(field -> !ours.containsKey(field)))
                .isEmpty();
        theirs.forEach((field, schema) ->
                assertThat(ours.get(field).path("type")).as(field).isEqualTo(schema.path("type")));
    }

    private static Map<String, JsonNode> fields(JsonNode definition, String versionPrefix) {
        var version = definition
                .at("/spec/versions")
                .valueStream()
                .filter(candidate -> candidate.get("name").asText().startsWith(versionPrefix))
                .findFirst()
                .orElseThrow();
        var fields = new TreeMap<String, JsonNode>();
        collect(version.at("/schema/openAPIV3Schema"), "", fields);
        return fields;
    }

    private static void collect(JsonNode schema, String path, Map<String, JsonNode> fields) {
        schema.path("properties").forEachEntry((name, field) -> {
            fields.put(path + "." + name, field);
            collect(field, path + "." + name, fields);
        });
        for (var nested : List.of("items", "additionalProperties")) {
            if (schema.has(nested)) {
                collect(schema.get(nested), path, fields);
            }
        }
    }
}
