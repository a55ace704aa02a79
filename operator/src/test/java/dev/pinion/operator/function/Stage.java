package dev.pinion.operator.function;

import dev.pinion.crds.function.Function;
import dev.pinion.crds.function.FunctionStatus;
import dev.pinion.crds.route.Route;
import dev.pinion.crds.version.FunctionVersion;
import dev.pinion.operator.Fixtures;
import dev.pinion.operator.Settings;
import dev.pinion.operator.build.BuildPlan;
import dev.pinion.operator.build.Followed;
import dev.pinion.operator.build.Recipe;
import dev.pinion.operator.build.Run;
import dev.pinion.operator.dapr.DaprState;
import dev.pinion.operator.runtime.Program;
import dev.pinion.operator.status.Outcome;
import dev.pinion.operator.traffic.Destination;
import dev.pinion.operator.traffic.Usage;
import dev.pinion.operator.version.Versions;
import io.fabric8.kubernetes.api.model.batch.v1.Job;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The function {@code ns/fn} over time. Each pass knows only what the ones before it stored, as after a restart. */
public final class Stage {
    public static final Outcome RUNNING = Outcome.ready("Running", "Up.");
    public static final Outcome BROKEN = Outcome.stalled("CrashLoop", "It crashed.");
    public static final Outcome STARTING = Outcome.progressing("Starting", "Soon.");

    public final List<Route> routes = new ArrayList<>();
    final List<Run> runs = new ArrayList<>();
    Followed followed = Followed.NOTHING;
    int buildsStarted;

    private final TreeMap<Integer, FunctionVersion> versions = new TreeMap<>();
    private Function function = Fixtures.function("image: none, serving: {}");
    private Instant now = Instant.EPOCH;

    private final Supplier<DaprState> dapr;
    private final Consumer<FunctionPlan> applier;

    public Stage() {
        this(() -> Fixtures.NO_DAPR, plan -> {});
    }

    Stage(Supplier<DaprState> dapr, Consumer<FunctionPlan> applier) {
        this.dapr = dapr;
        this.applier = applier;
    }

    public Outcome apply(String spec) {
        function.setSpec(Fixtures.function(spec).getSpec());
        return pass();
    }

    /** Applies a spec that makes a version, and lets that version start. */
    public Outcome deploy(String spec) {
        apply(spec);
        set(versions.lastKey(), RUNNING);
        return pass();
    }

    /** What a version reports. The Function has not yet seen it. */
    public void set(int number, Outcome outcome) {
        var version = versions.get(number);
        versions.put(number, Fixtures.version(version.getSpec(), outcome, version.started() || outcome.isReady()));
    }

    public Outcome after(Duration time) {
        now = now.plus(time);
        return pass();
    }

    public Outcome pass() {
        var build = build();
        runs.removeIf(run -> build.remove().contains(run.object()));
        build.start().ifPresent(job -> {
            buildsStarted++;
            job.getMetadata().setCreationTimestamp(now.toString());
            runs.add(Run.of((Job) job, Optional.empty(), List.of()));
        });
        var plan = plan(build);
        var report = new FunctionReport(function, plan, versions(), routes, List.of()).report(Optional.empty(), now);
        Fixtures.publish(function, report, FunctionStatus.class);
        versions.values().removeIf(version -> !plan.versions().contains(version.getSpec()));
        plan.versions().forEach(spec -> versions.putIfAbsent(spec.number(), Fixtures.version(spec, STARTING, false)));
        applier.accept(plan);
        return report.outcome();
    }

    public Destination destination() {
        return new Destination(Optional.of(function), versions());
    }

    FunctionPlan plan() {
        return plan(build());
    }

    void annotate(Map<String, String> annotations) {
        function.getMetadata().setAnnotations(annotations);
    }

    private FunctionPlan plan(BuildPlan build) {
        return FunctionPlan.of(
                function, build.report(), Program.Around.NOTHING, usage(), FrameworkSettings.NONE, dapr.get(), now);
    }

    private BuildPlan build() {
        return BuildPlan.of(
                function,
                new BuildPlan.Around(
                        List.copyOf(runs),
                        followed,
                        (name, key) -> Optional.empty(),
                        name -> Recipe.of(function).orElseThrow().run(name, Settings.DEFAULT),
                        now));
    }

    void store(FunctionStatus status) {
        function.setStatus(status);
    }

    FunctionStatus status() {
        return function.getStatus();
    }

    /** Such as {@code v1=90 v2=10#next}. */
    String split() {
        return String.join(
                " ",
                status().traffic().stream()
                        .map(it -> "v" + it.version() + "=" + it.percent() + (it.tag() == null ? "" : "#" + it.tag()))
                        .toList());
    }

    List<Integer> numbers() {
        return List.copyOf(versions.keySet());
    }

    List<Integer> withPods() {
        return versions.values().stream()
                .filter(usage()::needsPods)
                .map(version -> version.getSpec().number())
                .toList();
    }

    List<String> usedBy(int number) {
        return usage().of(versions.get(number));
    }

    private Usage usage() {
        return new Usage(Optional.of(function), versions(), routes);
    }

    private Versions versions() {
        return Versions.of(versions.values());
    }
}
