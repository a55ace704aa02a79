package dev.pinion.router.scaling;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.router.Workloads;
import dev.pinion.router.pods.PodState;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class RecommenderTest {
    private final Recommender recommender = new Recommender();
    private String policy = "";
    private int pods = 1;
    private long idleMillis;

    /** Runs a cluster that has each answer ready a second later, and returns the answers. */
    private List<Integer> run(int seconds, double load) {
        var answers = new ArrayList<Integer>();
        for (int second = 0; second < seconds; second++) {
            idleMillis = load > 0 ? 0 : idleMillis + 1000;
            var ready = Collections.nCopies(pods, new PodState("p", null, true, PodState.Mark.SERVING));
            pods = recommender.next(Workloads.of("app", Workloads.policy(policy), pods, ready), load, idleMillis);
            answers.add(pods);
        }
        return answers;
    }

    @Test
    void aSlightRiseIsFollowedOverTheStableWindow() {
        run(70, 40);

        assertThat(run(60, 60))
                .isSorted()
                .startsWith(5)
                .endsWith(6)
                .filteredOn(count -> count == 5)
                .hasSize(30);
    }

    @Test
    void aBurstIsFollowedWithinThePanicWindowAndKeptForAStableOne() {
        run(60, 5);

        assertThat(run(6, 200)).endsWith(20);
        assertThat(run(50, 5)).containsOnly(20);
        assertThat(run(30, 5)).endsWith(1);
    }

    @Test
    void podsAreAtMostHalvedAtATime() {
        policy = "scaling: {stableSeconds: 1, panicSeconds: 1}";
        pods = 16;

        assertThat(run(5, 1)).containsExactly(8, 4, 2, 1, 1);
    }

    @Test
    void theScaleDownDelayKeepsTheHighestRecentAnswer() {
        policy = "scaling: {stableSeconds: 1, panicSeconds: 1, scaleDownDelaySeconds: 3}";
        run(1, 20);

        assertThat(run(4, 1)).containsExactly(2, 2, 2, 1);
    }

    @Test
    void theLastPodGoesAfterTheIdleWindowAndNotWhileACallLasts() {
        assertThat(run(180, 1)).containsOnly(1);
        assertThat(run(59, 0)).containsOnly(1);
        assertThat(run(2, 0)).containsOnly(0);
    }

    @Test
    void aPodThatWasKeptByAMinimumGetsAWholeIdleWindow() {
        policy = "scaling: {minPods: 1}";
        assertThat(run(100, 0)).containsOnly(1);

        policy = "";
        assertThat(run(59, 0)).containsOnly(1);
        assertThat(run(1, 0)).containsOnly(0);
    }

    @Test
    void theBoundsHold() {
        policy = "scaling: {minPods: 2, maxPods: 3}";

        assertThat(run(5, 1000)).containsOnly(3);
        assertThat(run(200, 0)).endsWith(2);
    }

    @Test
    void aRouterThatHasJustStartedRemovesNothing() {
        pods = 8;

        assertThat(run(59, 1)).containsOnly(8);
    }

    @Test
    void aRetiredVersionGoesOnceItsCallsHaveEndedWhateverItsMinimum() {
        policy = "retired: true, scaling: {minPods: 1}";

        assertThat(run(5, 100)).containsOnly(1);
        assertThat(run(2, 0)).containsExactly(1, 0);
    }
}
