package dev.pinion.operator.knative;

import dev.pinion.crds.Json;
import dev.pinion.crds.Resource;
import dev.pinion.crds.ResourceStatus;
import dev.pinion.crds.knative.Selector;
import dev.pinion.crds.knative.SinkBinding;
import dev.pinion.operator.Settings;
import dev.pinion.operator.cluster.Api;
import dev.pinion.operator.cluster.Children;
import dev.pinion.operator.cluster.Cluster;
import dev.pinion.operator.cluster.KnativeApi;
import dev.pinion.operator.cluster.Passes;
import dev.pinion.operator.cluster.Wakers;
import dev.pinion.operator.status.Hindrance;
import dev.pinion.operator.status.Outcome;
import dev.pinion.operator.status.Report;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.Namespace;
import io.fabric8.kubernetes.api.model.batch.v1.Job;
import io.javaoperatorsdk.operator.api.reconciler.Context;
import io.javaoperatorsdk.operator.api.reconciler.EventSourceContext;
import io.javaoperatorsdk.operator.api.reconciler.Reconciler;
import io.javaoperatorsdk.operator.api.reconciler.UpdateControl;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Translates all of Knative's objects in a namespace. It goes by namespace, since the Operator SDK cannot follow a kind that comes and goes. */
public final class KnativeReconciler implements Reconciler<Namespace> {
    private final Cluster cluster;
    private final Api api;
    private final Children children;
    private final Passes passes;
    private final Settings settings;

    public KnativeReconciler(Cluster cluster, Api api, Settings settings) {
        this.cluster = cluster;
        this.api = api;
        this.settings = settings;
        children = new Children(cluster, api);
        passes = new Passes(api);
    }

    @Override
    public List<io.javaoperatorsdk.operator.processing.event.source.EventSource<?, Namespace>> prepareEventSources(
            EventSourceContext<Namespace> context) {
        var wakers = new Wakers<>(cluster.namespaces);
        cluster.knative.onNews(cluster, wakers::wakeNamespace);
        return List.of(wakers);
    }

    @Override
    public UpdateControl<Namespace> reconcile(Namespace namespace, Context<Namespace> context) {
        if (namespace.isMarkedForDeletion()) {
            return UpdateControl.noUpdate();
        }
        var name = namespace.getMetadata().getName();
        var scene = new Scene(
                cluster.world,
                this::namespaces,
                cluster.knative::workloadsIn,
                cluster.knative.admits(),
                settings.image());
        var resources = cluster.knative.resourcesIn(name);
        var rechecks = new ArrayList<Duration>();
        // One object's failure must not hold up the others.
        var failures = new ArrayList<RuntimeException>();
        for (var resource : resources) {
            try {
                pass(resource, scene).ifPresent(rechecks::add);
            } catch (RuntimeException e) {
                failures.add(e);
            }
        }
        cluster.knative.workloadsIn(name).forEach(workload -> bind(workload, scene));
        if (!failures.isEmpty()) {
            throw failures.get(0);
        }
        return rechecks.stream()
                .min(Comparator.naturalOrder())
                .map(delay -> UpdateControl.<Namespace>noUpdate().rescheduleAfter(delay))
                .orElseGet(UpdateControl::noUpdate);
    }

    private <T extends ResourceStatus> Optional<Duration> pass(Resource<?, T> resource, Scene scene) {
        return passes.over(
                resource,
                () -> converge(resource, scene),
                report -> report.outcome().reason());
    }

    private <T extends ResourceStatus> Report<T> converge(Resource<?, T> resource, Scene scene) {
        try {
            var translation = Translation.of(resource, scene);
            var obstacles = new ArrayList<Outcome>();
            translation
                    .shared()
                    .forEach(object -> children.share(resource, object).ifPresent(obstacles::add));
            children.converge(resource, translation.objects()).ifPresent(obstacles::add);
            var report = translation.report();
            return new Report<>(obstacles.stream().findFirst().orElse(report.outcome()), report.details());
        } catch (Hindrance e) {
            return Report.only(e.outcome());
        }
    }

    private List<String> namespaces(Selector selector) {
        return cluster.namespaces.all().stream()
                .filter(namespace -> selector.selects(namespace.getMetadata().getLabels()))
                .map(namespace -> namespace.getMetadata().getName())
                .sorted()
                .toList();
    }

    private void bind(HasMetadata workload, Scene scene) {
        var wanted = BindingTranslation.annotationsFor(workload, scene);
        if (!(workload instanceof Job) && !wanted.equals(workload.getMetadata().getAnnotations())) {
            var patch = Json.MAPPER.createObjectNode();
            var annotations = patch.withObject(KnativeApi.podAnnotationsOf(workload));
            Stream.of(SinkBinding.SINK, SinkBinding.OVERRIDES).forEach(key -> annotations.put(key, wanted.get(key)));
            api.merge(workload, patch);
        }
    }
}
