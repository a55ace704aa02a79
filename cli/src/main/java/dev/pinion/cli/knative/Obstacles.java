package dev.pinion.cli.knative;

import dev.pinion.crds.Resource;
import dev.pinion.crds.knative.ApiServerSource;
import dev.pinion.crds.knative.Broker;
import dev.pinion.crds.knative.Channel;
import dev.pinion.crds.knative.DeliverySpec;
import dev.pinion.crds.knative.EventType;
import dev.pinion.crds.knative.JobSink;
import dev.pinion.crds.knative.KnativeService;
import dev.pinion.crds.knative.KnativeTrigger;
import dev.pinion.crds.knative.SinkBinding;
import dev.pinion.crds.knative.Subscription;
import dev.pinion.operator.events.World;
import java.util.Optional;

/** What keeps one of Knative's objects from being converted, or from being converted whole. */
public final class Obstacles {
    public record Finding(String field, String text) {}

    private Obstacles() {}

    public static Optional<Finding> whyItStays(Resource<?, ?> resource, World input) {
        if (resource instanceof JobSink || resource instanceof SinkBinding || resource instanceof EventType) {
            return Optional.of(
                    new Finding("kind", "Pinion has no such kind of its own; keep config/knative installed"));
        }
        if (resource instanceof ApiServerSource source && source.getSpec().namespaceSelector() != null) {
            return Optional.of(new Finding(
                    "spec.namespaceSelector",
                    "an EventSource takes namespaces only by name; write one that lists them,"
                            + " or keep config/knative installed"));
        }
        if (resource instanceof KnativeService) {
            // The Function would have an address that only a cluster knows, and the binding would lose its subject.
            return input.all(SinkBinding.class, resource.namespace()).stream()
                    .filter(binding -> binding.getSpec().subject().covers(resource))
                    .findFirst()
                    .map(binding -> new Finding(
                            "metadata.name",
                            "SinkBinding " + binding.name() + " cannot bind a Function; write K_SINK and"
                                    + " K_CE_OVERRIDES in its env, remove the binding, and migrate again"));
        }
        return Optional.empty();
    }

    /** One with a delivery of its own inherits none, and so misses nothing. */
    public static Optional<Finding> missingParent(Resource<?, ?> resource, World input) {
        if (resource instanceof KnativeTrigger trigger) {
            var spec = trigger.getSpec();
            if (DeliverySpec.given(spec.delivery()).isEmpty()
                    && input.find(Broker.class, trigger.namespace(), spec.broker())
                            .isEmpty()) {
                return Optional.of(missing("spec.broker", "Broker " + spec.broker()));
            }
        } else if (resource instanceof Subscription subscription) {
            var spec = subscription.getSpec();
            var name = spec.channel().name();
            if (DeliverySpec.given(spec.delivery()).isEmpty()
                    && input.find(Channel.class, subscription.namespace(), name).isEmpty()) {
                return Optional.of(missing("spec.channel", "Channel " + name));
            }
        }
        return Optional.empty();
    }

    private static Finding missing(String field, String parent) {
        return new Finding(
                field,
                "the " + parent + " is not among the inputs, so its delivery cannot be inherited; name its file too");
    }
}
