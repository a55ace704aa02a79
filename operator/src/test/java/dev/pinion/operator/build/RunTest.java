package dev.pinion.operator.build;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.operator.Fixtures;
import io.fabric8.kubernetes.api.model.Pod;
import io.fabric8.kubernetes.api.model.batch.v1.Job;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunTest {
    private static final String DIGEST = "sha256:" + "a".repeat(64);
    private static final String END = "2026-01-01T00:01:00Z";

    @Test
    void aJobsFirstStepNamesTheSourceAndItsLastTheDigest() {
        var run = ofJob("type: Complete", "Succeeded", "exitCode: 0, message: '" + DIGEST + "'");

        assertThat(run.digest()).isEqualTo(DIGEST);
        assertThat(run.source().orElseThrow().git().commitSha()).isEqualTo("c1");
        assertThat(run.ended()).contains(Instant.parse(END));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            type: Complete                         | Succeeded | exitCode: 0, message: 'DIGEST'   | Succeeded    | Succeeded
            type: Complete                         | Running   | exitCode: 0, message: 'DIGEST'   | Building     | Job b is building
            type: Complete                         | Succeeded | exitCode: 0                      | BuildFailed  | named no digest
            type: Failed                           | Failed    | exitCode: 2, message: 'DIGEST'   | BuildFailed  | step push failed with exit code 2
            type: Failed                           | Failed    | exitCode: 137, reason: OOMKilled | BuildFailed  | ran out of memory
            type: Failed, reason: DeadlineExceeded | Failed    | exitCode: 137                    | BuildTimeout | build.timeout, 60 s
            """)
    void aJobIsJudgedOnceItsPodHasEndedToo(String condition, String phase, String exit, String reason, String message) {
        var run = ofJob(condition, phase, exit.replace("DIGEST", DIGEST));

        assertThat(run.reason()).isEqualTo(reason);
        assertThat(run.message()).contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Unknown | Running          | false | BUILDING  | BuildRun b is building the image.
            True    | Succeeded        | true  | SUCCEEDED | Succeeded
            True    | Succeeded        | false | FAILED    | BuildRun b: its strategy reports no digest
            False   | BuildRunTimeout  | false | TIMEOUT   | BuildRun b: BuildRunTimeout why
            False   | BuildRunCanceled | false | CANCELED  | BuildRun b: BuildRunCanceled why
            False   | Failed           | false | FAILED    | BuildRun b: Failed why
            """)
    void shipwrightsVerdictIsPassedOn(
            String status, String reason, boolean hasDigest, BuildState state, String message) {
        var run = Run.of(Fixtures.read("""
                metadata: {name: b, creationTimestamp: '%s'},
                status: {conditions: [{status: '%s', reason: %s, message: why}], output: {digest: '%s'}, source: {git: {commitSha: c1}}}""".formatted(END, status, reason, hasDigest ? DIGEST : ""), BuildRun.class));

        assertThat(run.state()).isEqualTo(state);
        assertThat(run.message()).isEqualTo(message);
        assertThat(run.ended().isPresent()).isEqualTo(state.isOver());
        assertThat(run.source().orElseThrow().git().commitSha()).isEqualTo("c1");
    }

    private static Run ofJob(String condition, String phase, String lastExit) {
        var job = Fixtures.read("""
                metadata: {name: b}, spec: {activeDeadlineSeconds: 60},
                status: {conditions: [{%s, status: 'True', lastTransitionTime: '%s'}]}""".formatted(condition, END), Job.class);
        var pod = Fixtures.read("""
                metadata: {name: b}, spec: {containers: [{name: push}]}, status: {phase: %s,
                initContainerStatuses: [{name: source, state: {terminated: {exitCode: 0, message: '{"name": "default", "git": {"commitSha": "c1"}}'}}}],
                containerStatuses: [{name: push, state: {terminated: {%s}}}]}""".formatted(phase, lastExit), Pod.class);
        return Run.of(job, Optional.of(pod), List.of());
    }
}
