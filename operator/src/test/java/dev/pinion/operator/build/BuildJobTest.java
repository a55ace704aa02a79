package dev.pinion.operator.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pinion.crds.Json;
import dev.pinion.crds.version.FunctionVersion;
import dev.pinion.operator.Fixtures;
import dev.pinion.operator.Settings;
import dev.pinion.operator.runtime.RuntimeSettings;
import dev.pinion.operator.source.AllowedHosts;
import dev.pinion.operator.source.SourceStep;
import dev.pinion.operator.status.Hindrance;
import io.fabric8.kubernetes.api.model.PodSpec;
import io.fabric8.kubernetes.api.model.batch.v1.Job;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BuildJobTest {
    private static final String SOURCE =
            "srcRepo: {url: 'https://git/a', sourceSubPath: /app/, credentials: {name: git}}";
    private static final String AWKWARD = "a \"b\" #c d=e $(HOME) {image}\nf";

    @Test
    void buildpacksGetTheirVariablesAsFilesAndRunWithNoPrivilege() throws IOException {
        var pod = pod(
                "builder: b, env: {A: %s}, shipwright: {params: {RUN_IMAGE: run, CACHE_IMAGE: '', ENV_VARS: 'B=1,2,C=3#D=4#'}}"
                        .formatted(Json.tree(AWKWARD)));

        assertThat(pod.getContainers().get(0).getCommand())
                .containsExactly(
                        "/cnb/lifecycle/creator",
                        "-app=/workspace/source/app",
                        "-layers=/layers",
                        "-platform=/workspace/platform",
                        "-uid=1000",
                        "-gid=1000",
                        "-run-image=run",
                        "-process-type=web",
                        "-skip-restore=false",
                        "-report=/dev/termination-log",
                        "r.example/fn:v1");
        assertThat(sourceStep(pod).files())
                .isEqualTo(Map.of(
                        "platform/env/A",
                        AWKWARD,
                        "platform/env/B",
                        "1,2",
                        "platform/env/C",
                        "3",
                        "platform/env/D",
                        "4"));
        assertThat(pod.getAutomountServiceAccountToken()).isFalse();
        assertThat(pod.getContainers().get(0).getSecurityContext().getRunAsNonRoot())
                .isTrue();
        assertThat(pod.getContainers().get(0).getVolumeMounts())
                .map(mount -> mount.getName())
                .doesNotContain("source");
    }

    @Test
    void kanikoGetsEachValueAsOneArgument() {
        var step = pod("dockerfile: D, insecureRegistry: true, env: {A: %s}, shipwright: {strategy: {name: kaniko}}"
                        .formatted(Json.tree(AWKWARD)))
                .getContainers()
                .get(0);
        assertThat(step.getCommand())
                .containsExactly(
                        "/kaniko/executor",
                        "--context=dir:///workspace/source/app",
                        "--dockerfile=/workspace/source/app/D",
                        "--build-arg=A=" + AWKWARD.replace("$", "$$"),
                        "--destination=r.example/fn:v1",
                        "--insecure-registry=r.example",
                        "--digest-file=/dev/termination-log");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{registry-insecure: 'a:1, b'}",
                "[{name: registries-insecure, values: [{value: 'a:1'}, {value: b}]}]"
            })
    void buildahTakesTheDocumentationsSpellingAndTheCodes(String parameters) throws IOException {
        assertThat(sourceStep(pod("dockerfile: D, shipwright: {params: " + parameters + "}"))
                        .files()
                        .get("registries.conf"))
                .startsWith("unqualified-search-registries = [\"docker.io\",\"quay.io\"]\n")
                .endsWith(
                        "[[registry]]\nlocation = \"a:1\"\ninsecure = true\n[[registry]]\nlocation = \"b\"\ninsecure = true\n");
    }

    @Test
    void aSecretsValueIsPutInByTheKubeletAndNeverShownInAFailure() {
        var build =
                "dockerfile: D, shipwright: {params: [{name: build-args, values: [{secretValue: {name: s, key: k, format: 'TOKEN=${SECRET_VALUE}'}}]}]}";
        var step = pod(build).getInitContainers().get(1);
        assertThat(step.getCommand()).contains("--build-arg=TOKEN=$(PINION_PARAMETER_0)");
        assertThat(step.getEnv().get(0).getValueFrom().getSecretKeyRef().getName())
                .isEqualTo("s");

        var secrets = Map.of(
                "s k",
                "hunter2",
                "git password",
                "git-token",
                "push .dockerconfigjson",
                "{\"auths\": {\"r\": {\"auth\": \"YTpzM2NyZXQ=\"}}}");
        assertThat(new Redaction(recipe("", build), (name, key) -> Optional.ofNullable(secrets.get(name + " " + key)))
                        .of("Failed.\nhunter2 git-token s3cret YTpzM2NyZXQ= https://me:pw@host/"))
                .isEqualTo("Failed.\n*** *** *** *** https://host/");
    }

    @Test
    void wasmIsBuiltByBuildahWithItsAnnotationAndAnAdministratorCanReplaceTheImage() {
        var settings = new Settings(
                Set.of(),
                false,
                "",
                Settings.DEFAULT.image(),
                "",
                new BuildSettings(Map.of("buildah", "mirror/buildah"), AllowedHosts.DEFAULT),
                RuntimeSettings.DEFAULT);
        var step = ((Job) recipe("workloadRuntime: WasmEdge, ", "builder: ignored")
                        .run("b", settings))
                .getSpec()
                .getTemplate()
                .getSpec()
                .getInitContainers()
                .get(1);
        assertThat(step.getImage()).isEqualTo("mirror/buildah");
        assertThat(step.getCommand()).contains("--annotation=module.wasm.image/variant=compat-smart");

        var pod = Fixtures.rendered(
                        FunctionVersion.class, Fixtures.function("image: a, workloadRuntime: wasmedge, serving: {}"))
                .get(0)
                .getSpec()
                .pod();
        assertThat(pod.annotations()).containsEntry("module.wasm.image/variant", "compat-smart");
        assertThat(pod.spec().getRuntimeClassName()).isEqualTo("openfunction-crun");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            builder: b, shipwright: {params: {RUNIMAGE: a}}                 | has no parameter RUNIMAGE
            builder: b, shipwright: {params: {USER_ID: '0'}}                | USER_ID must be written here
            builder: b, env: {../a: b}                                      | is no variable's name
            dockerfile: D, shipwright: {strategy: {name: openfunction}}     | needs build.builder
            dockerfile: D, shipwright: {params: {registry-block: 'a"b'}}    | registry-block must be
            dockerfile: D, srcRepo: {url: 'file:///etc'}                    | write a URL
            dockerfile: D, srcRepo: {url: 'git@a:b', sourceSubPath: a/../..} | inside the source
            """)
    void aMistakeIsNamedBeforeAnythingRuns(String build, String cause) {
        assertThatThrownBy(() -> pod(build)).isInstanceOf(Hindrance.class).hasMessageContaining(cause);
    }

    private static Recipe recipe(String members, String build) {
        return Recipe.of(
                        Fixtures.function(members + "image: 'r.example/fn:v1', imageCredentials: {name: push}, build: {"
                                + (build.contains("srcRepo") ? "" : SOURCE + ", ") + build + "}"))
                .orElseThrow();
    }

    private static PodSpec pod(String build) {
        return ((Job) recipe("", build).run("b", Settings.DEFAULT))
                .getSpec()
                .getTemplate()
                .getSpec();
    }

    /** As the kubelet hands it over. */
    private static SourceStep sourceStep(PodSpec pod) throws IOException {
        return Json.MAPPER.readValue(
                pod.getInitContainers().get(0).getEnv().get(0).getValue().replace("$$", "$"), SourceStep.class);
    }
}
