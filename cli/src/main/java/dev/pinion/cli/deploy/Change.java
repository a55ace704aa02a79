package dev.pinion.cli.deploy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.pinion.crds.Json;
import dev.pinion.crds.function.Function;
import dev.pinion.crds.function.SourceCode;
import dev.pinion.crds.runtime.Language;
import io.fabric8.kubernetes.api.model.HasMetadata;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a deployment asks of the API server. It names only the fields that deploy decides, and no defaults. */
final class Change {
    static final String MANAGER = "pinion-deploy";

    private static final String SOURCE = "/spec/source";
    private static final String PARAMS = "/spec/serving/params";

    private record Field(String parent, String name) {}

    private final ObjectNode manifest = Json.MAPPER.createObjectNode();
    private final List<Field> removed = new ArrayList<>();

    /** @param variables an empty value removes its variable */
    Change(
            String name,
            Optional<String> namespace,
            SourceCode source,
            Map<String, Optional<String>> variables,
            Optional<Function> live) {
        manifest.put("apiVersion", HasMetadata.getApiVersion(Function.class)).put("kind", "Function");
        var metadata = manifest.putObject("metadata").put("name", name);
        namespace.ifPresent(given -> metadata.put("namespace", given));
        manifest.putObject("spec").set("source", Json.tree(source));
        variables.forEach((variable, value) ->
                value.ifPresent(text -> manifest.withObject(PARAMS).put(variable, text)));
        live.ifPresent(function -> {
            var present = Json.tree(function);
            keepEarlierOptions(present, variables);
            removeStaleCode(present, source);
        });
    }

    /** For server-side apply. */
    JsonNode manifest() {
        return manifest;
    }

    /**
     * An apply cannot remove a field that another manager also owns, as kubectl does if it made the Function. So
     * removals go first, in a merge patch. That has all the rest too, or there would be a version in between.
     */
    Optional<JsonNode> removal() {
        var patch = manifest.deepCopy();
        removed.forEach(field -> patch.withObject(field.parent()).putNull(field.name()));
        return removed.isEmpty() ? Optional.empty() : Optional.of(patch);
    }

    List<String> removedNames() {
        return removed.stream()
                .map(field -> field.parent().equals(SOURCE) ? "spec.source." + field.name() : field.name())
                .distinct()
                .filter(name -> !manifest.at(SOURCE + "/files").has(name)
                        && !manifest.at(SOURCE + "/binaryFiles").has(name))
                .toList();
    }

    /** An apply drops what its manager set before and does not repeat. */
    private void keepEarlierOptions(JsonNode present, Map<String, Optional<String>> variables) {
        var owned = present.at("/metadata/managedFields")
                .valueStream()
                .filter(entry -> entry.path("manager").asText().equals(MANAGER)
                        && entry.path("operation").asText().equals("Apply"))
                .map(entry -> entry.at("/fieldsV1/f:spec"))
                .findFirst()
                .orElse(MissingNode.getInstance());
        present.at(PARAMS).forEachEntry((variable, value) -> {
            if (Optional.empty().equals(variables.get(variable))) {
                removed.add(new Field(PARAMS, variable));
            } else if (owned.at("/f:serving/f:params").has("f:" + variable)) {
                manifest.withObject(PARAMS).putIfAbsent(variable, value);
            }
        });
        if (owned.path("f:source").has("f:timeout") && present.at(SOURCE).has("timeout")) {
            manifest.withObject(SOURCE).putIfAbsent("timeout", present.at(SOURCE + "/timeout"));
        }
    }

    private void removeStaleCode(JsonNode present, SourceCode source) {
        for (var map : List.of(SOURCE + "/files", SOURCE + "/binaryFiles")) {
            present.at(map).forEachEntry((file, content) -> {
                if (!manifest.at(map).has(file)) {
                    removed.add(new Field(map, file));
                }
            });
        }
        // It would win over the folder's file.
        boolean hasOwn = Language.named(source.runtime()).map(List::of).orElse(List.of(Language.values())).stream()
                .anyMatch(language -> source.files().containsKey(language.dependencyFile()));
        if (hasOwn && present.at(SOURCE).has("dependencies")) {
            removed.add(new Field(SOURCE, "dependencies"));
        }
    }
}
