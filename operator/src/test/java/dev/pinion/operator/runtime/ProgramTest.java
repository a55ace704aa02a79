package dev.pinion.operator.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pinion.crds.Condition;
import dev.pinion.crds.runtime.FunctionRuntime;
import dev.pinion.operator.Fixtures;
import dev.pinion.operator.Settings;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProgramTest {
    private static final String SOURCE = "source: {runtime: python, handler: main.f, files: {main.py: code}}";

    private static Program program(String spec, String runtime) {
        var around = new Program.Around(
                Optional.of(Fixtures.named("ns/python", runtime, FunctionRuntime.class)),
                Optional.empty(),
                Settings.DEFAULT);
        return Program.of(Fixtures.function(spec), around).orElseThrow();
    }

    private static Condition warmStart(String spec) {
        return Pooling.condition(program(spec, "poolSize: 1"), Optional.empty());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            template: {serviceAccountName: own}                                                                     | its template's serviceAccountName
            template: {volumes: [{name: v, emptyDir: {}}]}                                                          | its template's volumes
            template: {containers: [{name: function, envFrom: [{secretRef: {name: s}}]}]}                           | its container's envFrom
            template: {containers: [{name: function, env: [{name: A, valueFrom: {secretKeyRef: {name: s, key: k}}}]}]} | the Secret s
            template: {containers: [{name: helper, image: a}]}                                                      | the container helper
            params: {PYTHONPATH: /lib}                                                                              | the variable PYTHONPATH
            params: {A: '$(POD_NAME)'}                                                                              | the variable A
            labels: {admitted-by: a-policy}                                                                         | serving.labels
            triggers: {http: {port: 3000}}                                                                          | a port of its own
            """)
    void aFunctionThatNeedsMoreThanAWarmPodHasIsLentNone(String serving, String need) {
        var spec = SOURCE + ", serving: {" + serving + "}";

        assertThat(warmStart(spec).message()).endsWith("lack " + need + ".");
        assertThat(program(spec, "poolSize: 1").code().pool()).isNull();
    }

    @Test
    void plainVariablesAndScalingNeedNoPodOfItsOwn() {
        assertThat(warmStart(
                                SOURCE
                                        + ", serving: {params: {A: b}, annotations: {autoscaling.knative.dev/target: '1'}, template: {containers: [{name: function, env: [{name: B, value: c}]}]}}")
                        .holds())
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            python | dependencies: a                                               | true
            python | dependencies: ' '                                             | false
            python | files: {requirements.txt: a}                                  | true
            nodejs | files: {package.json: '{"type": "module", "dependencies": {}}'} | false
            nodejs | files: {package.json: '{"dependencies": {"a": "1"}}'}         | true
            """)
    void dependenciesAreFoundInTheirFieldOrTheirFile(String language, String source, boolean found) {
        assertThat(program("source: {runtime: r, handler: a.b, " + source + "}", "language: " + language)
                        .hasDependencies())
                .isEqualTo(found);
    }

    @Test
    void tooMuchCodeIsRefused() {
        assertThatThrownBy(() -> program(SOURCE.replace("code", "x".repeat(513 << 10)), ""))
                .hasMessageContaining("has 513 KiB, and a version holds 512");
    }

    @Test
    void thePoolsSizeMakesNoVersionAndItsResourcesDo() {
        var fingerprint = program(SOURCE, "").fingerprint();

        assertThat(program(SOURCE, "poolSize: 5").fingerprint()).isEqualTo(fingerprint);
        assertThat(program(SOURCE, "resources: {limits: {memory: 1Gi}}").fingerprint())
                .isNotEqualTo(fingerprint);
        assertThat(program(SOURCE.replace("code", "other"), "").fingerprint()).isNotEqualTo(fingerprint);
    }

    @ParameterizedTest
    @ValueSource(strings = {"../a.py", "/a.py", "a//b.py", "a\\b.py", "./a.py"})
    void aFileCannotLeaveTheFolder(String name) {
        assertThatThrownBy(() -> program(SOURCE.replace("main.py", "'" + name + "'"), ""))
                .hasMessageContaining(name + "\" is no name for a file");
    }

    @ParameterizedTest
    @CsvSource({"main.py: YQ==, among both", "a.bin: not-base64!, in base64"})
    void aBinaryFileIsChecked(String file, String message) {
        assertThatThrownBy(() -> program(SOURCE.replace("files:", "binaryFiles: {" + file + "}, files:"), ""))
                .hasMessageContaining(message);
    }

    @Test
    void anUnknownRuntimeIsNamed() {
        assertThatThrownBy(
                        () -> Program.of(Fixtures.function(SOURCE.replace("python", "ruby")), Program.Around.NOTHING))
                .hasMessageContaining("no Runtime ruby");
    }
}
