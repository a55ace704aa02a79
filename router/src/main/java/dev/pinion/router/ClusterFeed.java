package dev.pinion.router;

import dev.pinion.crds.Install;
import dev.pinion.crds.Labels;
import dev.pinion.crds.Slices;
import dev.pinion.crds.gateway.Gateway;
import dev.pinion.crds.route.Route;
import dev.pinion.router.table.CompiledRoute;
import dev.pinion.router.table.RoutingTable;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.Secret;
import io.fabric8.kubernetes.api.model.discovery.v1.EndpointSlice;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.dsl.Informable;
import io.fabric8.kubernetes.client.informers.ResourceEventHandler;
import io.fabric8.kubernetes.client.informers.SharedIndexInformer;
import io.fabric8.kubernetes.client.informers.cache.Cache;
import io.vertx.core.net.SocketAddress;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Feeds the router from what the operator wrote. While the API server is away, the router keeps what it has. */
public final class ClusterFeed {
    private static final Logger log = LoggerFactory.getLogger(ClusterFeed.class);
    private static final String BY_SERVICE = "service";

    private final Router router;
    private final SharedIndexInformer<Route> routes;
    private final SharedIndexInformer<EndpointSlice> slices;
    private final SharedIndexInformer<Gateway> gateways;
    private final SharedIndexInformer<Secret> secrets;

    // All work is done on this thread, once for however many changes came in meanwhile.
    private final ExecutorService worker = Executors.newSingleThreadExecutor();
    private final Set<String> changedRoutes = ConcurrentHashMap.newKeySet();
    private final Set<String> changedServices = ConcurrentHashMap.newKeySet();
    private final AtomicBoolean scheduled = new AtomicBoolean();
    private final Map<String, CompiledRoute> compiled = new HashMap<>();
    private List<Certificate> certificates = List.of();

    public ClusterFeed(KubernetesClient client, Router router) {
        this.router = router;
        routes = watch(client.resources(Route.class).inAnyNamespace(), route -> changedRoutes.add(route.key()));
        slices = watch(
                        client.discovery()
                                .v1()
                                .endpointSlices()
                                .inAnyNamespace()
                                .withLabel(Labels.FUNCTION),
                        slice -> changedServices.add(service(slice)))
                .addIndexers(Map.of(BY_SERVICE, slice -> List.of(service(slice))));
        gateways = watch(client.resources(Gateway.class).inAnyNamespace(), gateway -> {});
        secrets = watch(
                client.secrets().inNamespace(Install.NAMESPACE).withField("type", "kubernetes.io/tls"), secret -> {});
    }

    /** Returns once the router has everything that exists now. */
    public void start() {
        Stream.of(routes, slices, gateways, secrets)
                .forEach(informer -> informer.start().toCompletableFuture().join());
        changedRoutes.addAll(routes.getStore().listKeys());
        slices.getStore().list().forEach(slice -> changedServices.add(service(slice)));
        CompletableFuture.runAsync(this::update, worker).join();
    }

    private <T extends HasMetadata> SharedIndexInformer<T> watch(Informable<T> source, Consumer<T> note) {
        Consumer<T> changed = note.andThen(unused -> {
            if (scheduled.compareAndSet(false, true)) {
                worker.execute(this::update);
            }
        });
        return source.runnableInformer(0)
                .exceptionHandler((running, error) -> true)
                .addEventHandler(new ResourceEventHandler<>() {
                    @Override
                    public void onAdd(T object) {
                        changed.accept(object);
                    }

                    @Override
                    public void onUpdate(T before, T after) {
                        changed.accept(after);
                    }

                    @Override
                    public void onDelete(T object, boolean stateUnknown) {
                        changed.accept(object);
                    }
                });
    }

    /** Pods first, so that a route never leads to a Service whose pods are known but not yet set. */
    private void update() {
        scheduled.set(false);
        take(changedServices)
                .forEach(service -> router.setPods(
                        service,
                        slices.getIndexer().byIndex(BY_SERVICE, service).stream()
                                .flatMap(ClusterFeed::addresses)
                                .toList()));
        var keys = take(changedRoutes);
        if (!keys.isEmpty()) {
            keys.forEach(this::compile);
            router.setTable(new RoutingTable(compiled.values()));
        }
        updateCertificates();
    }

    private void compile(String key) {
        compiled.remove(key);
        try {
            Optional.ofNullable(routes.getStore().getByKey(key))
                    .ifPresent(route -> compiled.put(key, new CompiledRoute(route)));
        } catch (RuntimeException e) {
            log.error("Route {} is not served: {}", key, e.toString());
        }
    }

    private void updateCertificates() {
        var wanted = gateways.getStore().list().stream()
                .flatMap(gateway -> gateway.status().stream())
                .flatMap(status -> status.certificates().stream())
                .distinct()
                .sorted()
                .flatMap(name ->
                        Stream.ofNullable(secrets.getStore().getByKey(Cache.namespaceKeyFunc(Install.NAMESPACE, name))))
                .map(Certificate::of)
                .toList();
        if (!wanted.equals(certificates)) {
            router.setCertificates(wanted);
            certificates = wanted;
            log.info("Serving the certificates of {}", wanted);
        }
    }

    private static List<String> take(Set<String> keys) {
        var taken = List.copyOf(keys);
        taken.forEach(keys::remove);
        return taken;
    }

    private static String service(EndpointSlice slice) {
        return slice.getMetadata().getNamespace() + "/" + Slices.service(slice);
    }

    private static Stream<SocketAddress> addresses(EndpointSlice slice) {
        return Stream.ofNullable(slice.getPorts())
                .flatMap(List::stream)
                .flatMap(port -> Stream.ofNullable(port.getPort()))
                .limit(1)
                .flatMap(port -> Slices.readyAddresses(slice).stream()
                        .map(address -> SocketAddress.inetSocketAddress(port, address)));
    }
}
