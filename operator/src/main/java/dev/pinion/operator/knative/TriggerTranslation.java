package dev.pinion.operator.knative;

import dev.pinion.crds.events.Trigger;
import dev.pinion.crds.knative.Broker;
import dev.pinion.crds.knative.DeliverySpec;
import dev.pinion.crds.knative.KnativeNames;
import dev.pinion.crds.knative.KnativeTrigger;
import dev.pinion.operator.status.Outcome;
import dev.pinion.operator.status.Report;
import io.fabric8.kubernetes.api.model.HasMetadata;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Knative's Trigger is one of ours on its Broker's bus. */
record TriggerTranslation(KnativeTrigger trigger, Scene scene) implements Translation<KnativeTrigger.Status> {
    @Override
    public List<HasMetadata> objects() {
        return List.of(subscribing().trigger());
    }

    @Override
    public Report<KnativeTrigger.Status> report() {
        var subscribing = subscribing();
        var missing = broker().isPresent()
                ? Stream.<Outcome>empty()
                : Stream.of(Outcome.stalled(
                        "BrokerDoesNotExist",
                        "There is no Broker " + trigger.getSpec().broker() + " in this namespace."));
        var outcome = Findings.first(
                Stream.concat(missing, Stream.of(subscribing.outcome())),
                "Every later event that passes its filter reaches its subscriber.");
        var urls = subscribing.urls();
        var conditions = List.of(
                Findings.condition(
                        "BrokerReady",
                        outcome.isReady()
                                || broker().flatMap(Outcome::of)
                                        .filter(Outcome::isReady)
                                        .isPresent(),
                        outcome),
                Findings.condition("SubscriberResolved", urls.subscriberUri() != null, outcome),
                Findings.condition("DeadLetterSinkResolved", subscribing.hasDeadLetterUrl(), outcome),
                Findings.condition("SubscriptionReady", outcome.isReady(), outcome));
        return Report.of(
                outcome, new KnativeTrigger.Status(0, conditions, urls.subscriberUri(), urls.deadLetterSinkUri()));
    }

    private Subscribing subscribing() {
        var spec = trigger.getSpec();
        var subscriber = Subscribing.subscriber(
                        spec.subscriber(),
                        spec.delivery(),
                        broker().map(Broker::getSpec).flatMap(its -> DeliverySpec.given(its.delivery())))
                .and("filter", spec.filter())
                .and("filters", spec.filters());
        return new Subscribing(
                Fields.of("eventBus", KnativeNames.bus(spec.broker()))
                        .and("subscribers", List.of(subscriber))
                        .as(Trigger.class, trigger.namespace(), KnativeNames.child(trigger.name(), "kn-trigger")),
                scene);
    }

    private Optional<Broker> broker() {
        return scene.world()
                .find(Broker.class, trigger.namespace(), trigger.getSpec().broker());
    }
}
