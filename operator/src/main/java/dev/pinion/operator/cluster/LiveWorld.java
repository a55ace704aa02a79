package dev.pinion.operator.cluster;

import static java.util.Objects.requireNonNull;

import dev.pinion.crds.Install;
import dev.pinion.crds.Json;
import dev.pinion.crds.Resource;
import dev.pinion.crds.broker.BrokerConfig;
import dev.pinion.crds.broker.BrokerReport;
import dev.pinion.crds.broker.Brokers;
import dev.pinion.crds.events.ClusterEventBus;
import dev.pinion.crds.events.EventBus;
import dev.pinion.crds.events.EventSource;
import dev.pinion.crds.events.SecretKey;
import dev.pinion.crds.events.Sink;
import dev.pinion.crds.events.Trigger;
import dev.pinion.crds.events.TriggerStatus;
import dev.pinion.crds.function.AsyncCalls;
import dev.pinion.crds.function.Function;
import dev.pinion.crds.function.FunctionStatus;
import dev.pinion.crds.gateway.Gateway;
import dev.pinion.crds.route.GatewayRef;
import dev.pinion.crds.route.Route;
import dev.pinion.crds.route.RouteStatus;
import dev.pinion.crds.version.FunctionVersion;
import dev.pinion.operator.events.BrokerPods;
import dev.pinion.operator.events.BrokerState;
import dev.pinion.operator.events.FunctionTopics;
import dev.pinion.operator.events.World;
import dev.pinion.operator.gateway.GatewayPlan;
import dev.pinion.operator.plan.Metadata;
import dev.pinion.operator.status.Outcome;
import dev.pinion.operator.version.StartFailure;
import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.Pod;
import io.fabric8.kubernetes.api.model.Secret;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.api.model.apps.StatefulSet;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.readiness.Readiness;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The cluster as the plans of event resources see it. A plan may depend on much of its namespace, so news is told by
 * namespace, and each listener looks at all of its resources there.
 */
public final class LiveWorld implements World {
    private final Cluster cluster;
    private final SecretValues secrets;
    private final Addressables addressables;
    private final Map<Class<?>, Watch<? extends HasMetadata>> kinds;
    private final Map<String, BrokerConfig> configs = new ConcurrentHashMap<>();
    private final Map<String, Outcome> obstacles = new ConcurrentHashMap<>();
    private final List<Consumer<String>> listeners = new CopyOnWriteArrayList<>();

    private final List<Consumer<String>> addressListeners = new CopyOnWriteArrayList<>();

    LiveWorld(KubernetesClient client, Cluster cluster) {
        this.cluster = cluster;
        secrets = new SecretValues(client, cluster.configDigests);
        addressables = new Addressables(client, cluster.scope, this::addressChanged);
        kinds = new HashMap<>(cluster.knative.kinds());
        kinds.putAll(Map.of(
                FunctionVersion.class,
                cluster.versions,
                EventBus.class,
                cluster.buses,
                ClusterEventBus.class,
                cluster.clusterBuses,
                EventSource.class,
                cluster.sources,
                Trigger.class,
                cluster.triggers,
                Function.class,
                cluster.functions,
                Route.class,
                cluster.routes,
                StatefulSet.class,
                cluster.statefulSets));
        listen();
    }

    /** Wakes a kind's resources when anything that they may depend on changes. */
    public <R extends HasMetadata> void wake(
            Wakers<R> wakers, java.util.function.Function<String, List<R>> inNamespace) {
        onNews(namespace -> inNamespace.apply(namespace).forEach(wakers::wake));
    }

    /** Tells each namespace in which a plan may have changed. */
    public void onNews(Consumer<String> listener) {
        listeners.add(listener);
    }

    /** Tells the namespace of an object whose address may have changed. */
    void onAddressChange(Consumer<String> listener) {
        addressListeners.add(listener);
    }

    /** Why a namespace's broker cannot be made as planned. It has no status of its own, so its resources say so. */
    public void setObstacle(String namespace, Optional<Outcome> obstacle) {
        var before = obstacle.isPresent() ? obstacles.put(namespace, obstacle.get()) : obstacles.remove(namespace);
        if (!obstacle.equals(Optional.ofNullable(before))) {
            brokerChanged(namespace);
        }
    }

    public BrokerState broker(String namespace) {
        var reports = cluster.brokerAnchors
                .get(namespace, Brokers.NAME)
                .map(ConfigMap::getData)
                .orElse(Map.of());
        var ready =
                brokerPods(namespace).stream().filter(pod -> Readiness.isPodReady(pod) && !pod.isMarkedForDeletion());
        var failure = cluster.deployments
                .get(namespace, Brokers.NAME)
                .flatMap(this::startFailure)
                .map(why -> why.withMessage(
                        "The broker, Deployment " + namespace + "/" + Brokers.NAME + ": " + why.message()));
        return new BrokerState(
                namespace,
                ready.map(pod -> BrokerReport.read(reports.get(pod.getMetadata().getName())))
                        .toList(),
                Optional.ofNullable(obstacles.get(namespace)),
                failure);
    }

    public List<Pod> brokerPods(String namespace) {
        return cluster.pods.inNamespace(namespace).stream()
                .filter(pod -> pod.getMetadata().getLabels().containsKey(Brokers.LABEL))
                .toList();
    }

    public Optional<Outcome> startFailure(Deployment deployment) {
        return podFailure(
                        deployment.getMetadata().getNamespace(),
                        deployment.getSpec().getSelector().getMatchLabels())
                .or(() -> StartFailure.of(deployment, Brokers.PORT)
                        .filter(why -> why.reason().equals("PodRefused")));
    }

    public Optional<Outcome> podFailure(String namespace, Map<String, String> selector) {
        return cluster.pods.inNamespace(namespace).stream()
                .filter(pod -> pod.getMetadata().getLabels().entrySet().containsAll(selector.entrySet())
                        && !Readiness.isPodReady(pod))
                .sorted(Metadata.OLDEST_FIRST)
                .flatMap(pod -> StartFailure.of(pod, cluster.warningsOf(pod)).stream())
                .findFirst();
    }

    @Override
    public <T extends HasMetadata> List<T> all(Class<T> kind, String namespace) {
        var watch = requireNonNull(kinds.get(kind));
        return (kind == ClusterEventBus.class ? watch.all() : watch.inNamespace(namespace))
                .stream()
                        .map(kind::cast)
                        .filter(object -> !object.isMarkedForDeletion())
                        .sorted(Metadata.OLDEST_FIRST)
                        .toList();
    }

    @Override
    public <T extends HasMetadata> Optional<T> find(Class<T> kind, String namespace, String name) {
        return requireNonNull(kinds.get(kind))
                .get(kind == ClusterEventBus.class ? null : namespace, name)
                .map(kind::cast)
                .filter(object -> !object.isMarkedForDeletion());
    }

    @Override
    public Optional<String> secret(String namespace, SecretKey reference) {
        return secrets.get(namespace, reference);
    }

    @Override
    public String addressOf(Sink.Ref reference, String namespace) {
        return addressables.urlOf(reference, namespace, clusterDomain());
    }

    @Override
    public Map<String, BrokerConfig> configs() {
        return configs;
    }

    @Override
    public boolean hasOldHandlers(EventSource source) {
        return !cluster.functions.ownedBy(source).isEmpty();
    }

    @Override
    public String clusterDomain() {
        return cluster.gateways
                .get(GatewayRef.DEFAULT.namespace(), GatewayRef.DEFAULT.name())
                .map(Gateway::getSpec)
                .orElse(GatewayPlan.defaultGateway().getSpec())
                .clusterDomain();
    }

    @Override
    public boolean hasDapr() {
        return cluster.dapr.available();
    }

    /** The listeners may not have run yet when the caches are full, and a broker whose token is not known would get a new one. */
    void readConfigs() {
        cluster.brokerSecrets.all().forEach(secret -> readConfig(namespaceOf(secret)));
    }

    private synchronized void readConfig(String namespace) {
        configs.compute(
                namespace,
                (key, old) -> cluster.brokerSecrets
                        .get(namespace, Brokers.NAME)
                        .flatMap(BrokerConfig::in)
                        .orElse(null));
    }

    private void listen() {
        cluster.buses.onChange(LiveWorld::generation, bus -> addressChanged(bus.namespace(), true));
        cluster.clusterBuses.onChange(LiveWorld::generation, bus -> everythingChanged());
        cluster.sources.onChange(LiveWorld::generation, source -> planChanged(source.namespace()));
        cluster.triggers.onChange(
                trigger -> List.of(generation(trigger), trigger.status().map(TriggerStatus::subscribers)),
                trigger -> planChanged(trigger.namespace()));
        cluster.functions.onChange(
                function -> List.of(generation(function), function.status().map(FunctionStatus::address)),
                function -> addressChanged(
                        function.namespace(),
                        FunctionTopics.concerns(function)
                                || AsyncCalls.of(function).isPresent()));
        cluster.routes.onChange(
                route -> List.of(Outcome.of(route), route.status().map(RouteStatus::address)),
                route -> addressChanged(route.namespace()));
        cluster.gateways.onChange(LiveWorld::generation, gateway -> everythingChanged());
        cluster.configDigests.onSecretChange((namespace, name) -> {
            secrets.forget(namespace, name);
            if (!name.equals(Brokers.NAME)) {
                brokerChanged(namespace);
            }
        });
        cluster.brokerSecrets.onChange(Secret::getData, secret -> {
            readConfig(namespaceOf(secret));
            planChanged(namespaceOf(secret));
            brokerChanged(namespaceOf(secret));
        });
        Stream.<Watch<? extends HasMetadata>>of(
                        cluster.brokerAnchors,
                        cluster.brokerAccounts,
                        cluster.brokerBindings,
                        cluster.pods,
                        cluster.deployments,
                        cluster.statefulSets,
                        cluster.services,
                        cluster.dapr.components,
                        cluster.keda.scaledObjects)
                .forEach(watch -> watch.onChange(object -> object.getMetadata().getResourceVersion(), object -> {
                    if (BrokerPods.isOfEvents(object)) {
                        brokerChanged(namespaceOf(object));
                    }
                }));
        cluster.dapr.onAvailabilityChange(this::everythingChanged);
        cluster.keda.onAvailabilityChange(this::everythingChanged);
    }

    private void addressChanged(String namespace) {
        addressChanged(namespace, false);
    }

    /** A sink may name an object of any namespace, or of none. */
    private void addressChanged(String namespace, boolean mayNeedBroker) {
        addressListeners.forEach(listener -> listener.accept(namespace));
        if (mayNeedBroker || configs.containsKey(namespace)) {
            planChanged(namespace);
        }
        var holders = namespace.isEmpty()
                ? configs.keySet().stream()
                : Stream.concat(
                                cluster.triggers.find("sink in " + namespace).stream(),
                                cluster.sources.find("sink in " + namespace).stream())
                        .map(LiveWorld::namespaceOf);
        holders.distinct().forEach(this::planChanged);
    }

    /** The system namespace's broker serves a part of every other's plan. */
    private void planChanged(String namespace) {
        tell(namespace);
        if (!cluster.clusterBuses.all().isEmpty()) {
            tell(Install.NAMESPACE);
        }
    }

    private void brokerChanged(String namespace) {
        tell(namespace);
        if (namespace.equals(Install.NAMESPACE)) {
            configs.forEach((tenant, config) -> {
                if (!config.remotes().isEmpty()) {
                    tell(tenant);
                }
            });
        }
    }

    private void everythingChanged() {
        cluster.namespaces
                .all()
                .forEach(namespace -> tell(namespace.getMetadata().getName()));
    }

    private void tell(String namespace) {
        listeners.forEach(listener -> listener.accept(namespace));
    }

    /** The keys under which a resource is found by the namespaces that its sinks name. */
    static List<String> sinkKeys(Resource<?, ?> holder) {
        return holder.unreadable().isPresent()
                ? List.of()
                : Json.tree(holder.getSpec()).findValues("ref").stream()
                        .map(ref -> "sink in " + ref.path("namespace").asText())
                        .distinct()
                        .toList();
    }

    private static String namespaceOf(HasMetadata object) {
        return object.getMetadata().getNamespace();
    }

    private static Object generation(HasMetadata object) {
        return List.of(object.getMetadata().getUid(), object.getMetadata().getGeneration());
    }
}
