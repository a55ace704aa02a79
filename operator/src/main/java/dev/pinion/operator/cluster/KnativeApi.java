package dev.pinion.operator.cluster;

import static java.util.Objects.requireNonNull;

import dev.pinion.crds.Install;
import dev.pinion.crds.Json;
import dev.pinion.crds.Labels;
import dev.pinion.crds.Resource;
import dev.pinion.crds.Scope;
import dev.pinion.crds.knative.ApiServerSource;
import dev.pinion.crds.knative.SinkBinding;
import dev.pinion.operator.knative.Project;
import dev.pinion.operator.status.Outcome;
import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.apiextensions.v1.CustomResourceDefinition;
import io.fabric8.kubernetes.api.model.apps.DaemonSet;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.api.model.apps.StatefulSet;
import io.fabric8.kubernetes.api.model.batch.v1.CronJob;
import io.fabric8.kubernetes.api.model.batch.v1.Job;
import io.fabric8.kubernetes.client.KubernetesClient;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ScheduledExecutorService;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Available while config/knative is applied, which its ConfigMap shows. Only then may the operator read what is watched here. */
public final class KnativeApi extends OptionalApi {
    static final String MARKER = "pinion-knative";
    private static final long PAGE = 20;

    public final Watch<CustomResourceDefinition> definitions;

    private final KubernetesClient client;
    private final Scope scope;
    private final Watch<ConfigMap> marker;
    private final List<Kinds> projects;
    private final Kinds serving;
    private final Kinds eventing;
    private final Map<Class<?>, Watch<? extends Resource<?, ?>>> kinds = new LinkedHashMap<>();
    private final List<Watch<? extends HasMetadata>> workloads;
    private volatile boolean admits;

    /** One project's kinds, watched while their CRDs are ours. */
    private final class Kinds extends OptionalApi {
        final Project project;

        Kinds(Project project) {
            super(client, "Pinion's " + project.title(), List.copyOf(project.kinds()));
            this.project = project;
            project.kinds().forEach(kind -> kinds.put(kind, watchKind(kind)));
        }

        @Override
        boolean isWanted() {
            return isOurs(project);
        }

        private <R extends Resource<?, ?>> Watch<R> watchKind(Class<R> kind) {
            return watch(scope.all(client.resources(kind))).indexedBy(LiveWorld::sinkKeys);
        }

        /** Of a workload, only the labels and what a SinkBinding has put on its pods are kept. */
        <T extends HasMetadata> Watch<T> watchWorkloads(Class<T> kind, Consumer<T> dropContent) {
            return watch(scope.where(client.resources(kind), all -> all.withoutLabel(Labels.MANAGED)))
                    .pagedBy(PAGE)
                    .trimmedBy(workload -> {
                        var json = Json.tree(workload);
                        if (json.has("spec")) {
                            var bound = new HashMap<String, String>();
                            json.at(podAnnotationsOf(workload))
                                    .forEachEntry((key, value) -> bound.put(key, value.asText()));
                            bound.keySet().retainAll(Set.of(SinkBinding.SINK, SinkBinding.OVERRIDES));
                            workload.getMetadata().setAnnotations(bound);
                            workload.getMetadata().setManagedFields(List.of());
                            dropContent.accept(workload);
                        }
                    });
        }
    }

    KnativeApi(KubernetesClient client, Scope scope, Watch<ConfigMap> marker) {
        super(client, "config/knative", List.of());
        this.client = client;
        this.scope = scope;
        this.marker = marker;
        definitions = watch(client.apiextensions().v1().customResourceDefinitions())
                .pagedBy(PAGE / 4)
                .trimmedBy(crd -> {
                    crd.setSpec(null);
                    crd.getMetadata().setManagedFields(List.of());
                    crd.getMetadata().getAnnotations().keySet().removeIf(key -> !key.startsWith("pinion.dev/"));
                });
        serving = new Kinds(Project.SERVING);
        eventing = new Kinds(Project.EVENTING);
        projects = List.of(serving, eventing);
        workloads = List.of(
                eventing.watchWorkloads(Deployment.class, workload -> workload.setSpec(null)),
                eventing.watchWorkloads(StatefulSet.class, workload -> workload.setSpec(null)),
                eventing.watchWorkloads(DaemonSet.class, workload -> workload.setSpec(null)),
                eventing.watchWorkloads(CronJob.class, workload -> workload.setSpec(null)),
                eventing.watchWorkloads(Job.class, workload -> workload.setSpec(null)));
        onAvailabilityChange(
                () -> admits = available() && serves("admissionregistration.k8s.io/v1", "mutatingadmissionpolicies"));
    }

    /** A JSON pointer. */
    public static String podAnnotationsOf(HasMetadata workload) {
        return (workload instanceof CronJob ? "/spec/jobTemplate" : "") + "/spec/template/metadata/annotations";
    }

    public Optional<ConfigMap> marker() {
        return marker.get(Install.NAMESPACE, MARKER);
    }

    public boolean isOurs(Project project) {
        return available() && project.standBack(definitions.all()).isEmpty();
    }

    public boolean admits() {
        return admits;
    }

    public List<Resource<?, ?>> resourcesIn(String namespace) {
        return projects.stream()
                .filter(Kinds::available)
                .flatMap(served -> served.project.kinds().stream())
                .<Resource<?, ?>>flatMap(kind -> requireNonNull(kinds.get(kind)).inNamespace(namespace).stream())
                .filter(resource -> !resource.isMarkedForDeletion())
                .toList();
    }

    public List<HasMetadata> workloadsIn(String namespace) {
        return eventing.available()
                ? workloads.stream()
                        .<HasMetadata>flatMap(watch -> watch.inNamespace(namespace).stream())
                        .toList()
                : List.of();
    }

    /** Tells each namespace in which a translation may have changed. */
    public void onNews(Cluster cluster, Consumer<String> listener) {
        Consumer<HasMetadata> ofObject =
                object -> listener.accept(object.getMetadata().getNamespace());
        Runnable ofAll = () -> kinds.values().stream()
                .flatMap(watch -> watch.all().stream())
                .map(Resource::namespace)
                .distinct()
                .forEach(listener);
        kinds.values()
                .forEach(
                        watch -> watch.onChange(object -> object.getMetadata().getResourceVersion(), ofObject::accept));
        workloads.forEach(watch -> watch.onChange(
                workload -> List.of(
                        workload.getMetadata().getLabels(),
                        workload.getMetadata().getAnnotations()),
                ofObject::accept));
        Stream.<Watch<? extends HasMetadata>>of(
                        cluster.functions,
                        cluster.buses,
                        cluster.sources,
                        cluster.triggers,
                        cluster.brokerAccounts,
                        cluster.brokerBindings)
                .forEach(watch -> watch.onChange(object -> object.getMetadata().getResourceVersion(), object -> {
                    if (available()) {
                        ofObject.accept(object);
                    }
                }));
        cluster.clusterBuses.onChange(Outcome::of, bus -> ofAll.run());
        cluster.namespaces.onChange(
                namespace -> namespace.getMetadata().getLabels(),
                namespace ->
                        requireNonNull(kinds.get(ApiServerSource.class)).all().forEach(ofObject));
        cluster.world.onAddressChange(namespace -> {
            if (available()) {
                listener.accept(namespace);
                kinds.values()
                        .forEach(watch -> watch.find("sink in " + namespace).stream()
                                .filter(unused -> !namespace.isEmpty())
                                .forEach(ofObject));
            }
        });
        projects.forEach(project -> project.onAvailabilityChange(() -> cluster.namespaces
                .all()
                .forEach(namespace -> listener.accept(namespace.getMetadata().getName()))));
    }

    Map<Class<?>, Watch<? extends Resource<?, ?>>> kinds() {
        return kinds;
    }

    @Override
    boolean isWanted() {
        return marker().isPresent();
    }

    @Override
    void start(ScheduledExecutorService poller) {
        super.start(poller);
        // Eventing first, or a Service would be seen without its SinkBinding, and get a revision for that.
        List.of(eventing, serving).forEach(project -> project.start(poller));
    }
}
