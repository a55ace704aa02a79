package dev.pinion.operator.knative;

import dev.pinion.crds.Condition;
import dev.pinion.crds.Resource;
import dev.pinion.crds.knative.Channel;
import dev.pinion.crds.knative.ChannelStatus;
import dev.pinion.crds.knative.DeliverySpec;
import dev.pinion.crds.knative.Destination;
import dev.pinion.crds.knative.KnativeNames;
import dev.pinion.crds.knative.Reference;
import dev.pinion.crds.knative.Sequence;
import dev.pinion.crds.knative.Subscription;
import dev.pinion.crds.knative.SubscriptionStatus;
import dev.pinion.crds.route.Addressable;
import dev.pinion.operator.status.Outcome;
import io.fabric8.kubernetes.api.model.HasMetadata;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The Channels and Subscriptions of a Sequence or a Parallel, each under the field that it comes from. */
public final class Flow {
    private final Resource<?, ?> owner;
    private final Scene scene;
    private final List<HasMetadata> objects = new ArrayList<>();
    private final List<Outcome> ofChannels = new ArrayList<>();
    private final List<Outcome> ofSubscriptions = new ArrayList<>();

    Flow(Resource<?, ?> owner, Scene scene) {
        this.owner = owner;
        this.scene = scene;
    }

    /** The name of the Channel at which a Sequence or a Parallel takes events. */
    public static String entrance(String kind, String name) {
        return KnativeNames.child(
                name, kind.equals(HasMetadata.getKind(Sequence.class)) ? "kn-sequence-0" : "kn-parallel");
    }

    ChannelStatus addChannel(String suffix) {
        var channel = new Fields().as(Channel.class, owner.namespace(), KnativeNames.child(owner.name(), suffix));
        var outcome = scene.outcomeOf(Channel.class, channel);
        objects.add(channel);
        ofChannels.add(outcome);
        return new ChannelStatus(Reference.to(channel), Findings.ready(outcome));
    }

    SubscriptionStatus addSubscription(
            String suffix,
            String field,
            ChannelStatus from,
            Destination subscriber,
            @Nullable Destination reply,
            @Nullable DeliverySpec delivery) {
        var subscription = Fields.of("channel", from.channel())
                .and("subscriber", subscriber)
                .and("reply", reply)
                .and("delivery", delivery)
                .as(Subscription.class, owner.namespace(), KnativeNames.child(owner.name(), suffix));
        var outcome = scene.outcomeOf(Subscription.class, subscription);
        objects.add(subscription);
        ofSubscriptions.add(Findings.within(field, outcome));
        return new SubscriptionStatus(Reference.to(subscription), Findings.ready(outcome));
    }

    static Destination to(ChannelStatus channel) {
        return new Destination(channel.channel(), null, null, null);
    }

    List<HasMetadata> objects() {
        return objects;
    }

    /** Only once it has been Ready: an event that came before the first Subscription would be for nobody. */
    @Nullable
    Addressable address(Optional<Addressable> before) {
        return outcome().isReady() || before.isPresent()
                ? new Addressable(ChannelTranslation.url(
                        scene.world(), owner.namespace(), entrance(owner.getKind(), owner.name())))
                : null;
    }

    Outcome outcome() {
        return Findings.first(
                Stream.concat(ofChannels.stream(), ofSubscriptions.stream()), "Every later event passes through it.");
    }

    List<Condition> conditions(@Nullable Addressable address) {
        return List.of(
                Findings.condition("Addressable", address != null, outcome()),
                Findings.condition("ChannelsReady", ofChannels.stream().allMatch(Outcome::isReady), outcome()),
                Findings.condition(
                        "SubscriptionsReady", ofSubscriptions.stream().allMatch(Outcome::isReady), outcome()));
    }
}
