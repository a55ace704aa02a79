package dev.pinion.cli.status;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.pinion.crds.Json;
import dev.pinion.crds.Resource;
import dev.pinion.crds.events.EventBus;
import dev.pinion.crds.events.EventSource;
import dev.pinion.crds.events.Trigger;
import dev.pinion.crds.function.Function;
import dev.pinion.crds.route.Route;
import dev.pinion.operator.status.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class StatusTest {
    private static final String SINK = "{ref: {apiVersion: core.openfunction.io/v1beta2, kind: Function, name: %s}}";
    private static final Outcome READY = Outcome.ready("Ready", "");

    private final List<Resource<?, ?>> objects = new ArrayList<>();

    @Test
    void drawsWhatFeedsTheFunctionAndNothingElse() throws IOException {
        add(EventBus.class, "bus", "", READY);
        add(EventSource.class, "shop", "eventBus: bus, webhook: {order: {}}", READY);
        add(EventSource.class, "unused", "eventBus: bus, webhook: {other: {}}", READY);
        add(
                EventSource.class,
                "clock",
                "sink: {uri: 'http://api.team.svc/tick'}, cron: {tick: {schedule: '@daily'}}",
                READY);
        add(EventSource.class, "elsewhere", "sink: {uri: 'http://api.team-b.svc/'}, webhook: {a: {}}", READY);
        add(Route.class, "api", "backendRefs: [{name: fn}]", Outcome.ready("Routed", ""));
        add(
                Trigger.class,
                "orders",
                "eventBus: bus, inputs: {a: {eventSource: shop, event: order}}, subscribers: [{sink: %s}, {name: approve, sink: %s}]"
                        .formatted(SINK.formatted("other"), SINK.formatted("fn")),
                READY);
        add(
                Trigger.class,
                "others",
                "eventBus: bus, subscribers: [{sink: %s}]".formatted(SINK.formatted("other")),
                READY);

        assertThat(diagnose(Outcome.ready("Running", "")).drawing()).isEqualTo("""
                Function fn  Running
                ├─ Route api  Routed
                ├─ Trigger orders  Ready  subscriber approve
                │  ├─ EventBus bus  Ready
                │  └─ EventSource shop  Ready  webhook order
                └─ EventSource clock  Ready  cron tick""");
    }

    @Test
    void theCauseIsWhereTheReasonBeginsUnlessTheFunctionHasTroubleOfItsOwn() throws IOException {
        var missing = Outcome.stalled("SecretMissing", "No Secret \033[31mnats.");
        add(EventBus.class, "bus", "", missing);
        add(
                Trigger.class,
                "orders",
                "eventBus: bus, subscribers: [{sink: %s}]".formatted(SINK.formatted("fn")),
                missing);

        assertThat(diagnose(READY).drawing())
                .contains("Cause: EventBus bus, SecretMissing: No Secret  [31mnats.\nTo do: Create ");
        assertThat(diagnose(Outcome.stalled("BuildFailed", "")).drawing())
                .contains("Cause: Function fn, BuildFailed", "pinion logs NAME --build");
    }

    @Test
    void anEditThatTheOperatorHasNotSeenPointsToTheInstall() throws IOException {
        add(Route.class, "fn", "backendRefs: [{name: fn}]", READY).getMetadata().setGeneration(2L);

        assertThat(diagnose(READY).drawing()).contains("Cause: Route fn, Unseen", "pinion doctor");
    }

    @Test
    void everyReasonInTheSourceHasARemedy() throws IOException {
        var use = Pattern.compile("\\b(?:stalled|progressing|failing|stuck)\\(\\s*\"(\\w+)\"");
        var reasons = new TreeSet<>(List.of("BuildFailed", "BuildTimeout", "BuildCanceled"));
        for (var module : List.of("operator", "broker")) {
            try (var files = Files.walk(Path.of("..", module, "src/main/java"))) {
                for (var file : files.filter(Files::isRegularFile).toList()) {
                    use.matcher(Files.readString(file)).results().forEach(found -> reasons.add(found.group(1)));
                }
            }
        }

        assertThat(reasons)
                .hasSizeGreaterThan(80)
                .filteredOn(reason -> Remedies.of(reason).isEmpty())
                .isEmpty();
    }

    private Diagnosis diagnose(Outcome outcome) throws IOException {
        var inventory = new Inventory(
                List.of(),
                List.of(),
                all(Route.class),
                all(EventSource.class),
                all(Trigger.class),
                List.copyOf(all(EventBus.class)));
        return Diagnosis.of(new Overview(add(Function.class, "fn", "image: a", outcome), inventory).tree());
    }

    private <R> List<R> all(Class<R> kind) {
        return objects.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    private <R extends Resource<?, ?>> R add(Class<R> kind, String name, String spec, Outcome outcome)
            throws IOException {
        var yaml =
                "{metadata: {namespace: team, name: %s, generation: 1}, spec: {%s}, status: {observedGeneration: 1, conditions: %s}}"
                        .formatted(name, spec, Json.canonical(outcome.conditions()));
        var object = Json.MAPPER.treeToValue(new YAMLMapper().readTree(yaml), kind);
        assertThat(object.unreadable()).isEmpty();
        objects.add(object);
        return object;
    }
}
