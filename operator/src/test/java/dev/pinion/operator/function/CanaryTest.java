package dev.pinion.operator.function;

import static dev.pinion.operator.function.Stage.BROKEN;
import static dev.pinion.operator.function.Stage.RUNNING;
import static dev.pinion.operator.function.Stage.STARTING;
import static java.time.Duration.ofDays;
import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.crds.function.RolloutStatus.Phase;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CanaryTest {
    private static final String STEPS = "{weight: 10, pause: {duration: 1m}}, {weight: 50, pause: {duration: 1m}}";

    private final Stage stage = new Stage();

    private static String spec(String image, String steps, String traffic) {
        return "image: %s, rolloutStrategy: {canary: {steps: [%s]}}, serving: {traffic: [%s]}"
                .formatted(image, steps, traffic);
    }

    private static String spec(String image) {
        return spec(image, STEPS, "");
    }

    @BeforeEach
    void theFirstVersionNeedsNone() {
        stage.deploy(spec("a"));
        assertThat(stage.split()).isEqualTo("v1=100");
    }

    @Test
    void eachStepLastsItsTimeFromWhenTheVersionIsReady() {
        stage.apply(spec("b"));
        stage.after(ofDays(1));
        assertThat(stage.split()).isEqualTo("v1=100");

        stage.set(2, RUNNING);
        assertThat(stage.pass().reason()).isEqualTo("Canary");
        var begun = stage.status();
        assertThat(stage.after(ofSeconds(59)).recheck()).contains(ofMillis(1001));
        assertThat(stage.status()).isEqualTo(begun);
        assertThat(stage.split()).isEqualTo("v1=90 v2=10");

        stage.after(ofDays(1));
        assertThat(stage.split()).as("after a long absence").isEqualTo("v1=50 v2=50");

        assertThat(stage.after(ofSeconds(60)).recheck()).isEmpty();
        stage.pass();
        assertThat(stage.split()).isEqualTo("v2=100");
        assertThat(stage.status().rollout().canary().status().phase()).isEqualTo(Phase.HEALTHY);
        assertThat(stage.usedBy(1)).isEmpty();
    }

    @Test
    void aStepWithNoDurationLastsUntilItIsEditedUnlessItsWeightIsAll() {
        stage.deploy(spec("b", "{weight: 20}, {weight: 100}", ""));
        assertThat(stage.after(ofDays(9)).recheck()).isEmpty();
        assertThat(stage.split()).isEqualTo("v1=80 v2=20");

        stage.apply(spec("b", "{weight: 20, pause: {duration: 0s}}, {weight: 100}", ""));
        assertThat(stage.status().rollout().stableVersion()).isEqualTo(2);
    }

    @Test
    void onlyTheShareOfLatestIsDividedAndItIsRoundedDown() {
        stage.deploy(spec("b", STEPS, "{version: 1, percent: 45}, {percent: 55, tag: next}"));

        assertThat(stage.split()).isEqualTo("v1=45 v1=50 v2=5#next");
    }

    @Test
    void oneThatBreaksGetsNoMoreRequestsEvenIfItComesBack() {
        stage.deploy(spec("b", STEPS, "{percent: 100, tag: next}"));
        stage.set(2, BROKEN);
        assertThat(stage.pass().message()).isEqualTo("It crashed. Version 1 keeps serving.");
        assertThat(stage.split()).isEqualTo("v1=100#next");

        stage.set(2, RUNNING);
        var outcome = stage.after(ofDays(1));
        assertThat(outcome.reason()).isEqualTo("CanaryFailed");
        assertThat(outcome.message()).contains("It crashed");
        assertThat(stage.split()).isEqualTo("v1=100#next");
    }

    @Test
    void oneWithNoReadyPodWaitsAndThenRepeatsItsStep() {
        stage.deploy(spec("b"));
        stage.set(2, STARTING);
        stage.after(ofDays(1));
        assertThat(stage.split()).isEqualTo("v1=100");

        stage.set(2, RUNNING);
        stage.after(ofDays(1));
        assertThat(stage.split()).isEqualTo("v1=90 v2=10");
    }

    @Test
    void aNewerVersionStartsAgainFromTheStableOne() {
        stage.deploy(spec("b"));
        stage.after(ofSeconds(60));

        stage.apply(spec("c"));
        assertThat(stage.split()).isEqualTo("v1=100");
        stage.set(3, RUNNING);
        stage.pass();
        assertThat(stage.split()).isEqualTo("v1=90 v3=10");
    }

    @Test
    void aVersionThatWasRolledBackDoesNotBecomeStable() {
        stage.deploy(spec("b"));
        stage.apply(spec("b", STEPS, "{version: 1, percent: 100}"));
        stage.after(ofDays(1));
        stage.after(ofDays(1));

        stage.deploy(spec("c"));

        assertThat(stage.split()).isEqualTo("v1=90 v3=10");
    }

    @Test
    void itWaitsWithNoRequestsWhileAnotherTargetIsMissing() {
        stage.deploy(spec("b"));

        stage.apply(spec("b", STEPS, "{percent: 50}, {version: 9, percent: 50}"));
        stage.after(ofDays(1));

        assertThat(stage.split()).doesNotContain("v2");
        assertThat(stage.status().rollout().canary().status().currentStepIndex())
                .isZero();
    }

    @Test
    void removingTheStepsEndsIt() {
        stage.deploy(spec("b"));

        stage.apply("image: b, serving: {}");

        assertThat(stage.split()).isEqualTo("v2=100");
    }
}
