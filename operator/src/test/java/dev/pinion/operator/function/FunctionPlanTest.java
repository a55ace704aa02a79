package dev.pinion.operator.function;

import static dev.pinion.operator.Fixtures.function;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.crds.function.Function;
import dev.pinion.crds.function.FunctionStatus;
import dev.pinion.crds.route.Route;
import dev.pinion.crds.route.RouteStatus;
import dev.pinion.crds.route.RouteTable;
import dev.pinion.crds.version.FunctionVersion;
import dev.pinion.crds.version.VersionSpec;
import dev.pinion.operator.Fixtures;
import dev.pinion.operator.build.BuildReport;
import dev.pinion.operator.runtime.Program;
import dev.pinion.operator.status.Outcome;
import dev.pinion.operator.status.Report;
import dev.pinion.operator.traffic.Usage;
import dev.pinion.operator.version.Versions;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FunctionPlanTest {
    private static final Outcome RUNNING = Outcome.ready("Running", "Up.");
    private static final Outcome BROKEN = Outcome.stalled("CrashLoop", "It crashed.");
    private static final Outcome STARTING = Outcome.progressing("Starting", "Soon.");

    private final List<FunctionVersion> versions = new ArrayList<>();

    private FunctionPlan plan(Function function) {
        return FunctionPlan.of(
                function,
                BuildReport.NONE,
                Program.Around.NOTHING,
                new Usage(Optional.of(function), Versions.of(versions), List.of()),
                FrameworkSettings.NONE,
                Fixtures.NO_DAPR,
                Instant.EPOCH);
    }

    private Function deploy(String spec, Outcome outcome) {
        var function = function(spec);
        versions.add(Fixtures.version(plan(function).newest().orElseThrow(), outcome, outcome.isReady()));
        return function;
    }

    private Report<FunctionStatus> report(Function function, Optional<Route> route, Instant now) {
        return new FunctionReport(
                        function,
                        plan(function),
                        Versions.of(versions),
                        route.stream().toList(),
                        List.of())
                .report(Optional.empty(), now);
    }

    private Route routeTo(Function function, int number, Outcome outcome) {
        var route = plan(function).routes().get(0);
        route.getMetadata().setGeneration(1L);
        var backend = new RouteTable.Backend("fn", Versions.workloadName("fn", number), 100);
        var table = new RouteTable(
                List.of(), List.of(new RouteTable.Rule("id", List.of(), List.of(), List.of(backend))), null);
        return Fixtures.publish(
                route,
                Report.of(
                        outcome,
                        new RouteStatus(0, List.of(), List.of("h"), List.of(), List.of(), List.of(), null, table)),
                RouteStatus.class);
    }

    @Test
    void onlyAChangeOfWhatRunsMakesAVersion() {
        deploy("image: a, serving: {}", RUNNING);

        assertThat(plan(function("image: a, serving: {triggers: {http: {route: {hostnames: [a.test]}}}}"))
                        .versions())
                .containsExactly(versions.get(0).getSpec());
        assertThat(plan(function("image: b, serving: {}")).versions())
                .map(VersionSpec::number)
                .containsExactly(1, 2);
    }

    @Test
    void aDeletedVersionsNumberIsNotUsedAgain() {
        var function = deploy("image: a, serving: {}", RUNNING);
        Fixtures.publish(function, report(function, Optional.empty(), Instant.EPOCH), FunctionStatus.class);
        versions.clear();

        assertThat(plan(function).versions()).map(VersionSpec::number).containsExactly(2);
    }

    @Test
    void aNumberIsNotSpentOnAVersionThatWasRefused() {
        var function = function("image: a, serving: {}");
        Fixtures.publish(function, report(function, Optional.empty(), Instant.EPOCH), FunctionStatus.class);

        assertThat(plan(function).versions()).map(VersionSpec::number).containsExactly(1);
    }

    @Test
    void historyIsCutButNeverOfTheServingVersion() {
        deploy("image: good, serving: {}", RUNNING);
        IntStream.rangeClosed(2, 13).forEach(n -> deploy("image: bad" + n + ", serving: {}", BROKEN));

        assertThat(plan(function("image: bad13, serving: {}")).versions())
                .map(VersionSpec::number)
                .containsExactly(1, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13);
    }

    @Test
    void aFunctionIsReadyOnlyOnceItsRouteLeadsToTheNewestVersion() {
        deploy("image: a, serving: {}", RUNNING);
        var function = deploy("image: b, serving: {}", RUNNING);
        var routed = Outcome.ready("Routed", "Yes.");

        assertThat(report(function, Optional.empty(), Instant.EPOCH).outcome().reason())
                .isEqualTo("Routing");
        assertThat(report(function, Optional.of(routeTo(function, 1, routed)), Instant.EPOCH)
                        .outcome()
                        .reason())
                .isEqualTo("Routing");
        assertThat(report(function, Optional.of(routeTo(function, 2, routed)), Instant.EPOCH)
                        .outcome())
                .isEqualTo(RUNNING);
    }

    @Test
    void aBrokenVersionSaysWhyAndNamesTheOneThatServes() {
        deploy("image: a, serving: {}", RUNNING);
        var report = report(deploy("image: b, serving: {}", BROKEN), Optional.empty(), Instant.EPOCH);

        var serving = report.details().orElseThrow().serving();
        assertThat(report.outcome()).isEqualTo(BROKEN.withMessage("It crashed. Version 1 keeps serving."));
        assertThat(List.of(serving.state(), serving.resourceRef(), serving.lastSuccessfulResourceRef()))
                .containsExactly("Failed", "fn-v2", "fn-v1");
    }

    @Test
    void theStartDeadlineIsWaitedForAndThenReported() {
        var function = deploy("image: a, serving: {timeout: 1m}", STARTING);

        assertThat(report(function, Optional.empty(), Instant.EPOCH.plusSeconds(50))
                        .outcome()
                        .recheck())
                .contains(Duration.ofMillis(10_001));
        assertThat(report(function, Optional.empty(), Instant.EPOCH.plusSeconds(61))
                        .details()
                        .orElseThrow()
                        .serving()
                        .state())
                .isEqualTo("Timeout");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            serving: {states: {a: {}}, annotations: {dapr.io/app-id: A.b}} | spec.serving.annotations[dapr.io/app-id]
            """)
    void aFunctionThatCouldNotWorkIsNotStarted(String spec, String field) {
        var function = function("image: a, " + spec);
        var outcome = report(function, Optional.empty(), Instant.EPOCH).outcome();

        assertThat(plan(function).objects("ns")).isEmpty();
        assertThat(outcome.isStalled()).isTrue();
        assertThat(outcome.message()).startsWith(field);
    }

    @Test
    void aFieldWithNoEffectIsNamed() {
        var function = function("image: a, serving: {workloadType: Job}");
        function.getMetadata().setAnnotations(Map.of("plugins", "order: {"));

        assertThat(plan(function).unapplied())
                .map(Unapplied::field)
                .containsExactly("metadata.annotations[plugins]", "spec.serving.workloadType");
        assertThat(plan(function).versions()).hasSize(1);
    }
}
