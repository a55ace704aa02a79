package dev.pinion.operator.knative;

import dev.pinion.crds.knative.ChannelStatus;
import dev.pinion.crds.knative.Sequence;
import dev.pinion.crds.knative.SubscriptionStatus;
import dev.pinion.operator.status.Report;
import io.fabric8.kubernetes.api.model.HasMetadata;
import java.util.ArrayList;
import java.util.List;

/** Each step has a Channel, and a Subscription whose replies go to the next one. */
final class SequenceTranslation implements Translation<Sequence.Status> {
    private final Sequence sequence;
    private final Flow flow;
    private final List<ChannelStatus> channels = new ArrayList<>();
    private final List<SubscriptionStatus> subscriptions = new ArrayList<>();

    SequenceTranslation(Sequence sequence, Scene scene) {
        this.sequence = sequence;
        flow = new Flow(sequence, scene);
        var steps = sequence.getSpec().steps();
        for (int i = 0; i < steps.size(); i++) {
            channels.add(flow.addChannel("kn-sequence-" + i));
        }
        for (int i = 0; i < steps.size(); i++) {
            var reply = i + 1 < steps.size()
                    ? Flow.to(channels.get(i + 1))
                    : sequence.getSpec().reply();
            subscriptions.add(flow.addSubscription(
                    "kn-sequence-" + i,
                    "spec.steps[" + i + "]",
                    channels.get(i),
                    steps.get(i).destination(),
                    reply,
                    steps.get(i).delivery()));
        }
    }

    @Override
    public List<HasMetadata> objects() {
        return flow.objects();
    }

    @Override
    public Report<Sequence.Status> report() {
        var address = flow.address(sequence.status().map(Sequence.Status::address));
        return Report.of(
                flow.outcome(), new Sequence.Status(0, flow.conditions(address), address, channels, subscriptions));
    }
}
