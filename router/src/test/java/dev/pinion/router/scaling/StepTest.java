package dev.pinion.router.scaling;

import static dev.pinion.router.pods.PodState.Mark.DRAINED;
import static dev.pinion.router.pods.PodState.Mark.DRAINING;
import static dev.pinion.router.pods.PodState.Mark.SERVING;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.crds.version.WorkloadType;
import dev.pinion.router.Workloads;
import dev.pinion.router.pods.Load;
import dev.pinion.router.pods.PodState;
import dev.pinion.router.pods.Workload;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class StepTest {
    private static PodState pod(String name, PodState.Mark mark) {
        return new PodState(name, null, true, mark);
    }

    private static Load router(Map<String, Integer> inFlight, String... drained) {
        return new Load(0, 0, 0, inFlight, List.of(drained));
    }

    private static Step toward(int wanted, int replicas, List<PodState> pods, Load... routers) {
        return Step.toward(
                wanted, Workloads.of("app", Workloads.policy(""), replicas, pods), new Demand(List.of(routers)));
    }

    @Test
    void theEmptiestPodIsMarkedThenFoundDrainedThenRemoved() {
        var busy = Map.of("a", 1);

        assertThat(toward(1, 2, List.of(pod("a", SERVING), pod("b", SERVING)), router(busy)))
                .isEqualTo(new Step(2, Map.of("b", DRAINING)));
        assertThat(toward(1, 2, List.of(pod("a", SERVING), pod("b", DRAINING)), router(busy, "b")))
                .isEqualTo(new Step(2, Map.of("b", DRAINED)));
        assertThat(toward(1, 2, List.of(pod("a", SERVING), pod("b", DRAINED)), router(busy, "b")))
                .isEqualTo(new Step(1, Map.of()));
    }

    @Test
    void aRouterThatHasNotSeenTheMarkHoldsItUp() {
        assertThat(toward(0, 1, List.of(pod("a", DRAINING)), router(Map.of(), "a"), router(Map.of())))
                .isEqualTo(new Step(1, Map.of()));
    }

    @Test
    void aLongStreamHoldsUpOnlyItsOwnPod() {
        var pods = List.of(pod("a", SERVING), pod("b", DRAINING), pod("c", DRAINED));

        assertThat(toward(1, 3, pods, router(Map.of("a", 1, "b", 1), "c"))).isEqualTo(new Step(2, Map.of()));
    }

    @Test
    void aPodThatIsNotReadyGoesFirstAsTheReplicaSetWouldHaveIt() {
        var pods = List.of(pod("a", DRAINED), new PodState("b", null, false, SERVING));

        assertThat(toward(1, 2, pods, router(Map.of(), "a")))
                .isEqualTo(new Step(2, Map.of("a", SERVING, "b", DRAINING)));
    }

    @Test
    void aStatefulSetLosesItsHighestOrdinalHoweverBusy() {
        var pods = List.of(pod("app-10", SERVING), pod("app-9", SERVING));
        var workload =
                new Workload("team/app", WorkloadType.STATEFUL_SET, "team/app", 1, Workloads.policy(""), 2, "1", pods);

        assertThat(Step.toward(1, workload, new Demand(List.of(router(Map.of("app-10", 5))))))
                .isEqualTo(new Step(2, Map.of("app-10", DRAINING)));
    }

    @Test
    void aNewBurstTakesMarkedPodsBack() {
        assertThat(toward(3, 2, List.of(pod("a", SERVING), pod("b", DRAINED)), router(Map.of(), "b")))
                .isEqualTo(new Step(3, Map.of("b", SERVING)));
    }

    @Test
    void aPodThatKubernetesIsAboutToDeleteStaysMarked() {
        assertThat(toward(1, 1, List.of(pod("a", SERVING), pod("b", DRAINED)), router(Map.of(), "b")))
                .isEqualTo(new Step(1, Map.of()));
    }

    @Test
    void podsThatDoNotExistNeedNoDrain() {
        assertThat(toward(0, 3, List.of(), router(Map.of()))).isEqualTo(new Step(0, Map.of()));
    }
}
