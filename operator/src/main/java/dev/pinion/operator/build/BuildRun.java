package dev.pinion.operator.build;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.pinion.crds.Json;
import dev.pinion.operator.plan.AddOnResource;
import io.fabric8.kubernetes.model.annotation.Group;
import io.fabric8.kubernetes.model.annotation.Version;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Shipwright's, for a strategy that is not built in. It holds its Build, so there is nothing else to keep in step. */
@Group("shipwright.io")
@Version("v1beta1")
public final class BuildRun extends AddOnResource {
    static BuildRun of(Recipe recipe, String name) {
        var build = recipe.build();
        var run = Json.MAPPER.createObjectNode().put("serviceAccount", ".generate"); // One with no rights.
        var spec = run.withObject("/build/spec").put("timeout", recipe.timeout().toSeconds() + "s");
        // To Shipwright, no kind means a BuildStrategy of the namespace.
        spec.putObject("strategy")
                .put("name", recipe.strategyName())
                .put("kind", requireNonNullElse(recipe.strategyKind(), "BuildStrategy"));
        spec.set("source", source(recipe));
        var output = spec.putObject("output")
                .put("image", recipe.function().getSpec().imageName())
                .put("insecure", recipe.allowsPlainHttp());
        recipe.pushSecret().ifPresent(secret -> output.put("pushSecret", secret));
        var parameters = spec.putArray("paramValues")
                .addAll(recipe.parameters().stream().map(Json::tree).toList());
        // As Shipwright converts these two fields of its earlier version.
        Stream.of(
                        Map.entry("dockerfile", requireNonNullElse(build.dockerfile(), "")),
                        Map.entry("builder-image", recipe.builder()))
                .filter(field -> !field.getValue().isEmpty()
                        && recipe.parameters().stream()
                                .noneMatch(given -> given.name().equals(field.getKey())))
                .forEach(field ->
                        parameters.addObject().put("name", field.getKey()).put("value", field.getValue()));
        var env = spec.putArray("env");
        new TreeMap<>(build.env())
                .forEach((key, value) -> env.addObject().put("name", key).put("value", Values.escape(value)));
        var object = new BuildRun();
        object.setMetadata(recipe.metadata(name));
        object.setSpec(run);
        return object;
    }

    private static JsonNode source(Recipe recipe) {
        var given = recipe.build().srcRepo();
        var source = Json.MAPPER.createObjectNode().put("contextDir", recipe.context());
        if (given.bundleContainer() != null) {
            var bundle = source.put("type", "OCI")
                    .putObject("ociArtifact")
                    .put("image", given.bundleContainer().image());
            recipe.sourceSecret().ifPresent(secret -> bundle.put("pullSecret", secret));
        } else {
            var git = source.put("type", "Git").putObject("git").put("url", given.url());
            Optional.ofNullable(given.revision()).ifPresent(revision -> git.put("revision", revision));
            recipe.sourceSecret().ifPresent(secret -> git.put("cloneSecret", secret));
        }
        return source;
    }
}
