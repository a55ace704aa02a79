package dev.pinion.operator.cluster;

import static java.util.Objects.requireNonNull;

import dev.pinion.crds.Install;
import dev.pinion.crds.Labels;
import dev.pinion.crds.Scope;
import dev.pinion.crds.Slices;
import dev.pinion.crds.broker.Brokers;
import dev.pinion.crds.events.ClusterEventBus;
import dev.pinion.crds.events.EventBus;
import dev.pinion.crds.events.EventSource;
import dev.pinion.crds.events.Trigger;
import dev.pinion.crds.function.Function;
import dev.pinion.crds.gateway.Gateway;
import dev.pinion.crds.knative.Channel;
import dev.pinion.crds.knative.EventType;
import dev.pinion.crds.knative.Subscription;
import dev.pinion.crds.route.Route;
import dev.pinion.crds.runtime.FunctionRuntime;
import dev.pinion.crds.version.FunctionVersion;
import dev.pinion.operator.dapr.Component;
import dev.pinion.operator.dapr.Resiliency;
import dev.pinion.operator.keda.ScaledJob;
import dev.pinion.operator.keda.ScaledObject;
import dev.pinion.operator.plan.Metadata;
import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.Event;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.Namespace;
import io.fabric8.kubernetes.api.model.Pod;
import io.fabric8.kubernetes.api.model.Secret;
import io.fabric8.kubernetes.api.model.Service;
import io.fabric8.kubernetes.api.model.ServiceAccount;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.api.model.apps.StatefulSet;
import io.fabric8.kubernetes.api.model.batch.v1.Job;
import io.fabric8.kubernetes.api.model.discovery.v1.EndpointSlice;
import io.fabric8.kubernetes.api.model.gatewayapi.v1.HTTPRoute;
import io.fabric8.kubernetes.api.model.gatewayapi.v1beta1.ReferenceGrant;
import io.fabric8.kubernetes.api.model.networking.v1.NetworkPolicy;
import io.fabric8.kubernetes.api.model.rbac.RoleBinding;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.dsl.Informable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.stream.Stream;

/** Everything that the operator sees. Of the built-in kinds it caches only what it made or must read. */
public final class Cluster {
    private static final String FRAMEWORK_CONFIG = "openfunction-config";
    private static final String NAMES_HOSTS = "names hosts";

    public final Scope scope;
    public final Watch<Function> functions;
    public final Watch<FunctionVersion> versions;
    public final Watch<FunctionRuntime> runtimes;
    public final Watch<Route> routes;
    public final Watch<Gateway> gateways;
    public final Watch<EventBus> buses;
    public final Watch<ClusterEventBus> clusterBuses;
    public final Watch<EventSource> sources;
    public final Watch<Trigger> triggers;
    public final Watch<ConfigMap> brokerAnchors;
    public final Watch<Secret> brokerSecrets;
    public final Watch<ServiceAccount> brokerAccounts;
    public final Watch<RoleBinding> brokerBindings;
    public final Watch<Deployment> deployments;
    public final Watch<StatefulSet> statefulSets;
    public final Watch<Job> jobs;
    public final Watch<Service> services;
    public final Watch<NetworkPolicy> networkPolicies;
    public final Watch<EndpointSlice> endpoints;
    public final Watch<Pod> pods;
    public final Watch<Event> podWarnings;
    public final Watch<Event> jobWarnings;
    public final Watch<Namespace> namespaces;
    public final Watch<ConfigMap> frameworkConfig;
    public final Watch<Secret> certificates;
    public final ConfigDigests configDigests;
    public final GatewayApi gatewayApi;
    public final DaprApi dapr;
    public final KedaApi keda;
    public final ShipwrightApi shipwright;
    public final KnativeApi knative;
    public final LiveWorld world;

    private final List<Watch<?>> required = new ArrayList<>();

    public Cluster(KubernetesClient client, Scope scope, String daprNamespace) {
        this.scope = scope;
        functions = watch(scope.all(client.resources(Function.class))).trimmedBy(function -> {
            if (!Metadata.managed(function)) {
                dropFieldManagers(function);
            }
        });
        versions = watch(scope.all(client.resources(FunctionVersion.class)));
        routes = watch(scope.all(client.resources(Route.class))).indexedBy(Cluster::routeKeys);
        runtimes = watch(scope.all(client.resources(FunctionRuntime.class)));
        gateways = watch(scope.all(client.resources(Gateway.class)));
        buses = watch(scope.all(client.resources(EventBus.class)));
        clusterBuses = watch(client.resources(ClusterEventBus.class));
        sources = watch(scope.all(client.resources(EventSource.class))).indexedBy(LiveWorld::sinkKeys);
        triggers = watch(scope.all(client.resources(Trigger.class))).indexedBy(LiveWorld::sinkKeys);
        brokerAnchors = watch(scope.labelled(client.configMaps(), Brokers.LABEL));
        brokerSecrets = watch(scope.labelled(client.secrets(), Brokers.LABEL));
        brokerAccounts = watch(scope.labelled(client.serviceAccounts(), Brokers.LABEL));
        brokerBindings = watch(scope.labelled(client.rbac().roleBindings(), Brokers.LABEL));
        deployments = watch(scope.labelled(client.apps().deployments(), Labels.MANAGED));
        statefulSets = watch(scope.labelled(client.apps().statefulSets(), Labels.MANAGED));
        // Not those that KEDA makes, of which there may be many.
        jobs = watch(scope.where(
                client.batch().v1().jobs(),
                all -> all.withLabel(Labels.MANAGED).withoutLabel("scaledjob.keda.sh/name")));
        services = watch(scope.labelled(client.services(), Labels.MANAGED));
        networkPolicies = watch(scope.labelled(client.network().v1().networkPolicies(), Labels.MANAGED));
        endpoints = watch(scope.labelled(client.discovery().v1().endpointSlices(), Labels.MANAGED))
                .trimmedBy(Cluster::dropFieldManagers);
        pods = watch(scope.labelled(client.pods(), Labels.MANAGED))
                .indexedBy(Cluster::daprdKeys)
                .trimmedBy(pod -> {
                    dropFieldManagers(pod);
                    pod.setSpec(null);
                });
        // A volume's missing Secret shows in no status, only in an Event.
        podWarnings = watch(scope.where(client.v1().events(), all -> all.withField("reason", "FailedMount")))
                .indexedBy(Cluster::subjectOf)
                .trimmedBy(Cluster::dropFieldManagers);
        // Nor does a Job's pod that is refused.
        jobWarnings = watch(scope.where(
                        client.v1().events(),
                        all -> all.withField("reason", "FailedCreate").withField("involvedObject.kind", "Job")))
                .indexedBy(Cluster::subjectOf)
                .trimmedBy(Cluster::dropFieldManagers);
        namespaces = watch(client.namespaces()).trimmedBy(Cluster::dropFieldManagers);
        frameworkConfig =
                watch(client.configMaps().inNamespace(Install.NAMESPACE).withName(FRAMEWORK_CONFIG));
        certificates = watch(client.secrets().inNamespace(Install.NAMESPACE).withField("type", "kubernetes.io/tls"))
                .trimmedBy(secret -> {
                    secret.setData(Map.of());
                    secret.getMetadata().setAnnotations(Map.of());
                });
        dapr = new DaprApi(client, scope, daprNamespace);
        keda = new KedaApi(client, scope);
        shipwright = new ShipwrightApi(client, scope);
        knative = new KnativeApi(
                client,
                scope,
                watch(client.configMaps().inNamespace(Install.NAMESPACE).withName(KnativeApi.MARKER)));
        configDigests = new ConfigDigests(client, scope, dapr.components);
        required.addAll(configDigests.watches());
        gatewayApi = new GatewayApi(client, scope);
        world = new LiveWorld(client, this);
    }

    /** Returns once every cache is full. */
    public void start() {
        CompletableFuture.allOf(required.stream().map(Watch::start).toArray(CompletableFuture[]::new))
                .join();
        world.readConfigs();
        var poller = Executors.newSingleThreadScheduledExecutor();
        List.of(gatewayApi, dapr, keda, shipwright, knative).forEach(api -> api.start(poller));
    }

    /** The kinds that have a number of pods. */
    public List<Watch<? extends HasMetadata>> workloads() {
        return List.of(deployments, statefulSets);
    }

    List<Pod> daprdPods(Function function) {
        return pods.find("daprd " + function.key());
    }

    public Map<String, String> labelsOfNamespace(String name) {
        return namespaces
                .get(null, name)
                .map(namespace -> namespace.getMetadata().getLabels())
                .orElse(Map.of());
    }

    /** The Function that a label of an object names, if there is one. */
    public List<Function> functionNamedBy(String label, HasMetadata object) {
        var metadata = object.getMetadata();
        return Stream.ofNullable(metadata.getLabels().get(label))
                .flatMap(name -> functions.get(metadata.getNamespace(), name).stream())
                .toList();
    }

    /** The Routes that name a function, or still send requests to it. */
    public List<Route> routesTo(String namespace, String function) {
        return routes.find("to " + namespace + "/" + function);
    }

    public List<Route> routesThatNameHosts() {
        return routes.find(NAMES_HOSTS);
    }

    public List<Event> warningsOf(Pod pod) {
        return podWarnings.find(pod.getMetadata().getUid());
    }

    public Namespace systemNamespace() {
        return namespaces.get(null, Install.NAMESPACE).orElseThrow();
    }

    public boolean routerIsUp() {
        return endpoints.inNamespace(Install.NAMESPACE).stream()
                .anyMatch(slice -> isOfRouter(slice) && hasReadyPod(slice));
    }

    /** Not when one router pod replaces another. */
    public void onRouterChange(Runnable listener) {
        endpoints.onChange(Cluster::hasReadyPod, slice -> {
            if (isOfRouter(slice)) {
                listener.run();
            }
        });
    }

    /** The caches of the kinds that the operator makes. */
    Map<Class<?>, Watch<? extends HasMetadata>> children() {
        return Map.ofEntries(
                Map.entry(Function.class, functions),
                Map.entry(FunctionVersion.class, versions),
                Map.entry(Trigger.class, triggers),
                Map.entry(Channel.class, requireNonNull(knative.kinds().get(Channel.class))),
                Map.entry(Subscription.class, requireNonNull(knative.kinds().get(Subscription.class))),
                Map.entry(EventType.class, requireNonNull(knative.kinds().get(EventType.class))),
                Map.entry(Route.class, routes),
                Map.entry(Deployment.class, deployments),
                Map.entry(StatefulSet.class, statefulSets),
                Map.entry(Job.class, jobs),
                Map.entry(Service.class, services),
                Map.entry(NetworkPolicy.class, networkPolicies),
                Map.entry(EventBus.class, buses),
                Map.entry(EventSource.class, sources),
                Map.entry(Secret.class, brokerSecrets),
                Map.entry(ServiceAccount.class, brokerAccounts),
                Map.entry(RoleBinding.class, brokerBindings),
                Map.entry(HTTPRoute.class, gatewayApi.httpRoutes),
                Map.entry(ReferenceGrant.class, gatewayApi.grants),
                Map.entry(Component.class, dapr.components),
                Map.entry(Resiliency.class, dapr.resiliencies),
                Map.entry(ScaledObject.class, keda.scaledObjects),
                Map.entry(ScaledJob.class, keda.scaledJobs));
    }

    private <T extends HasMetadata> Watch<T> watch(Informable<T> selection) {
        return watch(List.of(selection));
    }

    private <T extends HasMetadata> Watch<T> watch(List<Informable<T>> selections) {
        var watch = new Watch<>(selections);
        required.add(watch);
        return watch;
    }

    static List<String> subjectOf(Event event) {
        return Stream.ofNullable(event.getInvolvedObject().getUid()).toList();
    }

    private static List<String> daprdKeys(Pod pod) {
        return Stream.ofNullable(pod.getMetadata().getLabels().get(Labels.DAPRD))
                .map(function -> "daprd " + pod.getMetadata().getNamespace() + "/" + function)
                .toList();
    }

    private static List<String> routeKeys(Route route) {
        var keys = new ArrayList<String>();
        route.functions().forEach(function -> keys.add("to " + route.namespace() + "/" + function));
        if (route.unreadable().isPresent() || !route.getSpec().hostnames().isEmpty()) {
            keys.add(NAMES_HOSTS);
        }
        return keys;
    }

    private static boolean isOfRouter(EndpointSlice slice) {
        return slice.getMetadata().getNamespace().equals(Install.NAMESPACE)
                && Slices.service(slice).equals(Install.INTERNAL_SERVICE);
    }

    private static boolean hasReadyPod(EndpointSlice slice) {
        return !Slices.readyAddresses(slice).isEmpty();
    }

    private static void dropFieldManagers(HasMetadata object) {
        object.getMetadata().setManagedFields(List.of());
    }
}
