package dev.pinion.router.warm;

import dev.pinion.crds.Json;
import dev.pinion.crds.runtime.WarmPools;
import io.vertx.core.AsyncResult;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClientAgent;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.RequestOptions;
import java.net.ConnectException;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The vacant pods of every pool, and the way to their second port. Another router may be quicker, so a pod has the last word. */
public final class WarmPods {
    private static final int CONNECT_MILLIS = 500;
    private static final int TAKEN_ALREADY = 409;

    private final Vertx vertx;
    private final HttpClientAgent http;

    private final Map<String, List<WarmPod>> byPool = new HashMap<>();
    /** Those that this router has taken, until the cluster shows as much. */
    private final Set<String> taken = new HashSet<>();

    private volatile String key = "";

    /** A runtime's answer. */
    record Reply(int status, Buffer body) {}

    public WarmPods(Vertx vertx) {
        this.vertx = vertx;

        http = vertx.createHttpClient(
                new HttpClientOptions().setKeepAlive(false).setConnectTimeout(CONNECT_MILLIS));
    }

    public void setKey(String key) {
        this.key = key;
    }

    public synchronized void set(String namespace, String pool, List<WarmPod> vacant) {
        var before =
                vacant.isEmpty() ? byPool.remove(namespace + "/" + pool) : byPool.put(namespace + "/" + pool, vacant);
        var left = vacant.stream().map(WarmPod::uid).toList();
        Stream.ofNullable(before)
                .flatMap(List::stream)
                .map(WarmPod::uid)
                .filter(uid -> !left.contains(uid))
                .forEach(taken::remove);
    }

    synchronized boolean hasVacant(String namespace, String pool) {
        return !vacant(namespace, pool).isEmpty();
    }

    /** At random, so that routers seldom ask the same one. */
    synchronized Optional<WarmPod> take(String namespace, String pool) {
        var vacant = vacant(namespace, pool);
        if (vacant.isEmpty()) {
            return Optional.empty();
        }
        var pod = vacant.get(ThreadLocalRandom.current().nextInt(vacant.size()));
        taken.add(pod.uid());
        return Optional.of(pod);
    }

    /** For one that was not reached, or not asked. The pause keeps the same request from finding it again at once. */
    void putBackLater(WarmPod pod) {
        vertx.setTimer(1000, unused -> putBack(pod));
    }

    /** Fails after {@code limit}, and if the answer has more than {@code mostBytes}. */
    Future<Reply> post(WarmPod pod, String pool, String path, Object body, Duration limit, int mostBytes) {
        var options = new RequestOptions()
                .setMethod(HttpMethod.POST)
                .setHost(pod.admin().host())
                .setPort(pod.admin().port())
                .setURI(path)
                .putHeader("Authorization", "Bearer " + WarmPools.token(key, pod.namespace(), pool))
                .putHeader("Content-Type", "application/json");
        return http.request(options)
                .compose(request -> request.send(Json.tree(body).toString())
                        .compose(response -> BoundedBody.read(response, mostBytes)
                                .map(read -> new Reply(response.statusCode(), read)))
                        .timeout(limit.toMillis(), TimeUnit.MILLISECONDS)
                        .andThen(unused -> request.connection().close()));
    }

    /** Whether a {@link #post} did nothing, since the pod was not reached or is taken already. Another may then be tried. */
    static boolean missed(AsyncResult<Reply> reply) {
        return reply.cause() instanceof ConnectException
                || (reply.succeeded() && reply.result().status() == TAKEN_ALREADY);
    }

    private synchronized void putBack(WarmPod pod) {
        taken.remove(pod.uid());
    }

    private List<WarmPod> vacant(String namespace, String pool) {
        return byPool.getOrDefault(namespace + "/" + pool, List.of()).stream()
                .filter(pod -> !key.isEmpty() && !taken.contains(pod.uid()))
                .toList();
    }
}
