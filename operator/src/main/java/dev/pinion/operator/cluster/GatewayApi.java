package dev.pinion.operator.cluster;

import dev.pinion.crds.Install;
import dev.pinion.crds.Labels;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.gatewayapi.v1.Gateway;
import io.fabric8.kubernetes.api.model.gatewayapi.v1.HTTPRoute;
import io.fabric8.kubernetes.api.model.gatewayapi.v1beta1.ReferenceGrant;
import io.fabric8.kubernetes.client.KubernetesClient;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Gateway API's kinds, watched for as long as the cluster serves them. */
public final class GatewayApi {
    private static final Logger log = LoggerFactory.getLogger(GatewayApi.class);
    private static final long POLL_SECONDS = 3;
    private static final long SYNC_SECONDS = 60;

    public final Watch<Gateway> gateways;
    public final Watch<HTTPRoute> httpRoutes;
    public final Watch<ReferenceGrant> grants;

    private final KubernetesClient client;
    private final List<Watch<?>> watches;
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final ScheduledExecutorService poller = Executors.newSingleThreadScheduledExecutor();
    private volatile boolean available;

    GatewayApi(KubernetesClient client) {
        this.client = client;
        gateways = new Watch<>(client.resources(Gateway.class).inAnyNamespace());
        httpRoutes =
                new Watch<>(client.resources(HTTPRoute.class).inAnyNamespace().withLabel(Labels.MANAGED));
        grants = new Watch<>(client.resources(ReferenceGrant.class)
                .inNamespace(Install.NAMESPACE)
                .withLabel(Labels.MANAGED));
        watches = List.of(gateways, httpRoutes, grants);
    }

    public boolean available() {
        return available;
    }

    public void onAvailabilityChange(Runnable listener) {
        listeners.add(listener);
    }

    /** Looks once before it returns, so that a restart does not report the API as missing. */
    void start() {
        follow();
        var unused = poller.scheduleWithFixedDelay(this::poll, POLL_SECONDS, POLL_SECONDS, TimeUnit.SECONDS);
    }

    private void poll() {
        try {
            follow();
        } catch (RuntimeException e) {
            log.warn("Cannot tell whether Gateway API is installed: {}", e.getMessage());
        }
    }

    private void follow() {
        boolean served = serves(Gateway.class) && serves(HTTPRoute.class) && serves(ReferenceGrant.class);
        if (served == available) {
            return;
        }
        available = false;
        watches.forEach(Watch::stop);
        if (served) {
            CompletableFuture.allOf(watches.stream().map(Watch::start).toArray(CompletableFuture[]::new))
                    .orTimeout(SYNC_SECONDS, TimeUnit.SECONDS)
                    .join();
        }
        available = served;
        log.info("Gateway API is {}", served ? "installed" : "gone");
        listeners.forEach(Runnable::run);
    }

    private boolean serves(Class<? extends HasMetadata> kind) {
        var group = client.getApiResources(HasMetadata.getApiVersion(kind));
        return group != null
                && group.getResources().stream()
                        .anyMatch(served -> served.getName().equals(HasMetadata.getPlural(kind)));
    }
}
