package dev.pinion.router.scaling;

import com.fasterxml.jackson.core.type.TypeReference;
import dev.pinion.crds.Json;
import dev.pinion.router.pods.Load;
import dev.pinion.router.pods.Pools;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClientAgent;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpResponseExpectation;
import io.vertx.core.net.SocketAddress;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Tells the other routers of this one's load, and asks them for theirs. */
final class Reports {
    private static final int TIMEOUT_MILLIS = 800;
    private static final TypeReference<Map<String, Load>> REPORT = new TypeReference<>() {};

    private final Vertx vertx;
    private final Pools pools;
    private final HttpClientAgent client;

    Reports(Vertx vertx, Pools pools) {
        this.vertx = vertx;
        this.pools = pools;
        client = vertx.createHttpClient(new HttpClientOptions().setConnectTimeout(TIMEOUT_MILLIS));
    }

    /** It stays open through a drain, since the requests of a router that is leaving still need their pods. */
    Future<?> serve(SocketAddress address, Supplier<Peers> peers) {
        return vertx.createHttpServer()
                .requestHandler(request -> {
                    boolean known = peers.get().includes(request.remoteAddress());
                    request.response()
                            .setStatusCode(known ? 200 : 403)
                            .end(known ? Json.tree(own()).toString() : "For routers only.\n");
                })
                .listen(address);
    }

    /** By workload. Those that sleep undisturbed are left out. */
    Map<String, Load> own() {
        var loads = new HashMap<String, Load>();
        pools.all().forEach((key, pool) -> {
            var workload = pool.workload();
            if (pool.waiting() > 0
                    || (workload != null
                            && (workload.replicas() > 0 || !workload.pods().isEmpty()))) {
                loads.put(key, pool.load());
            }
        });
        return loads;
    }

    Future<Map<String, Load>> of(Peer peer) {
        return client.request(
                        HttpMethod.GET, peer.reports().port(), peer.reports().host(), "/")
                .compose(request -> request.idleTimeout(TIMEOUT_MILLIS)
                        .send()
                        .expecting(HttpResponseExpectation.SC_OK)
                        .compose(HttpClientResponse::body))
                .map(Reports::parse);
    }

    private static Map<String, Load> parse(Buffer body) {
        try {
            return Json.MAPPER.readValue(body.getBytes(), REPORT);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
