package dev.pinion.crds.function;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import dev.pinion.crds.Formats;
import io.fabric8.generator.annotation.Required;
import io.fabric8.generator.annotation.Size;
import io.fabric8.generator.annotation.ValidationRule;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@ValidationRule(
        value =
                "(has(self.scaledObject) ? 1 : 0) + (has(self.scaledJob) ? 1 : 0) + (has(self.httpScaledObject) ? 1 : 0) <= 1",
        message = "keep only one of scaledObject, scaledJob and httpScaledObject")
public record Keda(
        @JsonPropertyDescription("Scales a Deployment or StatefulSet.") @Nullable
        ScaledObject scaledObject,

        @JsonPropertyDescription("Starts Jobs.") @Nullable ScaledJob scaledJob,

        @JsonPropertyDescription("Scales an HTTP function with engine keda.") @Nullable
        HttpScaledObject httpScaledObject,

        @JsonPropertyDescription("The KEDA scalers that measure demand.")
        List<Trigger> triggers) {

    private static final String POLLING = "Seconds between looks at the triggers. Default: 30.";
    private static final String COOLDOWN = "Seconds without demand before the last pod stops. Default: 300.";

    public record Trigger(
            @Required @JsonPropertyDescription("The scaler, such as kafka.")
            String type,

            @Required
            @JsonDeserialize(contentUsing = AnyAsText.class)
            @JsonPropertyDescription("The scaler's settings. A value of any type is passed on as text.")
            Map<String, String> metadata,

            @JsonPropertyDescription("A name for the trigger.") @Nullable
            String name,

            @JsonPropertyDescription("AverageValue, Value or Utilization.") @Nullable
            String metricType,

            @JsonPropertyDescription("Whether the metric is kept between looks.") @Nullable
            Boolean useCachedMetrics,

            @JsonPropertyDescription("The scaler's credentials.") @Nullable
            Authentication authenticationRef) {}

    public record Authentication(
            @Required @JsonPropertyDescription("The name of the object.")
            String name,

            @JsonPropertyDescription("TriggerAuthentication or ClusterTriggerAuthentication.") @Nullable
            String kind) {}

    public record HttpScaledObject(
            @ValidationRule(value = Formats.NOT_NEGATIVE, message = Formats.NOT_NEGATIVE_MESSAGE)
            @JsonPropertyDescription("Requests in flight per pod to aim for. Default: 100.")
            @Nullable
            Integer targetPendingRequests,

            @ValidationRule(value = Formats.NOT_NEGATIVE, message = Formats.NOT_NEGATIVE_MESSAGE)
            @JsonPropertyDescription(COOLDOWN)
            @Nullable
            Integer cooldownPeriod) {}

    public record ScaledObject(
            @ValidationRule(value = Formats.NOT_NEGATIVE, message = Formats.NOT_NEGATIVE_MESSAGE)
            @JsonPropertyDescription(POLLING)
            @Nullable
            Integer pollingInterval,

            @ValidationRule(value = Formats.NOT_NEGATIVE, message = Formats.NOT_NEGATIVE_MESSAGE)
            @JsonPropertyDescription(COOLDOWN)
            @Nullable
            Integer cooldownPeriod,

            @ValidationRule(value = Formats.NOT_NEGATIVE, message = Formats.NOT_NEGATIVE_MESSAGE)
            @JsonPropertyDescription("Another spelling of scaleOptions.minReplicas.")
            @Nullable
            Integer minReplicaCount,

            @ValidationRule(value = Formats.NOT_NEGATIVE, message = Formats.NOT_NEGATIVE_MESSAGE)
            @JsonPropertyDescription("Another spelling of scaleOptions.maxReplicas.")
            @Nullable
            Integer maxReplicaCount,

            @JsonPropertyDescription("What runs while a scaler fails.") @Nullable
            Fallback fallback,

            @JsonPropertyDescription("Settings of KEDA's HorizontalPodAutoscaler.") @Nullable
            KedaAdvanced advanced) {}

    public record Fallback(
            @Required
            @ValidationRule(value = "self >= 1", message = "write 1 or more")
            @JsonPropertyDescription("Failures in a row before falling back.")
            int failureThreshold,

            @Required
            @ValidationRule(value = Formats.NOT_NEGATIVE, message = Formats.NOT_NEGATIVE_MESSAGE)
            @JsonPropertyDescription("The number of pods to fall back to.")
            int replicas) {}

    public record ScaledJob(
            @Size(max = 64)
            @ValidationRule(
                    value = "self in ['Always', 'OnFailure', 'Never']",
                    message = "write Always, OnFailure or Never")
            @JsonPropertyDescription("The restart policy of the Jobs' pods. Default: OnFailure.")
            @Nullable
            String restartPolicy,

            @ValidationRule(value = Formats.NOT_NEGATIVE, message = Formats.NOT_NEGATIVE_MESSAGE)
            @JsonPropertyDescription(POLLING)
            @Nullable
            Integer pollingInterval,

            @ValidationRule(value = Formats.NOT_NEGATIVE, message = Formats.NOT_NEGATIVE_MESSAGE)
            @JsonPropertyDescription("How many successful Jobs are kept.")
            @Nullable
            Integer successfulJobsHistoryLimit,

            @ValidationRule(value = Formats.NOT_NEGATIVE, message = Formats.NOT_NEGATIVE_MESSAGE)
            @JsonPropertyDescription("How many failed Jobs are kept.")
            @Nullable
            Integer failedJobsHistoryLimit,

            @JsonPropertyDescription("How demand becomes a number of Jobs.") @Nullable
            ScalingStrategy scalingStrategy) {}

    @ValidationRule(
            value = "!has(self.strategy) || self.strategy != 'custom' || "
                    + "(has(self.customScalingQueueLengthDeduction) && has(self.customScalingRunningJobPercentage))",
            message =
                    "the custom strategy needs customScalingQueueLengthDeduction and customScalingRunningJobPercentage")
    public record ScalingStrategy(
            @Size(max = 64)
            @ValidationRule(
                    value = "self in ['', 'default', 'custom', 'accurate']",
                    message = "write default, custom or accurate")
            @JsonPropertyDescription("default, custom or accurate.")
            @Nullable
            String strategy,

            @ValidationRule(value = Formats.NOT_NEGATIVE, message = Formats.NOT_NEGATIVE_MESSAGE)
            @JsonPropertyDescription("Taken off the queue's length by the custom strategy.")
            @Nullable
            Integer customScalingQueueLengthDeduction,

            @Size(max = 64)
            @ValidationRule(
                    value = "self == '' || self.matches('^[0-9.]+ *%$')",
                    message = "write a percentage, such as 50%")
            @JsonPropertyDescription("The share of running Jobs that the custom strategy takes off.")
            @Nullable
            String customScalingRunningJobPercentage,

            @JsonPropertyDescription("The pod conditions that must hold before a Job counts as running.")
            List<String> pendingPodConditions,

            @JsonPropertyDescription("How several scalers combine: min, avg, sum or max.") @Nullable
            String multipleScalersCalculation) {}
}
