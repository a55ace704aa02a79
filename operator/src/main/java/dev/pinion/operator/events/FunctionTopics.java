package dev.pinion.operator.events;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.pinion.crds.broker.Limits;
import dev.pinion.crds.broker.Server;
import dev.pinion.crds.broker.TopicConfig;
import dev.pinion.crds.events.SecretKey;
import dev.pinion.crds.function.Dapr;
import dev.pinion.crds.function.Function;
import dev.pinion.operator.dapr.DaprOptions;
import dev.pinion.operator.dapr.Stan;
import dev.pinion.operator.status.Hindrance;
import dev.pinion.operator.status.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The JetStream topics that a function uses through Dapr: those of a bus's Component, and of a pubsub.natsstreaming. */
public record FunctionTopics(List<TopicConfig> topics, List<Outcome> hindrances) {
    private record Use(String component, String topic, boolean reads) {}

    public static FunctionTopics of(Function function, World world) {
        var noted = new ArrayList<Outcome>();
        var topics = uses(function)
                .filter(use -> world.hasDapr())
                .flatMap(use ->
                        Hindrance.noting(noted, "Component " + use.component(), () -> topic(function, use, world))
                                .flatMap(found -> found)
                                .stream())
                .distinct()
                .toList();
        return new FunctionTopics(topics, noted);
    }

    /** Whether it has any use for a broker. This is cheap. */
    public static boolean concerns(Function function) {
        return function.unreadable().isEmpty()
                && uses(function).anyMatch(use -> Stan.is(declared(function, use)) || isOfBus(function, use));
    }

    static Stream<String> busesNamedBy(Function function) {
        return uses(function)
                .filter(use -> isOfBus(function, use))
                .map(use -> use.component().substring(BusComponent.PREFIX.length()));
    }

    /** Dapr subscribes once, as it starts, so it must not start before the stream is there. */
    public Optional<Outcome> hindrance(BrokerState broker) {
        return Outcome.firstHindrance(Stream.concat(
                hindrances.stream(),
                topics.stream()
                        .flatMap(topic -> broker.onAnyPod(topic.id(), topic, "Topic " + topic.topic()).stream())));
    }

    private static Optional<TopicConfig> topic(Function function, Use use, World world) {
        var declared = declared(function, use);
        if (declared != null && Stan.is(declared)) {
            return Optional.of(topic(
                    function, use, Server.at(url(declared, function, world)), Limits.DEFAULT, Stan.reader(declared)));
        }
        var name = use.component().substring(Math.min(use.component().length(), BusComponent.PREFIX.length()));
        if (!isOfBus(function, use) || world.busFor(function.namespace(), name).isEmpty()) {
            return Optional.empty(); // It may be a Component of the user's own.
        }
        var bus = BusComponent.require(world, function.namespace(), name);
        return Optional.of(topic(function, use, bus.server(), bus.bus().limits(), bus.reader()));
    }

    private static TopicConfig topic(
            Function function, Use use, Server server, Limits limits, TopicConfig.Reader pattern) {
        var appId = new DaprOptions(function, requireNonNull(function.getSpec().serving())).appId();
        var reader = new TopicConfig.Reader(
                pattern.name().replace(Stan.APP_ID, appId),
                pattern.onlyNew(),
                pattern.ackWaitMillis(),
                pattern.maxInFlight());
        return new TopicConfig(
                String.join("/", "Function", function.key(), use.component(), use.topic(), use.reads() ? "in" : "out"),
                server,
                limits,
                use.topic(),
                use.reads() ? reader : null);
    }

    private static String url(Dapr.Component component, Function function, World world) {
        return Stan.setting(component, "natsURL")
                .map(Dapr.Setting::secretKeyRef)
                .filter(secret -> secret.name() != null && !secret.name().isEmpty())
                .map(secret -> world.requireSecret(
                        function.namespace(),
                        new SecretKey(
                                secret.name(),
                                Optional.ofNullable(secret.key())
                                        .filter(key -> !key.isEmpty())
                                        .orElse(secret.name()))))
                .or(() -> Stan.text(component, "natsURL"))
                .orElseThrow(() -> Hindrance.stalled("UrlMissing", "write natsURL in its metadata."));
    }

    private static Stream<Use> uses(Function function) {
        return Stream.ofNullable(function.getSpec().serving())
                .flatMap(serving -> Stream.concat(
                        serving.triggers().dapr().stream()
                                .map(trigger -> new Use(trigger.name(), requireNonNullElse(trigger.topic(), ""), true)),
                        serving.outputs().stream()
                                .flatMap(output -> Stream.ofNullable(output.dapr()))
                                .map(target -> new Use(target.name(), requireNonNullElse(target.topic(), ""), false))))
                .filter(use -> !use.topic().isEmpty());
    }

    private static boolean isOfBus(Function function, Use use) {
        return use.component().startsWith(BusComponent.PREFIX) && declared(function, use) == null;
    }

    private static Dapr.@Nullable Component declared(Function function, Use use) {
        return requireNonNull(function.getSpec().serving()).pubsub().get(use.component());
    }
}
