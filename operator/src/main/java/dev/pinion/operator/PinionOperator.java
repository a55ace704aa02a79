package dev.pinion.operator;

import static java.util.Objects.requireNonNullElse;

import dev.pinion.crds.Install;
import dev.pinion.crds.Resource;
import dev.pinion.crds.TrimmingStore;
import dev.pinion.operator.cluster.Api;
import dev.pinion.operator.cluster.Cluster;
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
import dev.pinion.operator.version.VersionReconciler;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.javaoperatorsdk.operator.Operator;
import io.javaoperatorsdk.operator.api.config.LeaderElectionConfigurationBuilder;
import io.javaoperatorsdk.operator.api.reconciler.Reconciler;
import io.javaoperatorsdk.operator.processing.retry.GenericRetry;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** The control plane: the caches, the reconcilers, and the election that lets one pod write. */
public final class PinionOperator {
    private static final String LEASE = "pinion-operator";
    private static final int THREADS = 8;

    private final KubernetesClient client;
    private final String identity =
            requireNonNullElse(System.getenv("HOSTNAME"), UUID.randomUUID().toString());
    private final Cluster cluster;
    private final Operator operator;

    public PinionOperator(KubernetesClient client, Settings settings, MeterRegistry metrics) {
        this.client = client;
        cluster = new Cluster(client, settings.daprNamespace());
        operator = new Operator(service -> service.withKubernetesClient(client)
                .withConcurrentReconciliationThreads(THREADS)
                .withLeaderElectionConfiguration(LeaderElectionConfigurationBuilder.aLeaderElectionConfiguration(LEASE)
                        .withIdentity(identity)
                        .withLeaseNamespace(Install.NAMESPACE)
                        .build()));

        var api = new Api(client, metrics);
        register(new FunctionReconciler(cluster, api, settings));
        register(new VersionReconciler(cluster, api, settings));
        register(new RuntimeReconciler(cluster, api, settings));
        register(new RouteReconciler(cluster, api, settings));
        register(new GatewayReconciler(cluster, api, settings));
        register(new EventBusReconciler(cluster, api, settings));
        register(new ClusterEventBusReconciler(cluster, api, settings));
        register(new SourceReconciler(cluster, api, settings));
        register(new TriggerReconciler(cluster, api));
        operator.register(
                new BrokerReconciler(cluster, api, settings), controller -> controller.withRetry(untilItWorks()));
        operator.register(
                new InstallReconciler(cluster, api, settings),
                controller -> controller
                        .withLabelSelector("kubernetes.io/metadata.name=" + Install.NAMESPACE)
                        .withRetry(untilItWorks()));

        operator.register(
                new KnativeReconciler(cluster, api, settings), controller -> controller.withRetry(untilItWorks()));
        operator.register(
                new KnativeInstallReconciler(cluster, api),
                controller -> controller
                        .withLabelSelector("kubernetes.io/metadata.name=" + Install.NAMESPACE)
                        .withRetry(untilItWorks()));
        metrics.gauge(
                "pinion.operator.functions",
                cluster.functions,
                functions -> functions.all().size());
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
        var lease =
                client.leases().inNamespace(Install.NAMESPACE).withName(LEASE).get();
        if (lease != null && identity.equals(lease.getSpec().getHolderIdentity())) {
            lease.getSpec().setHolderIdentity("");
            client.resource(lease).update();
        }
    }

    private <R extends Resource<?, ?>> void register(Reconciler<R> reconciler) {
        operator.register(
                reconciler,
                controller -> controller
                        // The SDK needs only names for its queue. The objects are in the shared caches.
                        .withItemStore(new TrimmingStore<>(resource -> {
                            resource.setSpec(null);
                            resource.setStatus(null);
                            resource.getMetadata().setManagedFields(List.of());
                            resource.getMetadata().setAnnotations(Map.of());
                        }))
                        .withRetry(untilItWorks()));
    }

    private static GenericRetry untilItWorks() {
        return new GenericRetry()
                .setInitialInterval(500)
                .setIntervalMultiplier(2)
                .setMaxInterval(60_000)
                .withoutMaxAttempts();
    }
}
