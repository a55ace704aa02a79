package dev.pinion.operator;

import static java.util.Objects.requireNonNullElse;

import dev.pinion.crds.Install;
import dev.pinion.crds.Mirror;
import dev.pinion.crds.Resource;
import dev.pinion.crds.Scope;
import dev.pinion.crds.TrimmingStore;
import dev.pinion.operator.cluster.Api;
import dev.pinion.operator.cluster.Cluster;
import dev.pinion.operator.cluster.Fence;
import dev.pinion.operator.events.BrokerReconciler;
import dev.pinion.operator.events.ClusterEventBusReconciler;
import dev.pinion.operator.events.EventBusReconciler;
import dev.pinion.operator.events.SourceReconciler;
import dev.pinion.operator.events.TriggerReconciler;
import dev.pinion.operator.function.FunctionReconciler;
import dev.pinion.operator.gateway.GatewayReconciler;
import dev.pinion.operator.gateway.InstallReconciler;
import dev.pinion.operator.knative.KnativeInstallReconciler;
import dev.pinion.operator.knative.KnativeReconciler;
import dev.pinion.operator.route.RouteReconciler;
import dev.pinion.operator.runtime.RuntimeReconciler;
import dev.pinion.operator.status.Outcome;
import dev.pinion.operator.version.VersionReconciler;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.coordination.v1.Lease;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.javaoperatorsdk.operator.Operator;
import io.javaoperatorsdk.operator.api.config.ControllerConfigurationOverrider;
import io.javaoperatorsdk.operator.api.config.LeaderElectionConfigurationBuilder;
import io.javaoperatorsdk.operator.api.reconciler.Reconciler;
import io.javaoperatorsdk.operator.processing.event.rate.LinearRateLimiter;
import io.javaoperatorsdk.operator.processing.retry.GenericRetry;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The control plane: the caches, the reconcilers, and the election that lets one pod write. */
public final class PinionOperator {

    private static final int THREADS = 8;
    private static final String SYSTEM_NAMESPACE = "kubernetes.io/metadata.name=" + Install.NAMESPACE;

    private final KubernetesClient client;
    private final String identity =
            requireNonNullElse(System.getenv("HOSTNAME"), UUID.randomUUID().toString());
    private final Fence fence = new Fence(this::lease, identity, Instant::now);
    private final Cluster cluster;
    private final Operator operator;

    public PinionOperator(KubernetesClient client, Scope scope, Settings settings, MeterRegistry metrics) {
        this.client = client;
        cluster = new Cluster(client, scope, settings.daprNamespace());
        operator = new Operator(service -> service.withKubernetesClient(client)
                .withConcurrentReconciliationThreads(THREADS)
                // A watched namespace may have been deleted. Its watches go on trying.
                .withStopOnInformerErrorDuringStartup(false)
                .withCacheSyncTimeout(Duration.ofSeconds(10))
                .withLeaderElectionConfiguration(
                        LeaderElectionConfigurationBuilder.aLeaderElectionConfiguration(Install.OPERATOR_LEASE)
                                .withIdentity(identity)
                                .withLeaseNamespace(Install.NAMESPACE)
                                .build()));

        var api = new Api(client, metrics, fence);
        Stream.of(
                        new FunctionReconciler(cluster, api, settings),
                        new VersionReconciler(cluster, api, settings),
                        new RuntimeReconciler(cluster, api, settings),
                        new RouteReconciler(cluster, api, settings),
                        new EventBusReconciler(cluster, api, settings),
                        new SourceReconciler(cluster, api, settings),
                        new TriggerReconciler(cluster, api))
                .forEach(reconciler -> register(reconciler, controller -> within(scope, controller)));
        register(new GatewayReconciler(cluster, api, settings), controller -> within(scope, unhurried(controller)));
        register(new ClusterEventBusReconciler(cluster, api, settings), controller -> {});
        register(new BrokerReconciler(cluster, api, settings), controller -> {});
        register(new KnativeReconciler(cluster, api, settings), controller -> {});
        register(
                new InstallReconciler(cluster, api, settings),
                controller -> unhurried(controller).withLabelSelector(SYSTEM_NAMESPACE));
        register(
                new KnativeInstallReconciler(cluster, api),
                controller -> controller.withLabelSelector(SYSTEM_NAMESPACE));
        metrics.gauge(
                "pinion.operator.functions",
                cluster.functions,
                functions -> functions.all().size());
        metrics.gauge(
                "pinion.operator.functions.stalled",
                cluster.functions,
                functions -> functions.all().stream()
                        .filter(function ->
                                Outcome.of(function).filter(Outcome::isStalled).isPresent())
                        .count());
    }

    /** Asked of the pod, since Kustomize and Helm rewrite an image's name there and nowhere else. */
    public static Optional<String> ownImage(KubernetesClient client) {
        return client
                .pods()
                .inNamespace(Install.NAMESPACE)
                .withField("metadata.name", requireNonNullElse(System.getenv("HOSTNAME"), "none"))
                .list()
                .getItems()
                .stream()
                .flatMap(pod -> pod.getSpec().getContainers().stream())
                .filter(container -> container.getName().equals("operator"))
                .map(Container::getImage)
                .findFirst();
    }

    /** Returns once the caches are full. Passes begin when this pod leads, and the process ends if it loses the lead. */
    public void start() {
        cluster.start();
        operator.start();
    }

    /** The last thing that the process does. It saves the next pod the wait for the lease to run out. */
    public void resign() {
        fence.close();
        lease().filter(lease -> identity.equals(lease.getSpec().getHolderIdentity()))
                .ifPresent(lease -> {
                    lease.getSpec().setHolderIdentity("");
                    client.resource(lease).update();
                });
    }

    private Optional<Lease> lease() {
        return Optional.ofNullable(client.leases()
                .inNamespace(Install.NAMESPACE)
                .withName(Install.OPERATOR_LEASE)
                .get());
    }

    private <R extends HasMetadata> void register(
            Reconciler<R> reconciler, Consumer<ControllerConfigurationOverrider<R>> options) {
        operator.register(
                reconciler,
                controller ->
                        options.accept(controller.withRetry(untilItWorks()).withInformerListLimit(Mirror.PAGE)));
    }

    private static <R extends Resource<?, ?>> void within(Scope scope, ControllerConfigurationOverrider<R> controller) {
        if (!scope.equals(Scope.ALL)) {
            controller.settingNamespaces(scope.namespaces());
            return; // The namespaces would share one store, and empty it for each other.
        }
        // The SDK needs only names for its queue. The objects are in the shared caches.
        controller.withItemStore(new TrimmingStore<>(resource -> {
            resource.setSpec(null);
            resource.setStatus(null);
            resource.getMetadata().setManagedFields(List.of());
            resource.getMetadata().setAnnotations(Map.of());
        }));
    }

    /** For passes that look at every Route, and that each new one calls for. */
    private static <R extends HasMetadata> ControllerConfigurationOverrider<R> unhurried(
            ControllerConfigurationOverrider<R> controller) {
        return controller.withRateLimiter(new LinearRateLimiter(Duration.ofSeconds(2), 2));
    }

    private static GenericRetry untilItWorks() {
        return new GenericRetry()
                .setInitialInterval(500)
                .setIntervalMultiplier(2)
                .setMaxInterval(60_000)
                .withoutMaxAttempts();
    }
}
