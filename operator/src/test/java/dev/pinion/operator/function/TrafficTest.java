package dev.pinion.operator.function;

import static dev.pinion.operator.function.Stage.BROKEN;
import static dev.pinion.operator.function.Stage.RUNNING;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.crds.route.Route;
import dev.pinion.crds.route.Visibility;
import dev.pinion.operator.Fixtures;
import dev.pinion.operator.status.Outcome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TrafficTest {
    private final Stage stage = new Stage();

    @BeforeEach
    void threeVersions() {
        stage.deploy("image: a, version: old, serving: {}");
        stage.deploy("image: b, version: old, serving: {}");
        stage.deploy("image: c, version: new, serving: {}");
    }

    private Outcome route(String traffic) {
        return stage.apply("image: c, version: new, serving: {traffic: [" + traffic + "]}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {version: latest, percent: 100}                          | v3=100
            {version: 1, percent: 90}, {percent: 10}                 | v1=90 v3=10
            {version: old, percent: 70}, {version: new, percent: 30} | v2=70 v3=30
            {version: 1, percent: 100}, {tag: next}                  | v1=100 v3=0#next
            """)
    void aTargetIsLatestANumberOrALabelAndMakesNoVersion(String traffic, String split) {
        route(traffic);

        assertThat(stage.split()).isEqualTo(split);
        assertThat(stage.numbers()).containsExactly(1, 2, 3);
    }

    @Test
    void aMissingTargetLeavesTheWholeSplitAsItWas() {
        route("{version: 1, percent: 80}, {version: 2, percent: 20, tag: b}");

        var outcome = route("{version: odl, percent: 99}, {percent: 1}");

        assertThat(outcome.reason()).isEqualTo("VersionNotFound");
        assertThat(outcome.message()).contains("\"odl\"", "Version 1 keeps serving");
        assertThat(stage.split()).isEqualTo("v1=80 v2=20#b");
    }

    @Test
    void aTargetMayNameTheVersionThatTheSameEditMakes() {
        var outcome = stage.apply("image: d, version: newer, serving: {traffic: [{version: newer, percent: 100}]}");
        assertThat(outcome.reason()).isEqualTo("Starting");
        assertThat(stage.split()).isEqualTo("v3=100");

        stage.set(4, RUNNING);
        stage.pass();
        assertThat(stage.split()).isEqualTo("v4=100");
    }

    @Test
    void aMissingTargetWithNoShareHoldsNothingUp() {
        assertThat(route("{version: 1, percent: 100}, {version: 9, tag: soon}").reason())
                .isEqualTo("VersionNotFound");
        assertThat(stage.split()).isEqualTo("v1=100");
    }

    @Test
    void aRetiredVersionGetsPodsFirstAndRequestsOnceItIsReady() {
        stage.set(1, Outcome.retired("Gone."));
        assertThat(stage.usedBy(1)).isEmpty();

        assertThat(route("{version: 1, percent: 100}").reason()).isEqualTo("Starting");
        assertThat(stage.usedBy(1)).containsExactly("Function fn");
        stage.set(1, BROKEN);
        assertThat(stage.pass().message()).contains("version 1", "It crashed");
        assertThat(stage.split()).isEqualTo("v3=100");

        stage.set(1, RUNNING);
        stage.pass();
        assertThat(stage.split()).isEqualTo("v1=100");
    }

    @Test
    void historyIsCutToTheLimitButNeverOfAVersionInUse() {
        stage.routes.add(Fixtures.named("ns/api", "backendRefs: [{name: fn, version: 1}]", Route.class));

        stage.apply("image: c, version: new, versionHistoryLimit: 1, serving: {}");

        assertThat(stage.numbers()).containsExactly(1, 3);
        assertThat(stage.usedBy(1)).containsExactly("Route api");
        assertThat(stage.usedBy(3)).containsExactly("Function fn");
    }

    @ParameterizedTest
    @ValueSource(strings = {"visibility: cluster-local", "hostnames: [fn.ns.svc.cluster.local]"})
    void aTagIsNoWayAroundTheFunctionsRoute(String inside) {
        stage.apply("""
                image: c, version: new, serving: {traffic: [{percent: 100, tag: next}], triggers: {http: {route: {%s,
                  gatewayRef: {name: g, namespace: h},
                  rules: [{filters: [{type: ExtensionRef, extensionRef: {group: a, kind: Auth, name: a}}]}]}}}}""".formatted(inside));

        var routes = stage.plan().routes();
        var tagged = routes.get(1).getSpec();
        assertThat(routes).map(Route::name).containsExactly("fn", "next-fn");
        assertThat(tagged.visibility()).isEqualTo(Visibility.CLUSTER_LOCAL);
        assertThat(tagged.gatewayRef().key()).isEqualTo("h/g");
        assertThat(tagged.rules()).isEqualTo(routes.get(0).getSpec().rules());
    }

    @Test
    void renderAssumesThatEveryTargetHasStarted() {
        var function = Fixtures.function("image: a, serving: {traffic: [{version: 4, percent: 100, tag: old}]}");

        assertThat(Fixtures.rendered(Route.class, function)).map(Route::name).containsExactly("fn", "old-fn");
    }
}
