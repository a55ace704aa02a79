package dev.pinion.operator.route;

import static dev.pinion.operator.function.Stage.BROKEN;
import static dev.pinion.operator.function.Stage.RUNNING;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.crds.route.Route;
import dev.pinion.crds.route.RouteStatus;
import dev.pinion.crds.route.RouteTable;
import dev.pinion.operator.Fixtures;
import dev.pinion.operator.function.Stage;
import dev.pinion.operator.status.Outcome;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BackendsTest {
    private static final String CANARY = "rolloutStrategy: {canary: {steps: [{weight: 10}]}}, serving: {}";

    private final Stage stage = new Stage();
    private RouteTable table = RouteTable.EMPTY;
    private List<Outcome> hindrances = List.of();
    private boolean started;

    /** A pass over a Route with these backendRefs. Returns its table, such as {@code v1=90 v2=10}. */
    private String pass(String refs) {
        var route = Fixtures.named("ns/api", "backendRefs: [" + refs + "]", Route.class);
        route.setStatus(new RouteStatus(1, List.of(), List.of(), List.of(), List.of(), List.of(), null, table));
        var written = route.getSpec().backendRefs();
        var backends = new Backends(route, function -> stage.destination());

        var resolved = backends.of("id", written);
        table = new RouteTable(List.of(), List.of(new RouteTable.Rule("id", List.of(), List.of(), resolved)), null);
        hindrances = written.stream()
                .flatMap(ref -> backends.hindrance(ref).stream())
                .toList();
        started = resolved.stream().anyMatch(backends::hasStarted);
        return resolved.stream()
                .map(backend -> backend.service().split("-", -1)[1] + "=" + backend.weight())
                .collect(joining(" "));
    }

    @Test
    void aRefFollowsItsFunctionsSplitUnlessItNamesAVersion() {
        stage.deploy("image: a, version: old, serving: {}");
        stage.deploy("image: b, serving: {traffic: [{version: 1, percent: 90}, {percent: 10}]}");

        assertThat(pass("{name: fn, weight: 3}, {name: fn, version: old, weight: 2}, {name: fn, version: latest}"))
                .isEqualTo("v1=270 v2=30 v1=200 v2=100");
        assertThat(hindrances).isEmpty();
    }

    @Test
    void beforeAnyVersionHasStartedTheTableLeadsToTheNewest() {
        stage.apply("image: a, serving: {}");
        stage.apply("image: b, serving: {}");

        assertThat(pass("{name: fn}")).isEqualTo("v2=100");
        assertThat(started).isFalse();
    }

    @Test
    void aRuleKeepsItsBackendsWhileItsVersionIsMissingOrHasNotStarted() {
        stage.deploy("image: a, serving: {}");
        stage.deploy("image: b, serving: {}");
        stage.apply("image: c, serving: {}");
        pass("{name: fn, version: 1}");

        assertThat(pass("{name: fn, version: 9}")).isEqualTo("v1=100");
        assertThat(hindrances).map(Outcome::reason).containsExactly("VersionNotFound");
        assertThat(pass("{name: fn, version: 3}")).isEqualTo("v1=100");
        assertThat(hindrances).map(Outcome::reason).containsExactly("Starting");

        stage.set(3, RUNNING);
        assertThat(pass("{name: fn, version: 3}")).isEqualTo("v3=100");
    }

    @Test
    void aNewRuleWithAMissingVersionFollowsTheFunction() {
        stage.deploy("image: a, serving: {}");

        assertThat(pass("{name: fn, version: 9}")).isEqualTo("v1=100");
    }

    @ParameterizedTest
    @ValueSource(strings = {"{name: fn}", "{name: fn, version: latest}"})
    void aCanaryGetsOnlyWhatItsFunctionHasRecorded(String ref) {
        stage.deploy("image: a, serving: {}");
        stage.apply("image: b, " + CANARY);
        stage.set(2, RUNNING);
        assertThat(pass(ref)).as("before the Function's pass").isEqualTo("v1=100");

        stage.pass();
        assertThat(pass(ref)).isEqualTo("v1=90 v2=10");

        stage.set(2, BROKEN);
        stage.pass();
        assertThat(pass(ref)).isEqualTo("v1=100");
    }

    @Test
    void aKeptRuleLetsGoOfACanary() {
        stage.deploy("image: a, serving: {}");
        stage.deploy("image: b, " + CANARY);
        pass("{name: fn}");

        assertThat(pass("{name: fn, version: 9}")).isEqualTo("v1=90 v1=10");
    }
}
