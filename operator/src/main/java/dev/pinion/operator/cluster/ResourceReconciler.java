package dev.pinion.operator.cluster;

import static java.util.Objects.requireNonNullElse;

import dev.pinion.crds.Install;
import dev.pinion.crds.Resource;
import dev.pinion.crds.ResourceStatus;
import dev.pinion.operator.status.Report;
import io.fabric8.kubernetes.api.model.Namespace;
import io.javaoperatorsdk.operator.api.reconciler.Context;
import io.javaoperatorsdk.operator.api.reconciler.EventSourceContext;
import io.javaoperatorsdk.operator.api.reconciler.Reconciler;
import io.javaoperatorsdk.operator.api.reconciler.UpdateControl;
import io.javaoperatorsdk.operator.processing.event.source.EventSource;
import java.util.List;

/** Makes a pass over one resource of a kind of ours, unless it or its namespace is being deleted. */
public abstract class ResourceReconciler<R extends Resource<?, T>, T extends ResourceStatus> implements Reconciler<R> {

    protected final Cluster cluster;
    protected final Api api;
    protected final Children children;
    private final Watch<R> resources;

    protected ResourceReconciler(Cluster cluster, Api api, Watch<R> resources) {
        this.cluster = cluster;
        this.api = api;
        this.children = new Children(cluster, api);
        this.resources = resources;
    }

    protected abstract void wakeOn(Wakers<R> wakers);

    protected abstract Report<T> converge(R resource);

    protected String eventReason(Report<T> report) {
        return report.outcome().reason();
    }

    @Override
    public final List<EventSource<?, R>> prepareEventSources(EventSourceContext<R> context) {
        var wakers = new Wakers<>(resources).on(resources, List::of);
        wakeOn(wakers);
        return List.of(wakers);
    }

    @Override
    public final UpdateControl<R> reconcile(R stub, Context<R> context) {
        // From the shared cache, so that every reconciler acts on the same state.
        return resources
                .get(stub.namespace(), stub.name())
                .filter(resource -> !resource.isMarkedForDeletion())
                .filter(resource -> cluster.namespaces
                        .get(null, requireNonNullElse(resource.namespace(), Install.NAMESPACE))
                        .filter(Namespace::isMarkedForDeletion)
                        .isEmpty())
                .flatMap(resource -> new Passes(api).over(resource, () -> converge(resource), this::eventReason))
                .map(delay -> UpdateControl.<R>noUpdate().rescheduleAfter(delay))
                .orElseGet(UpdateControl::noUpdate);
    }
}
