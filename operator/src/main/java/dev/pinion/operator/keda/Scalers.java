package dev.pinion.operator.keda;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.pinion.crds.Install;
import dev.pinion.crds.Json;
import dev.pinion.crds.function.Keda;
import dev.pinion.crds.function.ScaleOptions;
import dev.pinion.crds.function.Serving;
import dev.pinion.crds.version.DaprUse;
import dev.pinion.crds.version.FunctionVersion;
import dev.pinion.crds.version.ServingPolicy;
import dev.pinion.crds.version.VersionSpec;
import dev.pinion.operator.dapr.Stan;
import dev.pinion.operator.plan.AddOnResource;
import dev.pinion.operator.plan.Metadata;
import dev.pinion.operator.plan.Names;
import dev.pinion.operator.version.Versions;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.batch.v1.JobSpec;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The ScaledObject or ScaledJob of a version.
 *
 * @param bounds the fewest and the most pods
 */
public record Scalers(FunctionVersion version, Serving serving, Keda keda, ServingPolicy.Scaling bounds) {
    /** KEDA puts {@code keda-hpa-} before it, and that name must fit in 63 characters. */
    private static final int NAME_LIMIT = 54;

    private static final int POLLING_SECONDS = 30;

    /** The function's KEDA settings, if they have a trigger. As in OpenFunction, there is no scaler without one. */
    public static Optional<Keda> wantedBy(Serving serving) {
        return Optional.ofNullable(serving.scaleOptions())
                .map(ScaleOptions::keda)
                .filter(keda -> !keda.triggers().isEmpty());
    }

    /** What KEDA shows the router. Only someone who can read the version knows it. */
    public static String key(FunctionVersion version) {
        return requireNonNullElse(version.getMetadata().getUid(), "uid-of-the-version");
    }

    public static int pollingSeconds(Keda keda) {
        return Optional.ofNullable(keda.scaledObject())
                .map(Keda.ScaledObject::pollingInterval)
                .orElse(POLLING_SECONDS);
    }

    /** Several versions cannot have an autoscaler of one name, so only the {@code main} one gets it. */
    public ScaledObject scaledObject(HasMetadata workload, boolean main) {
        var spec = fields(keda.scaledObject());
        Optional.ofNullable(keda.httpScaledObject())
                .map(Keda.HttpScaledObject::cooldownPeriod)
                .ifPresent(seconds -> spec.put("cooldownPeriod", seconds));
        if (!main && spec.at("/advanced/horizontalPodAutoscalerConfig") instanceof ObjectNode autoscaler) {
            autoscaler.remove("name");
        }
        spec.put("minReplicaCount", bounds.minPods())
                .putObject("scaleTargetRef")
                .put("apiVersion", workload.getApiVersion())
                .put("kind", workload.getKind())
                .put("name", workload.getMetadata().getName())
                .put("envSourceContainerName", VersionSpec.CONTAINER);
        return complete(new ScaledObject(), spec);
    }

    public ScaledJob scaledJob(JobSpec job) {
        var spec = fields(keda.scaledJob());
        spec.remove("restartPolicy");
        spec.put("envSourceContainerName", VersionSpec.CONTAINER).set("jobTargetRef", Json.tree(job));
        spec.putObject("rollout").put("strategy", "gradual"); // A change of settings ends no running Job.
        if (spec.path("scalingStrategy") instanceof ObjectNode strategy
                && strategy.has("customScalingRunningJobPercentage")) {
            strategy.put(
                    "customScalingRunningJobPercentage",
                    fraction(strategy.get("customScalingRunningJobPercentage").asText()));
        }
        return complete(new ScaledJob(), spec);
    }

    private <T extends AddOnResource> T complete(T scaler, ObjectNode spec) {
        var triggers = spec.put("maxReplicaCount", bounds.maxPods()).putArray("triggers");
        keda.triggers().stream()
                .map(Stan::translated)
                .forEach(trigger ->
                        triggers.add(fields(trigger).set("metadata", Json.tree(new TreeMap<>(trigger.metadata())))));
        if (serving.triggers().http() != null || version.getSpec().usesDapr(DaprUse.Mode.STANDALONE)) {
            triggers.add(routerTrigger());
        }
        var of = version.getSpec();
        scaler.setMetadata(Metadata.of(
                version.namespace(), Names.unique(of.function(), "-v" + of.number(), NAME_LIMIT), Versions.labels(of)));
        scaler.setSpec(spec);
        return scaler;
    }

    /** What waits in the router is in no queue that the user's triggers look at. */
    private JsonNode routerTrigger() {
        var trigger =
                Json.MAPPER.createObjectNode().put("type", "external-push").put("name", "pinion-router");
        trigger.putObject("metadata")
                .put("scalerAddress", Install.INTERNAL_SERVICE + "." + Install.NAMESPACE + ".svc:" + Install.KEDA_PORT)
                .put(ServingPolicy.KEDA_WORKLOAD, Versions.workloadName(version.getSpec()))
                .put(ServingPolicy.KEDA_KEY, key(version));
        return trigger;
    }

    /** OpenFunction wants {@code 50%}, which KEDA cannot read, and KEDA wants {@code 0.5}. */
    private static String fraction(String percentage) {
        var number = percentage.replace("%", "").strip();
        return number.matches("[0-9]*\\.?[0-9]+")
                ? new BigDecimal(number).movePointLeft(2).stripTrailingZeros().toPlainString()
                : percentage;
    }

    /** Ours have KEDA's names. An empty text stands for none, and KEDA's schema would refuse some. */
    private static ObjectNode fields(@Nullable Object settings) {
        var fields = settings == null ? Json.MAPPER.createObjectNode() : (ObjectNode) Json.tree(settings);
        dropEmptyTexts(fields);
        return fields;
    }

    private static void dropEmptyTexts(JsonNode node) {
        if (node instanceof ObjectNode object) {
            object.removeIf(member -> "".equals(member.textValue()));
        }
        node.forEach(Scalers::dropEmptyTexts);
    }
}
