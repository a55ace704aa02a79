package dev.pinion.operator.cluster;

import dev.pinion.crds.Labels;
import dev.pinion.crds.events.SecretKey;
import dev.pinion.crds.function.Function;
import dev.pinion.operator.Settings;
import dev.pinion.operator.build.BuildPlan;
import dev.pinion.operator.build.Followed;
import dev.pinion.operator.build.Following;
import dev.pinion.operator.build.Recipe;
import dev.pinion.operator.build.Run;
import dev.pinion.operator.build.Secrets;
import dev.pinion.operator.plan.Applied;
import dev.pinion.operator.source.Unavailable;
import dev.pinion.operator.status.Hindrance;
import dev.pinion.operator.status.Outcome;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.batch.v1.Job;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The cluster's side of a {@link BuildPlan}. */
public final class Builds {
    private final Cluster cluster;
    private final Api api;
    private final Settings settings;
    private final Polls polls;
    private volatile Consumer<Function> wake = function -> {};

    /** {@code obstacle} is the API server's refusal. */
    public record Result(BuildPlan plan, Optional<Outcome> obstacle) {}

    public Builds(Cluster cluster, Api api, Settings settings) {
        this.cluster = cluster;
        this.api = api;
        this.settings = settings;
        polls = new Polls(cluster.functions, settings.builds().followHosts(), function -> wake.accept(function));
    }

    public void wake(Wakers<Function> wakers) {
        wake = wakers::wake;
        wakers.on(cluster.jobs, this::functionOf)
                .on(cluster.pods, this::functionOf)
                .on(cluster.shipwright.runs, this::functionOf)
                .on(cluster.podWarnings, event -> building(event.getMetadata().getNamespace()))
                .on(cluster.jobWarnings, event -> building(event.getMetadata().getNamespace()));
        cluster.configDigests.onSecretChange((namespace, name) -> cluster.functions.inNamespace(namespace).stream()
                .filter(function -> function.status()
                        .flatMap(status -> status.condition(Following.CONDITION))
                        .isPresent())
                .forEach(wakers::wake));
        cluster.shipwright.onAvailabilityChange(wakers::wakeAll);
    }

    public Result converge(Function function, Instant now) {
        Secrets secrets = (name, key) -> cluster.world.secret(function.namespace(), new SecretKey(name, key));
        var plan = BuildPlan.of(
                function,
                new BuildPlan.Around(
                        runs(function), followed(function, secrets), secrets, name -> make(function, name), now));
        plan.remove().stream().filter(run -> !run.isMarkedForDeletion()).forEach(api::delete);
        return new Result(plan, plan.start().flatMap(run -> {
            run.getMetadata().getOwnerReferences().add(Children.referenceTo(function));
            return api.read(run).isPresent() ? Optional.empty() : api.apply(run, Optional.empty(), Applied.MANAGER);
        }));
    }

    private HasMetadata make(Function function, String name) {
        var recipe = Recipe.of(function).orElseThrow();
        if (!recipe.isBuiltIn() && !cluster.shipwright.available()) {
            throw Hindrance.stalled(
                    "ShipwrightMissing",
                    "The strategy " + recipe.strategyName()
                            + " is not built in, and the cluster does not serve shipwright.io/v1beta1. Install Shipwright, or choose openfunction, buildah, kaniko, ko or wasmedge.");
        }
        return recipe.run(name, settings);
    }

    private Followed followed(Function function, Secrets secrets) {
        try {
            var wanted = Following.of(function, secrets);
            return new Followed(wanted.map(Following::type), polls.lastAnswer(function, wanted));
        } catch (Unavailable e) {
            polls.lastAnswer(function, Optional.empty());
            return Followed.mistaken(String.valueOf(e.getMessage()));
        }
    }

    private List<Run> runs(Function function) {
        var jobs = cluster.jobs.ownedBy(function).stream().map(job -> runOf(job, cluster));
        return Stream.concat(
                        jobs, cluster.shipwright.runs.ownedBy(function).stream().map(Run::of))
                .toList();
    }

    static Run runOf(Job job, Cluster cluster) {
        var pod = cluster.pods.ownedBy(job).stream().findFirst();
        return Run.of(
                job,
                pod,
                pod.map(cluster::warningsOf)
                        .orElseGet(
                                () -> cluster.jobWarnings.find(job.getMetadata().getUid())));
    }

    private List<Function> building(String namespace) {
        return cluster.jobs.inNamespace(namespace).stream()
                .flatMap(job -> functionOf(job).stream())
                .toList();
    }

    private List<Function> functionOf(HasMetadata part) {
        return cluster.functionNamedBy(Labels.BUILD, part);
    }
}
