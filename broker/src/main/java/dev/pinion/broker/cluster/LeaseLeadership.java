package dev.pinion.broker.cluster;

import static java.util.Objects.requireNonNullElse;

import dev.pinion.broker.Leadership;
import dev.pinion.broker.Trouble;
import dev.pinion.crds.broker.Brokers;
import io.fabric8.kubernetes.api.model.coordination.v1.Lease;
import io.fabric8.kubernetes.api.model.coordination.v1.LeaseBuilder;
import io.fabric8.kubernetes.client.KubernetesClient;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Leadership by a Lease, whose annotations hold the notes. Unlike the client's own elector, a leader that cannot reach
 * the API server goes on, so that an outage of that stops no events; it steps down when it sees another holder.
 */
public final class LeaseLeadership implements Leadership {
    private static final Logger log = LoggerFactory.getLogger(LeaseLeadership.class);
    private static final String NOTE = "pinion.dev/";
    private static final Duration TERM = Duration.ofSeconds(15);
    private static final Duration RENEW_EVERY = Duration.ofSeconds(4);

    private final KubernetesClient client;
    private final String pod;
    private final ScheduledExecutorService thread;
    private final Map<String, String> notes = new ConcurrentHashMap<>();
    private volatile Set<String> keys = Set.of();
    private volatile Consumer<Boolean> listener = leading -> {};
    private volatile boolean wanted;

    // These belong to the thread.
    private boolean leading;
    private Map<String, String> writtenNotes = Map.of();
    private String seenVersion = "";
    private Instant seenSince = Instant.MIN;

    public LeaseLeadership(KubernetesClient client, String pod, ScheduledExecutorService thread) {
        this.client = client;
        this.pod = pod;
        this.thread = thread;
    }

    public void start() {
        var unused = thread.scheduleWithFixedDelay(this::step, 1, 1, TimeUnit.SECONDS);
    }

    /** Waits until what has been asked for so far is written, or has failed. */
    public void settle() {
        CompletableFuture.runAsync(this::step, thread)
                .completeOnTimeout(null, 5, TimeUnit.SECONDS)
                .join();
    }

    @Override
    public void want(boolean wanted, Consumer<Boolean> listener) {
        this.listener = listener;
        this.wanted = wanted;
        thread.execute(this::step);
    }

    @Override
    public Optional<String> recall(String key) {
        return Optional.ofNullable(notes.get(key));
    }

    @Override
    public void note(String key, String value) {
        notes.put(key, value);
        thread.execute(this::step);
    }

    @Override
    public void forgetAllBut(Set<String> keys) {
        this.keys = keys;
        notes.keySet().retainAll(keys);
    }

    private void step() {
        boolean renewed = leading
                && wanted
                && notes.equals(writtenNotes)
                && seenSince.plus(RENEW_EVERY).isAfter(Instant.now());
        if (renewed || (!wanted && !leading)) {
            return;
        }
        try {
            var lease = Optional.ofNullable(
                            client.leases().withName(Brokers.NAME).get())
                    .orElseGet(this::create);
            lead(isFree(lease) && hold(lease, wanted));
        } catch (RuntimeException e) {
            log.warn("Cannot use the Lease: {}", Trouble.describe(e));
            seenVersion = ""; // The holder may have been cut off too, so its term begins anew.
        }
    }

    /** By this pod's clock alone. */
    private boolean isFree(Lease lease) {
        if (!lease.getMetadata().getResourceVersion().equals(seenVersion)) {
            seenVersion = lease.getMetadata().getResourceVersion();
            seenSince = Instant.now();
        }
        var holder = requireNonNullElse(lease.getSpec().getHolderIdentity(), "");
        return holder.isEmpty()
                || holder.equals(pod)
                || (!leading && seenSince.plus(TERM).isBefore(Instant.now()));
    }

    private boolean hold(Lease lease, boolean keep) {
        var annotations = lease.getMetadata().getAnnotations();
        if (!leading) {
            notes.clear();
            keys.stream()
                    .filter(key -> annotations.containsKey(NOTE + key))
                    .forEach(key -> notes.put(key, annotations.get(NOTE + key)));
        }
        var writing = Map.copyOf(notes);
        annotations.keySet().removeIf(name -> name.startsWith(NOTE));
        writing.forEach((key, value) -> annotations.put(NOTE + key, value));
        lease.getSpec().setHolderIdentity(keep ? pod : "");
        lease.getSpec().setRenewTime(ZonedDateTime.now(ZoneOffset.UTC));
        seenVersion = client.resource(lease).update().getMetadata().getResourceVersion();
        seenSince = Instant.now();
        writtenNotes = writing;
        return keep;
    }

    private void lead(boolean now) {
        if (now != leading) {
            leading = now;
            log.info(now ? "This pod leads" : "This pod no longer leads");
            listener.accept(now);
        }
    }

    /** It goes with the rest of the broker. */
    private Lease create() {
        var owner = client.configMaps().withName(Brokers.NAME).require();
        return client.resource(new LeaseBuilder()
                        .withNewMetadata()
                        .withName(Brokers.NAME)
                        .addNewOwnerReference()
                        .withApiVersion(owner.getApiVersion())
                        .withKind(owner.getKind())
                        .withName(Brokers.NAME)
                        .withUid(owner.getMetadata().getUid())
                        .endOwnerReference()
                        .endMetadata()
                        .withNewSpec()
                        .withLeaseDurationSeconds((int) TERM.toSeconds())
                        .endSpec()
                        .build())
                .create();
    }
}
