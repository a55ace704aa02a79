package dev.pinion.operator.events;

import dev.pinion.crds.Resource;
import dev.pinion.crds.broker.BrokerConfig;
import dev.pinion.crds.broker.Brokers;
import dev.pinion.crds.events.Bus;
import dev.pinion.crds.events.ClusterEventBus;
import dev.pinion.crds.events.EventBus;
import dev.pinion.crds.events.EventSource;
import dev.pinion.crds.events.SecretKey;
import dev.pinion.crds.events.Sink;
import dev.pinion.operator.plan.Names;
import dev.pinion.operator.status.Hindrance;
import io.fabric8.kubernetes.api.model.HasMetadata;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What the plans of event resources may ask of the cluster. */
public interface World {
    /** The objects of a kind in a namespace, oldest first, without those that are being deleted. ClusterEventBuses are in all. */
    <T extends HasMetadata> List<T> all(Class<T> kind, String namespace);

    <T extends HasMetadata> Optional<T> find(Class<T> kind, String namespace, String name);

    Optional<String> secret(String namespace, SecretKey reference);

    /** Of a Service, or of an object with {@code status.address.url}. Throws {@link Hindrance} if it has none. */
    String addressOf(Sink.Ref reference, String namespace);

    /** What was last written for each namespace that has a broker. */
    Map<String, BrokerConfig> configs();

    /** Whether a Function that OpenFunction made for it exists, or is still being deleted. */
    boolean hasOldHandlers(EventSource source);

    String clusterDomain();

    boolean hasDapr();

    /** Throws {@link Hindrance} if there is none. */
    default String requireSecret(String namespace, SecretKey reference) {
        if (reference.name().equals(Brokers.NAME)) {
            throw Hindrance.stalled(
                    "SecretMissing", "the Secret " + Brokers.NAME + " is the broker's own; name another.");
        }
        return secret(namespace, reference)
                .orElseThrow(() -> Hindrance.stalled(
                        "SecretMissing",
                        "Create the Secret " + reference.name() + " in the namespace " + namespace + ", with the key "
                                + reference.key() + "."));
    }

    default String brokerUrl(String namespace) {
        return "http://" + Names.serviceHost(Brokers.NAME, namespace, clusterDomain());
    }

    /** The namespace's own bus of that name, or else the cluster's. */
    default Optional<Bus> busFor(String namespace, String name) {
        return find(EventBus.class, namespace, name)
                .map(Bus.class::cast)
                .or(() -> find(ClusterEventBus.class, namespace, name));
    }

    /** Those whose spec can be read. */
    default <T extends Resource<?, ?>> List<T> readable(Class<T> kind, String namespace) {
        return all(kind, namespace).stream()
                .filter(resource -> resource.unreadable().isEmpty())
                .toList();
    }
}
