package dev.pinion.operator.function;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.crds.function.FunctionStatus;
import dev.pinion.operator.Fixtures;
import org.junit.jupiter.api.Test;

class InheritedBuildTest {
    private static final String BUILD = "build: {builder: b, srcRepo: {url: u}}";
    private static final String SPEC = "image: 'a:1', serving: {}, " + BUILD;

    private final Stage stage = new Stage();

    private void leftByOpenFunction(String state) {
        stage.store(Fixtures.read(
                "build: {state: " + state
                        + ", resourceHash: '1'}, revision: {imageDigest: 'sha256:d'}, sources: [{name: s}]",
                FunctionStatus.class));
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

    @Test
    void theBuiltImageRunsByDigestUntilImageOrBuildChanges() {
        leftByOpenFunction("Succeeded");
        stage.deploy(SPEC);
        stage.deploy(SPEC + ", version: next");

        assertThat(image()).isEqualTo("a:1@sha256:d");
        assertThat(stage.status().build().state()).isEqualTo("Succeeded");

        assertThat(stage.apply(SPEC.replace("a:1", "a:2")).reason()).isEqualTo("NotSupported");
        assertThat(stage.pass().reason()).isEqualTo("NotSupported");
        assertThat(stage.numbers()).containsExactly(1, 2);
        assertThat(stage.status().revision().imageDigest()).isEqualTo("sha256:d");
        assertThat(stage.status().sources()).hasSize(1);

        stage.apply(SPEC + ", version: next");
        assertThat(stage.status().build().state()).isEqualTo("Succeeded");
    }

    @Test
    void aTimeoutOrAHistoryLimitChangesNoImage() {
        leftByOpenFunction("Succeeded");
        stage.deploy(SPEC);

        stage.apply(SPEC.replace("builder: b", "builder: b, timeout: 5m, failedBuildsHistoryLimit: 2"));

        assertThat(stage.status().build().state()).isEqualTo("Succeeded");
    }

    @Test
    void aDigestFromBeforeAFailedBuildIsKeptAndNotRun() {
        leftByOpenFunction("Failed");
        stage.apply(SPEC);

        assertThat(stage.pass().reason()).isEqualTo("NotSupported");
        assertThat(stage.status().revision()).isNotNull();
    }

    @Test
    void aDigestThatOutlivedItsBuildPinsNothing() {
        leftByOpenFunction("Succeeded");
        stage.deploy("image: 'a:2', serving: {}");

        assertThat(image()).isEqualTo("a:2");
    }

    @Test
    void aFunctionThatIsOnlyBuiltIsReady() {
        leftByOpenFunction("Succeeded");

        assertThat(stage.apply("image: a, " + BUILD).isReady()).isTrue();
    }
}
