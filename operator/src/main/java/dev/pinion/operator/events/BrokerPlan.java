package dev.pinion.operator.events;

import dev.pinion.crds.Install;
import dev.pinion.crds.broker.BrokerConfig;
import dev.pinion.crds.broker.Brokers;
import dev.pinion.crds.broker.SourceConfig;
import dev.pinion.crds.broker.TopicConfig;
import dev.pinion.crds.events.ClusterEventBus;
import dev.pinion.crds.events.EventBus;
import dev.pinion.crds.events.EventSource;
import dev.pinion.crds.events.Sink;
import dev.pinion.crds.events.Trigger;
import dev.pinion.crds.events.TriggerSpec;
import dev.pinion.crds.function.AsyncCalls;
import dev.pinion.crds.function.Function;
import io.fabric8.kubernetes.api.model.HasMetadata;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The configuration of one namespace's broker. A resource that cannot be served is left out, and says why in its own status. */
public final class BrokerPlan {
    private final World world;
    private final String namespace;
    private final Optional<BrokerConfig> before;
    private final Map<String, Tenancy> tenancies = new HashMap<>();

    public BrokerPlan(World world, String namespace) {
        this.world = world;
        this.namespace = namespace;
        before = Optional.ofNullable(world.configs().get(namespace));
    }

    public boolean isNeeded() {
        return Stream.of(EventBus.class, EventSource.class, Trigger.class)
                        .anyMatch(kind -> !world.all(kind, namespace).stream().allMatch(CallsBus::isOurs))
                || !busesOfCalls().isEmpty()
                || !clusterBuses().isEmpty()
                || !topics().isEmpty();
    }

    /** {@code newToken} is asked only for a namespace's first. */
    public BrokerConfig config(Supplier<String> newToken) {
        var buses = Stream.concat(
                ownBuses().flatMap(bus -> new BusParts(bus, this::tenancy).ofEventBus().stream()),
                clusterBuses().stream().flatMap(bus -> new BusParts(bus, this::tenancy).ofClusterBus().stream()));
        return new BrokerConfig(
                namespace,
                before.map(BrokerConfig::token).orElseGet(newToken),
                buses.toList(),
                remotes(),
                sources(),
                topics(),
                busesOfCalls());
    }

    /** Whether what {@link #config} left out may come right with no news of it. */
    public boolean awaitsTheUnwatchable() {
        return tenancies.values().stream()
                .flatMap(tenancy -> Stream.concat(
                        tenancy.triggers().stream().map(TriggerPlan::hindrances),
                        tenancy.sources().stream().map(SourcePlan::hindrances)))
                .flatMap(List::stream)
                .anyMatch(hindrance -> hindrance.recheck().isPresent());
    }

    /** The bus that the operator makes for async calls, if they need one. */
    public Optional<EventBus> busForCalls() {
        return CallsBus.wanted(busesOfCalls().values(), namespace, world);
    }

    /** The Dapr Components of the buses that serve here. */
    public List<HasMetadata> components() {
        var names = Stream.concat(
                world.all(EventBus.class, namespace).stream().map(EventBus::name), clusterBusesInUse().stream());
        return names.flatMap(name -> BusComponent.of(world, namespace, name).stream())
                .<HasMetadata>map(BusComponent::component)
                .toList();
    }

    /** Those of the buses that it serves, and of its sources. */
    public List<BrokerScaler.Demand> demands(BrokerConfig config) {
        var buses = Stream.concat(ownBuses(), clusterBuses().stream());
        return Stream.concat(
                        buses.flatMap(bus -> BrokerScaler.Demand.of(bus, config)),
                        world.readable(EventSource.class, namespace).stream().flatMap(BrokerScaler.Demand::of))
                .toList();
    }

    private List<BrokerConfig.Remote> remotes() {
        return namespace.equals(Install.NAMESPACE)
                ? List.of()
                : clusterBusesInUse().stream()
                        .map(name -> new BrokerConfig.Remote(
                                name, world.brokerUrl(Install.NAMESPACE) + Brokers.tenantPath(namespace, name)))
                        .toList();
    }

    private List<SourceConfig> sources() {
        var own = tenancy(namespace);
        var kept = before.stream()
                .flatMap(config -> config.sources().stream())
                .filter(old -> own.isUnplanned(String.valueOf(old.id())));
        return Stream.concat(own.sources().stream().flatMap(plan -> plan.sources().values().stream()), kept)
                .toList();
    }

    /** By function. One that cannot be read keeps the bus that it had, with the calls that wait there. */
    private Map<String, String> busesOfCalls() {
        var earlier = Optional.ofNullable(world.configs().get(namespace))
                .map(BrokerConfig::calls)
                .orElse(Map.of());
        var buses = new TreeMap<String, String>();
        for (var function : world.all(Function.class, namespace)) {
            AsyncCalls.of(function)
                    .map(async -> CallsBus.nameFor(async, namespace, world))
                    .or(() -> function.unreadable().map(unused -> earlier.get(function.name())))
                    .ifPresent(bus -> buses.put(function.name(), bus));
        }
        return buses;
    }

    private List<TopicConfig> topics() {
        return world.readable(Function.class, namespace).stream()
                .flatMap(function -> FunctionTopics.of(function, world).topics().stream())
                .distinct()
                .toList();
    }

    private Stream<BusPlan> ownBuses() {
        return world.readable(EventBus.class, namespace).stream().map(bus -> new BusPlan(bus, world));
    }

    private List<BusPlan> clusterBuses() {
        return namespace.equals(Install.NAMESPACE)
                ? world.readable(ClusterEventBus.class, namespace).stream()
                        .map(bus -> new BusPlan(bus, world))
                        .toList()
                : List.of();
    }

    /** The names of the ClusterEventBuses that the namespace's resources use. */
    private List<String> clusterBusesInUse() {
        var triggers = world.readable(Trigger.class, namespace).stream()
                .map(Trigger::getSpec)
                .toList();
        var sources = world.readable(EventSource.class, namespace);
        var sinks = Stream.concat(
                triggers.stream()
                        .flatMap(spec -> spec.subscribers().stream())
                        .flatMap(it -> Stream.of(it.sink(), it.reply(), it.deadLetterSink())),
                sources.stream()
                        .flatMap(source -> Stream.of(
                                source.getSpec().sink(), source.getSpec().deadLetterSink())));
        return Stream.of(
                        triggers.stream().map(TriggerSpec::eventBus),
                        sources.stream().flatMap(source -> SourcePlan.busName(source).stream()),
                        sinks.filter(Objects::nonNull)
                                .flatMap(sink -> Stream.ofNullable(sink.ref()))
                                .filter(Sinks::isBus)
                                .map(Sink.Ref::name),
                        world.readable(Function.class, namespace).stream().flatMap(FunctionTopics::busesNamedBy),
                        busesOfCalls().values().stream(),
                        before.filter(unused -> tenancy(namespace).hasUnplannedEvents()).stream()
                                .flatMap(config -> config.remotes().stream())
                                .map(BrokerConfig.Remote::bus))
                .flatMap(names -> names)
                .distinct()
                .filter(name -> world.busFor(namespace, name)
                        .filter(ClusterEventBus.class::isInstance)
                        .isPresent())
                .sorted()
                .toList();
    }

    private Tenancy tenancy(String tenant) {
        return tenancies.computeIfAbsent(tenant, unused -> Tenancy.of(world, tenant));
    }
}
