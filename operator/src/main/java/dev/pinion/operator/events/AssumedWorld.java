package dev.pinion.operator.events;

import dev.pinion.crds.broker.BrokerConfig;
import dev.pinion.crds.events.ClusterEventBus;
import dev.pinion.crds.events.EventSource;
import dev.pinion.crds.events.SecretKey;
import dev.pinion.crds.events.Sink;
import dev.pinion.operator.plan.Names;
import io.fabric8.kubernetes.api.model.HasMetadata;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A set of resources and nothing else, for {@code pinion render}: Dapr is there, and so is every Secret and every other object that they name. */
public class AssumedWorld implements World {
    private final List<? extends HasMetadata> objects;

    public AssumedWorld(List<? extends HasMetadata> objects) {
        this.objects = objects;
    }

    @Override
    public <T extends HasMetadata> List<T> all(Class<T> kind, String namespace) {
        return objects.stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .filter(object -> object instanceof ClusterEventBus
                        || namespace.equals(object.getMetadata().getNamespace()))
                .toList();
    }

    @Override
    public <T extends HasMetadata> Optional<T> find(Class<T> kind, String namespace, String name) {
        return all(kind, namespace).stream()
                .filter(object -> object.getMetadata().getName().equals(name))
                .findFirst();
    }

    @Override
    public Optional<String> secret(String namespace, SecretKey reference) {
        return Optional.of("assumed");
    }

    @Override
    public String addressOf(Sink.Ref reference, String namespace) {
        return "http://" + Names.serviceHost(reference.name(), namespace, clusterDomain());
    }

    @Override
    public Map<String, BrokerConfig> configs() {
        return Map.of();
    }

    @Override
    public boolean hasOldHandlers(EventSource source) {
        return false;
    }

    @Override
    public String clusterDomain() {
        return "cluster.local";
    }

    @Override
    public boolean hasDapr() {
        return true;
    }
}
