package dev.pinion.operator.events;

import com.fasterxml.jackson.databind.JsonNode;
import dev.pinion.crds.Install;
import dev.pinion.crds.Json;
import dev.pinion.crds.Resource;
import dev.pinion.crds.broker.BrokerConfig;
import dev.pinion.crds.broker.BrokerReport;
import dev.pinion.crds.broker.Brokers;
import dev.pinion.crds.events.EventSource;
import dev.pinion.crds.events.SecretKey;
import dev.pinion.crds.events.Trigger;
import dev.pinion.operator.Fixtures;
import dev.pinion.operator.plan.Metadata;
import dev.pinion.operator.status.Outcome;
import io.fabric8.kubernetes.api.model.HasMetadata;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** A cluster with event resources, whose brokers confirm whatever they are told. */
class Scene extends AssumedWorld {
    final Map<String, String> secrets = new HashMap<>();
    final Map<String, BrokerConfig> configs = new HashMap<>();
    private final List<HasMetadata> objects;

    Scene() {
        this(new ArrayList<>());
    }

    private Scene(List<HasMetadata> objects) {
        super(objects);
        this.objects = objects;
    }

    /** Replaces one of the same name. */
    <T extends Resource<?, ?>> T apply(Class<T> kind, String key, String spec) {
        var resource = Fixtures.named(key, spec, kind);
        objects.removeIf(old -> kind.isInstance(old) && Metadata.key(old).equals(resource.key()));
        objects.add(resource);
        return resource;
    }

    /** In the namespace ns, whether it can be read or not. */
    <T extends Resource<?, ?>> T add(Class<T> kind, String name, JsonNode spec) {
        var resource = Json.MAPPER.convertValue(
                Map.of("metadata", Map.of("namespace", "ns", "name", name), "spec", spec), kind);
        objects.add(resource);
        return resource;
    }

    void remove(HasMetadata object) {
        objects.remove(object);
    }

    /** The system namespace's follows the others', as in a cluster. */
    BrokerConfig converge(String... namespaces) {
        Stream.concat(Stream.of(namespaces), Stream.of(Install.NAMESPACE))
                .forEach(namespace ->
                        configs.put(namespace, new BrokerPlan(this, namespace).config(() -> "token-of-" + namespace)));
        return configs.get(namespaces[0]);
    }

    Outcome outcome(Trigger trigger) {
        return new EventReports(this, this::confirming)
                .of(TriggerPlan.of(trigger, this), Stream.empty())
                .outcome();
    }

    Outcome outcome(EventSource source) {
        return new EventReports(this, this::confirming)
                .of(SourcePlan.of(source, this), Stream.empty())
                .outcome();
    }

    /** By way of JSON, as a real broker gets it. */
    BrokerState confirming(String namespace) {
        var findings = new HashMap<String, BrokerReport.Finding>();
        BiConsumer<String, Object> confirm = (id, part) -> findings.put(
                id, new BrokerReport.Finding(BrokerReport.digest(part), dev.pinion.crds.broker.Health.WELL));
        Optional.ofNullable(configs.get(namespace))
                .map(BrokerPods::secret)
                .flatMap(BrokerConfig::in)
                .ifPresent(config -> {
                    config.buses().forEach(bus -> confirm.accept(bus.id(), bus));
                    config.buses()
                            .forEach(bus -> bus.subscribers()
                                    .forEach(subscriber -> confirm.accept(subscriber.id(), subscriber)));
                    config.sources().forEach(source -> confirm.accept(source.id(), source));
                    config.remotes().forEach(remote -> confirm.accept(Brokers.busPath(remote.bus()), remote));
                });
        return new BrokerState(namespace, List.of(new BrokerReport(findings)), Optional.empty(), Optional.empty());
    }

    @Override
    public Optional<String> secret(String namespace, SecretKey reference) {
        return Optional.ofNullable(secrets.get(namespace + "/" + reference.name()));
    }

    @Override
    public Map<String, BrokerConfig> configs() {
        return configs;
    }
}
