package dev.pinion.operator.cluster;

import dev.pinion.crds.Labels;
import dev.pinion.crds.function.Function;
import dev.pinion.crds.function.FunctionSpec;
import dev.pinion.operator.dapr.Component;
import dev.pinion.operator.dapr.DaprOptions;
import dev.pinion.operator.dapr.DaprPlan;
import dev.pinion.operator.dapr.DaprState;
import dev.pinion.operator.dapr.Daprd;
import dev.pinion.operator.dapr.Tokens;
import dev.pinion.operator.events.FunctionTopics;
import dev.pinion.operator.plan.Metadata;
import dev.pinion.operator.status.Outcome;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.ServiceBuilder;
import java.security.SecureRandom;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;

/** The cluster's side of a {@link DaprPlan}: what the plan must know, and the one write that an apply cannot make. */
public final class SharedDaprds {
    private final Cluster cluster;
    private final Api api;
    private final Random random = new SecureRandom();

    public SharedDaprds(Cluster cluster, Api api) {
        this.cluster = cluster;
        this.api = api;
    }

    public void wake(Wakers<Function> wakers) {
        wakers.onChild(cluster.deployments)
                .onChild(cluster.services)
                .onChild(cluster.dapr.resiliencies)
                .on(cluster.pods, this::functionOf)
                .on(cluster.dapr.tokens, this::functionOf)
                .on(cluster.dapr.components, this::mayUse);
        cluster.configDigests.wakeOnChange(
                wakers,
                (namespace, ref) -> cluster.dapr.components.inNamespace(namespace).stream()
                        .filter(component -> component.secrets().anyMatch(ref::equals))
                        .flatMap(component -> mayUse(component).stream())
                        .toList());
        cluster.world.wake(
                wakers,
                namespace -> cluster.functions.inNamespace(namespace).stream()
                        .filter(FunctionTopics::concerns)
                        .toList());
        cluster.dapr.onInstallChange(wakers::wakeAll);
    }

    public DaprState observe(Function function) {
        var name = Daprd.name(function.name());
        return new DaprState(
                cluster.dapr.install(),
                cluster.dapr.componentsIn(function.namespace()),
                cluster.configDigests.in(function.namespace()),
                service -> isTaken(function, service),
                cluster.dapr.tokens.get(function.namespace(), name).flatMap(Tokens::hashIn),
                cluster.deployments
                        .get(function.namespace(), name)
                        .filter(daprd -> Children.belongsTo(function, daprd)),
                cluster.daprdPods(function),
                cluster.routes.ownedBy(function),
                streams(function));
    }

    private Optional<Outcome> streams(Function function) {
        if (!FunctionTopics.concerns(function)) {
            return Optional.empty();
        }
        // Once the function runs, its streams are there, whether the broker is or not.
        boolean running = Outcome.of(function).filter(Outcome::isReady).isPresent();
        return FunctionTopics.of(function, cluster.world)
                .hindrance(cluster.world.broker(function.namespace()))
                .filter(why -> !running || why.isStalled());
    }

    public void createTokens(Function function) {
        var secret = Tokens.secret(function, random);
        secret.getMetadata().getOwnerReferences().add(Children.referenceTo(function));
        api.createIfAbsent(secret);
    }

    /** A Service that is not ours is in no cache. */
    private boolean isTaken(Function function, String name) {
        var like = new ServiceBuilder()
                .withMetadata(Metadata.of(function.namespace(), name, Map.of()))
                .build();
        return cluster.services
                .get(function.namespace(), name)
                .map(HasMetadata.class::cast)
                .or(() -> api.read(like))
                .filter(service -> !Children.belongsTo(function, service))
                .isPresent();
    }

    private List<Function> functionOf(HasMetadata part) {
        return cluster.functionNamedBy(Labels.DAPRD, part);
    }

    private List<Function> mayUse(Component component) {
        var namespace = component.getMetadata().getNamespace();
        var owner = Metadata.controller(component)
                .filter(reference ->
                        Metadata.managed(component) && reference.getKind().equals("Function"));
        if (owner.isPresent()) {
            return cluster.functions.get(namespace, owner.get().getName()).stream()
                    .toList();
        }
        return cluster.functions.inNamespace(namespace).stream()
                .filter(function -> Optional.ofNullable(function.getSpec())
                        .map(FunctionSpec::serving)
                        .filter(serving -> new DaprOptions(function, serving).enabled())
                        .isPresent())
                .toList();
    }
}
