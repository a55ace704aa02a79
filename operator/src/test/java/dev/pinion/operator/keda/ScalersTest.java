package dev.pinion.operator.keda;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.pinion.crds.function.Function;
import dev.pinion.crds.version.FunctionVersion;
import dev.pinion.crds.version.ServingPolicy;
import dev.pinion.operator.Fixtures;
import dev.pinion.operator.status.Outcome;
import dev.pinion.operator.version.Policies;
import dev.pinion.operator.version.Versions;
import io.fabric8.kubernetes.api.model.Event;
import io.fabric8.kubernetes.api.model.batch.v1.Job;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScalersTest {
    private static final String EVENTS = "triggers: {dapr: [{name: in, type: bindings.kafka}]}";
    private static final String SIDECAR = EVENTS + ", annotations: {openfunction.io/dapr-service-mode: sidecar}";
    private static final String KAFKA = "triggers: [{type: kafka, metadata: {topic: t}}]";

    private static <T> List<T> rendered(Class<T> kind, String serving) {
        return Fixtures.rendered(kind, Fixtures.function("image: a, serving: {" + serving + "}"));
    }

    private static ServingPolicy policy(String serving, Policies.Stage stage, boolean hasKeda) {
        var function = Fixtures.function("image: a, serving: {" + serving + "}");
        return Policies.of(
                Fixtures.rendered(FunctionVersion.class, function).get(0),
                function.getSpec().serving(),
                stage,
                hasKeda ? ServingPolicy.ScaledBy.KEDA : ServingPolicy.ScaledBy.ROUTER);
    }

    private static JsonNode json(String members) {
        return Fixtures.read(members, JsonNode.class);
    }

    @Test
    void everyFieldReachesTheScaledObject() {
        var common = """
                pollingInterval: 5, cooldownPeriod: 7, minReplicaCount: 1, maxReplicaCount: 4, fallback: {failureThreshold: 2, replicas: 3},
                advanced: {restoreToOriginalReplicaCount: true, horizontalPodAutoscalerConfig: {name: own,
                  behavior: {scaleDown: {stabilizationWindowSeconds: 9, selectPolicy: Min, policies: [{type: Pods, value: 1, periodSeconds: 8}]}}}}""";
        var triggers = """
                triggers: [{type: kafka, name: lag, metricType: Value, useCachedMetrics: true, metadata: {lagThreshold: '20', offset: ''},
                  authenticationRef: {name: login, kind: ClusterTriggerAuthentication}}]""";

        var scaler = rendered(
                ScaledObject.class,
                SIDECAR + ", workloadType: StatefulSet, scaleOptions: {maxReplicas: 9, keda: {scaledObject: {" + common
                        + "}, " + triggers + "}}");

        assertThat(scaler.get(0).spec())
                .isEqualTo(json(common + ", " + triggers
                        + ", scaleTargetRef: {apiVersion: apps/v1, kind: StatefulSet, envSourceContainerName: function, name: "
                        + Versions.workloadName("fn", 1) + "}"));
    }

    @Test
    void everyFieldReachesTheScaledJobAndNoJobRunsBesideIt() {
        var serving = SIDECAR + """
                , workloadType: Job, scaleOptions: {maxReplicas: 9, keda: {%s, scaledJob: {restartPolicy: Never, pollingInterval: 5,
                  successfulJobsHistoryLimit: 1, failedJobsHistoryLimit: 2, scalingStrategy: {strategy: custom, customScalingQueueLengthDeduction: 1,
                  customScalingRunningJobPercentage: 50%%, pendingPodConditions: [Ready], multipleScalersCalculation: sum}}}}""".formatted(KAFKA);

        var spec = (ObjectNode) rendered(ScaledJob.class, serving).get(0).spec();

        assertThat(spec.remove("jobTargetRef")
                        .at("/template/spec/restartPolicy")
                        .asText())
                .isEqualTo("Never");
        assertThat(spec).isEqualTo(json(KAFKA + """
                , maxReplicaCount: 9, pollingInterval: 5, successfulJobsHistoryLimit: 1, failedJobsHistoryLimit: 2, envSourceContainerName: function,
                rollout: {strategy: gradual}, scalingStrategy: {strategy: custom, customScalingQueueLengthDeduction: 1,
                customScalingRunningJobPercentage: '0.5', pendingPodConditions: [Ready], multipleScalersCalculation: sum}"""));
        assertThat(rendered(Job.class, serving)).isEmpty();
        assertThat(rendered(Job.class, SIDECAR + ", workloadType: Job")).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"triggers: {http: {}}", EVENTS})
    void whatTheRouterHoldsIsATriggerToo(String triggers) {
        var scaler = rendered(ScaledObject.class, triggers + ", scaleOptions: {keda: {" + KAFKA + "}}")
                .get(0);

        assertThat(scaler.spec().get("triggers").findValuesAsText("type")).containsExactly("kafka", "external-push");
    }

    @Test
    void theNameLeavesRoomForKedasPrefix() {
        var function = Fixtures.named(
                "ns/" + "f".repeat(63), "image: a, serving: {scaleOptions: {keda: {" + KAFKA + "}}}", Function.class);

        assertThat("keda-hpa-"
                        + Fixtures.rendered(ScaledObject.class, function).get(0).name())
                .hasSize(63);
    }

    @Test
    void theCountIsKedasOnlyWhileItIsInstalledAndTheVersionHasStartedAndIsInUse() {
        var serving = SIDECAR + ", scaleOptions: {keda: {" + KAFKA + "}}";

        assertThat(policy(serving, Policies.Stage.STARTED, true).scaledBy()).isEqualTo(ServingPolicy.ScaledBy.KEDA);
        assertThat(policy(serving, Policies.Stage.RETIRED, true).scaledBy()).isEqualTo(ServingPolicy.ScaledBy.ROUTER);
        assertThat(List.of(
                        policy(serving, Policies.Stage.PROVING, true), policy(serving, Policies.Stage.STARTED, false)))
                .allMatch(policy -> policy.scaledBy() == ServingPolicy.ScaledBy.ROUTER
                        && policy.scaling().minPods() == 1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            standalone |                                 | 1 | 1
            standalone | minReplicas: 0                  | 0 | 1
            standalone | minReplicas: 2, maxReplicas: 5  | 2 | 5
            sidecar    | minReplicas: 0                  | 1 | 1
            """)
    void withNoKedaTriggerAFunctionSleepsOnlyIfItAsksToAndCanBeWoken(
            String mode, String options, int fewest, int most) {
        var scaling = policy(
                        EVENTS + ", annotations: {openfunction.io/dapr-service-mode: " + mode + "}, scaleOptions: {"
                                + Objects.toString(options, "") + "}",
                        Policies.Stage.STARTED,
                        true)
                .scaling();

        assertThat(List.of(scaling.minPods(), scaling.maxPods())).containsExactly(fewest, most);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            True    | ScaledObjectReady   |
            Unknown | ''                  | WaitingForKeda
            Unknown | PartialTriggerError | ScalerFailed
            False   | TriggerError        | ScalerFailed
            """)
    void kedasVerdictIsPassedOnWithItsCause(String status, String reason, String expected) {
        var scaler = Fixtures.read(
                "metadata: {name: s}, status: {conditions: [{type: Ready, status: '%s', reason: '%s', message: Triggers fail}]}"
                        .formatted(status, reason),
                ScaledObject.class);
        var failure = Fixtures.read("metadata: {name: e}, message: connection refused", Event.class);

        var hindrance = ScalerReport.hindrance(Optional.of(scaler), List.of(failure));

        assertThat(hindrance.map(Outcome::reason).orElse(null)).isEqualTo(expected);
        assertThat(hindrance.filter(Outcome::isStalled).stream())
                .allMatch(outcome ->
                        outcome.message().equals("KEDA says of ScaledObject s: Triggers fail: connection refused"));
    }
}
