package dev.pinion.operator.version;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.operator.Fixtures;
import dev.pinion.operator.status.Outcome;
import io.fabric8.kubernetes.api.model.EventBuilder;
import io.fabric8.kubernetes.api.model.Pod;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StartFailureTest {
    private static Optional<Outcome> failure(String containerStatus) {
        return StartFailure.of(
                Fixtures.read(
                        "metadata: {}, status: {containerStatuses: [{name: function, image: a, " + containerStatus
                                + "}]}",
                        Pod.class),
                List.of());
    }

    @Test
    void aFailingPullReadsTheSameWhileItBacksOff() {
        assertThat(
                        failure(
                                "state: {waiting: {reason: ImagePullBackOff, message: 'Back-off pulling image \"a\": ErrImagePull: not found'}}"))
                .isPresent()
                .isEqualTo(failure("state: {waiting: {reason: ErrImagePull, message: not found}}"));
    }

    @Test
    void aCrashReadsTheSameThroughTheWholeLoop() {
        var exit = "{terminated: {exitCode: 3, message: boom}}";

        assertThat(List.of(
                        failure("state: " + exit),
                        failure("state: {waiting: {reason: CrashLoopBackOff, message: back-off 20s}}, lastState: "
                                + exit),
                        failure("state: {running: {}}, lastState: " + exit)))
                .containsOnly(Optional.of(
                        Outcome.stalled("CrashLoop", "Container function keeps crashing, with exit code 3: boom")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            state: {terminated: {exitCode: 137, reason: OOMKilled}}                                               | OutOfMemory
            state: {waiting: {reason: CreateContainerConfigError, message: 'configmap "secret" not found'}}       | ConfigMapMissing
            state: {waiting: {reason: CreateContainerConfigError, message: 'could not find key a in Secret ns/s'}} | SecretMissing
            state: {waiting: {reason: ContainerCreating}}                                                         | none
            ready: true, state: {terminated: {exitCode: 0}}                                                       | none
            """)
    void namesTheCause(String status, String reason) {
        assertThat(failure(status).map(Outcome::reason).orElse("none")).isEqualTo(reason);
    }

    @Test
    void aMountFailureIsForgottenOnceTheVolumesAreMounted() {
        var events = List.of(new EventBuilder()
                .withMessage("MountVolume.SetUp failed for volume \"v\" : secret \"s\" not found")
                .build());
        var pod = "metadata: {}, status: {conditions: [{type: PodReadyToStartContainers, status: '%s'}]}";

        assertThat(StartFailure.of(Fixtures.read(pod.formatted("False"), Pod.class), events)
                        .map(Outcome::reason))
                .contains("SecretMissing");
        assertThat(StartFailure.of(Fixtures.read(pod.formatted("True"), Pod.class), events))
                .isEmpty();
    }
}
