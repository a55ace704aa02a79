package dev.pinion.operator.knative;

import static java.util.Objects.requireNonNullElse;

import dev.pinion.crds.broker.Brokers;
import dev.pinion.crds.events.EventSource;
import dev.pinion.crds.events.TriggerSpec;
import dev.pinion.crds.knative.Channel;
import dev.pinion.crds.knative.KnativeNames;
import dev.pinion.crds.knative.Subscription;
import dev.pinion.crds.route.Addressable;
import dev.pinion.operator.events.World;
import dev.pinion.operator.status.Outcome;
import dev.pinion.operator.status.Report;
import io.fabric8.kubernetes.api.model.HasMetadata;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A Channel is a webhook that feeds a bus. All Channels of a namespace share that bus, since each bus has a server. */
public record ChannelTranslation(Channel channel, Scene scene) implements Translation<Channel.Status> {
    private static final String EVENT = "events";

    static TriggerSpec.Input input(String channel) {
        return new TriggerSpec.Input(sourceName(channel), EVENT, null);
    }

    public static String url(World world, String namespace, String channel) {
        return world.brokerUrl(namespace) + Brokers.sourcePath(sourceName(channel), EVENT);
    }

    @Override
    public List<HasMetadata> objects() {
        return List.of(source());
    }

    @Override
    public List<HasMetadata> shared() {
        return Buses.wanted(scene, channel.namespace(), KnativeNames.CHANNELS_BUS, null);
    }

    @Override
    public Report<Channel.Status> report() {
        var noted = new ArrayList<Outcome>();
        var deadLetters = Deliveries.deadLetterUrl(channel, channel.getSpec().delivery(), scene, noted);
        var backing =
                Findings.renamed(scene.outcomeOf(EventSource.class, source()), Map.of("spec.eventBus", "The store"));
        var url = url(scene.world(), channel.namespace(), channel.name());
        var outcome =
                Findings.first(Stream.concat(Stream.of(backing), noted.stream()), "It takes events at " + url + ".");
        var conditions = List.of(
                Findings.condition("Addressable", true, outcome),
                Findings.condition("BackingChannelReady", backing.isReady(), backing),
                Findings.condition("DeadLetterSinkResolved", noted.isEmpty(), outcome));
        return Report.of(outcome, new Channel.Status(0, conditions, new Addressable(url), deadLetters, subscribers()));
    }

    private List<Channel.Subscriber> subscribers() {
        return scene.world().readable(Subscription.class, channel.namespace()).stream()
                .filter(subscription -> subscription.getSpec().channel().isOf(Channel.class)
                        && subscription.getSpec().channel().name().equals(channel.name()))
                .map(subscription -> new Channel.Subscriber(
                        subscription.getMetadata().getUid(),
                        requireNonNullElse(subscription.getMetadata().getGeneration(), 0L),
                        Outcome.of(subscription).filter(Outcome::isReady).isPresent() ? "True" : "False"))
                .toList();
    }

    private EventSource source() {
        return Fields.of("eventBus", KnativeNames.CHANNELS_BUS)
                .and("webhook", Fields.of(EVENT, Fields.of("cloudEventsOnly", true)))
                .as(EventSource.class, channel.namespace(), sourceName(channel.name()));
    }

    private static String sourceName(String channel) {
        return KnativeNames.child(channel, "kn-channel");
    }
}
