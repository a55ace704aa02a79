package dev.pinion.operator.function;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.operator.Fixtures;
import dev.pinion.operator.dapr.Component;
import dev.pinion.operator.dapr.DaprInstall;
import dev.pinion.operator.dapr.Daprd;
import dev.pinion.operator.status.Outcome;
import io.fabric8.kubernetes.api.model.EnvVar;
import io.fabric8.kubernetes.api.model.Pod;
import io.fabric8.kubernetes.api.model.Service;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DaprRolloutTest {
    private static final String BUS =
            "pubsub: {bus: {type: pubsub.redis, version: v1, metadata: [{name: redisHost, value: a}]}}";
    private static final String CRON =
            "bindings: {tick: {type: bindings.cron, version: v1, metadata: []}}, triggers: {dapr: [{name: tick}]}";

    private final DaprStage cluster = new DaprStage();
    private final Stage stage = cluster.stage;

    private static String subscriber(String image, String topic, String more) {
        return "image: " + image + ", serving: {" + BUS + ", triggers: {dapr: [{name: bus, topic: " + topic + "}]}, "
                + more + "}";
    }

    private List<String> channels() {
        return stage.routes.stream()
                .map(route -> route.backendRefs().stream()
                        .map(ref -> "v" + ref.version().getIntVal() + "=" + ref.weight())
                        .collect(joining(" ")))
                .toList();
    }

    @Test
    void withoutDaprNothingIsMadeUntilItIsInstalledAndUp() {
        var ready = cluster.install;
        cluster.install = Fixtures.NO_DAPR.install();
        assertThat(stage.apply(subscriber("a", "in", "")).reason()).isEqualTo("DaprMissing");
        assertThat(stage.plan().objects("ns")).isEmpty();

        cluster.install = new DaprInstall("dapr-system", DaprInstall.State.STARTING, Map.of(), "", true);
        assertThat(cluster.settle(true).reason()).isEqualTo("WaitingForDapr");
        assertThat(cluster.daprd).isNull();

        cluster.install = ready;
        cluster.settle(true);
        assertThat(stage.numbers()).containsExactly(1);
    }

    @Test
    void aFunctionRunsOnlyOnceItsDaprdHasAChannelToAVersionThatHasStarted() {
        stage.apply(subscriber("a", "in", ""));
        cluster.settle(false);
        assertThat(stage.numbers()).as("before daprd has started").isEmpty();

        cluster.settle(true);
        assertThat(cluster.arguments()).noneMatch(flag -> flag.startsWith("--app-port"));

        stage.set(1, Stage.RUNNING);
        for (int pass = 0; pass < 5; pass++) {
            assertThat(stage.pass().isReady()).isFalse();
            assertThat(stage.status().serving().state()).isEqualTo("Starting");
        }
        assertThat(cluster.arguments())
                .contains(
                        "--app-port=80",
                        "--app-channel-address=" + stage.routes.get(0).name() + ".ns.svc.cluster.local");
        assertThat(cluster.settle(true).reason()).isEqualTo("Running");
    }

    @Test
    void aServiceNameThatIsTakenIsLeftToItsOwner() {
        cluster.takenServices.add("fn-ns-dapr");

        cluster.deploy(subscriber("a", "in", ""));

        var services = stage.plan().dapr().objects().stream()
                .filter(Service.class::isInstance)
                .map(service -> service.getMetadata().getName());
        assertThat(services).containsExactly(Daprd.name("fn"));
        assertThat(stage.plan()
                        .newest()
                        .orElseThrow()
                        .pod()
                        .spec()
                        .getContainers()
                        .get(0)
                        .getEnv())
                .contains(new EnvVar("DAPR_HOST", Daprd.name("fn") + ".ns.svc.cluster.local", null));
    }

    @Test
    void eventsAreSplitAndTheComponentKeepsItsName() {
        cluster.deploy(subscriber("a", "in", ""));
        var names = Set.copyOf(cluster.components.keySet());

        cluster.deploy(subscriber("b", "in", "traffic: [{version: 1, percent: 80}, {version: latest, percent: 20}]"));

        assertThat(channels()).containsExactly("v1=80 v2=20");
        assertThat(cluster.components.keySet()).isEqualTo(names);
    }

    @Test
    void theOldSubscriptionsReachTheOldVersionUntilTheirDaprdIsGone() {
        cluster.deploy(subscriber("a", "in", ""));
        stage.apply(subscriber("a", "other", ""));
        cluster.settle(true);
        stage.set(2, Stage.RUNNING);

        cluster.settle(false);
        assertThat(channels()).containsExactly("v1=100", "v2=100");
        assertThat(stage.usedBy(1)).isNotEmpty();

        cluster.settle(true);
        assertThat(channels()).containsExactly("v2=100");
        assertThat(stage.usedBy(1)).isEmpty();
    }

    @Test
    void aComponentThatWasRemovedStaysWhileAVersionNeedsIt() {
        cluster.deploy(subscriber("a", "in", ""));
        stage.apply("image: a, serving: {" + CRON + "}");
        cluster.settle(true);
        stage.set(2, Stage.BROKEN);

        assertThat(cluster.settle(true).message()).endsWith("Version 1 keeps serving.");
        assertThat(cluster.components.values())
                .map(component -> component.spec().path("ignoreErrors").asBoolean())
                .containsExactly(false, true);

        stage.set(2, Stage.RUNNING);
        cluster.settle(true);
        assertThat(cluster.components.values())
                .singleElement()
                .satisfies(
                        component -> assertThat(component.spec().get("metadata").findValuesAsText("name"))
                                .containsExactly("direction"));
    }

    @ParameterizedTest
    @CsvSource({"cron, true", "kafka, false"})
    void aSidecarReadsOnlyAClockWithoutAskingTheApp(String type, boolean unasked) {
        stage.apply("image: a, serving: {annotations: {openfunction.io/dapr-service-mode: sidecar}, "
                + CRON.replace("cron", type) + "}");
        stage.pass();

        var settings = stage.plan().dapr().objects().stream()
                .filter(Component.class::isInstance)
                .map(Component.class::cast)
                .findFirst()
                .orElseThrow()
                .spec()
                .get("metadata");
        assertThat(settings.findValuesAsText("name").contains("direction")).isEqualTo(unasked);
    }

    @Test
    void aChangedComponentRestartsDaprdAndItsCrashIsQuoted() {
        cluster.deploy(subscriber("a", "in", ""));
        var before = cluster.daprd;
        stage.apply(subscriber("a", "in", "").replace("value: a", "value: typo"));
        cluster.settle(false);
        assertThat(cluster.daprd).isNotEqualTo(before);

        var log = "{\\\"level\\\":\\\"fatal\\\",\\\"msg\\\":\\\"no such host typo\\\",\\\"time\\\":\\\"now\\\"}";
        var crashed = Fixtures.read(
                "status: {containerStatuses: [{name: daprd, state: {terminated: {exitCode: 1, message: \"" + log
                        + "\"}}}]}",
                Pod.class);
        crashed.setMetadata(cluster.daprd.getSpec().getTemplate().getMetadata());
        cluster.pods.add(crashed);

        assertThat(stage.pass())
                .isEqualTo(Outcome.stalled("DaprFailed", "The function's daprd does not start. no such host typo"));
        assertThat(stage.numbers()).containsExactly(1);
    }

    @Test
    void aNewAppIdWaitsUntilItsVersionHasTakenOver() {
        cluster.deploy(subscriber("a", "in", ""));
        stage.apply(subscriber("b", "in", "annotations: {dapr.io/app-id: renamed}"));
        cluster.settle(true);
        assertThat(cluster.arguments()).contains("--app-id=fn-ns");

        stage.set(2, Stage.RUNNING);
        cluster.settle(true);
        assertThat(cluster.arguments()).contains("--app-id=renamed");
    }

    @Test
    void aRollbackReachesTheChannelWhileTheSpecIsBroken() {
        cluster.deploy(subscriber("a", "in", ""));
        cluster.deploy(subscriber("b", "in", "traffic: [{version: 1, percent: 50}, {version: 2, percent: 50}]"));

        stage.apply(subscriber("b", "in", "states: {absent: {}}, traffic: [{version: 1, percent: 100}]"));

        assertThat(cluster.settle(true).reason()).isEqualTo("ComponentNotFound");
        assertThat(channels()).containsExactly("v1=100");
    }

    @Test
    void aFunctionThatMovesToSidecarsLosesItsDaprdLast() {
        cluster.deploy(subscriber("a", "in", ""));
        stage.apply(subscriber("a", "in", "annotations: {openfunction.io/dapr-service-mode: sidecar}"));
        cluster.settle(true);
        assertThat(channels()).containsExactly("v1=100");

        stage.set(2, Stage.RUNNING);

        assertThat(cluster.settle(true).reason()).isEqualTo("Running");
        assertThat(cluster.daprd).isNull();
        assertThat(channels()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            triggers: {dapr: [{name: absent, type: bindings.cron}]} | ComponentNotFound   | absent
            states: {private: {}}                                   | ComponentNotInScope | add fn-ns to the scopes
            triggers: {dapr: [{name: shared}]}                      | TopicMissing        | write a topic
            states: {db: {spec: {type: state.x, version: v1, metadata: [{name: p, secretKeyRef: {name: vault, key: k}}]}}} | SecretMissing | vault
            """)
    void whatDaprCouldNotGiveIsNamedAndWhatRunsIsLeftAlone(String serving, String reason, String cause) {
        cluster.components.put(
                "shared",
                Fixtures.read("metadata: {namespace: ns, name: shared}, spec: {type: pubsub.x}", Component.class));
        cluster.components.put(
                "private",
                Fixtures.read(
                        "metadata: {namespace: ns, name: private}, spec: {type: state.x}, scopes: [other]",
                        Component.class));
        cluster.deploy(subscriber("a", "in", ""));
        var before = cluster.daprd;

        stage.apply("image: a, serving: {" + serving + "}");
        var outcome = cluster.settle(true);

        assertThat(outcome.reason()).isEqualTo(reason);
        assertThat(outcome.message()).contains(cause).endsWith("Version 1 keeps serving.");
        assertThat(cluster.daprd).isSameAs(before);
        assertThat(cluster.components).hasSize(3);
        assertThat(channels()).containsExactly("v1=100");
    }

    @Test
    void aNewestVersionThatTheRulesPassOverHasNoPodsAndTheFunctionStillRuns() {
        var sidecar = "annotations: {openfunction.io/dapr-service-mode: sidecar}";
        cluster.deploy(subscriber("a", "in", sidecar));
        cluster.deploy(subscriber("b", "in", sidecar + ", traffic: [{version: 1, percent: 100}]"));
        assertThat(stage.withPods()).containsExactly(1);

        stage.set(2, Outcome.retired("Gone."));

        assertThat(stage.pass().reason()).isEqualTo("Running");
    }
}
