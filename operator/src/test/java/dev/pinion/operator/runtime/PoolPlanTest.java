package dev.pinion.operator.runtime;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.crds.runtime.WarmPools;
import dev.pinion.operator.Fixtures;
import dev.pinion.operator.plan.Names;
import io.fabric8.kubernetes.api.model.Pod;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PoolPlanTest {
    private static final Instant NOW = Instant.parse("2026-01-01T00:01:00Z");
    private static final Pod TEMPLATE =
            Fixtures.read("metadata: {name: pool}, spec: {containers: [{name: function, image: a}]}", Pod.class);
    private static final String READY = "phase: Running, conditions: [{type: Ready, status: 'True'}]";
    private static final String CRASHED =
            "phase: Failed, containerStatuses: [{name: function, state: {terminated: {exitCode: 1, message: boom}}}]";

    private static Pod pod(int number, int secondsOld, String annotations, String status) {
        return Fixtures.read(
                "metadata: {name: pool-%d, creationTimestamp: '%s', annotations: {%s: '%s', %s}}, status: {%s}"
                        .formatted(
                                number,
                                NOW.minusSeconds(secondsOld),
                                PoolPlan.TEMPLATE,
                                Names.shortHash(TEMPLATE),
                                annotations,
                                status),
                Pod.class);
    }

    private static String steps(int size, Pod... pods) {
        var plan = PoolPlan.of(TEMPLATE, size, List.of(pods), NOW);
        return Stream.concat(
                        plan.create().stream()
                                .map(pod -> "+" + pod.getMetadata().getName()),
                        plan.delete().stream()
                                .map(pod -> "-" + pod.getMetadata().getName()))
                .collect(joining(" "));
    }

    @Test
    void aLentPodIsReplacedAtOnceAndDeletedOnlyWhenItHasEnded() {
        var lent = WarmPools.LENT_TO + ": fn";

        assertThat(steps(2, pod(1, 1, lent, READY), pod(2, 1, "", READY))).isEqualTo("+pool-3");
        assertThat(steps(0, pod(1, 1, lent, READY))).isEmpty();
        assertThat(steps(0, pod(1, 1, lent, "phase: Succeeded"))).isEqualTo("-pool-1");
    }

    @Test
    void aRunThatOutlivesItsTimeIsDeleted() {
        var running = pod(1, 1, WarmPools.RUN_UNTIL + ": '" + NOW.plusSeconds(5) + "'", READY);

        assertThat(PoolPlan.of(TEMPLATE, 0, List.of(running), NOW).recheck()).contains(Duration.ofMillis(5001));
        assertThat(PoolPlan.of(TEMPLATE, 0, List.of(running), NOW.plusSeconds(6))
                        .delete())
                .containsExactly(running);
    }

    @Test
    void aPodThatCrashesHoldsItsPlaceForAWhileAndIsReported() {
        var young = pod(1, 5, "", CRASHED);

        assertThat(steps(1, young)).isEmpty();
        assertThat(PoolPlan.of(TEMPLATE, 1, List.of(young), NOW)
                        .failure()
                        .orElseThrow()
                        .message())
                .contains("boom");
        assertThat(steps(1, pod(1, 31, "", CRASHED))).isEqualTo("+pool-2 -pool-1");
    }

    @ParameterizedTest
    @CsvSource({"00, true", "11, false"})
    void anImageThatEndsWellAtOnceIsReportedAndAPodWhoseLoanWasNotNotedIsNot(String second, boolean reported) {
        var ended = pod(
                1,
                20,
                "",
                "phase: Succeeded, containerStatuses: [{name: function, state: {terminated: {exitCode: 0, startedAt: '2026-01-01T00:00:00Z', finishedAt: '2026-01-01T00:00:"
                        + second + "Z'}}}]");

        assertThat(PoolPlan.of(TEMPLATE, 1, List.of(ended), NOW).failure().isPresent())
                .isEqualTo(reported);
    }

    @Test
    void aSmallerPoolKeepsItsReadyPodsAndAChangedOneNone() {
        var outdated = pod(1, 1, "", READY);
        outdated.getMetadata().getAnnotations().put(PoolPlan.TEMPLATE, "other");

        assertThat(steps(1, pod(1, 9, "", "phase: Pending"), pod(2, 1, "", READY)))
                .isEqualTo("-pool-1");
        assertThat(steps(1, outdated)).isEqualTo("+pool-2 -pool-1");
    }

    @Test
    void refillingStopsWhileTooManyPodsAreTaken() {
        var taken = IntStream.range(0, 20).mapToObj(number -> pod(number, 1, WarmPools.LENT_TO + ": fn", READY));

        assertThat(steps(1, taken.toArray(Pod[]::new))).isEmpty();
    }
}
