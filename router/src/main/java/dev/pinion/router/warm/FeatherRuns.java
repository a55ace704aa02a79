package dev.pinion.router.warm;

import dev.pinion.crds.Json;
import io.fabric8.generator.annotation.Required;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs each program of the Feather protocol in a pod that has run nothing, and is destroyed afterwards. */
public final class FeatherRuns {
    private static final Duration POD_WAIT = Duration.ofSeconds(60);
    private static final long LOOK_MILLIS = 50;
    /** For a runtime to start the program and to answer, beyond the program's own time. */
    private static final Duration MARGIN = Duration.ofSeconds(20);

    // Requests are held in memory until their runs end.
    private static final long NAMESPACE_BYTES = 4 << 20;
    private static final long ROUTER_BYTES = 16 << 20;
    private static final int LEAST_CHARGE = 64 << 10;

    private final Vertx vertx;
    private final WarmPods pods;
    private final Depot depot;
    private final Map<String, Long> heldByNamespace = new HashMap<>();

    /** {@code stoppedBy} is the limit that ended the program, if one did. */
    public record Result(
            @Required String output,
            @Required int exitStatus,
            double seconds,
            @Nullable String stoppedBy) {}

    public FeatherRuns(Vertx vertx, WarmPods pods, Depot depot) {
        this.vertx = vertx;
        this.pods = pods;
        this.depot = depot;
    }

    /** Does the work if there is room for a request of this size, and otherwise fails with 429. */
    public <T> Future<T> withRoomFor(String namespace, long bytes, Supplier<Future<T>> work) {
        long charge = Math.max(LEAST_CHARGE, bytes);
        if (!hold(namespace, charge)) {
            return Future.failedFuture(
                    new FeatherError(429, "Too many requests", "Too many programs are waiting or running."));
        }
        return work.get().andThen(unused -> release(namespace, charge));
    }

    /** {@code wanted} turns false when the caller has left. */
    public Future<Result> run(String namespace, String pool, FeatherProgram program, BooleanSupplier wanted) {
        var deadline = Instant.now().plus(POD_WAIT);
        return attempt(
                namespace,
                pool,
                program,
                () -> wanted.getAsBoolean() && Instant.now().isBefore(deadline));
    }

    private Future<Result> attempt(String namespace, String pool, FeatherProgram program, BooleanSupplier mayWait) {
        var limit = MARGIN.plusSeconds(program.timeoutSeconds());
        var claimed = Promise.<WarmPod>promise();
        claim(namespace, pool, limit, mayWait, claimed);
        return claimed.future()
                .compose(pod -> pods.post(pod, pool, "/run", program, limit, program.outputLimit() * 2 + LEAST_CHARGE)
                        .transform(reply -> {
                            if (WarmPods.missed(reply)) {
                                return attempt(namespace, pool, program, mayWait);
                            }
                            return reply.succeeded()
                                    ? Future.succeededFuture(resultOf(reply.result()))
                                    : Future.failedFuture(lost());
                        }));
    }

    /** In the cluster first: the program may subvert its runtime, and must then neither be sent another's code nor outlive its time. */
    private void claim(
            String namespace, String pool, Duration limit, BooleanSupplier mayWait, Promise<WarmPod> claimed) {
        if (!mayWait.getAsBoolean()) {
            claimed.fail(new FeatherError(
                    503,
                    "No pod",
                    "No pod came free for the program. See the Runtime's status, or raise feather.poolSize."));
            return;
        }
        Runnable again = () -> vertx.setTimer(LOOK_MILLIS, unused -> claim(namespace, pool, limit, mayWait, claimed));
        pods.take(namespace, pool)
                .ifPresentOrElse(
                        pod -> Future.fromCompletionStage(
                                        depot.claim(pod, Instant.now().plus(limit)), vertx.getOrCreateContext())
                                .onComplete(unused -> claimed.complete(pod), failure -> {
                                    pods.putBackLater(pod);
                                    again.run();
                                }),
                        again);
    }

    private static Result resultOf(WarmPods.Reply reply) {
        try {
            var json = JsonReading.LENIENT.readTree(reply.body().getBytes());
            if (reply.status() == 422) {
                throw new FeatherError(
                        400, "Cannot run the files", json.path("error").asText());
            }
            return Optional.ofNullable(Json.MAPPER.treeToValue(json, Result.class))
                    .orElseThrow(FeatherRuns::lost);
        } catch (IOException e) {
            throw lost();
        }
    }

    private static FeatherError lost() {
        return new FeatherError(
                502,
                "No result",
                "The pod ended without a result. The program may have used up its memory or its disk.");
    }

    private synchronized boolean hold(String namespace, long bytes) {
        long all = heldByNamespace.values().stream().mapToLong(Long::longValue).sum();
        boolean fits =
                heldByNamespace.getOrDefault(namespace, 0L) + bytes <= NAMESPACE_BYTES && all + bytes <= ROUTER_BYTES;
        if (fits) {
            heldByNamespace.merge(namespace, bytes, Long::sum);
        }
        return fits;
    }

    private synchronized void release(String namespace, long bytes) {
        heldByNamespace.computeIfPresent(namespace, (unused, held) -> held == bytes ? null : held - bytes);
    }
}
