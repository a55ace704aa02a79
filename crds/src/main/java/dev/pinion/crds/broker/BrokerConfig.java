package dev.pinion.crds.broker;

import static java.util.Objects.requireNonNull;

import dev.pinion.crds.Json;
import io.fabric8.kubernetes.api.model.Secret;
import java.io.IOException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * All that one namespace's broker does, with every default filled in and every reference resolved. It holds passwords,
 * so it is kept in a Secret. The parts have ids that are unique in it, by which a {@link BrokerReport} speaks of them.
 *
 * @param token random; shown to the system namespace's broker, and by it
 * @param remotes the ClusterEventBuses that the namespace uses
 * @param topics those that Dapr-triggered functions need
 * @param calls the name of the bus of each function that takes async calls
 */
public record BrokerConfig(
        String namespace,
        String token,
        List<BusConfig> buses,
        List<Remote> remotes,
        List<SourceConfig> sources,
        List<TopicConfig> topics,
        Map<String, String> calls) {

    // A tenant can write its own, and the operator reads everyone's.
    public BrokerConfig {
        if (!token.matches("[-A-Za-z0-9]{0,64}")) {
            throw new IllegalArgumentException("no token");
        }
        buses = List.copyOf(buses);
        remotes = List.copyOf(remotes);
        calls = Map.copyOf(calls);
    }

    /** Requests for {@link Brokers#busPath} are passed on to the URL. */
    public record Remote(String bus, String url) {
        public Remote {
            requireNonNull(bus);
        }
    }

    /** Empty if it holds none that can be read. */
    public static Optional<BrokerConfig> in(Secret secret) {
        try {
            var json = Base64.getDecoder().decode(secret.getData().getOrDefault(Brokers.CONFIG_KEY, ""));
            return Optional.ofNullable(Json.MAPPER.readerFor(BrokerConfig.class).<BrokerConfig>readValue(json));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    public Optional<BusConfig> bus(String id) {
        return buses.stream().filter(bus -> id.equals(bus.id())).findFirst();
    }

    @Override
    public String toString() {
        return "the configuration of " + namespace;
    }
}
