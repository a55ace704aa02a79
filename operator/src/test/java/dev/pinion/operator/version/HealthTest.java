package dev.pinion.operator.version;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.crds.version.FunctionVersion;
import dev.pinion.operator.Fixtures;
import dev.pinion.operator.status.Outcome;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.Pod;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.api.model.batch.v1.Job;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class HealthTest {
    private static final Outcome RUNNING = Outcome.ready("Running", "Up.");
    private static final String EVENTS = "triggers: {dapr: [{name: in, type: bindings.cron}]}";
    private static final String UNREADY =
            "conditions: [{type: Ready, status: 'False', lastTransitionTime: '1970-01-01T00:00:00Z'}]";

    private Outcome last = RUNNING;
    private HasMetadata workload = new Deployment();
    private boolean hasReadyPod;
    private Instant now = Instant.EPOCH;

    private Outcome outcome(String serving, String... podStatuses) {
        return health(serving, podStatuses)
                .outcome(
                        true,
                        false,
                        Fixtures.function("image: a, serving: {" + serving + "}")
                                .getSpec()
                                .serving(),
                        now);
    }

    private Health health(String serving, String... podStatuses) {
        var function = Fixtures.function("image: a, serving: {" + serving + "}");
        var version = Fixtures.version(
                Fixtures.rendered(FunctionVersion.class, function).get(0).getSpec(), last, true);
        var pods = Stream.of(podStatuses)
                .map(status -> Fixtures.read(
                        "metadata: {name: p, creationTimestamp: '1970-01-01T00:00:00Z'}, status: {" + status + "}",
                        Pod.class))
                .toList();
        return new Health(version, Optional.of(workload), pods, List.of(), hasReadyPod);
    }

    @Test
    void aWakeThatHangsIsAFailureAfterTheStartLimit() {
        now = Instant.ofEpochSecond(20);
        assertThat(outcome("timeout: 30s", UNREADY)).isEqualTo(outcome("").recheckIn(Duration.ofMillis(10_001)));

        now = Instant.ofEpochSecond(31);
        assertThat(outcome("timeout: 30s", UNREADY).reason()).isEqualTo("NotListening");
    }

    @Test
    void aSleepingVersionIsReadyUnlessItsLastStartFailed() {
        assertThat(outcome("").isReady()).isTrue();

        last = Outcome.stalled("CrashLoop", "Boom.");
        assertThat(outcome("")).isEqualTo(last);

        hasReadyPod = true;
        assertThat(outcome("").isReady()).isTrue();
    }

    @Test
    void aReadyPodWithoutItsSidecarIsNotRunning() {
        var serving = EVENTS + ", annotations: {openfunction.io/dapr-service-mode: sidecar}";
        hasReadyPod = true;

        assertThat(outcome(serving, "containerStatuses: [{name: function}]").reason())
                .isEqualTo("SidecarMissing");
        var lacking = health(serving, "containerStatuses: [{name: function}]");
        assertThat(lacking.podsToReplace(Instant.ofEpochSecond(29))).isEmpty();
        assertThat(lacking.podsToReplace(Instant.ofEpochSecond(31))).hasSize(1);
        assertThat(outcome(serving, "containerStatuses: [{name: function}, {name: daprd}]")
                        .isReady())
                .isTrue();
        assertThat(outcome(serving, "containerStatuses: [{name: function}], initContainerStatuses: [{name: daprd}]")
                        .isReady())
                .isTrue();
    }

    @Test
    void onlyAJobsContainerMayEnd() {
        var ended = "containerStatuses: [{name: function, state: {terminated: {exitCode: 0}}}]";
        assertThat(outcome(EVENTS, ended).reason()).isEqualTo("CrashLoop");

        workload = new Job();
        assertThat(outcome(EVENTS + ", workloadType: Job", ended).isReady()).isTrue();

        assertThat(outcome(EVENTS + ", workloadType: Job", "phase: Succeeded", "phase: Failed")
                        .reason())
                .isEqualTo("JobFailed");

        workload = Fixtures.read(
                "metadata: {name: j}, status: {conditions: [{type: Failed, status: 'True', message: No tries left}]}",
                Job.class);
        assertThat(outcome(EVENTS + ", workloadType: Job").message()).contains("No tries left");
    }
}
