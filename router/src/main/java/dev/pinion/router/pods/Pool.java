package dev.pinion.router.pods;

import dev.pinion.crds.version.ServingPolicy;
import io.micrometer.core.instrument.MeterRegistry;
import io.vertx.core.net.SocketAddress;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The pods of one version and the requests that wait for them. All event loops share it, since a pod's limit holds
 * across them; nothing blocks under its lock.
 */
public final class Pool {
    /** Below the connections that an event loop may have to a pod, so that all waiting happens here, where it is bounded. */
    private static final int MOST_IN_POD = 1000;

    /** When all queues together hold this many, only a short one takes more. */
    private static final int ROUTER_QUEUE_LIMIT = 2048;

    private static final int SHORT_QUEUE = 32;

    /** A lent pod exits after this long with no call. It is given up in half the time, so that no request meets its end. */
    public static final int LENT_POD_IDLE_SECONDS = 10;

    private final AtomicInteger waitingInRouter;
    private final PoolMeters meters;
    private final Consumer<Pool> onStarved;
    private final LoadMeter load = new LoadMeter();
    private final Set<Waiter> queue = new LinkedHashSet<>();
    private List<Upstream> pods = List.of();
    /** A warm pod that has the version loaded. Only this router knows of it, and uses it until one of the version's own is usable. */
    private @Nullable Upstream lent;

    private long lentUsedAt;
    private int turn;
    private int inFlight;
    private long coldSince;
    private boolean cold;
    private boolean removed;
    private volatile @Nullable Workload workload;

    /** The callback is told, outside the lock, when requests begin to wait and when what they wait on changes. */
    Pool(MeterRegistry metrics, AtomicInteger waitingInRouter, Consumer<Pool> onStarved) {
        this.waitingInRouter = waitingInRouter;
        this.meters = new PoolMeters(metrics);
        this.onStarved = onStarved;
    }

    /** Null while a route leads here and the Deployment has not been seen. */
    public @Nullable Workload workload() {
        return workload;
    }

    public PoolMeters meters() {
        return meters;
    }

    /** A request counts as demand from here until it leaves, whether it waits, runs or streams. */
    public synchronized void arrive() {
        load.arrive(System.nanoTime());
    }

    public synchronized void leave() {
        load.leave(System.nanoTime());
    }

    /** A place in the least loaded pod, if one is free and nobody is waiting. Equal pods take turns. */
    public synchronized @Nullable Upstream tryAcquire() {
        return queue.isEmpty() ? acquire() : null;
    }

    /** Returns false if the queue is full. */
    public boolean enqueue(Waiter waiter) {
        meters.queued();
        synchronized (this) {
            var known = workload;
            if (queue.size()
                            >= (known == null
                                    ? ServingPolicy.DEFAULT_QUEUE_LIMIT
                                    : known.policy().queueLimit())
                    || (queue.size() >= SHORT_QUEUE && waitingInRouter.get() >= ROUTER_QUEUE_LIMIT)) {
                return false;
            }
            if (removed) {
                waiter.turnAway();
                return true;
            }
            if (!cold && known != null && known.replicas() == 0) {
                cold = true;
                coldSince = System.nanoTime();
            }
            queue.add(waiter);
            waitingInRouter.incrementAndGet();
            admitWaiters(); // A place may have come free since it was tried.
            if (queue.size() != 1) {
                return true;
            }
        }
        onStarved.accept(this);
        return true;
    }

    /** Returns false if it has just been admitted or turned away. */
    public synchronized boolean dequeue(Waiter waiter) {
        boolean queued = queue.remove(waiter);
        if (queued) {
            waitingInRouter.decrementAndGet();
        }
        return queued;
    }

    public synchronized void release(Upstream pod) {
        if (pod.equals(lent)) {
            lentUsedAt = System.nanoTime();
        }
        pod.inFlight--;
        inFlight--;
        admitWaiters();
    }

    /** Records what a probe or a connection showed. */
    public void setListens(Upstream pod, boolean listens) {
        synchronized (this) {
            pod.listens = listens;
            if (pod.equals(lent)) {
                lent = null;
            }
            admitWaiters();
        }
        if (!listens) {
            onStarved.accept(this);
        }
    }

    /** The pods that could take requests if they were found to listen. Those still starting matter only while requests wait, or go to a lent pod. */
    public synchronized List<Upstream> worthProbing() {
        var known = workload;
        boolean early = (!queue.isEmpty() || lent != null)
                && known != null
                && known.policy().probe() != null;
        return pods.stream()
                .filter(pod -> !pod.draining && !pod.isUsable() && (pod.ready || early))
                .toList();
    }

    /** Whether requests wait, and there is no pod that they could get. */
    public synchronized boolean isStarved() {
        return !queue.isEmpty() && candidates().stream().noneMatch(Upstream::isUsable);
    }

    public synchronized void lend(String pod, SocketAddress address) {
        lent = new Upstream(pod, address);
        lent.ready = true;
        lentUsedAt = System.nanoTime();
        admitWaiters();
    }

    public synchronized int waiting() {
        return queue.size();
    }

    private void turnAwayWaiters() {
        queue.forEach(Waiter::turnAway);
        waitingInRouter.addAndGet(-queue.size());
        queue.clear();
    }

    /** What the other routers have in each pod. It matters while one takes over from another under a concurrency limit. */
    public synchronized void setInFlightElsewhere(Map<String, Integer> byPod) {
        pods.forEach(pod -> pod.inFlightElsewhere = byPod.getOrDefault(pod.name, 0));
        admitWaiters();
    }

    public synchronized void tick() {
        load.tick(System.nanoTime());
    }

    public synchronized Load load() {
        var busy = pods.stream()
                .filter(pod -> pod.inFlight > 0)
                .collect(Collectors.toMap(pod -> pod.name, pod -> pod.inFlight));
        var known = workload;
        var drained = known == null
                ? List.<String>of()
                : known.pods().stream()
                        .filter(pod -> pod.mark() != PodState.Mark.SERVING && !busy.containsKey(pod.name()))
                        .map(PodState::name)
                        .toList();
        return new Load(load.concurrency, load.rate, load.idleMillis(System.nanoTime()), busy, drained);
    }

    void update(@Nullable Workload next) {
        synchronized (this) {
            var known = pods.stream().collect(Collectors.toMap(pod -> pod.name, pod -> pod));
            workload = next;
            removed = next == null;
            lent = removed ? null : lent;
            // A wake that failed is no cold start.
            cold &= !queue.isEmpty() || (next != null && next.replicas() > 0);
            pods = next == null
                    ? List.of()
                    : next.pods().stream()
                            .flatMap(state -> track(state, known.get(state.name())))
                            .toList();
            meters.follow(next, this);
            admitWaiters();
            if (next == null || next.policy().retired()) {
                turnAwayWaiters();
            }
            if (queue.isEmpty() && lent == null) {
                return;
            }
        }
        onStarved.accept(this);
    }

    synchronized int usablePods() {
        return (int) pods.stream().filter(Upstream::isUsable).count();
    }

    synchronized int inFlight() {
        return inFlight;
    }

    private static Stream<Upstream> track(PodState state, @Nullable Upstream known) {
        var address = state.address();
        if (address == null) {
            return Stream.empty();
        }
        var pod = known != null && known.address().equals(address) ? known : new Upstream(state.name(), address);
        pod.update(state);
        return Stream.of(pod);
    }

    private void admitWaiters() {
        if (cold && candidates().stream().anyMatch(Upstream::isUsable)) {
            cold = false;
            meters.coldStart(System.nanoTime() - coldSince);
        }
        while (!queue.isEmpty()) {
            var pod = acquire();
            if (pod == null) {
                return;
            }
            var first = queue.iterator().next();
            dequeue(first);
            first.admit(pod);
        }
    }

    private List<Upstream> candidates() {
        if (lent != null
                && (usablePods() > 0
                        || (lent.inFlight == 0
                                && System.nanoTime() - lentUsedAt
                                        > TimeUnit.SECONDS.toNanos(LENT_POD_IDLE_SECONDS) / 2))) {
            lent = null;
        }
        return lent == null ? pods : List.of(lent);
    }

    private @Nullable Upstream acquire() {
        var known = workload;
        int limit = known == null ? 0 : known.policy().concurrencyLimit();
        var candidates = candidates();
        Upstream best = null;
        for (int step = 0; step < candidates.size(); step++) {
            var pod = candidates.get((turn + step) % candidates.size());
            boolean hasRoom =
                    pod.inFlight < MOST_IN_POD && (limit == 0 || pod.inFlight + pod.inFlightElsewhere < limit);
            if (pod.isUsable() && hasRoom && (best == null || pod.inFlight < best.inFlight)) {
                best = pod;
            }
        }
        if (best != null) {
            turn = (turn + 1) % candidates.size();
            best.inFlight++;
            inFlight++;
        }
        return best;
    }
}
