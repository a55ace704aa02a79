package dev.pinion.operator.events;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pinion.crds.Json;
import dev.pinion.crds.broker.Brokers;
import dev.pinion.crds.broker.BusConfig;
import dev.pinion.crds.events.EventBus;
import dev.pinion.operator.status.Hindrance;
import dev.pinion.operator.status.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A bus as its broker is told of it: one part for each namespace that it serves.
 *
 * @param tenancies by namespace
 */
record BusParts(BusPlan bus, Function<String, Tenancy> tenancies) {
    /** All tenants of ClusterEventBuses share one Secret, which holds 1 MiB. */
    static final int TENANT_BYTES = 64 << 10;

    Optional<BusConfig> ofEventBus() {
        return part(bus.home(), List.of(Brokers.busPath(bus.bus().name())), null, List.of());
    }

    /** The system namespace's own part, and one for each namespace whose broker has been told to use the bus. */
    List<BusConfig> ofClusterBus() {
        var world = bus.world();
        var home = bus.home();
        var name = bus.bus().name();
        var tokens = new TreeMap<String, String>();
        world.configs().forEach((tenant, config) -> {
            if (config.remotes().stream().anyMatch(remote -> remote.bus().equals(name))
                    && !tenant.equals(home)
                    && world.find(EventBus.class, tenant, name).isEmpty()) {
                tokens.put(tenant, config.token());
            }
        });
        var users = Stream.concat(Stream.of(home), tokens.keySet().stream()).toList();
        var ownPaths = world.find(EventBus.class, home, name).isPresent()
                ? List.of(Brokers.clusterPath(name))
                : List.of(Brokers.clusterPath(name), Brokers.busPath(name));
        var parts = new ArrayList<BusConfig>();
        part(home, ownPaths, null, copies(home, users)).ifPresent(parts::add);
        tokens.forEach(
                (tenant, token) -> part(tenant, List.of(Brokers.tenantPath(tenant, name)), token, copies(tenant, users))
                        .ifPresent(parts::add));
        return parts;
    }

    private List<BusConfig.Copy> copies(String from, List<String> users) {
        var copies = new ArrayList<BusConfig.Copy>();
        for (var to : users) {
            if (bus.isShared() && !to.equals(from)) {
                if (from.equals(bus.home())) {
                    copies.add(new BusConfig.Copy(null, bus.id(to)));
                }
                tenancies
                        .apply(to)
                        .triggersOn(bus)
                        .flatMap(plan -> plan.foreignInputs().entrySet().stream())
                        .filter(input -> input.getValue().equals(from))
                        .forEach(input -> copies.add(new BusConfig.Copy(input.getKey(), bus.id(to))));
            }
        }
        return copies.stream().distinct().toList();
    }

    /** A bus that cannot be served as it is written goes on as it was. {@code token} is that of another broker. */
    private Optional<BusConfig> part(
            String tenant, List<String> paths, @Nullable String token, List<BusConfig.Copy> copies) {
        var earlier = bus.written(tenant);
        var ignored = new ArrayList<Outcome>();
        var server = Hindrance.noting(ignored, "", bus::serverInUse);
        var limits = Hindrance.noting(ignored, "", bus::limits).or(() -> earlier.map(BusConfig::limits));
        var start = Hindrance.noting(ignored, "", bus::start)
                .flatMap(found -> found)
                .orElse(null);
        var had = earlier.map(BusConfig::subscribers).orElse(List.of());
        var wanted = tenancies.apply(tenant).subscribersOn(bus, had);
        boolean overBudget = token != null && Json.canonical(wanted).getBytes(UTF_8).length > TENANT_BYTES;
        var access = token == null
                ? null
                : new BusConfig.Tenant(token, bus.world().brokerUrl(tenant) + Brokers.RELAY_PATH, overBudget);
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
}
