package dev.pinion.operator.function;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.pinion.crds.function.Function;
import dev.pinion.crds.function.Serving;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * A field that the schema accepts and that has no effect.
 *
 * @param essential whether the function would not work without it, so that no version is made
 */
public record Unapplied(String field, String why, boolean essential) {
    private static final String NO_WASM = "this release does not run WebAssembly";
    private static final String NO_DAPR = "this release has no Dapr support";
    private static final String NO_SCALING =
            "this release does not autoscale; it only keeps the pods within minReplicas and maxReplicas, and at least one";

    static List<Unapplied> in(Function function, boolean built) {
        var spec = function.getSpec();
        var found = new Findings();
        found.essential(
                spec.build() != null && !built,
                "spec.build",
                "this release does not build; push the image yourself and remove build");
        found.essential("wasmedge".equalsIgnoreCase(spec.workloadRuntime()), "spec.workloadRuntime", NO_WASM);
        found.essential(
                function.getMetadata().getAnnotations().containsKey("module.wasm.image/variant"),
                "metadata.annotations[module.wasm.image/variant]",
                NO_WASM);
        found.minor(
                "enable".equals(function.getMetadata().getAnnotations().get("openfunction.io/revision-controller")),
                "metadata.annotations[openfunction.io/revision-controller]",
                "this release does not follow repositories");
        FrameworkSettings.annotatedOn(function)
                .errorsByKey()
                .forEach((key, error) ->
                        found.minor(true, "metadata.annotations[" + key + "]", "it cannot be read: " + error));
        var serving = spec.serving();
        if (serving != null) {
            findDapr(serving, found);
            findScaling(serving, found);
            HttpFunction.of(function).ifPresent(http -> findOverruled(http, found));
        }
        return found.all;
    }

    static boolean isAboutScaling(String annotation) {
        return annotation.startsWith("autoscaling.knative.dev/");
    }

    static String describe(List<Unapplied> fields) {
        var byCause = new LinkedHashMap<String, String>();
        fields.forEach(field -> byCause.merge(field.why(), field.field(), (listed, next) -> listed + ", " + next));
        return byCause.entrySet().stream()
                .map(cause -> cause.getValue() + ": " + cause.getKey() + ".")
                .collect(joining(" "));
    }

    private static void findDapr(Serving serving, Findings found) {
        found.essential(!serving.triggers().dapr().isEmpty(), "spec.serving.triggers.dapr", NO_DAPR);
        found.essential(!serving.triggers().inputs().isEmpty(), "spec.serving.triggers.inputs", NO_DAPR);
        found.essential(!serving.outputs().isEmpty(), "spec.serving.outputs", NO_DAPR);
        found.essential(!serving.states().isEmpty(), "spec.serving.states", NO_DAPR);
        found.essential(
                !serving.annotations()
                        .getOrDefault("openfunction.io/enable-dapr", "false")
                        .equals("false"),
                "spec.serving.annotations[openfunction.io/enable-dapr]",
                NO_DAPR);
        found.minor(!serving.bindings().isEmpty(), "spec.serving.bindings", NO_DAPR);
        found.minor(!serving.pubsub().isEmpty(), "spec.serving.pubsub", NO_DAPR);
    }

    private static void findScaling(Serving serving, Findings found) {
        serving.annotations().keySet().stream()
                .sorted()
                .forEach(key -> found.minor(isAboutScaling(key), "spec.serving.annotations[" + key + "]", NO_SCALING));
        var options = serving.scaleOptions();
        if (options != null) {
            found.minor(Objects.equals(options.minReplicas(), 0), "spec.serving.scaleOptions.minReplicas", NO_SCALING);
            found.minor(
                    options.maxReplicas() != null && !options.maxReplicas().equals(options.minReplicas()),
                    "spec.serving.scaleOptions.maxReplicas",
                    NO_SCALING);
            found.minor(!options.knative().isEmpty(), "spec.serving.scaleOptions.knative", NO_SCALING);
            found.minor(options.keda() != null, "spec.serving.scaleOptions.keda", NO_SCALING);
        }
    }

    private static void findOverruled(HttpFunction function, Findings found) {
        var workloadType = requireNonNullElse(function.serving().workloadType(), "");
        found.minor(
                Set.of("StatefulSet", "Job").contains(workloadType),
                "spec.serving.workloadType",
                "an HTTP function is always a Deployment");
        found.minor(
                function.http().route().rules().stream()
                        .anyMatch(rule -> !rule.backendRefs().isEmpty()),
                "spec.serving.triggers.http.route.rules[].backendRefs",
                "the backend is always the function; write a Route to name others");
    }

    private static final class Findings {
        private final List<Unapplied> all = new ArrayList<>();

        void essential(boolean present, String field, String why) {
            if (present) {
                all.add(new Unapplied(field, why, true));
            }
        }

        void minor(boolean present, String field, String why) {
            if (present) {
                all.add(new Unapplied(field, why, false));
            }
        }
    }
}
