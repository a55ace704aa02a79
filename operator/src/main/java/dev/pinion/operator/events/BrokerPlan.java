package dev.pinion.operator.events;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pinion.crds.Install;
import dev.pinion.crds.Json;
import dev.pinion.crds.broker.BrokerConfig;
import dev.pinion.crds.broker.Brokers;
import dev.pinion.crds.broker.BusConfig;
import dev.pinion.crds.broker.SubscriberConfig;
import dev.pinion.crds.broker.TopicConfig;
import dev.pinion.crds.events.ClusterEventBus;
import dev.pinion.crds.events.EventBus;
import dev.pinion.crds.events.EventSource;
import dev.pinion.crds.events.Sink;
import dev.pinion.crds.events.Trigger;
import dev.pinion.crds.events.TriggerSpec;
import dev.pinion.crds.function.AsyncCalls;
import dev.pinion.crds.function.Function;
import dev.pinion.operator.status.Hindrance;
import dev.pinion.operator.status.Outcome;
import io.fabric8.kubernetes.api.model.HasMetadata;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The configuration of one namespace's broker. A resource that cannot be served is left out, and says why in its own status. */
public final class BrokerPlan {
    /** All tenants of ClusterEventBuses share one Secret, which holds 1 MiB. */
    static final int TENANT_BYTES = 64 << 10;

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
                || !busesOfCalls(namespace).isEmpty()
                || !clusterBuses().isEmpty()
                || !topics().isEmpty();
    }

    /** {@code newToken} is asked only for a namespace's first. */
    public BrokerConfig config(Supplier<String> newToken) {
        var buses = new ArrayList<BusConfig>();
        world.readable(EventBus.class, namespace)
                .forEach(bus -> part(
                                new BusPlan(bus, world),
                                namespace,
                                List.of(Brokers.busPath(bus.name())),
                                null,
                                List.of())
                        .ifPresent(buses::add));
        clusterBuses().forEach(bus -> buses.addAll(parts(bus)));
        var remotes = namespace.equals(Install.NAMESPACE)
                ? List.<BrokerConfig.Remote>of()
                : clusterBusesOf(namespace).stream()
                        .map(name -> new BrokerConfig.Remote(
                                name, world.brokerUrl(Install.NAMESPACE) + Brokers.tenantPath(namespace, name)))
                        .toList();
        var sources = Stream.concat(
                        of(namespace).sources().stream().flatMap(plan -> plan.sources().values().stream()),
                        before.stream()
                                .flatMap(config -> config.sources().stream())
                                .filter(old -> of(namespace).isUnplanned(String.valueOf(old.id()))))
                .toList();
        return new BrokerConfig(
                namespace,
                before.map(BrokerConfig::token).orElseGet(newToken),
                buses,
                remotes,
                sources,
                topics(),
                busesOfCalls(namespace));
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
        return CallsBus.wanted(busesOfCalls(namespace).values(), namespace, world);
    }

    /** The Dapr Components of the buses that serve here. */
    public List<HasMetadata> components() {
        var names = Stream.concat(
                world.all(EventBus.class, namespace).stream().map(EventBus::name), clusterBusesOf(namespace).stream());
        return names.flatMap(name -> BusComponent.of(world, namespace, name).stream())
                .<HasMetadata>map(BusComponent::component)
                .toList();
    }

    /** Those of the buses that it serves, and of its sources. */
    public List<BrokerScaler.Demand> demands(BrokerConfig config) {
        var buses = Stream.concat(
                world.readable(EventBus.class, namespace).stream().map(bus -> new BusPlan(bus, world)),
                clusterBuses().stream());
        return Stream.concat(
                        buses.flatMap(bus -> BrokerScaler.Demand.of(bus, config)),
                        world.readable(EventSource.class, namespace).stream().flatMap(BrokerScaler.Demand::of))
                .toList();
    }

    /** By function. One that cannot be read keeps the bus that it had, with the calls that wait there. */
    private Map<String, String> busesOfCalls(String tenant) {
        var earlier = Optional.ofNullable(world.configs().get(tenant))
                .map(BrokerConfig::calls)
                .orElse(Map.of());
        var buses = new TreeMap<String, String>();
        for (var function : world.all(Function.class, tenant)) {
            AsyncCalls.of(function)
                    .map(async -> CallsBus.nameFor(async, tenant, world))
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

    private List<BusPlan> clusterBuses() {
        return namespace.equals(Install.NAMESPACE)
                ? world.readable(ClusterEventBus.class, namespace).stream()
                        .map(bus -> new BusPlan(bus, world))
                        .toList()
                : List.of();
    }

    /** The names of the ClusterEventBuses that a namespace's resources use. */
    private List<String> clusterBusesOf(String tenant) {
        var triggers = world.readable(Trigger.class, tenant).stream()
                .map(Trigger::getSpec)
                .toList();
        var sources = world.readable(EventSource.class, tenant);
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
                        world.readable(Function.class, tenant).stream().flatMap(FunctionTopics::busesNamedBy),
                        busesOfCalls(tenant).values().stream(),
                        before.filter(unused -> of(tenant).hasUnplannedEvents()).stream()
                                .flatMap(config -> config.remotes().stream())
                                .map(BrokerConfig.Remote::bus))
                .flatMap(names -> names)
                .distinct()
                .filter(name -> world.busFor(tenant, name)
                        .filter(ClusterEventBus.class::isInstance)
                        .isPresent())
                .sorted()
                .toList();
    }

    /** The system namespace's own part, and one for each namespace whose broker has been told to use the bus. */
    private List<BusConfig> parts(BusPlan bus) {
        var name = bus.bus().name();
        var tokens = new TreeMap<String, String>();
        world.configs().forEach((tenant, config) -> {
            if (config.remotes().stream().anyMatch(remote -> remote.bus().equals(name))
                    && !tenant.equals(namespace)
                    && world.find(EventBus.class, tenant, name).isEmpty()) {
                tokens.put(tenant, config.token());
            }
        });
        var users =
                Stream.concat(Stream.of(namespace), tokens.keySet().stream()).toList();
        var ownPaths = world.find(EventBus.class, namespace, name).isPresent()
                ? List.of(Brokers.clusterPath(name))
                : List.of(Brokers.clusterPath(name), Brokers.busPath(name));
        var parts = new ArrayList<BusConfig>();
        part(bus, namespace, ownPaths, null, copies(bus, namespace, users)).ifPresent(parts::add);
        tokens.forEach((tenant, token) -> part(
                        bus, tenant, List.of(Brokers.tenantPath(tenant, name)), token, copies(bus, tenant, users))
                .ifPresent(parts::add));
        return parts;
    }

    private List<BusConfig.Copy> copies(BusPlan bus, String from, List<String> users) {
        var copies = new ArrayList<BusConfig.Copy>();
        for (var to : users) {
            if (bus.isShared() && !to.equals(from)) {
                if (from.equals(namespace)) {
                    copies.add(new BusConfig.Copy(null, bus.id(to)));
                }
                triggersOn(bus, to)
                        .flatMap(plan -> plan.foreignInputs().entrySet().stream())
                        .filter(input -> input.getValue().equals(from))
                        .forEach(input -> copies.add(new BusConfig.Copy(input.getKey(), bus.id(to))));
            }
        }
        return copies.stream().distinct().toList();
    }

    /** A bus that cannot be served as it is written goes on as it was. {@code token} is that of another broker. */
    private Optional<BusConfig> part(
            BusPlan bus, String tenant, List<String> paths, @Nullable String token, List<BusConfig.Copy> copies) {
        var earlier = bus.written(tenant);
        var ignored = new ArrayList<Outcome>();
        var server = Hindrance.noting(ignored, "", bus::serverInUse);
        var limits = Hindrance.noting(ignored, "", bus::limits).or(() -> earlier.map(BusConfig::limits));
        var start = Hindrance.noting(ignored, "", bus::start)
                .flatMap(found -> found)
                .orElse(null);
        var had = earlier.map(BusConfig::subscribers).orElse(List.of());
        var wanted = subscribers(bus, tenant, had);
        boolean overBudget = token != null && Json.canonical(wanted).getBytes(UTF_8).length > TENANT_BYTES;
        var access = token == null
                ? null
                : new BusConfig.Tenant(token, world.brokerUrl(tenant) + Brokers.RELAY_PATH, overBudget);
        return server.flatMap(found -> limits.map(its -> new BusConfig(
                bus.id(tenant),
                tenant,
                bus.bus().name(),
                paths,
                found,
                its,
                bus.maxHops(),
                bus.eventTypeLimit(tenant),
                access,
                bus.isOfCluster() && !bus.isShared(),
                start,
                copies,
                overBudget ? had : wanted)));
    }

    private List<SubscriberConfig> subscribers(BusPlan bus, String tenant, List<SubscriberConfig> earlier) {
        var tenancy = of(tenant);
        return Stream.of(
                        triggersOn(bus, tenant).flatMap(plan -> plan.subscribers().stream()),
                        tenancy.sources().stream()
                                .filter(plan -> isOn(plan.bus(), bus, tenant))
                                .flatMap(plan -> plan.subscriber().stream()),
                        tenancy.calls().stream()
                                .filter(plan -> isOn(plan.bus(), bus, tenant))
                                .flatMap(plan -> plan.subscribers().stream()),
                        earlier.stream().filter(old -> tenancy.isUnplanned(old.id())))
                .flatMap(subscribers -> subscribers)
                .toList();
    }

    private Stream<TriggerPlan> triggersOn(BusPlan bus, String tenant) {
        return of(tenant).triggers().stream().filter(plan -> isOn(plan.bus(), bus, tenant));
    }

    private static boolean isOn(Optional<BusPlan> used, BusPlan bus, String tenant) {
        return used.filter(found -> found.id(tenant).equals(bus.id(tenant))).isPresent();
    }

    private Tenancy of(String tenant) {
        return tenancies.computeIfAbsent(tenant, unused -> Tenancy.of(world, tenant));
    }
}
