package dev.pinion.operator.dapr;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import dev.pinion.crds.GoDuration;
import dev.pinion.crds.Json;
import dev.pinion.crds.broker.Limits;
import dev.pinion.crds.broker.Streams;
import dev.pinion.crds.broker.TopicConfig;
import dev.pinion.crds.function.Dapr;
import dev.pinion.crds.function.Keda;
import dev.pinion.crds.function.Serving;
import dev.pinion.operator.keda.Scalers;
import dev.pinion.operator.status.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Dapr's pubsub.natsstreaming and KEDA's stan scaler, which both have dropped, in the terms of JetStream. */
public final class Stan {
    public static final String JETSTREAM = "pubsub.jetstream";

    /** Dapr puts each app's id in its place. */
    public static final String APP_ID = "{appID}";

    public static final Outcome TRANSLATED = Outcome.ready(
            "NatsStreamingTranslated",
            "Dapr and KEDA have dropped NATS Streaming, so pubsub.natsstreaming runs as pubsub.jetstream, and the stan scaler as nats-jetstream, at the same addresses. Pinion makes the streams and consumers.");

    private static final String TYPE = "pubsub.natsstreaming";
    private static final String SCALER = "stan";
    private static final int MAX_IN_FLIGHT = 100;

    private Stan() {}

    public static boolean isUsedBy(Serving serving) {
        return serving.pubsub().values().stream().anyMatch(Stan::is)
                || Scalers.wantedBy(serving).stream()
                        .flatMap(keda -> keda.triggers().stream())
                        .anyMatch(trigger -> trigger.type().equals(SCALER));
    }

    public static boolean is(Dapr.@Nullable Component component) {
        return component != null && component.type().equals(TYPE);
    }

    /** Any other is returned as it is. */
    static Dapr.Component translated(Dapr.Component component) {
        if (!is(component)) {
            return component;
        }
        var settings = new ArrayList<>(settings(reader(component)));
        setting(component, "natsURL").ifPresent(settings::add);
        return new Dapr.Component(JETSTREAM, "v1", settings, component.ignoreErrors(), component.initTimeout());
    }

    /** Any other is returned as it is. */
    public static Keda.Trigger translated(Keda.Trigger trigger) {
        if (!trigger.type().equals(SCALER)) {
            return trigger;
        }
        var given = trigger.metadata();
        var settings = new TreeMap<>(given);
        settings.keySet().retainAll(Set.of("lagThreshold", "activationLagThreshold", "useHttps"));
        settings.putAll(scalerSettings(
                given.getOrDefault("natsServerMonitoringEndpoint", ""),
                Streams.ofTopic(given.getOrDefault("subject", "")),
                consumer(given.getOrDefault("durableName", ""), given.getOrDefault("queueGroup", ""))));
        return new Keda.Trigger(
                "nats-jetstream",
                settings,
                trigger.name(),
                trigger.metricType(),
                trigger.useCachedMetrics(),
                trigger.authenticationRef());
    }

    /** $G is the account of a server that has no others. */
    public static Map<String, String> scalerSettings(String endpoint, String stream, String consumer) {
        return Map.of(
                "natsServerMonitoringEndpoint", endpoint, "account", "$G", "stream", stream, "consumer", consumer);
    }

    /** Its name may hold {@link #APP_ID}. */
    public static TopicConfig.Reader reader(Dapr.Component component) {
        var group = text(component, "consumerID")
                .filter(id -> !id.matches(".*\\{(uuid|podName|namespace)}.*"))
                .orElse(APP_ID);
        return new TopicConfig.Reader(
                consumer(text(component, "durableSubscriptionName").orElse(""), group),
                text(component, "deliverNew").filter("true"::equals).isPresent(),
                text(component, "ackWaitTime")
                        .filter(time -> time.matches("([0-9]{1,6}(ms|s|m|h))+"))
                        .map(time -> GoDuration.parse(time).toMillis())
                        .filter(millis -> millis > 0)
                        .orElse(Limits.DEFAULT.ackWaitMillis()),
                text(component, "maxInFlight")
                        .filter(most -> most.matches("[1-9][0-9]{0,5}"))
                        .map(Integer::parseInt)
                        .orElse(MAX_IN_FLIGHT));
    }

    public static TopicConfig.Reader reader(String name) {
        return new TopicConfig.Reader(name, false, Limits.DEFAULT.ackWaitMillis(), MAX_IN_FLIGHT);
    }

    /** Those of a pubsub.jetstream that attaches to the reader. */
    public static List<Dapr.Setting> settings(TopicConfig.Reader reader) {
        return List.of(
                plain("durableName", reader.name()),
                plain("queueGroupName", reader.name()),
                plain("deliverPolicy", reader.onlyNew() ? "new" : "all"),
                plain("ackWait", reader.ackWaitMillis() + "ms"),
                plain("maxAckPending", Integer.toString(reader.maxInFlight())),
                plain("concurrency", "parallel"));
    }

    public static Dapr.Setting plain(String name, String value) {
        return new Dapr.Setting(name, Json.tree(value), null);
    }

    public static Optional<Dapr.Setting> setting(Dapr.Component component, String name) {
        return component.metadata().stream()
                .filter(setting -> name.equals(setting.name()))
                .findFirst();
    }

    public static Optional<String> text(Dapr.Component component, String name) {
        return setting(component, name)
                .map(Dapr.Setting::value)
                .filter(value -> !value.isNull())
                .map(JsonNode::asText)
                .filter(text -> !text.isEmpty());
    }

    /** NATS Streaming knew a subscription by both names. */
    private static String consumer(String durable, String group) {
        return Stream.of(((durable.isEmpty() ? "" : durable + "-") + group).split("\\{appID}", -1))
                .map(part -> part.replaceAll("[^-_A-Za-z0-9]", "_"))
                .collect(joining(APP_ID));
    }
}
