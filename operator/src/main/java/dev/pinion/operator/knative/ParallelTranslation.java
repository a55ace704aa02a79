package dev.pinion.operator.knative;

import dev.pinion.crds.knative.ChannelStatus;
import dev.pinion.crds.knative.Parallel;
import dev.pinion.operator.status.Report;
import io.fabric8.kubernetes.api.model.HasMetadata;
import java.util.List;
import java.util.stream.IntStream;

/** Every branch subscribes to one Channel. A branch with a filter has a second one, for that filter's replies. */
final class ParallelTranslation implements Translation<Parallel.Status> {
    private final Parallel parallel;
    private final Flow flow;
    private final ChannelStatus ingress;
    private final List<Parallel.BranchStatus> branches;

    ParallelTranslation(Parallel parallel, Scene scene) {
        this.parallel = parallel;
        flow = new Flow(parallel, scene);
        ingress = flow.addChannel("kn-parallel");
        branches = IntStream.range(0, parallel.getSpec().branches().size())
                .mapToObj(this::addBranch)
                .toList();
    }

    @Override
    public List<HasMetadata> objects() {
        return flow.objects();
    }

    @Override
    public Report<Parallel.Status> report() {
        var address = flow.address(parallel.status().map(Parallel.Status::address));
        return Report.of(flow.outcome(), new Parallel.Status(0, flow.conditions(address), address, ingress, branches));
    }

    private Parallel.BranchStatus addBranch(int index) {
        var branch = parallel.getSpec().branches().get(index);
        var field = "spec.branches[" + index + "]";
        var reply = branch.reply() == null ? parallel.getSpec().reply() : branch.reply();
        var filter = branch.filter();
        if (filter == null) {
            // Not the name that it has behind a filter, since a Subscription's channel cannot change.
            return new Parallel.BranchStatus(
                    null,
                    null,
                    flow.addSubscription(
                            "kn-parallel-direct-" + index,
                            field,
                            ingress,
                            branch.subscriber(),
                            reply,
                            branch.delivery()));
        }
        var passed = flow.addChannel("kn-parallel-" + index);
        return new Parallel.BranchStatus(
                flow.addSubscription(
                        "kn-parallel-filter-" + index, field + ".filter", ingress, filter, Flow.to(passed), null),
                passed,
                flow.addSubscription(
                        "kn-parallel-" + index, field, passed, branch.subscriber(), reply, branch.delivery()));
    }
}
