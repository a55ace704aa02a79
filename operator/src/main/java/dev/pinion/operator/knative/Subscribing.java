package dev.pinion.operator.knative;

import dev.pinion.crds.events.Trigger;
import dev.pinion.crds.knative.DeliverySpec;
import dev.pinion.crds.knative.Destination;
import dev.pinion.crds.knative.Subscription;
import dev.pinion.operator.status.Outcome;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One of our Triggers with one subscriber, which is what Knative's Trigger and its Subscription both become. */
record Subscribing(Trigger trigger, Scene scene) {
    private static final String SUBSCRIBER = "spec.subscribers\\[0]";
    private static final Map<String, String> FIELDS = Map.of(
            SUBSCRIBER + "(\\.sink)?",
            "spec.subscriber",
            SUBSCRIBER + ".reply",
            "spec.reply",
            SUBSCRIBER + ".deadLetterSink",
            "delivery.deadLetterSink",
            "spec.eventBus",
            "The store");

    /** {@code delivery} replaces {@code inherited} whole. */
    static Fields subscriber(Destination sink, @Nullable DeliverySpec delivery, Optional<DeliverySpec> inherited) {
        return Deliveries.addTo(
                Fields.of("name", "subscriber").and("sink", sink),
                DeliverySpec.given(delivery).or(() -> inherited));
    }

    Outcome outcome() {
        return Findings.renamed(scene.outcomeOf(Trigger.class, trigger), FIELDS);
    }

    Subscription.Urls urls() {
        return scene.world()
                .find(Trigger.class, trigger.namespace(), trigger.name())
                .flatMap(Trigger::status)
                .flatMap(status -> status.subscribers().stream().findFirst())
                .map(found -> new Subscription.Urls(found.sinkUri(), found.replyUri(), found.deadLetterSinkUri()))
                .orElse(new Subscription.Urls(null, null, null));
    }

    boolean hasEveryUrl() {
        var wanted = trigger.getSpec().subscribers().get(0);
        var urls = urls();
        return urls.subscriberUri() != null
                && (wanted.reply() == null || urls.replyUri() != null)
                && hasDeadLetterUrl();
    }

    boolean hasDeadLetterUrl() {
        return trigger.getSpec().subscribers().get(0).deadLetterSink() == null || urls().deadLetterSinkUri() != null;
    }
}
