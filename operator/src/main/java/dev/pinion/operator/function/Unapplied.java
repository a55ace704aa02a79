package dev.pinion.operator.function;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.pinion.crds.function.Function;
import dev.pinion.crds.function.Serving;
import dev.pinion.operator.version.Autoscaling;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;

/**
 * A field that the schema accepts and that has no effect.
 *
 * @param essential whether the function would not work without it, so that no version is made
 */
public record Unapplied(String field, String why, boolean essential) {
    private static final String NO_WASM = "this release does not run WebAssembly";
    private static final String NO_DAPR = "this release has no Dapr support";

    static List<Unapplied> in(Function function, boolean built) {
        var spec = function.getSpec();
        var found = new Findings();
        found.essential(
                spec.build() != null && !built && !new InheritedBuild(function).isCurrent(),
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
            new Autoscaling(serving).problems().forEach((field, why) -> found.minor(true, field, why));
            HttpFunction.of(function).ifPresent(http -> findOverruled(http, found));
        }
        return found.all;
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
