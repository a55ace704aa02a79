package dev.pinion.crds;

import com.fasterxml.jackson.annotation.JsonClassDescription;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLGenerator;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.pinion.crds.events.Bus;
import dev.pinion.crds.knative.Broker;
import dev.pinion.crds.knative.Channel;
import dev.pinion.crds.knative.KnativeKind;
import dev.pinion.crds.knative.KnativeService;
import io.fabric8.crd.generator.annotation.AdditionalPrinterColumn;
import io.fabric8.crdv2.generator.CRDGenerator;
import io.fabric8.kubernetes.api.model.HasMetadata;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Runs the Fabric8 generator, and adds what its annotations cannot say. */
final class CrdGenerator {
    private static final String HEADER =
            "# Generated from the records in crds/src. After changing them, run: mvn -pl crds test -Dcrds.write\n";
    private static final Map<String, String> LIST_KEYS = Map.of("conditions", "type", "listeners", "name");
    private static final ObjectMapper YAML = YAMLMapper.builder()
            .enable(YAMLGenerator.Feature.MINIMIZE_QUOTES)
            .disable(YAMLGenerator.Feature.SPLIT_LINES, YAMLGenerator.Feature.WRITE_DOC_START_MARKER)
            .build();

    private CrdGenerator() {}

    static String yaml(JsonNode generated) throws IOException {
        return HEADER + YAML.writeValueAsString(generated);
    }

    static JsonNode definition(Class<? extends HasMetadata> kind) throws IOException {
        var output = new ByteArrayOutputStream();
        new CRDGenerator()
                .customResourceClasses(List.of(kind))
                .withOutput(new CRDGenerator.AbstractCRDOutput<ByteArrayOutputStream>() {
                    @Override
                    protected ByteArrayOutputStream createStreamFor(String name) {
                        return output;
                    }

                    @Override
                    public URI crdURI(String name) {
                        return Path.of(name).toUri();
                    }
                })
                .generate();
        var definition = YAML.readTree(output.toByteArray());
        var version = (ObjectNode) definition.at("/spec/versions/0");
        orderColumns(kind, version);
        complete(kind, version.withObject("/schema/openAPIV3Schema"));
        if (KnativeKind.class.isAssignableFrom(kind)) {
            completeKnative(kind, definition, version);
        }
        return definition;
    }

    private static void completeKnative(Class<?> kind, JsonNode definition, ObjectNode version) {
        var group = HasMetadata.getGroup(kind).replaceFirst("\\..*", "");
        definition
                .withObject("/spec/names")
                .putArray("categories")
                .add("all")
                .add("knative")
                .add(group);
        if (kind == KnativeService.class) {
            ((ObjectNode) version.findValue("containers").get("items")).remove("required"); // Knative names them.
        }
        KnativeKind.otherVersions(kind)
                .forEach(name -> definition
                        .withObject("/spec")
                        .withArrayProperty("versions")
                        .add(version.deepCopy().put("name", name).put("storage", false)));
    }

    /** The generator sorts columns by path; scripts know them by position. */
    private static void orderColumns(Class<?> kind, ObjectNode version) {
        var order = Stream.of(kind.getAnnotationsByType(AdditionalPrinterColumn.class))
                .map(AdditionalPrinterColumn::name)
                .toList();
        var columns = version.get("additionalPrinterColumns")
                .valueStream()
                .sorted(Comparator.comparing(
                        column -> order.indexOf(column.get("name").asText())))
                .toList();
        version.putArray("additionalPrinterColumns").addAll(columns);
    }

    private static void complete(Class<?> kind, ObjectNode schema) {
        schema.put("description", kind.getAnnotation(JsonClassDescription.class).value());
        if (!Bus.class.isAssignableFrom(kind) && kind != Broker.class && kind != Channel.class) {
            schema.putArray("required").add("spec");
        }
        schema.withObject("/properties/spec").put("description", "What is wanted.");
        var status = schema.withObject("/properties/status").put("description", "What the operator found.");
        // To kstatus, an object with no observedGeneration is ready.
        status.putObject("default").put("observedGeneration", -1);

        // Records that the status shares with the spec bring rules that are meant for people.
        status.findParents("x-kubernetes-validations")
                .forEach(shared -> ((ObjectNode) shared).remove("x-kubernetes-validations"));

        LIST_KEYS.forEach((list, key) -> schema.findValues(list)
                .forEach(property -> ((ObjectNode) property)
                        .put("x-kubernetes-list-type", "map")
                        .putArray("x-kubernetes-list-map-keys")
                        .add(key)));
        // The generator finds a record component's rule twice: on the field and on the accessor.
        for (var rules : schema.findValues("x-kubernetes-validations")) {
            var distinct = rules.valueStream().distinct().toList();
            ((ArrayNode) rules).removeAll().addAll(distinct);
        }
        // The records read these maps with AnyAsText.
        schema.findValues("metadata").stream()
                .filter(metadata -> metadata.has("additionalProperties"))
                .forEach(metadata -> ((ObjectNode) metadata)
                        .putObject("additionalProperties")
                        .put("x-kubernetes-preserve-unknown-fields", true));
        // Fabric8's PodSpec marks nothing as required, and takes any text as a quantity.
        for (var resources : List.of("limits", "requests")) {
            schema.findValues(resources).stream()
                    .flatMap(amounts -> amounts.has("properties")
                            ? amounts.get("properties").valueStream()
                            : Stream.of(amounts.get("additionalProperties")))
                    .forEach(amount -> ((ObjectNode) amount).put("pattern", Formats.QUANTITY));
        }
        for (var containers : schema.findValues("containers")) {
            ((ObjectNode) containers.get("items")).putArray("required").add("name");
        }
    }
}
