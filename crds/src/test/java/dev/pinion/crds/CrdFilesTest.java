package dev.pinion.crds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.pinion.crds.events.ClusterEventBus;
import dev.pinion.crds.events.EventBus;
import dev.pinion.crds.events.EventSource;
import dev.pinion.crds.events.Eventing;
import dev.pinion.crds.events.Trigger;
import dev.pinion.crds.function.Function;
import dev.pinion.crds.gateway.Gateway;
import dev.pinion.crds.knative.KnativeKind;
import io.fabric8.kubernetes.api.model.HasMetadata;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CrdFilesTest {
    private static final int ANNOTATION_LIMIT = 262_144;

    static List<Class<? extends HasMetadata>> kinds() {
        return Stream.of(Install.KINDS.stream(), KnativeKind.SERVING.stream(), KnativeKind.EVENTING.stream())
                .<Class<? extends HasMetadata>>flatMap(kinds -> kinds)
                .toList();
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void theCommittedFilesAreCurrent(Class<? extends HasMetadata> kind) throws IOException {
        var definition = CrdGenerator.definition(kind);
        if (KnativeKind.class.isAssignableFrom(kind)) {
            assertIsCurrent("knative/" + HasMetadata.getFullResourceName(kind), definition);
        } else {
            assertIsCurrent(HasMetadata.getFullResourceName(kind), definition);
            assertIsCurrent(
                    Path.of("../docs/api", HasMetadata.getSingular(kind) + ".md"), new ApiReference(definition).page());
        }
    }

    @Test
    void theCommittedV1beta1IsCurrent() throws IOException {
        assertIsCurrent("v1beta1/" + HasMetadata.getFullResourceName(Function.class), V1beta1Schema.patch());
    }

    private static void assertIsCurrent(String name, JsonNode content) throws IOException {
        assertIsCurrent(Path.of("manifests", name + ".yaml"), CrdGenerator.yaml(content));
    }

    private static void assertIsCurrent(Path file, String generated) throws IOException {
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
        assertThat(withEveryVersion(kind).toString().length()).isLessThan(ANNOTATION_LIMIT);
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void describesEveryFieldOutsideThePodSpec(Class<? extends HasMetadata> kind) throws IOException {
        var fields = fields(CrdGenerator.definition(kind), "v1");
        assertThat(fields).isNotEmpty().allSatisfy((path, schema) -> {
            if (!path.matches(".*\\.(template|pod\\.spec|job\\.spec)\\..*")) {
                assertThat(schema.path("description").asText()).as(path).isNotBlank();
            }
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"v1beta1", "v1beta2"})
    void hasEveryFieldOfOpenFunctionsFunction(String version) throws IOException {
        assertHasFieldsOf("helm/function.yaml", Function.class, version);
    }

    @Test
    void hasEveryFieldOfOpenFunctionsGateway() throws IOException {
        assertHasFieldsOf("networking.openfunction.io_gateways.yaml", Gateway.class, "v1alpha1");
    }

    @ParameterizedTest
    @ValueSource(classes = {EventBus.class, ClusterEventBus.class, EventSource.class, Trigger.class})
    void hasEveryFieldOfOpenFunctionsEventKinds(Class<? extends HasMetadata> kind) throws IOException {
        assertHasFieldsOf(Eventing.GROUP + "_" + HasMetadata.getPlural(kind) + ".yaml", kind, Eventing.VERSION);
    }

    private static JsonNode withEveryVersion(Class<? extends HasMetadata> kind) throws IOException {
        var definition = CrdGenerator.definition(kind);
        if (kind == Function.class) {
            ((ArrayNode) definition.at("/spec/versions")).add(V1beta1Schema.version());
        }
        return definition;
    }

    private static void assertHasFieldsOf(String file, Class<? extends HasMetadata> kind, String version)
            throws IOException {
        var path = Path.of("../../shared/corpus/openfunction/crds", file);
        assumeTrue(Files.exists(path), "OpenFunction's CRDs are not at " + path);
        var theirs = fields(new YAMLMapper().readTree(path.toFile()), version);
        var ours = fields(withEveryVersion(kind), version);

        theirs.keySet()
                .removeIf(field -> field.matches("\\.(apiVersion|kind|metadata|spec.build.shipwright.params.*)"));
        // Alpha fields that Kubernetes has since taken out of PodSpec.
        theirs.keySet()
                .removeIf(field -> field.matches(".*template.(resourceClaims.source|volumes.*resources.claims).*"));
        if (Eventing.GROUP.equals(HasMetadata.getGroup(kind))) {
            // An EventSource's build is kept whole and unread. The conditions are no longer a log.
            theirs.keySet().removeIf(field -> field.matches("\\.(spec.build.*|status.conditions.timestamp)"));
        }
        assertThat(theirs).hasSizeGreaterThan(25);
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
