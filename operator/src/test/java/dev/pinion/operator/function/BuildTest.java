package dev.pinion.operator.function;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.crds.function.FunctionStatus;
import dev.pinion.operator.Fixtures;
import dev.pinion.operator.build.BuildState;
import dev.pinion.operator.build.Followed;
import dev.pinion.operator.build.Following;
import dev.pinion.operator.build.Run;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A Function's builds over time. */
class BuildTest {
    private static final String BUILD = "build: {builder: b, srcRepo: {url: 'https://git/a'}}";
    private static final String SPEC = "image: 'a:1', serving: {}, " + BUILD;

    private final Stage stage = new Stage();

    @Test
    void goesThroughOpenFunctionsStatesAndIsDeployedByDigestOnce() {
        assertThat(stage.apply(SPEC).reason()).isEqualTo("Building");
        assertThat(Stream.generate(this::stateThenPass).limit(3)).containsExactly("Created", "Created", "Building");
        assertThat(stage.numbers()).isEmpty();

        finish(BuildState.SUCCEEDED, "sha256:1", "c1");
        assertThat(image()).isEqualTo("a:1@sha256:1");
        assertThat(stage.status().build().buildDuration()).isEqualTo("1m5s");
        assertThat(stage.runs).as("pruned").isEmpty();

        stage.deploy(SPEC.replace(
                        "builder: b", "builder: b, timeout: 5m, failedBuildsHistoryLimit: 2, shipwright: {timeout: 1m}")
                + ", version: next");
        assertThat(stage.numbers()).containsExactly(1, 2);
        assertThat(stage.buildsStarted).isOne();
    }

    @Test
    void aNewerChangeCancelsABuildAndAFailedOneLeavesTheOldVersionAndIsNotRepeated() {
        build(SPEC, "sha256:1", "c1");
        start(SPEC.replace("a:1", "a:2"));
        start(SPEC.replace("a:1", "a:3").replace("builder: b", "builder: b, builderMaxAge: 1h"));
        assertThat(stage.runs).hasSize(1);

        finish(BuildState.FAILED, "", "c1");
        assertThat(stage.pass().message()).endsWith("Version 1 keeps serving.");
        assertThat(stage.status().serving().state()).isEqualTo("Running");
        assertThat(stage.runs).hasSize(1);
        stage.after(Duration.ofHours(2));
        assertThat(stage.runs).isEmpty();
        assertThat(stage.pass().reason()).isEqualTo("BuildFailed");
        assertThat(stage.buildsStarted).isEqualTo(3);
    }

    @Test
    void aDeletedJobIsCanceledAndEachRequestToRebuildCountsOnce() {
        start(SPEC);
        stage.runs.clear();
        assertThat(stage.pass().reason()).isEqualTo("BuildCanceled");

        stage.annotate(Map.of(dev.pinion.crds.function.Build.REBUILD, "now"));
        build(SPEC, "sha256:1", "c1");
        stage.annotate(Map.of());
        start(SPEC);
        assertThat(stage.buildsStarted).isEqualTo(2);
    }

    @Test
    void aNewCommitIsBuiltOnceEvenIfItFails() {
        build(SPEC, "sha256:1", "c1");
        for (var commit : List.of("c1", "c2", "c2")) {
            stage.followed = seen(Following.Type.SOURCE, commit);
            start(SPEC);
            if (stage.status().build().state().equals("Building")) {
                finish(BuildState.FAILED, "", commit);
            }
        }
        assertThat(stage.buildsStarted).isEqualTo(2);

        stage.followed = seen(Following.Type.SOURCE, "c3");
        build(SPEC, "sha256:3", "c3");
        assertThat(image()).isEqualTo("a:1@sha256:3");
    }

    @Test
    void aSourceThatAppearsAfterItsBuildFailedIsBuilt() {
        stage.followed = new Followed(
                Optional.of(Following.Type.SOURCE), Optional.of(new Following.Sighting("", "no such branch")));
        start(SPEC);
        finish(BuildState.FAILED, "", "");

        stage.followed = seen(Following.Type.SOURCE, "c1");
        build(SPEC, "sha256:1", "c1");
        assertThat(stage.buildsStarted).isEqualTo(2);
    }

    @Test
    void aBranchThatMovedDuringTheBuildAndThenBackIsBuiltAgain() {
        stage.followed = seen(Following.Type.SOURCE, "c1");
        build(SPEC, "sha256:2", "c2");
        stage.followed = seen(Following.Type.SOURCE, "c2");
        start(SPEC);
        assertThat(stage.buildsStarted).isOne();

        stage.followed = seen(Following.Type.SOURCE, "c1");
        build(SPEC, "sha256:1", "c1");
        assertThat(image()).isEqualTo("a:1@sha256:1");
    }

    @Test
    void aFollowedImageWaitsForItsDigestAndKeepsItThroughARestartAndAFailure() {
        var waiting = new Followed(Optional.of(Following.Type.IMAGE), Optional.empty());
        stage.followed = waiting;
        assertThat(stage.apply("image: a, serving: {}").reason()).isEqualTo("Resolving");
        stage.followed = seen(Following.Type.IMAGE, "sha256:1");
        stage.deploy("image: a, serving: {}");
        var settled = stage.status();

        stage.followed = waiting;
        stage.pass();
        assertThat(stage.status()).isEqualTo(settled);
        stage.followed = Followed.mistaken("a typo");
        stage.pass();
        assertThat(stage.status().condition("Following").orElseThrow().message())
                .contains("a typo");
        assertThat(stage.numbers()).containsExactly(1);
        assertThat(image()).isEqualTo("a@sha256:1");
    }

    @Test
    void removingTheBuildForgetsItsDigest() {
        build(SPEC, "sha256:1", "c1");
        stage.followed = Followed.mistaken("there is no source to follow");
        stage.deploy("image: 'a:1', serving: {}");
        assertThat(image()).isEqualTo("a:1");
        assertThat(stage.status().revision()).isNull();
    }

    @ParameterizedTest
    @CsvSource({"Succeeded, Succeeded, 0", "Succeeded, Inherited, 0", "Failed, Failed, 1"})
    void whatOpenFunctionBuiltIsNotBuiltAgain(String state, String reason, int builds) {
        stage.store(Fixtures.read(
                "observedGeneration: 1, build: {state: %s, reason: %s, resourceHash: '1'}, revision: {imageDigest: 'sha256:d'}"
                        .formatted(state, reason),
                FunctionStatus.class));
        start(SPEC);
        assertThat(stage.buildsStarted).isEqualTo(builds);
        assertThat(stage.plan().newest().map(unused -> image()))
                .isEqualTo(Optional.of("a:1@sha256:d").filter(unused -> builds == 0));
    }

    private static Followed seen(Following.Type type, String value) {
        return new Followed(Optional.of(type), Optional.of(new Following.Sighting(value, "")));
    }

    private String stateThenPass() {
        var state = stage.status().build().state();
        stage.pass();
        return state;
    }

    private void start(String spec) {
        stage.apply(spec);
        stage.pass();
        stage.pass();
    }

    private void build(String spec, String digest, String commit) {
        start(spec);
        finish(BuildState.SUCCEEDED, digest, commit);
        stage.set(stage.plan().newest().orElseThrow().number(), Stage.RUNNING);
        stage.pass();
    }

    private void finish(BuildState state, String digest, String commit) {
        var source = new FunctionStatus.Source("default", new FunctionStatus.Git(commit, null, null), null);
        stage.runs.replaceAll(run -> run.ended().isPresent()
                ? run
                : new Run(
                        run.object(),
                        state,
                        state == BuildState.FAILED ? "BuildFailed" : "Succeeded",
                        "Over.",
                        Optional.of(Instant.EPOCH.plusSeconds(65)),
                        digest,
                        Optional.of(source)));
        stage.pass();
        stage.pass();
    }

    private String image() {
        return stage.plan()
                .newest()
                .orElseThrow()
                .pod()
                .spec()
                .getContainers()
                .get(0)
                .getImage();
    }
}
