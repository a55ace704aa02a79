package dev.pinion.router.pods;

import dev.pinion.crds.version.ServingPolicy;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClientAgent;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.RequestOptions;
import io.vertx.core.net.NetClient;
import io.vertx.core.net.NetClientOptions;
import io.vertx.core.net.NetSocket;
import io.vertx.core.net.SocketAddress;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/** Finds out that a pod listens as soon as it does. The kubelet would say so up to a second later. */
public final class Prober {
    private static final int TIMEOUT_MILLIS = 1000;
    private static final long SHORTEST_PAUSE_MILLIS = 5;
    private static final long LONGEST_PAUSE_MILLIS = 250;

    private final Vertx vertx;
    private final NetClient tcp;
    private final HttpClientAgent http;
    private final Set<Upstream> probing = ConcurrentHashMap.newKeySet();

    public Prober(Vertx vertx) {
        this.vertx = vertx;
        tcp = vertx.createNetClient(new NetClientOptions().setConnectTimeout(TIMEOUT_MILLIS));
        http = vertx.createHttpClient(
                new HttpClientOptions().setKeepAlive(false).setConnectTimeout(TIMEOUT_MILLIS));
    }

    public void probe(Pool pool) {
        long now = System.nanoTime();
        pool.worthProbing().stream().filter(probing::add).forEach(pod -> pause(pool, pod, now));
    }

    /** The pause grows with the wait, so that it never adds more than a hundredth to a start. */
    private void pause(Pool pool, Upstream pod, long since) {
        long waited = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - since);
        vertx.setTimer(
                Math.min(LONGEST_PAUSE_MILLIS, Math.max(SHORTEST_PAUSE_MILLIS, waited / 100)),
                unused -> attempt(pool, pod, since));
    }

    private void attempt(Pool pool, Upstream pod, long since) {
        var workload = pool.workload();
        if (workload == null || !pool.worthProbing().contains(pod)) {
            probing.remove(pod);
            probe(pool); // In case it became worth probing just now.
            return;
        }
        listens(pod.address(), workload.policy()).onComplete(result -> {
            if (result.succeeded() && result.result()) {
                probing.remove(pod);
                pool.setListens(pod, true);
            } else {
                pause(pool, pod, since);
            }
        });
    }

    /** The user's probe may be on another port, so the one that takes the requests is always tried too. */
    private Future<Boolean> listens(SocketAddress pod, ServingPolicy policy) {
        var probe = policy.probe();
        var open = tcp.connect(pod).compose(NetSocket::close).map(true);
        if (probe == null || (probe.path() == null && probe.port() == policy.port())) {
            return open;
        }
        var target = probe.port() == policy.port() ? pod : SocketAddress.inetSocketAddress(probe.port(), pod.host());
        var path = probe.path();
        return open.compose(unused -> path == null
                ? tcp.connect(target).compose(NetSocket::close).map(true)
                : answers(target, path, probe.headers()));
    }

    private Future<Boolean> answers(SocketAddress target, String path, Map<String, String> headers) {
        var options = new RequestOptions()
                .setMethod(HttpMethod.GET)
                .setHost(target.host())
                .setPort(target.port())
                .setURI(path)
                .setIdleTimeout(TIMEOUT_MILLIS);
        return http.request(options).compose(request -> {
            request.headers().addAll(headers);
            return request.send()
                    .map(response -> response.exceptionHandler(unused -> {}).statusCode())
                    .map(status -> status >= 200 && status < 400)
                    .andThen(unused -> request.connection().close());
        });
    }
}
