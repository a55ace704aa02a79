package dev.pinion.e2e;

import static dev.pinion.e2e.support.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.e2e.support.Caller;
import dev.pinion.e2e.support.Install;
import dev.pinion.e2e.support.Manifest;
import dev.pinion.e2e.support.Outside;
import dev.pinion.e2e.support.SideBySide;
import dev.pinion.e2e.support.Tenant;
import dev.pinion.e2e.support.Traffic;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

@SideBySide
class TrafficJourney {
    private static final int CONNECTIONS = 20;

    @RegisterExtension
    final Tenant tenant = new Tenant();

    private String answerer(String route) {
        return Outside.echo(tenant.url(route)).at("/env/K_REVISION").asText();
    }

    /** Spreads the calls over new connections, and checks that each router carried some. */
    private long answersOf(String version, String route, int calls) {
        var before = countersByRouter();
        var answers = Outside.inParallel(CONNECTIONS, () -> {
            var caller = new Caller();
            return Stream.generate(() -> caller.echo(Outside.request(tenant.url(route))))
                    .limit(calls / CONNECTIONS)
                    .map(echo -> echo.at("/env/K_REVISION").asText())
                    .toList();
        });
        // Not by their sum, since a retired version's counters go.
        eventually(() -> assertThat(countersByRouter())
                .hasSize(2)
                .zipSatisfy(
                        before,
                        (now, then) -> assertThat(now)
                                .as("a router's counts of calls")
                                .anyMatch(counter -> !then.contains(counter))));
        return answers.stream().flatMap(List::stream).filter(version::equals).count();
    }

    private List<List<String>> countersByRouter() {
        return Install.adminOfEach("router", "/metrics").stream()
                .map(metrics -> metrics.lines()
                        .filter(line ->
                                line.startsWith("pinion_function_calls_total") && line.contains(tenant.namespace))
                        .toList())
                .toList();
    }

    private String refusalToDelete(String version) {
        return tenant.attempt("", "delete", "fv", version, "--dry-run=server").failed();
    }

    @Test
    void aSplitHoldsATagHasItsHostAndAVersionInUseCannotBeDeleted() {
        tenant.apply(Manifest.function("fn", "image: pinion/echo, version: old, serving: {}"));
        tenant.awaitReady("fn");
        assertThat(refusalToDelete("fn-v1")).contains("in use by Function fn");

        tenant.apply(Manifest.echo("fn", "traffic: [{version: old, percent: 90}, {percent: 10, tag: next}]"));
        var url = tenant.awaitReady("fn").at("/traffic/1/url").asText();

        assertThat(url).isEqualTo(tenant.url("next-fn"));
        assertThat(Outside.awaitEcho(url).at("/env/K_REVISION").asText()).isEqualTo("fn-v2");
        assertThat(answersOf("fn-v2", "next-fn", 20)).isEqualTo(20);
        // Five standard deviations.
        assertThat(answersOf("fn-v2", "fn", 1000)).isBetween(53L, 147L);

        tenant.patch("fn", "fn", "spec: {serving: {traffic: [{version: 7, percent: 100}]}}");
        var kept = tenant.awaitReason("function", "fn", "VersionNotFound");
        assertThat(kept.at("/traffic").findValuesAsText("percent")).containsExactly("90", "10");

        tenant.apply(Manifest.route("pinned", "backendRefs: [{name: fn, version: 1}]"));
        tenant.awaitReason("route", "pinned", "Routed");
        tenant.patch("fn", "fn", "spec: {serving: {traffic: null}}");
        tenant.awaitReady("fn");
        eventually(() -> assertThat(refusalToDelete("fn-v1")).contains("in use by Route pinned."));
        assertThat(answerer("pinned")).isEqualTo("fn-v1");
        assertThat(tenant.names("routes")).containsExactly("fn", "pinned");

        tenant.run("delete", "route", "pinned");
        eventually(() -> tenant.run("delete", "fv", "fn-v1"));
        assertThat(tenant.names("functionversions")).containsExactly("fn-v2");

        tenant.run("delete", "function", "fn");
        eventually(() -> assertThat(tenant.names("functionversions")).isEmpty());
    }

    @Test
    void aCanaryGoesOnAfterAnOperatorRestartAndIsRolledBackWithNoFailedRequest() {
        tenant.run("apply", "-f", "samples/canary.yaml");
        tenant.awaitReady("checkout");

        try (var traffic = new Traffic(tenant.url("checkout") + "?sleep=50", 2)) {
            tenant.patch("fn", "checkout", "spec: {version: v1.1.0}");
            var first = tenant.awaitReason("function", "checkout", "Canary").at("/rollout/canary");
            assertThat(first.get("weight").asInt()).isEqualTo(10);
            eventually(() -> assertThat(answerer("next-checkout")).isEqualTo("checkout-v2"));

            Install.restart("operator");
            Install.awaitLeader();
            // A change that only a working operator reports on.
            tenant.patch("fn", "checkout", "spec: {versionHistoryLimit: 5}");
            assertThat(tenant.awaitReason("function", "checkout", "Canary").at("/rollout/canary"))
                    .isEqualTo(first);
            assertThat(answersOf("checkout-v2", "checkout", 200)).isBetween(1L, 45L);

            tenant.patch("fn", "checkout", """
                    spec: {rolloutStrategy: {canary: {steps: [
                      {weight: 10, pause: {duration: 1s}}, {weight: 50, pause: {duration: 2s}}]}}}""");
            assertThat(tenant.awaitReady("checkout")
                            .at("/rollout/canary/status/phase")
                            .asText())
                    .isEqualTo("Healthy");
            tenant.awaitReason("fv", "checkout-v1", "Retired");
            assertThat(answersOf("checkout-v2", "checkout", 20)).isEqualTo(20);

            tenant.patch("fn", "checkout", "spec: {serving: {traffic: [{version: v1.0.0, percent: 100}]}}");
            tenant.awaitReady("checkout");
            eventually(() -> assertThat(answerer("checkout")).isEqualTo("checkout-v1"));
            assertThat(traffic.pods()).hasSizeGreaterThan(1);
        }
    }
}
