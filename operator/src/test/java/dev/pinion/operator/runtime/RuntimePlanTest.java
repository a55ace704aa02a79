package dev.pinion.operator.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pinion.crds.DaprTokens;
import dev.pinion.crds.runtime.FunctionRuntime;
import dev.pinion.operator.Fixtures;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class RuntimePlanTest {
    private final FunctionRuntime runtime =
            Fixtures.named("ns/python", "poolSize: 1, feather: {tokenRef: {name: s, key: k}}", FunctionRuntime.class);
    private final RuntimePlan plan =
            new RuntimePlan(runtime, Interpreter.of("python", Optional.of(runtime), RuntimeSettings.DEFAULT));

    @Test
    void noPodIsRestartedOrHasAnApiTokenAndEachPoolHasItsOwnLock() {
        assertThat(plan.firstPods())
                .hasSize(2)
                .allSatisfy(pod -> {
                    assertThat(pod.getSpec().getRestartPolicy()).isEqualTo("Never");
                    assertThat(pod.getSpec().getAutomountServiceAccountToken()).isFalse();
                })
                .map(pod -> pod.getSpec().getContainers().get(0).getEnv().get(0).getValue())
                .doesNotHaveDuplicates();
    }

    @Test
    void noPodWaitsForARunBeforeThePolicyIsThere() {
        assertThat(plan.featherPods(List.of(), "key", false, Instant.EPOCH).create())
                .isEmpty();
    }

    @Test
    void theRouteNeedsALongTokenAndHoldsOnlyItsHash() {
        var feather = plan.feather().orElseThrow();

        assertThatThrownBy(() -> plan.route(feather, Optional.of("short"))).hasMessageContaining("at least 16");
        assertThat(plan.route(feather, Optional.of("sixteen-letters!\n"))
                        .getSpec()
                        .feather()
                        .tokenHash())
                .isEqualTo(DaprTokens.hash("sixteen-letters!"));
    }
}
