package dev.pinion.operator.cluster;

import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.dsl.Informable;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** An add-on's kinds, watched for as long as the cluster serves them. */
public abstract class OptionalApi {
    private static final Logger log = LoggerFactory.getLogger(OptionalApi.class);
    private static final long POLL_SECONDS = 3;
    private static final long SYNC_SECONDS = 60;

    private final KubernetesClient client;
    private final String title;
    private final List<Class<? extends HasMetadata>> kinds;
    private final List<Watch<?>> watches = new ArrayList<>();
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private volatile boolean available;

    OptionalApi(KubernetesClient client, String title, List<Class<? extends HasMetadata>> kinds) {
        this.client = client;
        this.title = title;
        this.kinds = kinds;
    }

    public boolean available() {
        return available;
    }

    public void onAvailabilityChange(Runnable listener) {
        listeners.add(listener);
    }

    final <T extends HasMetadata> Watch<T> watch(Informable<T> selection) {
        return watch(List.of(selection));
    }

    final <T extends HasMetadata> Watch<T> watch(List<Informable<T>> selections) {
        var watch = new Watch<>(selections);
        watches.add(watch);
        return watch;
    }

    /** What must hold, besides that the cluster has the kinds. */
    boolean isWanted() {
        return true;
    }

    /** Looks once before it returns, so that a restart does not report the API as missing. */
    void start(ScheduledExecutorService poller) {
        follow();
        var unused = poller.scheduleWithFixedDelay(this::poll, POLL_SECONDS, POLL_SECONDS, TimeUnit.SECONDS);
    }

    private void poll() {
        try {
            follow();
        } catch (RuntimeException e) {
            log.warn("Cannot tell whether {} is installed: {}", title, e.getMessage());
        }
    }

    private void follow() {
        boolean served = isWanted()
                && kinds.stream()
                        .allMatch(kind -> serves(HasMetadata.getApiVersion(kind), HasMetadata.getPlural(kind)));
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
        log.info("{} is {}", title, served ? "installed" : "gone");
        listeners.forEach(Runnable::run);
    }

    final boolean serves(String apiVersion, String plural) {
        var group = client.getApiResources(apiVersion);
        return group != null
                && group.getResources().stream()
                        .anyMatch(served -> served.getName().equals(plural));
    }
}
