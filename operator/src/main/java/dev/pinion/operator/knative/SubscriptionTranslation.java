package dev.pinion.operator.knative;

import static java.util.Objects.requireNonNullElse;

import dev.pinion.crds.events.Trigger;
import dev.pinion.crds.knative.Channel;
import dev.pinion.crds.knative.DeliverySpec;
import dev.pinion.crds.knative.KnativeNames;
import dev.pinion.crds.knative.Subscription;
import dev.pinion.operator.status.Hindrance;
import dev.pinion.operator.status.Outcome;
import dev.pinion.operator.status.Report;
import io.fabric8.kubernetes.api.model.HasMetadata;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A Subscription is a Trigger whose one input is its Channel's webhook. */
record SubscriptionTranslation(Subscription subscription, Scene scene) implements Translation<Subscription.Status> {
    @Override
    public List<HasMetadata> objects() {
        return List.of(subscribing().trigger());
    }

    @Override
    public Report<Subscription.Status> report() {
        var subscribing = subscribing();
        var name = subscription.getSpec().channel().name();
        var ofChannel = channel()
                .map(found -> Outcome.of(found)
                        .map(its -> Findings.within("Channel " + name, its))
                        .orElse(Outcome.progressing("Starting", "Waiting for Channel " + name + ".")))
                .orElse(Outcome.stalled("ChannelDoesNotExist", "There is no Channel " + name + " in this namespace."));
        var outcome = Findings.first(
                Stream.of(ofChannel, subscribing.outcome()), "Every later event reaches its subscriber.");
        var conditions = List.of(
                Findings.condition("ReferencesResolved", subscribing.hasEveryUrl(), outcome),
                Findings.condition("AddedToChannel", subscribing.outcome().isReady(), outcome),
                Findings.condition("ChannelReady", ofChannel.isReady(), ofChannel));
        return Report.of(outcome, new Subscription.Status(0, conditions, subscribing.urls()));
    }

    private Subscribing subscribing() {
        var spec = subscription.getSpec();
        if (!spec.channel().isOf(Channel.class)
                || !requireNonNullElse(spec.channel().namespace(), subscription.namespace())
                        .equals(subscription.namespace())) {
            throw Hindrance.stalled(
                    "NotSupported",
                    "spec.channel: name a Channel of this namespace. Every Channel is durable, so there is no other type.");
        }
        var subscriber = Subscribing.subscriber(
                        spec.subscriber(),
                        spec.delivery(),
                        channel().map(Channel::getSpec).flatMap(its -> DeliverySpec.given(its.delivery())))
                .and("reply", spec.reply());
        return new Subscribing(
                Fields.of("eventBus", KnativeNames.CHANNELS_BUS)
                        .and(
                                "inputs",
                                Fields.of(
                                        "channel",
                                        ChannelTranslation.input(spec.channel().name())))
                        .and("subscribers", List.of(subscriber))
                        .as(
                                Trigger.class,
                                subscription.namespace(),
                                KnativeNames.child(subscription.name(), "kn-subscription")),
                scene);
    }

    private Optional<Channel> channel() {
        return scene.world()
                .find(
                        Channel.class,
                        subscription.namespace(),
                        subscription.getSpec().channel().name());
    }
}
