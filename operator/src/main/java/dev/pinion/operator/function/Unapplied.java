package dev.pinion.operator.function;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.pinion.crds.function.Function;
import dev.pinion.crds.function.Keda;
import dev.pinion.crds.function.ScaleOptions;
import dev.pinion.crds.function.Serving;
import dev.pinion.crds.function.Triggers;
import dev.pinion.crds.runtime.WarmPools;
import dev.pinion.crds.version.DaprUse;
import dev.pinion.crds.version.WorkloadType;
import dev.pinion.operator.build.Wasm;
import dev.pinion.operator.status.Outcome;
import dev.pinion.operator.version.Autoscaling;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A field that the schema accepts and that has no effect.
 *
 * @param essential whether the function would not work without it, so that no version is made
 */
public record Unapplied(String field, String why, boolean essential) {
    static List<Unapplied> in(Function function, Optional<ServedFunction> served) {
        var found = new Findings();
        FrameworkSettings.annotatedOn(function)
                .errorsByKey()
                .forEach((key, error) ->
                        found.minor(true, "metadata.annotations[" + key + "]", "it cannot be read: " + error));
        served.ifPresent(it -> {
            it.daprOptions().mistakes().forEach((field, remedy) -> found.essential(true, field, remedy));
            it.daprOptions().unread().forEach(field -> found.minor(true, field, "only the sidecar mode reads it"));
            it.program().ifPresent(unused -> findUnspoken(it, found));
            new Autoscaling(it.serving()).problems().forEach((field, why) -> found.minor(true, field, why));
            it.http()
                    .ifPresentOrElse(
                            http -> findOverruled(it.serving(), http, found), () -> findUnsplittable(it, found));
            Optional.ofNullable(it.serving().scaleOptions())
                    .map(ScaleOptions::keda)
                    .ifPresent(keda -> findUnscaled(it, keda, found));
        });
        return found.all;
    }

    static Optional<Outcome> refusal(List<Unapplied> fields) {
        return Optional.of(fields.stream().filter(Unapplied::essential).toList())
                .filter(essential -> !essential.isEmpty())
                .map(essential -> Outcome.stalled("NotSupported", describe(essential)));
    }

    static String describe(List<Unapplied> fields) {
        var byCause = new LinkedHashMap<String, String>();
        fields.forEach(field -> byCause.merge(field.why(), field.field(), (listed, next) -> listed + ", " + next));
        return byCause.entrySet().stream()
                .map(cause -> cause.getValue() + ": " + cause.getKey() + ".")
                .collect(joining(" "));
    }

    private static void findOverruled(Serving serving, Triggers.Http http, Findings found) {
        found.minor(
                Set.of("StatefulSet", "Job").contains(requireNonNullElse(serving.workloadType(), "")),
                "spec.serving.workloadType",
                "an HTTP function is always a Deployment");
        found.minor(
                http.route().rules().stream()
                        .anyMatch(rule -> !rule.backendRefs().isEmpty()),
                "spec.serving.triggers.http.route.rules[].backendRefs",
                "the backend is always the function; write a Route to name others");
    }

    private static void findUnspoken(ServedFunction function, Findings found) {
        var http = "spec.serving.triggers.http.";
        found.essential(function.speaksH2c(), http + "protocol", "a runtime speaks HTTP/1.1");
        found.essential(function.port() == WarmPools.ADMIN_PORT, http + "port", "a runtime needs that port for itself");
        found.essential(
                !function.serving().triggers().dapr().isEmpty()
                        && !function.daprOptions().protocol().equals("http"),
                "spec.serving.triggers.dapr",
                "a runtime speaks no gRPC; use an EventSource, or the annotation dapr.io/app-protocol: http");
        found.essential(Wasm.isAskedBy(function.resource()), "spec.workloadRuntime", "source code is no WebAssembly");
    }

    private static void findUnsplittable(ServedFunction function, Findings found) {
        var traffic = function.serving().traffic();
        found.minor(
                traffic.stream().anyMatch(target -> target.tag() != null),
                "spec.serving.traffic[].tag",
                "there is no HTTP trigger");
        boolean sidecar = function.daprOptions().mode() == DaprUse.Mode.SIDECAR;
        var why = "sidecars fetch events by themselves, so shares are not kept";
        found.minor(sidecar && traffic.size() > 1, "spec.serving.traffic", why);
        found.minor(sidecar && function.resource().getSpec().rolloutStrategy() != null, "spec.rolloutStrategy", why);
    }

    private static void findUnscaled(ServedFunction function, Keda keda, Findings found) {
        var field = "spec.serving.scaleOptions.keda.";
        boolean job = function.workloadType() == WorkloadType.JOB;
        found.minor(keda.scaledObject() != null && job, field + "scaledObject", "Jobs are scaled by scaledJob");
        found.minor(
                keda.scaledJob() != null && !job,
                field + "scaledJob",
                "it needs workloadType: Job, and no HTTP trigger");
        found.minor(
                keda.triggers().isEmpty() && (job ? keda.scaledJob() : keda.scaledObject()) != null,
                field + (job ? "scaledJob" : "scaledObject"),
                "KEDA is used only if keda.triggers has one");
        found.minor(
                job
                        && keda.scaledJob() != null
                        && "Always".equals(keda.scaledJob().restartPolicy()),
                field + "scaledJob.restartPolicy",
                "a Job cannot have Always, so it has OnFailure");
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
