package dev.pinion.router.scaling;

import dev.pinion.router.pods.Load;
import dev.pinion.router.pods.Pool;
import dev.pinion.router.pods.Pools;
import dev.pinion.router.pods.Workload;
import io.vertx.core.Future;
import io.vertx.core.VerticleBase;
import io.vertx.core.net.SocketAddress;
import java.util.HashMap;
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
    private final SocketAddress reportAddress;
    private final Map<String, Recommender> recommenders = new HashMap<>();
    private final Map<String, Integer> silence = new HashMap<>();

    public Autoscaler(Pools pools, Supplier<Peers> peers, Scaler scaler, SocketAddress reportAddress) {
        this.pools = pools;
        this.peers = peers;
        this.scaler = scaler;
        this.reportAddress = reportAddress;
    }

    @Override
    public Future<?> start() {
        var reports = new Reports(vertx, pools);
        vertx.setPeriodic(TICK_MILLIS, unused -> tick(reports));
        return reports.serve(reportAddress, peers);
    }

    /** Called on any thread. */
    public static void wakeIfNeeded(Pool pool, Scaler scaler) {
        var workload = pool.workload();
        if (workload != null && workload.replicas() == 0 && pool.waiting() > 0) {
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
        recommenders.keySet().retainAll(own.keySet()); // A sleep forgets the history, so that a burst shows at once.
        pools.all().forEach((key, pool) -> {
            var workload = pool.workload();
            if (workload == null) {
                return;
            }
            var elsewhere = others.stream()
                    .flatMap(report -> Stream.ofNullable(report.get(key)))
                    .toList();
            pool.setInFlightElsewhere(new Demand(elsewhere).inFlight());
            wakeIfNeeded(pool, scaler);
            if (own.containsKey(key) || workload.policy().scaling().minPods() > 0) {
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
        var step = Step.toward(complete ? wanted : Math.max(wanted, workload.replicas()), workload, demand);
        if (peers.get().isLeader() && step.changes(workload)) {
            scaler.take(workload, step);
        }
    }
}
