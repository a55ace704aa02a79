package dev.pinion.operator.events;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.pinion.crds.Json;
import dev.pinion.crds.broker.BrokerConfig;
import dev.pinion.crds.broker.Brokers;
import dev.pinion.crds.broker.Streams;
import dev.pinion.crds.events.EventSource;
import dev.pinion.crds.events.NatsStreaming;
import dev.pinion.crds.events.ScaleOption;
import dev.pinion.operator.dapr.Stan;
import dev.pinion.operator.keda.ScaledObject;
import dev.pinion.operator.plan.Metadata;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One ScaledObject for all the {@code scaleOption}s that a broker serves. It takes the widest bounds and the shortest interval. */
public final class BrokerScaler {
    private static final int MAX_REPLICAS = 10;

    private BrokerScaler() {}

    /** One of KEDA's triggers. The option's own metadata wins over {@code settings}. */
    public record Demand(ScaleOption option, String type, Map<String, String> settings) {
        static Stream<Demand> of(EventSource source) {
            return SourceEntry.allOf(source).stream()
                    .filter(entry -> entry.kind().equals("kafka"))
                    .flatMap(entry -> {
                        var kafka = requireNonNull(source.getSpec().kafka().get(entry.event()));
                        var topics = requireNonNullElse(kafka.topic(), "");
                        // With no topic, KEDA measures all that the group reads.
                        return Stream.ofNullable(kafka.scaleOption())
                                .map(option -> new Demand(
                                        option,
                                        "kafka",
                                        Map.of(
                                                "bootstrapServers",
                                                        kafka.brokers().replace(" ", ""),
                                                "consumerGroup",
                                                        requireNonNullElse(option.consumerGroup(), entry.reader()),
                                                "topic",
                                                        requireNonNullElse(
                                                                option.topic(), topics.contains(",") ? "" : topics))));
                    });
        }

        static Stream<Demand> of(BusPlan bus, BrokerConfig config) {
            return bus.streaming().map(NatsStreaming::scaleOption).stream()
                    .flatMap(option -> config.buses().stream()
                            .filter(part -> part.id().equals(bus.id(part.namespace())))
                            .flatMap(part -> part.subscribers().stream()
                                    .map(subscriber -> new Demand(
                                            option,
                                            "nats-jetstream",
                                            Stan.scalerSettings(
                                                    requireNonNullElse(option.natsServerMonitoringEndpoint(), ""),
                                                    Streams.Part.QUEUES.stream(part.namespace(), part.name()),
                                                    Streams.escape(subscriber.name()))))));
        }

        private JsonNode trigger() {
            var metadata = new TreeMap<>(settings);
            metadata.put("lagThreshold", requireNonNullElse(option.lagThreshold(), "10"));
            metadata.putAll(option.metadata());
            metadata.values().removeIf(String::isEmpty);
            var trigger = Json.MAPPER.createObjectNode().put("type", type);
            trigger.set("metadata", Json.tree(metadata));
            Optional.ofNullable(option.authRef())
                    .ifPresent(credentials -> trigger.set("authenticationRef", Json.tree(credentials)));
            return trigger;
        }
    }

    public static Optional<ScaledObject> of(String namespace, List<Demand> demands) {
        if (demands.isEmpty()) {
            return Optional.empty();
        }
        var options = demands.stream().map(Demand::option).toList();
        // At 0, nothing would take the events that should wake it.
        int least =
                Math.max(1, values(options, ScaleOption::minReplicaCount).max().orElse(1));
        var spec = Json.MAPPER
                .createObjectNode()
                .put("minReplicaCount", least)
                .put(
                        "maxReplicaCount",
                        Math.max(
                                least,
                                values(options, ScaleOption::maxReplicaCount)
                                        .max()
                                        .orElse(MAX_REPLICAS)));
        values(options, ScaleOption::pollingInterval).min().ifPresent(seconds -> spec.put("pollingInterval", seconds));
        values(options, ScaleOption::cooldownPeriod).max().ifPresent(seconds -> spec.put("cooldownPeriod", seconds));
        options.stream()
                .flatMap(option -> Stream.ofNullable(option.advanced()))
                .findFirst()
                .ifPresent(advanced -> spec.set("advanced", Json.tree(advanced)));
        spec.putObject("scaleTargetRef").put("name", Brokers.NAME);
        spec.putArray("triggers")
                .addAll(demands.stream().map(Demand::trigger).distinct().toList());
        var scaler = new ScaledObject();
        scaler.setMetadata(Metadata.of(namespace, Brokers.NAME, BrokerPods.SELECTOR));
        scaler.setSpec(spec);
        return Optional.of(scaler);
    }

    private static IntStream values(List<ScaleOption> options, Function<ScaleOption, @Nullable Integer> field) {
        return options.stream()
                .flatMap(option -> Stream.ofNullable(field.apply(option)))
                .mapToInt(Integer::intValue);
    }
}
