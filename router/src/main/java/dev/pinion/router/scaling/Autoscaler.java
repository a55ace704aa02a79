package dev.pinion.router.scaling;

import dev.pinion.crds.version.ServingPolicy;
import dev.pinion.crds.version.WorkloadType;
import dev.pinion.router.Ports;
import dev.pinion.router.pods.Load;
import dev.pinion.router.pods.Pool;
import dev.pinion.router.pods.Pools;
import dev.pinion.router.pods.Workload;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.VerticleBase;
import io.vertx.core.net.SocketAddress;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Sums the load of all routers once a second. Every router does, so that any can take over with the history in hand, but
 * only the leader acts on it. Any router wakes a function for which it holds a request.
 */
public final class Autoscaler extends VerticleBase {
    private static final Logger log = LoggerFactory.getLogger(Autoscaler.class);
    private static final long TICK_MILLIS = 1000;
    /** After this many, a router is taken for dead rather than slow, and no longer keeps pods from being removed. */
    private static final int SILENT_TICKS = 15;

    private final Pools pools;
    private final Supplier<Peers> peers;
    private final Scaler scaler;
    private final Ports ports;
    private final Advice advice;
    private final KedaTrigger keda;
    private final Map<String, Recommender> recommenders = new HashMap<>();
    private final Map<String, Integer> silence = new HashMap<>();

    public Autoscaler(Pools pools, Supplier<Peers> peers, Scaler scaler, Ports ports) {
        this.pools = pools;
        this.peers = peers;
        this.scaler = scaler;
        this.ports = ports;
        advice = new Advice(pools);
        keda = new KedaTrigger(advice);
    }

    @Override
    public Future<?> start() {
        var reports = new Reports(vertx, pools);
        vertx.setPeriodic(TICK_MILLIS, unused -> tick(reports));
        return Future.all(
                reports.serve(SocketAddress.inetSocketAddress(ports.reports(), ports.address()), peers),
                keda.serve(vertx, SocketAddress.inetSocketAddress(ports.keda(), ports.address())));
    }

    /** Called on any thread, as the router's last step. */
    public Future<?> takeLeaveOfKeda() {
        Promise<Void> started = Promise.promise();
        context.runOnContext(started::complete);
        return started.future().compose(unused -> keda.endStreams());
    }

    /** Called on any thread. */
    public void wakeIfNeeded(Pool pool) {
        if (pool.waiting() > 0) {
            wake(pool);
        }
    }

    /** Called on any thread. */
    public void wake(Pool pool) {
        var workload = pool.workload();
        if (workload == null || workload.replicas() > 0) {
            return;
        }
        advice.wake(workload);
        if (workload.policy().scaledBy() != ServingPolicy.ScaledBy.KEDA && workload.type() != WorkloadType.JOB) {
            scaler.take(workload, new Step(workload.policy().scaling().activationPods(), Map.of()));
        }
    }

    private void tick(Reports reports) {
        pools.removeUnknown();
        pools.all().values().forEach(Pool::tick);
        var others = peers.get().others();
        silence.keySet().retainAll(others.stream().map(Peer::name).toList());
        var answers = others.stream()
                .map(peer -> reports.of(peer).andThen(answer -> heard(peer, answer.succeeded())))
                .toList();
        Future.join(answers)
                .onComplete(unused -> decide(
                        reports.own(),
                        answers.stream()
                                .filter(Future::succeeded)
                                .map(Future::result)
                                .toList()));
    }

    private void heard(Peer peer, boolean answered) {
        if (answered) {
            silence.remove(peer.name());
        } else if (silence.merge(peer.name(), 1, Integer::sum) == SILENT_TICKS) {
            log.warn(
                    "Router {} does not report its load at {}; scaling goes on without it",
                    peer.name(),
                    peer.reports());
        }
    }

    private void decide(Map<String, Load> own, List<Map<String, Load>> others) {
        boolean complete = silence.values().stream().allMatch(ticks -> ticks >= SILENT_TICKS);
        var awake = new HashSet<>(own.keySet());
        others.forEach(report -> awake.addAll(report.keySet()));
        recommenders.keySet().retainAll(awake); // A sleep forgets the history, so that a burst shows at once.
        advice.forgetAllBut(awake);
        pools.all().forEach((key, pool) -> {
            var workload = pool.workload();
            if (workload == null) {
                return;
            }
            var elsewhere = others.stream()
                    .flatMap(report -> Stream.ofNullable(report.get(key)))
                    .toList();
            pool.setInFlightElsewhere(new Demand(elsewhere).inFlight());
            wakeIfNeeded(pool);
            if (awake.contains(key) || workload.policy().scaling().minPods() > 0) {
                scale(
                        workload,
                        new Demand(Stream.concat(Stream.ofNullable(own.get(key)), elsewhere.stream())
                                .toList()),
                        complete);
            }
        });
    }

    private void scale(Workload workload, Demand demand, boolean complete) {
        int wanted = recommenders
                .computeIfAbsent(workload.key(), unused -> new Recommender())
                .next(workload, demand.of(workload.policy().scaling().metric()), demand.idleMillis());
        // A router that did not answer may have requests in any pod.
        int safe = complete ? wanted : Math.max(wanted, workload.replicas());
        boolean kedas = workload.policy().scaledBy() != ServingPolicy.ScaledBy.ROUTER;
        if (kedas) {
            advice.set(workload, safe);
        }
        var step = kedas || workload.type() == WorkloadType.JOB
                ? Step.standingBack(workload)
                : Step.toward(safe, workload, demand);
        if (peers.get().isLeader() && step.changes(workload)) {
            scaler.take(workload, step);
        }
    }
}
