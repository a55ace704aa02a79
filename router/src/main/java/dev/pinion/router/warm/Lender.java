package dev.pinion.router.warm;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.pinion.crds.runtime.SourceDocument;
import dev.pinion.crds.version.VersionSpec;
import dev.pinion.router.pods.Pool;
import dev.pinion.router.pods.Workload;
import io.fabric8.kubernetes.api.model.EnvVar;
import io.micrometer.core.instrument.MeterRegistry;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.net.SocketAddress;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Loads a version into a warm pod, for the requests that would otherwise wait for its own pods. */
public final class Lender {
    private static final Logger log = LoggerFactory.getLogger(Lender.class);
    private static final Duration LOAD_LIMIT = Duration.ofSeconds(60);
    private static final int CODE_REFUSED = 422;
    private static final int REPLY_BYTES = 64 << 10;
    /** After a load has failed, so that code which cannot be loaded does not use up the pool. */
    private static final long PAUSE_MILLIS = 10_000;

    private static final long FIRST_CALL_MILLIS = 25;
    private static final long HEAD_START_MILLIS = 200;

    private final Vertx vertx;
    private final WarmPods pods;
    private final Depot depot;
    private final MeterRegistry metrics;
    private final Set<Pool> loading = ConcurrentHashMap.newKeySet();

    public Lender(Vertx vertx, WarmPods pods, Depot depot, MeterRegistry metrics) {
        this.vertx = vertx;
        this.pods = pods;
        this.depot = depot;
        this.metrics = metrics;
    }

    /**
     * Called on any thread. Empty if no load begins; otherwise it completes once the function's own pods should be started.
     * Starting a pod takes so much processor time that, on a small node, the call would take three times as long beside it.
     */
    public Optional<Future<Void>> lendIfNeeded(Pool pool) {
        var workload = pool.workload();
        var name = workload == null ? null : workload.policy().pool();
        if (workload == null
                || name == null
                || !pool.isStarved()
                || !pods.hasVacant(workload.namespace(), name)
                || !loading.add(pool)) {
            return Optional.empty();
        }
        var loaded = Future.fromCompletionStage(depot.version(workload), vertx.getOrCreateContext())
                .compose(version -> load(pool, workload, name, document(version)))
                .onComplete(unused -> loading.remove(pool), failure -> {
                    log.warn("{} starts with no warm pod: {}", workload.key(), failure.getMessage());
                    count("failed");
                    vertx.setTimer(PAUSE_MILLIS, unused -> loading.remove(pool));
                });
        return Optional.of(
                loaded.compose(lent -> lent ? vertx.timer(FIRST_CALL_MILLIS) : Future.<Void>succeededFuture())
                        .timeout(HEAD_START_MILLIS, TimeUnit.MILLISECONDS)
                        .otherwiseEmpty());
    }

    private Future<Boolean> load(Pool pool, Workload workload, String name, SourceDocument document) {
        var found = pool.isStarved() ? pods.take(workload.namespace(), name) : Optional.<WarmPod>empty();
        if (found.isEmpty()) {
            return Future.succeededFuture(false);
        }
        var pod = found.get();
        return pods.post(pod, name, "/load", document, LOAD_LIMIT, REPLY_BYTES).transform(reply -> {
            if (WarmPods.missed(reply)) {
                count("missed");
                return load(pool, workload, name, document);
            }
            if (reply.failed()) {
                return Future.failedFuture(reply.cause());
            }
            if (reply.result().status() != 200) {
                if (reply.result().status() == CODE_REFUSED) {
                    depot.noteLoan(pod, document.name()); // It is used up all the same.
                }
                // What it says may quote the code, which does not belong in our log.
                return Future.failedFuture("pod " + pod.name() + " answers the load with "
                        + reply.result().status());
            }
            pool.lend(
                    pod.name(),
                    SocketAddress.inetSocketAddress(
                            workload.policy().port(), pod.admin().host()));
            count("lent");
            vertx.setTimer(FIRST_CALL_MILLIS, unused -> depot.noteLoan(pod, document.name()));
            return Future.succeededFuture(true);
        });
    }

    /** The pod has its own values of the variables that are left out. */
    private static SourceDocument document(VersionSpec version) {
        var variables = version.container().orElseThrow().getEnv().stream()
                .filter(variable ->
                        variable.getValueFrom() == null && !variable.getName().startsWith("PINION_"))
                .collect(Collectors.toMap(
                        EnvVar::getName,
                        variable -> requireNonNullElse(variable.getValue(), ""),
                        (earlier, later) -> later));
        return SourceDocument.of(
                        version.function(), requireNonNull(version.code()).source())
                .onLoan(variables, Pool.LENT_POD_IDLE_SECONDS);
    }

    private void count(String result) {
        metrics.counter("pinion.router.warm.loads", "result", result).increment();
    }
}
