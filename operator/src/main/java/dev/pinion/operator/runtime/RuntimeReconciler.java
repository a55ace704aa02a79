package dev.pinion.operator.runtime;

import static java.util.Objects.requireNonNull;

import dev.pinion.crds.Install;
import dev.pinion.crds.events.SecretKey;
import dev.pinion.crds.runtime.FunctionRuntime;
import dev.pinion.crds.runtime.RuntimeSpec;
import dev.pinion.crds.runtime.RuntimeStatus;
import dev.pinion.crds.runtime.WarmPools;
import dev.pinion.operator.Settings;
import dev.pinion.operator.cluster.Api;
import dev.pinion.operator.cluster.Cluster;
import dev.pinion.operator.cluster.ResourceReconciler;
import dev.pinion.operator.cluster.Wakers;
import dev.pinion.operator.plan.Metadata;
import dev.pinion.operator.plan.RandomText;
import dev.pinion.operator.status.Hindrance;
import dev.pinion.operator.status.Outcome;
import dev.pinion.operator.status.Report;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.SecretBuilder;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** A Runtime yields its pools and, for the Feather protocol, a NetworkPolicy and a Route. */
public final class RuntimeReconciler extends ResourceReconciler<FunctionRuntime, RuntimeStatus> {
    private static final SecretKey POOL_KEY = new SecretKey(WarmPools.KEY_SECRET, WarmPools.KEY);

    private final Settings settings;

    public RuntimeReconciler(Cluster cluster, Api api, Settings settings) {
        super(cluster, api, cluster.runtimes);
        this.settings = settings;
    }

    @Override
    protected void wakeOn(Wakers<FunctionRuntime> wakers) {
        wakers.onChild(cluster.pods).onChild(cluster.routes).onChild(cluster.networkPolicies);
        cluster.configDigests.wakeOnChange(
                wakers,
                (namespace, ref) ->
                        namespace.equals(Install.NAMESPACE) && ref.name().equals(POOL_KEY.name())
                                ? cluster.runtimes.all()
                                : cluster.runtimes.inNamespace(namespace).stream()
                                        .filter(runtime -> readsSecret(runtime, ref.name()))
                                        .toList());
    }

    @Override
    protected Report<RuntimeStatus> converge(FunctionRuntime runtime) {
        var key = cluster.world.secret(Install.NAMESPACE, POOL_KEY);
        if (key.isEmpty()) {
            api.createIfAbsent(new SecretBuilder()
                    .withMetadata(Metadata.of(Install.NAMESPACE, POOL_KEY.name(), Map.of()))
                    .addToStringData(POOL_KEY.key(), RandomText.of(new SecureRandom()))
                    .build());
            return Report.only(Outcome.progressing(
                    "Starting", "Waiting for Secret " + Install.NAMESPACE + "/" + POOL_KEY.name() + "."));
        }
        var now = Instant.now();
        var plan = new RuntimePlan(runtime, Interpreter.of(runtime.name(), Optional.of(runtime), settings.runtimes()));
        var obstacles = new ArrayList<Outcome>();
        var pods = cluster.pods.ownedBy(runtime).stream().collect(Collectors.partitioningBy(RuntimePlan::isForFeather));
        var featherPods = requireNonNull(pods.get(true));

        var route = plan.feather()
                .flatMap(feather -> Hindrance.noting(
                        obstacles,
                        "",
                        () -> plan.route(feather, cluster.world.secret(runtime.namespace(), feather.tokenRef()))));
        var wanted = new ArrayList<HasMetadata>(route.stream().toList());
        // The policy outlasts the last run.
        if (route.isPresent() || !featherPods.isEmpty()) {
            wanted.add(0, plan.isolation());
        }
        children.converge(runtime, wanted).ifPresent(obstacles::add);

        boolean isolated =
                route.isPresent() && !cluster.networkPolicies.ownedBy(runtime).isEmpty();
        var warm = plan.warmPods(requireNonNull(pods.get(false)), key.get(), now);
        var feather = plan.featherPods(featherPods, key.get(), isolated, now);
        List.of(warm, feather).forEach(pool -> carryOut(runtime, pool).ifPresent(obstacles::add));
        return new RuntimeReport(
                        plan,
                        warm,
                        feather,
                        cluster.routes.ownedBy(runtime).stream().findFirst())
                .report(obstacles);
    }

    private Optional<Outcome> carryOut(FunctionRuntime runtime, PoolPlan pool) {
        pool.delete().forEach(api::delete);
        return pool.create().stream()
                .flatMap(pod -> children.createOnce(runtime, pod).stream())
                .findFirst();
    }

    private static boolean readsSecret(FunctionRuntime runtime, String name) {
        return Optional.ofNullable(runtime.getSpec())
                .map(RuntimeSpec::feather)
                .filter(feather -> feather.tokenRef().name().equals(name))
                .isPresent();
    }
}
