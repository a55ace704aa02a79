package dev.pinion.operator.events;

import static java.util.Objects.requireNonNull;

import dev.pinion.crds.Install;
import dev.pinion.crds.Json;
import dev.pinion.crds.broker.Server;
import dev.pinion.crds.broker.TopicConfig;
import dev.pinion.crds.events.BusSpec;
import dev.pinion.crds.function.Dapr;
import dev.pinion.crds.function.Function;
import dev.pinion.operator.dapr.Component;
import dev.pinion.operator.dapr.DaprOptions;
import dev.pinion.operator.dapr.Stan;
import dev.pinion.operator.plan.Metadata;
import dev.pinion.operator.status.Hindrance;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The Dapr pub/sub Component through which the functions of a namespace use a bus's topics. */
record BusComponent(BusPlan bus, String namespace, Server server) {
    static final String PREFIX = "eventbus-";

    /** Empty if there is no Dapr, no such bus, or one that Dapr cannot use. */
    static Optional<BusComponent> of(World world, String namespace, String name) {
        return Hindrance.noting(new ArrayList<>(), "", () -> require(world, namespace, name))
                .filter(unused -> world.hasDapr());
    }

    /** Throws {@link Hindrance} if there can be none. */
    static BusComponent require(World world, String namespace, String name) {
        var bus = BusPlan.serving(world, namespace, name);
        var server = bus.serverInUse();
        if (bus.isOfCluster()
                && !namespace.equals(Install.NAMESPACE)
                && (!server.equals(new Server(server.url(), server.replicas(), null, null, null, null, null))
                        || server.url().contains("@"))) {
            throw Hindrance.stalled(
                    "BusHasNoComponent",
                    "the credentials of a ClusterEventBus stay in the system namespace, so Dapr cannot use its topics. Use an EventBus.");
        }
        if (server.username() != null || server.credentials() != null || server.tls() != null) {
            throw Hindrance.stalled(
                    "BusHasNoComponent",
                    "Dapr can be given only a bus's token. Declare a " + Stan.JETSTREAM + " component of your own.");
        }
        return new BusComponent(bus, namespace, server);
    }

    String name() {
        return PREFIX + bus.bus().name();
    }

    TopicConfig.Reader reader() {
        return Stan.reader(namespace + "_" + Stan.APP_ID);
    }

    /** Scoped, since every daprd of the namespace would otherwise load it, and fail to start while the bus is down. */
    Component component() {
        var settings = new ArrayList<>(Stan.settings(reader()));
        settings.add(Stan.plain("natsURL", server.url()));
        bus.managed()
                .map(ManagedNats::tokenRef)
                .or(() -> Optional.ofNullable(bus.spec().jetStream()).map(BusSpec.JetStream::tokenRef))
                .ifPresent(token ->
                        settings.add(new Dapr.Setting("token", null, new Dapr.SecretKey(token.name(), token.key()))));
        var users = bus.world().readable(Function.class, namespace).stream()
                .filter(function ->
                        FunctionTopics.busesNamedBy(function).anyMatch(bus.bus().name()::equals))
                .map(function -> new DaprOptions(
                                function, requireNonNull(function.getSpec().serving()))
                        .appId())
                .toList();
        var component = new Component();
        component.setMetadata(Metadata.of(namespace, name(), BrokerPods.SELECTOR));
        component.setSpec(Json.tree(new Dapr.Component(Stan.JETSTREAM, "v1", settings, null, null)));
        component.scopeTo(users.isEmpty() ? List.of("no.app") : users);
        return component;
    }
}
