package dev.pinion.operator.cluster;

import static java.util.Objects.requireNonNullElse;

import dev.pinion.crds.Condition;
import dev.pinion.crds.Install;
import dev.pinion.crds.Json;
import dev.pinion.crds.Resource;
import dev.pinion.crds.ResourceStatus;
import dev.pinion.operator.plan.Metadata;
import dev.pinion.operator.status.Events;
import dev.pinion.operator.status.Outcome;
import dev.pinion.operator.status.Report;
import io.fabric8.kubernetes.api.model.Namespace;
import io.fabric8.kubernetes.client.KubernetesClientException;
import io.javaoperatorsdk.operator.api.reconciler.Context;
import io.javaoperatorsdk.operator.api.reconciler.EventSourceContext;
import io.javaoperatorsdk.operator.api.reconciler.Reconciler;
import io.javaoperatorsdk.operator.api.reconciler.UpdateControl;
import io.javaoperatorsdk.operator.processing.event.source.EventSource;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What a pass over any of our kinds does around its own work: it skips what cannot be worked on, and publishes the report. */
public abstract class ResourceReconciler<R extends Resource<?, T>, T extends ResourceStatus> implements Reconciler<R> {
    private static final Logger log = LoggerFactory.getLogger(ResourceReconciler.class);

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
                .flatMap(this::pass)
                .map(delay -> UpdateControl.<R>noUpdate().rescheduleAfter(delay))
                .orElseGet(UpdateControl::noUpdate);
    }

    private Optional<Duration> pass(R resource) {
        Report<T> report;
        try {
            report = resource.unreadable().map(this::unreadable).orElseGet(() -> converge(resource));
        } catch (KubernetesClientException e) {
            if (Api.isOvertaken(e)) {
                return Optional.of(Duration.ofSeconds(1));
            }
            publish(
                    resource,
                    Report.only(
                            Outcome.progressing("Retrying", "A request to the API server failed: " + Api.reasonOf(e))));
            throw e;
        } catch (RuntimeException e) {
            publish(
                    resource,
                    Report.only(Outcome.stalled(
                            "InternalError", "The operator failed on this object; its log has the details. " + e)));
            throw e;
        }
        publish(resource, report);
        return report.outcome().recheck();
    }

    private Report<T> unreadable(String cause) {
        return Report.only(Outcome.stalled("Unreadable", "Correct " + cause));
    }

    private void publish(R resource, Report<T> report) {
        var now = Instant.now();
        var status = report.toStatus(resource, now);
        if (resource.status().map(Json::canonical).equals(Optional.of(Json.canonical(status)))
                || !api.setStatus(resource, status)) {
            return;
        }
        var outcome = report.outcome();
        var reasonBefore = resource.status()
                .flatMap(before -> before.condition(Condition.READY))
                .map(Condition::reason);
        // A child's news reaches its parent, which is what a person looks at.
        if (!reasonBefore.equals(Optional.of(outcome.reason()))
                && Metadata.controller(resource)
                        .filter(owner -> Metadata.managed(resource))
                        .isEmpty()) {
            log.info("{} is {}: {}", Metadata.describe(resource), outcome.state(), outcome.reason());
            api.create(Events.of(resource, eventReason(report), outcome, now));
        }
    }
}
